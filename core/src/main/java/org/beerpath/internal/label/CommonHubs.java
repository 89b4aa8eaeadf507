package org.beerpath.internal.label;

import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.graph.Bytes;

/**
 * Counts the common ancestors of most pairs of nodes with one look into a small table. The tree is
 * cut into subtrees of about equal size, and the largest 255 are <em>clusters</em>. All pairs from
 * two different clusters have the same ancestors in common. So a query knows how long its scan is
 * before any label has arrived from memory.
 */
final class CommonHubs {
  /** The cluster of a node that is in none, and the count for a pair that the table cannot tell. */
  static final int UNKNOWN = 0;

  private static final int MAX_CLUSTERS = 255;

  /** No cluster has more than this share of the nodes, unless it is tiny. */
  private static final int PARTS = 128;

  private static final int TINY = 4;

  /** By cluster, from 1 on and so in preorder: its top node, and the first node after it. */
  private final int[] top;

  private final int[] end;
  private final char[] counts;

  /** With no clusters, for an index with no labels. */
  CommonHubs() {
    top = new int[] {NONE};
    end = top;
    counts = new char[1];
  }

  CommonHubs(Hierarchy tree) {

    int limit = Math.max(TINY, tree.size() / PARTS);
    long[] bySize =
        IntStream.range(0, tree.size())
            .filter(
                v ->
                    tree.subtreeSize(v) <= limit
                        && (tree.parent(v) == NONE || tree.subtreeSize(tree.parent(v)) > limit))
            .mapToLong(v -> (long) -tree.subtreeSize(v) << Integer.SIZE | v)
            .sorted()
            .limit(Math.min(MAX_CLUSTERS, tree.size() / TINY))
            .toArray();
    top = new int[bySize.length + 1];
    Arrays.setAll(top, cluster -> cluster == UNKNOWN ? NONE : (int) bySize[cluster - 1]);
    Arrays.sort(top);
    end = Arrays.stream(top).map(v -> v == NONE ? NONE : v + tree.subtreeSize(v)).toArray();
    counts = new char[top.length * top.length];
    for (int a = 1; a < top.length; a++) {
      for (int b = 1; b < a; b++) {
        counts[a * top.length + b] = (char) tree.commonAncestors(top[a], top[b]);
        counts[b * top.length + a] = counts[a * top.length + b];
      }
    }
  }

  /** By binary search; queries read it from a vertex's key instead. */
  int cluster(int v) {
    int found = Arrays.binarySearch(top, v);
    int last = found < 0 ? ~found - 1 : found;
    return v < end[last] ? last : UNKNOWN;
  }

  int count(int cluster, int other) {
    return counts[cluster * top.length + other];
  }

  static long bytesAtMost(Hierarchy tree) {
    long rows = Math.min(MAX_CLUSTERS, tree.size() / TINY) + 1L;
    return 2L * Integer.BYTES * rows + Character.BYTES * rows * rows;
  }

  long sizeInBytes() {
    return Bytes.of(top, end) + Bytes.of(counts);
  }
}
