package org.beerpath.io.internal.query;

import java.util.List;
import java.util.function.IntFunction;
import org.beerpath.io.internal.hours.Departure;
import org.jspecify.annotations.Nullable;

/**
 * A request whose stores and waypoints have been looked up. Weights are in the user's unit.
 *
 * @param visits the stores at which each stop can be made; none for a trip that does not stop
 * @param clocks gives each row its time of leaving, or null if opening hours do not count
 * @param checkpoint throws once the request's time is up
 */
public record Plan(
    List<Selection> visits,
    List<Via> waypoints,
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
        visits.subList(first, end), List.of(), anyOrder, bound, top, maxDetour, clocks, checkpoint);
  }
}
