package org.beerpath.io.internal.query;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.beerpath.io.internal.hours.Departure;
import org.jspecify.annotations.Nullable;

/**
 * A request whose stores and waypoints have been looked up. Weights are in the user's unit.
 *
 * @param visits the stores at which each stop can be made; none for a trip that does not stop
 * @param range if there is one, the trip stops as often as it must at the stores of its only visit
 * @param clocks gives each row its time of leaving, or null if opening hours do not count
 * @param checkpoint throws once the request's time is up
 */
public record Plan(
    List<Selection> visits,
    List<Via> waypoints,
    @Nullable RangePlan range,
    boolean anyOrder,
    double reach,
    int top,
    double maxDetour,
    IntFunction<@Nullable Departure> clocks,
    Runnable checkpoint) {
  /** A place that the trip passes after so many of its visits. */
  public record Via(Place place, int visitsBefore) {}

  /** Whether it asks for the one best stop, wherever that lies. */
  boolean isOneStop() {
    return visits.size() == 1 && top == 1 && reach == Double.POSITIVE_INFINITY;
  }

  /** What the user should know of how the plan was read, each a sentence. */
  public List<String> notes() {
    if (range == null || range.powers() == null) {
      return List.of();
    }
    BitSet stores = visits.get(0).members();
    long unknown = stores.stream().mapToDouble(range::power).filter(Double::isNaN).count();

    return unknown == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "the power of %d of the %d stores that count is unknown, and taken as %d kW",
                unknown,
                stores.cardinality(),
                RangePlan.UNKNOWN_POWER));
  }

  /** The start, each waypoint and the end. */
  long[] places(long from, long to) {
    long[] places = new long[waypoints.size() + 2];
    places[0] = from;
    for (int i = 0; i < waypoints.size(); i++) {
      places[i + 1] = waypoints.get(i).place().code();
    }
    places[places.length - 1] = to;
    return places;
  }

  /** How many visits come before a waypoint. The end counts as the one after the last. */
  int visitsBefore(int waypoint) {
    return waypoint < waypoints.size() ? waypoints.get(waypoint).visitsBefore() : visits.size();
  }

  /** The plan of the visits from one position to before another, with no waypoint. */
  Plan ofVisits(int first, int end) {
    double bound = first == 0 ? reach : Double.POSITIVE_INFINITY;
    return new Plan(
        visits.subList(first, end),
        List.of(),
        null,
        anyOrder,
        bound,
        top,
        maxDetour,
        clocks,
        checkpoint);
  }
}
