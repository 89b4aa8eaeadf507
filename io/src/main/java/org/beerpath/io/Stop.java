package org.beerpath.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A store at which one trip can stop, and what that takes. Immutable. */
public final class Stop {
  /** The digits of a sum of doubles that rounding leaves alone on all but the longest paths. */
  private static final int SOUND_DIGITS = 14;

  private final Store store;
  private final double distanceTo;
  private final double beerDistance;
  private final double distance;

  Stop(Store store, double distanceTo, double beerDistance, double distance) {
    this.store = store;
    this.distanceTo = distanceTo;
    this.beerDistance = beerDistance;
    this.distance = distance;
  }

  /** Returns the store. */
  public Store store() {
    return store;
  }

  /** Returns the weight of the first leg, from the start to the store. */
  public double distanceTo() {
    return distanceTo;
  }

  /** Returns the weight of the second leg, from the store to the end. */
  public double distanceFrom() {
    return beerDistanceLess(distanceTo);
  }

  /** Returns the weight of both legs. */
  public double beerDistance() {
    return beerDistance;
  }

  /** Returns what the stop adds to the direct way. */
  public double detour() {
    return beerDistanceLess(distance);
  }

  /** Subtracts, and drops the digits that are only rounding: a store on the way adds 0. */
  private double beerDistanceLess(double part) {
    double rest = Math.max(0, beerDistance - part);
    if (rest == Math.rint(rest)) {
      return rest;
    }
    int places = SOUND_DIGITS - 1 - (int) Math.floor(Math.log10(beerDistance));
    return BigDecimal.valueOf(rest).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }

  @Override
  public String toString() {
    return store + ": " + distanceTo + " + " + distanceFrom();
  }
}
