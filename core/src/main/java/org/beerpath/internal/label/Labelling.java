package org.beerpath.internal.label;

import static org.beerpath.internal.tree.RootedTree.NONE;

import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.LabelPage;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;

/**
 * Fills one page of labels, top down: a label is the choice, over the node's arcs, of the arc
 * joined with its head's label. The labels of the current root path are kept as a row each. So they
 * stay in the cache, and pages need nothing from each other.
 */
final class Labelling {
  private final Hierarchy tree;
  private final Metric metric;
  private final Kernel kernel;
  private final TripTable arcs;

  /** By depth: the label of the node there. */
  private final LabelPage[] rows;

  Labelling(Hierarchy tree, Metric metric, Kernel kernel, int direction) {
    this.tree = tree;
    this.metric = metric;
    this.kernel = kernel;
    arcs = metric.arcs(direction);
    rows = new LabelPage[tree.height()];
  }

  void fill(HubLabels labels, LabelPlan plan, int page) {
    IntList ancestors = new IntList();
    for (int v = tree.parent(plan.firstNode(page)); v != NONE; v = tree.parent(v)) {
      ancestors.add(v);
    }
    while (!ancestors.isEmpty()) {
      compute(ancestors.pop());
    }
    for (int v = plan.firstNode(page); v < plan.firstNode(page + 1); v++) {
      if (plan.hasLabel(v)) {
        compute(v);
        int depth = tree.depth(v);
        int address = plan.address(v);
        Values weights = rows[depth].weights();
        labels.weights(address).copyPrefix(labels.offset(address), weights, weights.size());
        kernel.pack(rows[depth], depth + 1, labels.ranks(address), labels.block(address));
      }
    }
  }

  private void compute(int v) {
    int depth = tree.depth(v);
    if (rows[depth] == null) {
      rows[depth] = LabelPage.row(depth + 1, metric.isNarrow());
    }
    // Ranks need no clearing: the first finite beer distance replaces whatever is there.
    LabelPage row = rows[depth];
    Values best = row.weights();
    Blocks.clear(best, depth + 1);
    row.set(depth, 0, metric.loops().beer(v), metric.loops().store(v));
    for (int arc = tree.end(v) - 1; arc >= tree.begin(v); arc--) {
      int head = tree.headDepth(arc);
      double d = arcs.distance(arc);
      double b = arcs.beer(arc);
      // Most arcs are no better than a way to their head through a lower one, and so add nothing.
      if (d < best.get(Blocks.distanceAt(head))
          || (b < Double.POSITIVE_INFINITY
              && Trip.isBetter(
                  b, arcs.store(arc), best.get(Blocks.beerAt(head)), row.ranks().get(0, head)))) {
        kernel.merge(row, rows[head], 0, head + 1, d, b, arcs.store(arc));
      }
    }
  }
}
