package org.beerpath.io.internal.query;

import java.util.List;
import java.util.function.IntFunction;
import org.beerpath.io.internal.hours.Departure;
import org.jspecify.annotations.Nullable;

/**
 * A request whose stores have been looked up. Weights are in the user's unit.
 *
 * @param visits the stores at which each stop can be made
 * @param clocks gives each row its time of leaving, or null if opening hours do not count
 * @param checkpoint throws once the request's time is up
 */
public record Plan(
    List<Selection> visits,
    boolean anyOrder,
    double reach,
    int top,
    double maxDetour,
    IntFunction<@Nullable Departure> clocks,
    Runnable checkpoint) {
  /** Whether it asks for the one best stop, wherever that lies. */
  boolean isOneStop() {
    return visits.size() == 1 && top == 1 && reach == Double.POSITIVE_INFINITY;
  }
}
