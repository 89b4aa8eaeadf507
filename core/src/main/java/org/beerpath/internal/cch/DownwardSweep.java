package org.beerpath.internal.cch;

import static org.beerpath.internal.tree.RootedTree.NONE;

import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;

/**
 * Carries a whole {@link UpwardSearch} down the tree: a node's trip is the best over its arcs, or
 * the search's own. Nodes come in preorder, so one row by depth holds all that is still needed.
 * This is PHAST (Delling, Goldberg, Nowatzyk and Werneck, 2013). One thread at a time.
 */
final class DownwardSweep {
  private final Hierarchy tree;
  private final Kernel kernel;
  private final TripTable arcs;
  private final UpwardSearch search;
  private final int start;
  private final Values row;

  DownwardSweep(Hierarchy tree, Metric metric, Kernel kernel, int start) {
    this.tree = tree;
    this.kernel = kernel;
    this.start = start;
    arcs = metric.arcs(Metric.DOWN);
    search = new UpwardSearch(tree, metric, kernel, Metric.UP);
    search.run(start, v -> false);
    row = Blocks.newRow(tree.height(), metric.isNarrow());
  }

  UpwardSearch search() {
    return search;
  }

  /** The weights of every node, in time linear in the arcs. */
  TripTable toAll() {
    TripTable all = TripTable.scratchWeights(tree.size(), row.isNarrow());
    IntList passed = new IntList();
    for (int v = start; v != NONE; v = tree.parent(v)) {
      passed.add(v);
    }
    int done = 0;
    while (!passed.isEmpty()) {
      int v = passed.pop();
      kernel.pull(row, tree.arcs(), done, v + 1, arcs, all);
      settle(v, all);
      done = v + 1;
    }
    kernel.pull(row, tree.arcs(), done, tree.size(), arcs, all);
    return all;
  }

  /** Lets a node that the search passed keep the search's own trip, where that is better. */
  private void settle(int v, TripTable out) {
    int depth = tree.depth(v);
    double d = Math.min(out.distance(v), search.distance(depth));
    double b = Math.min(out.beer(v), search.beer(depth));
    out.setWeights(v, d, b);
    row.set(Blocks.distanceAt(depth), d);
    row.set(Blocks.beerAt(depth), b);
  }
}
