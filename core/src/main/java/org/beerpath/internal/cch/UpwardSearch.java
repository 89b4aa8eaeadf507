package org.beerpath.internal.cch;

import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;

/**
 * One half of the elimination tree query. It climbs from a node towards the root and relaxes the
 * arcs of each node that it passes, so it needs no heap. It can stop early, below the nodes that
 * have labels. The result is a row with the best trip to each ancestor, by depth. One thread at a
 * time.
 *
 * <p>The climb keeps weights alone. Stores and paths are found afterwards, from the arcs that give
 * the same sums. That holds for doubles too, since each sum is the same expression.
 */
public final class UpwardSearch {
  private final Hierarchy tree;
  private final Kernel kernel;
  private final TripTable arcs;
  private final TripTable loops;
  private final Values row;

  /** By depth, from {@link #top} to {@link #bottom}: the nodes that were passed. */
  private final int[] passed;

  private final int[] ranks;
  private boolean ranked;
  private int top;
  private int bottom;

  /** With {@link Metric#DOWN}, the trips lead from the ancestors to the start. */
  public UpwardSearch(Hierarchy tree, Metric metric, Kernel kernel, int direction) {
    this.tree = tree;
    this.kernel = kernel;
    arcs = metric.arcs(direction);
    loops = metric.loops();
    row = Blocks.newRow(tree.height(), metric.isNarrow());
    passed = new int[tree.height()];
    ranks = new int[tree.height()];
  }

  /** Climbs from a node, and passes none from the first at which it is told to stop. */
  public void run(int start, IntPredicate stopsAt) {
    bottom = tree.depth(start);
    top = bottom + 1;
    ranked = false;
    Blocks.clear(row, top);
    row.set(Blocks.distanceAt(bottom), 0);
    for (int v = start; v != NONE && !stopsAt.test(v); v = tree.parent(v)) {
      passed[--top] = v;
      row.set(Blocks.beerAt(top), Math.min(beer(top), distance(top) + loops.beer(v)));
      kernel.push(row, tree.arcs(), v, arcs);
    }
  }

  /** The least depth that was passed; one more than the start's if none was. */
  public int top() {
    return top;
  }

  /** The node that was passed at a depth. */
  public int passed(int depth) {
    return passed[depth];
  }

  public boolean hasPassed(int v) {
    int depth = tree.depth(v);
    return depth >= top && depth <= bottom && passed[depth] == v;
  }

  public double distance(int depth) {
    return row.get(Blocks.distanceAt(depth));
  }

  public double beer(int depth) {
    return row.get(Blocks.beerAt(depth));
  }

  /** The lowest store of a finite beer distance. The first call after a run costs as much as it. */
  public int rank(int depth) {
    if (!ranked) {
      findRanks();
      ranked = true;
    }
    return ranks[depth];
  }

  private void findRanks() {
    Arrays.fill(ranks, 0, bottom + 1, Integer.MAX_VALUE);
    for (int depth = bottom; depth >= top; depth--) {
      int v = passed[depth];
      double d = distance(depth);
      double b = beer(depth);
      offerRank(depth, d + loops.beer(v), loops.store(v));
      for (int arc = tree.begin(v); arc < tree.end(v); arc++) {
        offerRank(tree.headDepth(arc), b + arcs.distance(arc), ranks[depth]);
        offerRank(tree.headDepth(arc), d + arcs.beer(arc), arcs.store(arc));
      }
    }
  }

  private void offerRank(int depth, double beer, int rank) {
    if (beer == beer(depth)) {
      ranks[depth] = Math.min(ranks[depth], rank);
    }
  }

  /** Appends the arcs of the plain walk to a depth that was reached, lowest first. */
  public void trace(int depth, IntList out) {
    int start = out.size();
    for (int to = depth; to < bottom; ) {
      int from = bottom + 1;
      int arc;
      do {
        from--;
        arc = distance(from) <= distance(to) ? tree.arcTo(passed[from], to) : NONE;
      } while (arc < 0 || distance(from) + arcs.distance(arc) != distance(to));
      out.add(arc);
      to = from;
    }
    out.reverseFrom(start);
  }
}
