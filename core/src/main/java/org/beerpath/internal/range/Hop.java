package org.beerpath.internal.range;

/**
 * A best way to the next store, waypoint or end of a trip.
 *
 * @param store at which it ends, or {@link #NO_STORE}
 * @param taken the charge that is taken there
 */
public record Hop(int store, double weight, double length, double taken) {
  public static final int NO_STORE = -1;

  /** The way through a part of a trip that does not stop. */
  public static Hop to(RangeTrip.Part part) {
    return new Hop(NO_STORE, part.weight(), part.length(), 0);
  }
}
