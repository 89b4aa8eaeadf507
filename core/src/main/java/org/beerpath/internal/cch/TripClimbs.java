package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.DOWN;
import static org.beerpath.internal.cch.Metric.UP;
import static org.beerpath.internal.kernel.Values.NARROW_INFINITY;

import java.util.Arrays;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;

/**
 * The elimination tree query between two places, over trips in a narrow {@link Metric}. It climbs
 * as {@link Climbs} does, so it needs no labels, and its time does not depend on the stores. A beer
 * distance and its store's rank share a long, so that one minimum chooses both. One thread at a
 * time.
 */
public final class TripClimbs {
  private static final long NO_BEER = (long) NARROW_INFINITY << Integer.SIZE;

  private final Hierarchy tree;
  private final Metric metric;

  // By direction and depth: what has arrived from below. Infinite between climbs.
  private final int[][] distances;
  private final long[][] beers;

  private long distance;
  private long beer;

  public TripClimbs(Hierarchy tree, Metric metric) {
    assert metric.isNarrow();
    this.tree = tree;
    this.metric = metric;
    distances = new int[2][tree.height()];
    beers = new long[2][tree.height()];
    for (int direction = UP; direction <= DOWN; direction++) {
      Arrays.fill(distances[direction], NARROW_INFINITY);
      Arrays.fill(beers[direction], NO_BEER);
    }
  }

  /** For the only places of two lists, whose weights the metric {@link Metric#canAdd can add}. */
  public void trip(AccessLists from, AccessLists to, Trip out) {
    distance = NARROW_INFINITY;
    beer = NO_BEER;
    tree.climb(
        from,
        to,
        (direction, depth, weight, access) ->
            distances[direction][depth] = Math.min(distances[direction][depth], (int) weight),
        this::pass);
    out.set(Values.widen(distance), Values.widen(beer >> Integer.SIZE), (int) beer);
    out.nameStore(metric.graph().stores());
  }

  private void pass(int v) {
    int depth = tree.depth(v);
    long loop = beerOf(metric.loops(), v);
    int up = distances[UP][depth];
    int down = distances[DOWN][depth];
    long beerUp = Math.min(beers[UP][depth], plus(loop, up));
    long beerDown = Math.min(beers[DOWN][depth], plus(loop, down));
    distance = Math.min(distance, up + down);
    beer = Math.min(beer, Math.min(plus(beerUp, down), plus(beerDown, up)));
    push(UP, v, up, beerUp);
    push(DOWN, v, down, beerDown);
  }

  private static long beerOf(TripTable table, int index) {
    return (long) table.beers().ints()[index] << Integer.SIZE | table.store(index);
  }

  private static long plus(long beer, int weight) {
    return beer + ((long) weight << Integer.SIZE);
  }

  /** Relaxes a node's arcs, unless it lies beyond both answers so far. */
  private void push(int direction, int v, int reached, long reachedByStore) {
    int[] plain = distances[direction];
    long[] byStore = beers[direction];
    plain[tree.depth(v)] = NARROW_INFINITY;
    byStore[tree.depth(v)] = NO_BEER;
    long nearest = Math.min(reached, reachedByStore >> Integer.SIZE);
    if (nearest == NARROW_INFINITY || nearest > Math.max(distance, beer >> Integer.SIZE)) {
      return;
    }
    TripTable arcs = metric.arcs(direction);
    int[] weights = arcs.distances().ints();
    for (int arc = tree.begin(v), end = tree.end(v); arc < end; arc++) {
      int head = tree.headDepth(arc);
      long best = lesser(plus(reachedByStore, weights[arc]), plus(beerOf(arcs, arc), reached));
      plain[head] = Math.min(plain[head], reached + weights[arc]);
      byStore[head] = lesser(best, byStore[head]);
    }
  }

  /** With no branch, which JDK 17 does not promise for longs. Neither is negative. */
  private static long lesser(long a, long b) {
    return b + ((a - b) & ((a - b) >> (Long.SIZE - 1)));
  }
}
