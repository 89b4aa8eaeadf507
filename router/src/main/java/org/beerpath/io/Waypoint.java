package org.beerpath.io;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalDouble;

/** A fixed place that one trip passes; see {@link Errand#via}. Immutable. */
public final class Waypoint {
  private final Route.End given;
  private final Optional<Point> point;
  private final int leg;
  private final double distanceTo;
  private final Optional<LocalDateTime> arrival;

  Waypoint(
      Route.End given,
      Optional<Point> point,
      int leg,
      double distanceTo,
      Optional<LocalDateTime> arrival) {
    this.given = given;
    this.point = point;
    this.leg = leg;
    this.distanceTo = distanceTo;
    this.arrival = arrival;
  }

  /** Returns the place as it was given. */
  public String place() {
    return given.text();
  }

  /** Returns where it lies on the roads, if the network has coordinates there. */
  public Optional<Point> point() {
    return point;
  }

  /** Returns how far it lies from its road, if it was given as a coordinate. */
  public OptionalDouble snapDistance() {
    return Route.snapDistance(given);
  }

  /** Returns the position among {@link Route#legs} of the leg that ends here. */
  public int leg() {
    return leg;
  }

  /** Returns the weight of that leg. */
  public double distanceTo() {
    return distanceTo;
  }

  /** Returns when the trip gets here, if it has a time of leaving. */
  public Optional<LocalDateTime> arrival() {
    return arrival;
  }

  @Override
  public String toString() {
    return place() + ": " + distanceTo;
  }
}
