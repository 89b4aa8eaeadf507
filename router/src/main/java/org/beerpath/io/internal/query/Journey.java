package org.beerpath.io.internal.query;

import java.util.List;
import org.beerpath.internal.detour.Tour;

/**
 * What a trip does besides stopping at stores. Weights are in steps, and count from its start.
 *
 * @param waypoints those that it passes, in order
 */
public record Journey(List<Passing> waypoints) {
  static final Journey PLAIN = new Journey(List.of());

  /**
   * A waypoint as a trip passes it.
   *
   * @param stopsBefore how many stops of the {@link Tour} come before it
   * @param leg the weight of the way from the stop or waypoint before, or from the start
   */
  public record Passing(long place, int stopsBefore, double leg, double arrival) {}
}
