package org.beerpath.io.internal.query;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beerpath.BeerErrand;

/**
 * Keeps the planners of the categories that errands have visited lately, as the core answers faster
 * for a list of stores that it has seen before. That takes memory for each store of each list, so
 * the least recently used lists go once there are too many stores. Safe for any number of threads.
 */
public final class RecentPlanners {
  /** Room for each category, and for as many stores again in unions of categories. */
  private static final int TIMES_ALL_STORES = 2;

  private static final int MAX_PLANNERS = 256;

  private final Map<List<String>, Planner> recent = new LinkedHashMap<>(16, 0.75f, true);
  private final Function<List<String>, Planner> maker;
  private final long room;
  private long held;

  public RecentPlanners(int storeCount, Function<List<String>, Planner> maker) {
    this.maker = maker;
    room = (long) TIMES_ALL_STORES * storeCount;
  }

  /** The planner for the stores of any of these categories. */
  public synchronized Planner of(List<String> categories) {
    Planner planner = recent.get(categories);
    if (planner == null) {
      planner = maker.apply(categories);
      recent.put(categories, planner);
      held += planner.stores().cardinality();
      for (Iterator<Planner> eldest = recent.values().iterator(); isFull(); eldest.remove()) {
        held -= eldest.next().stores().cardinality();
      }
    }
    return planner;
  }

  /** One errand's lists always fit. */
  private boolean isFull() {
    return recent.size() > MAX_PLANNERS || (held > room && recent.size() > BeerErrand.MAX_IN_ORDER);
  }
}
