package org.beerpath.io.internal.query;

import java.util.List;

/** The stops of one trip in the order made, and its weight with their costs and waits. */
public record PlannedTrip(double beerDistance, List<PlannedStop> stops) {
  /**
   * One stop. It is made at the road, so the way from there to the store is part of its cost.
   *
   * @param visit which of an errand's visits it makes
   * @param leg the weight of the way from the stop before, or from the start
   * @param arrival the weight of the whole trip until it gets here
   */
  public record PlannedStop(int visit, int store, double leg, double arrival, double waiting) {}

  /** A trip that stops once, and does not wait. */
  public static PlannedTrip by(int store, double leg, double beerDistance) {
    return new PlannedTrip(beerDistance, List.of(new PlannedStop(0, store, leg, leg, 0)));
  }

  public PlannedStop first() {
    return stops.get(0);
  }

  public int[] stores() {
    return stops.stream().mapToInt(PlannedStop::store).toArray();
  }
}
