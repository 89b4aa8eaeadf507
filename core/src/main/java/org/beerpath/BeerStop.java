package org.beerpath;

/** A place at which a trip can stop, with the weight of each leg. Immutable. */
public final class BeerStop {
  private final int store;
  private final double distanceTo;
  private final double distanceFrom;

  BeerStop(int store, double distanceTo, double distanceFrom) {
    this.store = store;
    this.distanceTo = distanceTo;
    this.distanceFrom = distanceFrom;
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

  /** Returns the sum of the two legs. */
  public double beerDistance() {
    return distanceTo + distanceFrom;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BeerStop stop
        && store == stop.store
        && distanceTo == stop.distanceTo
        && distanceFrom == stop.distanceFrom;
  }

  @Override
  public int hashCode() {
    return 31 * store + Double.hashCode(beerDistance());
  }

  @Override
  public String toString() {
    return "store " + store + ": " + distanceTo + " + " + distanceFrom;
  }
}
