package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.DOWN;
import static org.beerpath.internal.cch.Metric.UP;

import java.util.Arrays;
import java.util.TreeSet;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Groups;

/**
 * Mends {@link ArcWeights} after some edges have changed, in time that follows the arcs which
 * change. An arc is computed again from its edges and its lower triangles. If it differs, each arc
 * above it is queued whose best walk it was part of, or may now be. The result is that of a {@link
 * FullCustomization}, parts included.
 */
final class PartialCustomization {
  /**
   * What lies below each node. It depends on neither weights nor stores.
   *
   * @param edges by the lower of their two nodes
   * @param arcs by head
   * @param tails by arc
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Below(Groups edges, Groups arcs, int[] tails) {
    static Below of(Graph graph, Hierarchy tree) {
      int[] tails = new int[tree.arcCount()];
      for (int v = 0; v < tree.size(); v++) {
        Arrays.fill(tails, tree.begin(v), tree.end(v), v);
      }
      return new Below(
          new Groups(
              tree.size(),
              graph.edgeCount(),
              e -> Math.max(tree.node(graph.tail(e)), tree.node(graph.head(e)))),
          new Groups(tree.size(), tree.arcCount(), tree::head),
          tails);
    }
  }

  private final Graph graph;
  private final Hierarchy tree;
  private final Below below;
  private final ArcWeights old;
  private final ArcWeights weights;

  /** Lower arcs have higher numbers, so the last is the next whose parts are all right. */
  private final TreeSet<Integer> queue = new TreeSet<>();

  // By direction, for the arc in hand: its best plain and relaxed weights, and its parts.
  private final double[] plain = new double[2];
  private final double[] relaxed = new double[2];
  private final int[] firstPart = new int[2];
  private final int[] secondPart = new int[2];

  private PartialCustomization(Graph graph, Hierarchy tree, Below below, ArcWeights old) {
    this.graph = graph;
    this.tree = tree;
    this.below = below;
    this.old = old;
    weights = old.next();
  }

  /** The weights for a graph that differs from that of the old ones in these edges alone. */
  static ArcWeights of(Graph graph, int[] edges, Hierarchy tree, Below below, ArcWeights old) {
    PartialCustomization mending = new PartialCustomization(graph, tree, below, old);
    for (int edge : edges) {
      if (graph.tail(edge) != graph.head(edge)) {
        mending.queue.add(
            tree.arcBetween(tree.node(graph.tail(edge)), tree.node(graph.head(edge))));
      }
    }
    for (Integer arc = mending.queue.pollLast(); arc != null; arc = mending.queue.pollLast()) {
      if (mending.compute(arc)) {
        mending.queueAbove(arc);
      }
    }
    return mending.weights;
  }

  /** Offers walks in the order of a full customization, and returns whether a weight changed. */
  private boolean compute(int arc) {
    for (int direction = UP; direction <= DOWN; direction++) {
      plain[direction] = Double.POSITIVE_INFINITY;
      relaxed[direction] = Double.POSITIVE_INFINITY;
      firstPart[direction] = ArcWeights.NO_PARTS;
      secondPart[direction] = ArcWeights.NO_PARTS;
    }
    int v = below.tails[arc];
    int lower = tree.vertex(v);
    int ends = lower ^ tree.vertex(tree.head(arc));
    for (int i = 0; i < below.edges.size(v); i++) {
      int e = below.edges.item(v, i);
      if ((graph.tail(e) ^ graph.head(e)) == ends) {
        int direction = graph.tail(e) == lower || !graph.isDirected() ? UP : DOWN;
        offer(direction, graph.weight(e), graph.relaxedWeight(e), ~e, ends);
      }
    }
    for (int n = below.arcs.size(v) - 1; n >= 0; n--) {
      int i = below.arcs.item(v, n);
      int j = tree.arcTo(below.tails[i], tree.headDepth(arc));
      for (int direction = UP; j >= 0 && direction < graph.directions(); direction++) {
        offer(
            direction,
            sum(weights, false, direction, i, j),
            sum(weights, true, direction, i, j),
            i,
            j);
      }
    }
    boolean changed = false;
    for (int direction = UP; direction < graph.directions(); direction++) {
      changed |= weights.plain(direction).set(arc, plain[direction]);
      changed |= weights.relaxed(direction).set(arc, relaxed[direction]);
      weights.parts(direction).set(2 * arc, firstPart[direction]);
      weights.parts(direction).set(2 * arc + 1, secondPart[direction]);
    }
    return changed;
  }

  private void offer(int direction, double weight, double relaxedWeight, int first, int second) {
    relaxed[direction] = Math.min(relaxed[direction], relaxedWeight);
    if (weight < plain[direction]) {
      plain[direction] = weight;
      firstPart[direction] = first;
      secondPart[direction] = second;
    }
  }

  private static Column column(ArcWeights of, boolean isRelaxed, int direction) {
    return isRelaxed ? of.relaxed(direction) : of.plain(direction);
  }

  /** The walk through a lower triangle, whose arc i leads to the lower head and j to the higher. */
  private static double sum(ArcWeights of, boolean isRelaxed, int direction, int i, int j) {
    return column(of, isRelaxed, DOWN).get(direction == UP ? i : j)
        + column(of, isRelaxed, UP).get(direction == UP ? j : i);
  }

  private void queueAbove(int arc) {
    int v = below.tails[arc];
    for (int other = tree.begin(v); other < tree.end(v); other++) {
      int i = Math.max(arc, other);
      int j = Math.min(arc, other);
      if (i != j) {
        int above = tree.arcTo(tree.head(i), tree.headDepth(j));
        if (matters(false, above, i, j) || (old.hasRelaxed() && matters(true, above, i, j))) {
          queue.add(above);
        }
      }
    }
  }

  /** Whether a triangle has changed, and was or is as good as the arc above it has been. */
  private boolean matters(boolean isRelaxed, int above, int i, int j) {
    boolean matters = false;
    for (int direction = UP; direction < graph.directions(); direction++) {
      double before = sum(old, isRelaxed, direction, i, j);
      double now = sum(weights, isRelaxed, direction, i, j);
      matters |=
          before != now && Math.min(before, now) <= column(old, isRelaxed, direction).get(above);
    }
    return matters;
  }
}
