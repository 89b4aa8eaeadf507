package org.beerpath.separator;

import java.util.Arrays;
import org.beerpath.graph.TripTable;

/**
 * Beer distances from many sources to one block of targets. The targets' labels are transposed into
 * a column for each depth, in preorder. The targets below an ancestor of the source are then a
 * range of its column, which one vectorised loop serves. One thread at a time.
 */
final class Matrix {
  /** The columns of a block stay in the cache. */
  private static final int BLOCK = 2048;

  private final Hierarchy tree;
  private final long[] targets;
  private final TripTable[] columns;
  private final TripTable cells;

  /** For each target, the ancestors that it shares with the one before it. */
  private final int[] sharedWithLast;

  private Matrix(Hierarchy tree, boolean narrow, Climb backward, long[] targets) {
    this.tree = tree;
    this.targets = targets;
    columns = new TripTable[tree.height()];
    cells = TripTable.scratchWeights(targets.length, narrow);
    sharedWithLast = new int[targets.length + 1];
    for (int j = 0; j < targets.length; j++) {
      int length = tree.depth(node(j)) + 1;
      TripTable label = backward.run(node(j), length);
      for (int depth = 0; depth < length; depth++) {
        if (columns[depth] == null) {
          columns[depth] = TripTable.scratchWeights(targets.length, narrow);
        }
        columns[depth].copyWeights(j, label, depth);
      }
      sharedWithLast[j] = j == 0 ? 0 : tree.commonAncestors(node(j - 1), node(j));
    }
  }

  static void fill(
      Hierarchy tree, Metric metric, Meeting climbs, int[] sources, int[] targets, double[][] out) {
    long[] sorted = tree.inPreorder(targets);
    for (int start = 0; start < sorted.length; start += BLOCK) {
      long[] block = Arrays.copyOfRange(sorted, start, Math.min(sorted.length, start + BLOCK));
      Matrix matrix = new Matrix(tree, metric.sumsAreNarrow(), climbs.backward(), block);
      for (int i = 0; i < sources.length; i++) {
        matrix.fillRow(tree.node(sources[i]), climbs.forward(), out[i]);
      }
    }
  }

  private int node(int target) {
    return Hierarchy.nodeOf(targets[target]);
  }

  /** Goes from the source's lowest useful ancestor up, while the range of targets widens. */
  private void fillRow(int source, Climb forward, double[] out) {
    int found = Arrays.binarySearch(targets, (long) source << Integer.SIZE);
    int from = found < 0 ? ~found : found;
    int to = from;
    int left = from == 0 ? 0 : tree.commonAncestors(node(from - 1), source);
    int right = to == targets.length ? 0 : tree.commonAncestors(node(to), source);
    int hubs = Math.max(left, right);
    TripTable label = forward.run(source, hubs);
    Rows.clear(cells, targets.length);
    for (int depth = hubs - 1; depth >= 0; depth--) {
      while (left > depth) {
        left = Math.min(left, sharedWithLast[--from]);
      }
      while (right > depth) {
        right = Math.min(right, sharedWithLast[++to]);
      }
      Rows.offerBeers(cells, from, to, label.distance(depth), label.beer(depth), columns[depth]);
    }
    for (int j = 0; j < targets.length; j++) {
      out[Hierarchy.position(targets[j])] = cells.beer(j);
    }
  }
}
