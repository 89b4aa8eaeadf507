package org.beerpath.io.internal.model;

import java.util.List;

/**
 * How a store at a point is entered, as its map says. This decides the road that it is put on.
 *
 * @param entrances those that are equally fit to use; none if it is entered at its own point
 */
public record Approach(Level level, List<Entrance> entrances) {
  /** On the ground, at the store's own point. */
  public static final Approach PLAIN = new Approach(Level.GROUND, List.of());

  /** A door or a gate. */
  public record Entrance(double x, double y, Level level) {}
}
