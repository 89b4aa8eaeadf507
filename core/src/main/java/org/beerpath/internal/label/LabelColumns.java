package org.beerpath.internal.label;

import java.util.Arrays;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.Values;

/**
 * The labels of a set of vertices, transposed into a column for each depth. The members are in
 * preorder, so those below one node are a range of its column, and one vectorised loop measures
 * from an ancestor to all of them. Immutable.
 */
final class LabelColumns {
  /** The columns of so many targets stay in the cache. */
  private static final int BATCH = 2048;

  private final Hierarchy tree;
  private final Kernel kernel;
  private final boolean narrow;
  private final long[] members;
  private final Values[] distances;
  private final Values[] beers;

  /** For each member, the ancestors that it shares with the one before it. */
  private final int[] sharedWithLast;

  /** The members are keys from {@link Hierarchy#inPreorder}; the label leads to them. */
  private LabelColumns(LabelSet index, long[] members, MergedLabel label) {
    this.members = members;
    tree = index.tree();
    kernel = index.kernel();
    narrow = index.metric().isNarrow();
    int height = height(tree, members);
    distances = new Values[height];
    beers = new Values[height];
    Arrays.setAll(distances, depth -> newCells());
    Arrays.setAll(beers, depth -> newCells());
    sharedWithLast = new int[members.length + 1];
    for (int j = 0; j < members.length; j++) {
      int length = tree.depth(node(j)) + 1;
      Values row = label.of(tree.vertex(node(j)), length);
      for (int depth = 0; depth < length; depth++) {
        distances[depth].copy(j, row, Blocks.distanceAt(depth));
        beers[depth].copy(j, row, Blocks.beerAt(depth));
      }
      sharedWithLast[j] = j == 0 ? 0 : tree.commonAncestors(node(j - 1), node(j));
    }
  }

  /** Beer distances from many sources to many targets, which become columns in batches. */
  static void matrix(
      LabelSet index, MergedQuery query, int[] sources, int[] targets, double[][] out) {
    long[] sortedTargets = index.tree().inPreorder(targets);
    // Sources in preorder read the same ranges one after another.
    long[] sortedSources = index.tree().inPreorder(sources);
    for (int start = 0; start < targets.length; start += BATCH) {
      long[] batch =
          Arrays.copyOfRange(sortedTargets, start, Math.min(targets.length, start + BATCH));
      LabelColumns columns = new LabelColumns(index, batch, query.backward());
      Values cells = columns.newCells();
      for (long source : sortedSources) {
        int i = Hierarchy.position(source);
        columns.measure(sources[i], query.forward(), cells, out[i]);
      }
    }
  }

  private static int height(Hierarchy tree, long[] members) {
    return Arrays.stream(members)
        .mapToInt(key -> tree.depth(Hierarchy.nodeOf(key)) + 1)
        .max()
        .orElse(0);
  }

  private int node(int member) {
    return Hierarchy.nodeOf(members[member]);
  }

  /** A row with a cell for each member. */
  private Values newCells() {
    return Values.of(members.length, narrow);
  }

  /**
   * Writes each member's beer distance from a vertex at its {@link Hierarchy#position}. The label
   * leads from the vertex, and the cells are scratch space.
   */
  private void measure(int vertex, MergedLabel label, Values cells, double[] out) {
    fill(vertex, label, cells);
    for (int j = 0; j < members.length; j++) {
      out[Hierarchy.position(members[j])] = cells.get(j);
    }
  }

  /** Goes up from the vertex's lowest useful ancestor, while the range of members below widens. */
  private void fill(int vertex, MergedLabel label, Values cells) {
    int start = tree.node(vertex);
    int found = Arrays.binarySearch(members, (long) start << Integer.SIZE);
    int from = found < 0 ? ~found : found;
    int to = from;
    int left = from == 0 ? 0 : tree.commonAncestors(node(from - 1), start);
    int right = to == members.length ? 0 : tree.commonAncestors(node(to), start);
    int hubs = Math.max(left, right);
    cells.fillInfinity(members.length);
    if (hubs == 0) {
      return;
    }
    Values row = label.of(vertex, hubs);
    for (int depth = hubs - 1; depth >= 0; depth--) {
      while (left > depth) {
        left = Math.min(left, sharedWithLast[--from]);
      }
      while (right > depth) {
        right = Math.min(right, sharedWithLast[++to]);
      }
      double d = row.get(Blocks.distanceAt(depth));

      kernel.lower(
          cells, from, to, d, row.get(Blocks.beerAt(depth)), distances[depth], beers[depth]);
    }
  }
}
