package org.beerpath.internal.detour;

import java.util.List;

/**
 * A trip with its stops, in the order made. Weights are in steps, and count from the trip's start.
 *
 * @param weight the sum of all legs, waits and stop costs
 * @param lastLeg the weight of the way from the last stop to the end
 */
public record Tour(double weight, List<Stop> stops, double lastLeg) {
  /**
   * One stop.
   *
   * @param visit the position of its visit in the question
   * @param candidate the position of its store among that visit's {@link Candidates}
   * @param leg the weight of the way from the stop before, or from the start
   * @param start when the stop begins, after any wait
   */
  public record Stop(
      int visit, int candidate, int vertex, double leg, double arrival, double start) {}

  public Stop first() {
    return stops.get(0);
  }
}
