package org.beerpath;

import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.WeightStep;

/** A place at which a trip can stop, with the weight of each leg. Immutable. */
public final class BeerStop {
  private final int store;
  private final double distanceTo;
  private final double distanceFrom;
  private final double stopCost;
  private final double beerDistance;

  /** Takes weights in steps, so that their sum is exact. */
  BeerStop(Tour tour, double cost, WeightStep step) {
    store = tour.first().vertex();
    distanceTo = step.toUnits(tour.first().leg());
    stopCost = step.toUnits(cost);
    distanceFrom = step.toUnits(tour.lastLeg());
    beerDistance = step.toUnits(tour.weight());
  }

  /** Returns the vertex at which the trip stops. */
  public int store() {
    return store;
  }

  /** Returns the distance from the trip's start to the store. */
  public double distanceTo() {
    return distanceTo;
  }

  /** Returns the distance from the store to the trip's end. */
  public double distanceFrom() {
    return distanceFrom;
  }

  /** Returns what the stop itself costs. */
  public double stopCost() {
    return stopCost;
  }

  /** Returns the sum of the two legs and the stop's cost. */
  public double beerDistance() {
    return beerDistance;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BeerStop stop
        && store == stop.store
        && distanceTo == stop.distanceTo
        && stopCost == stop.stopCost
        && distanceFrom == stop.distanceFrom;
  }

  @Override
  public int hashCode() {
    return 31 * store + Double.hashCode(distanceTo + stopCost + distanceFrom);
  }

  @Override
  public String toString() {
    return "store "
        + store
        + ": "
        + distanceTo
        + (stopCost == 0 ? "" : " + " + stopCost)
        + " + "
        + distanceFrom;
  }
}
