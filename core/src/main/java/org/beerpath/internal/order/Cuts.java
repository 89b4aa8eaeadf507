package org.beerpath.internal.order;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Refusal;

/** Chooses the separator of a connected subgraph: the best flow cut along a few axes. */
final class Cuts {
  /** A cut of up to this many vertices is accepted, however small the subgraph is. */
  private static final int SMALL_CUT = 512;

  private final Subgraph subgraph;

  /** By vertex: the hops to the nearest end of an axis so far. */
  private final int[] clearance;

  private Cuts(Subgraph subgraph) {
    this.subgraph = subgraph;
    clearance = subgraph.hopsFrom(0);
  }

  static int[] best(Subgraph subgraph) {
    int[] hubs = hubs(subgraph);
    if (hubs.length > greatestCut(subgraph) && isLarge(subgraph)) {
      throw tooDense(subgraph);
    }
    return hubs.length > 0 ? hubs : new Cuts(subgraph).search().vertices();
  }

  /**
   * The vertices that are adjacent to all others, or to more than a cut may hold. They go first: a
   * side that took one in would have a border too long to cut.
   */
  private static int[] hubs(Subgraph subgraph) {
    int least = Math.min(subgraph.size() - 1, greatestCut(subgraph));
    return IntStream.range(0, subgraph.size()).filter(v -> subgraph.degree(v) >= least).toArray();
  }

  /** Planar graphs have separators below 3 sqrt(n), by Lipton and Tarjan. */
  private static int greatestCut(Subgraph subgraph) {
    return Math.max(SMALL_CUT, (int) (3 * Math.sqrt(subgraph.size())));
  }

  /** Whether a subgraph is refused if it has no good cut. A smaller one takes any cut. */
  private static boolean isLarge(Subgraph subgraph) {
    return subgraph.size() > 2 * SMALL_CUT;
  }

  private static Refusal tooDense(Subgraph subgraph) {
    return new Refusal(
        String.format(
            Locale.ROOT,
            "the graph has no small separators: %,d vertices do not split a part of %,d",
            greatestCut(subgraph),
            subgraph.size()));
  }

  /**
   * Cuts near the top are in every label and in most queries, so they get the most tries. More than
   * these made the labels of roads less than 1% smaller.
   */
  private int axisCount() {
    return subgraph.size() >= 10_000 ? 3 : subgraph.size() >= 100 ? 2 : 1;
  }

  private Cut search() {
    int limit = isLarge(subgraph) ? greatestCut(subgraph) : subgraph.size();
    Cut best = new FlowCutter(subgraph, nextAxis()).run(limit, Cut.NONE);
    if (isLarge(subgraph) && !best.isBalanced()) {
      throw tooDense(subgraph);
    }
    Axis[] axes = new Axis[axisCount() - 1];
    Arrays.setAll(axes, i -> nextAxis());
    return Arrays.stream(axes)
        .parallel()
        .map(axis -> new FlowCutter(subgraph, axis).run(limit, best))
        .reduce(best, Cut::better);
  }

  /** The next axis starts farthest from all earlier axes' ends, and ends farthest from there. */
  private Axis nextAxis() {
    int source = farthest(clearance);
    int[] lean = subgraph.hopsFrom(source);
    int target = farthest(lean);
    int[] fromTarget = subgraph.hopsFrom(target);
    for (int v = 0; v < lean.length; v++) {
      clearance[v] = Math.min(clearance[v], Math.min(lean[v], fromTarget[v]));
      lean[v] -= fromTarget[v];
    }
    return new Axis(source, target, lean);
  }

  private static int farthest(int[] hops) {
    int best = 0;
    for (int v = 1; v < hops.length; v++) {
      if (hops[v] >= hops[best]) {
        best = v;
      }
    }
    return best;
  }
}
