package org.beerpath.io.internal.query;

import java.util.List;
import org.beerpath.internal.detour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * What a trip does besides stopping at stores. Weights are in steps, and count from its start.
 *
 * @param waypoints those that it passes, in order
 * @param charges with a range: one for each stop
 * @param legTicks with a range: the length of each leg, which its path must not exceed
 * @param shortfall with a range that is too short: why
 */
public record Journey(
    List<Passing> waypoints,
    List<Charge> charges,
    List<Double> legTicks,
    @Nullable Shortfall shortfall) {
  static final Journey PLAIN = by(List.of());

  /**
   * A waypoint as a trip passes it.
   *
   * @param stopsBefore how many stops of the {@link Tour} come before it
   * @param leg the weight of the way from the stop or waypoint before, or from the start
   */
  public record Passing(long place, int stopsBefore, double leg, double arrival) {}

  /**
   * What a stop does for the range, in the user's units.
   *
   * @param seconds of charging
   * @param power the store's own in kW; NaN if that is unknown, or if charging takes no time
   */
  public record Charge(double onArrival, double onLeaving, double seconds, double power) {}

  /** A sentence for people, and the least range that would do, in the user's unit. */
  public record Shortfall(String message, double leastRange) {}

  static Journey by(List<Passing> waypoints) {
    return new Journey(List.copyOf(waypoints), List.of(), List.of(), null);
  }
}
