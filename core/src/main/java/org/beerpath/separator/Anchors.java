package org.beerpath.separator;

import static org.beerpath.tree.RootedTree.NONE;

import java.util.Arrays;
import org.beerpath.graph.Bytes;
import org.beerpath.tree.RangeMinimum;

/**
 * For complete labels: all that a query must know of a vertex before it reads a label, in one cache
 * line. A labelled vertex is its own anchor. A piece of the fringe hangs from at most two labelled
 * nodes, which are its vertices' anchors; the upper one is an ancestor of the lower.
 *
 * <pre>
 *   by the user's vertex:  lower anchor | depths | lower anchor's address | upper anchor's address
 *   depths:                least after the anchor in its block | least up to it in its block
 * </pre>
 *
 * The number of common ancestors is the least depth between two nodes. With those two minima at
 * hand, a small table over whole blocks gives it without another cache miss.
 */
final class Anchors {
  private static final int STRIDE = 4;
  private static final int BLOCK_BITS = 8;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final Hierarchy tree;
  private final int[] records;

  /** By the user's vertex: the length of its upper anchor's label. */
  private final char[] upperLength;

  /** At {@code level * blockCount + b}: the least depth in 2^level blocks from b on. */
  private final char[] spans;

  private final int blockCount;

  Anchors(Hierarchy tree, LabelPlan plan) {
    this.tree = tree;
    records = new int[STRIDE * tree.size()];
    upperLength = new char[tree.size()];
    blockCount = blockCount(tree);
    spans = new char[spanCount(blockCount)];
    int[] depths = blockMinima();
    for (int v = 0; v < tree.size(); v++) {
      int parent = tree.parent(v);
      if (plan.hasLabel(v)) {
        set(v, v, NONE, plan, depths);
      } else if (parent == NONE || plan.hasLabel(parent)) {
        boolean two = tree.end(v) - tree.begin(v) == 2;
        set(v, parent, two ? tree.head(tree.begin(v)) : NONE, plan, depths);
      } else {
        int above = tree.vertex(parent);
        System.arraycopy(records, STRIDE * above, records, STRIDE * tree.vertex(v), STRIDE);
        upperLength[tree.vertex(v)] = upperLength[above];
      }
    }
  }

  private static int blockCount(Hierarchy tree) {
    return (tree.size() >> BLOCK_BITS) + 1;
  }

  private static int spanCount(int blockCount) {
    return (RangeMinimum.log2(blockCount) + 1) * blockCount;
  }

  /** Fills the spans, and returns each node's two depths. */
  private int[] blockMinima() {
    int[] depths = new int[tree.size()];
    Arrays.fill(spans, Character.MAX_VALUE);
    for (int start = 0; start < depths.length; start += BLOCK) {
      int end = Math.min(depths.length, start + BLOCK);
      int upTo = Character.MAX_VALUE;
      int after = Character.MAX_VALUE;
      for (int v = start, w = end - 1; v < end; v++, w--) {
        upTo = Math.min(upTo, tree.depth(v));
        depths[v] |= upTo;
        depths[w] |= after << Character.SIZE;
        after = Math.min(after, tree.depth(w));
      }
      spans[start >> BLOCK_BITS] = (char) upTo;
    }
    for (int level = 1; level * blockCount < spans.length; level++) {
      int below = (level - 1) * blockCount;
      for (int b = 0; b + (1 << level) <= blockCount; b++) {
        spans[below + blockCount + b] =
            (char) Math.min(spans[below + b], spans[below + b + (1 << (level - 1))]);
      }
    }
    return depths;
  }

  private void set(int v, int lower, int upper, LabelPlan plan, int[] depths) {
    int at = STRIDE * tree.vertex(v);
    records[at] = lower;
    records[at + 1] = lower == NONE ? 0 : depths[lower];
    records[at + 2] = lower == NONE ? NONE : plan.address(lower);
    records[at + 3] = upper == NONE ? NONE : plan.address(upper);
    upperLength[tree.vertex(v)] = (char) (upper == NONE ? 0 : tree.depth(upper) + 1);
  }

  /** A vertex's lower anchor, as a node; NONE if its whole component is fringe. */
  int lower(int vertex) {
    return records[STRIDE * vertex];
  }

  /** The address of the label of anchor 0, the lower, or 1, the upper; NONE if there is none. */
  int address(int vertex, int anchor) {
    return records[STRIDE * vertex + 2 + anchor];
  }

  int upperLength(int vertex) {
    return upperLength[vertex];
  }

  /**
   * How many ancestors the anchors of two vertices share. It is 0 if labels cannot answer: the two
   * are in different components, or may be in one piece of the fringe.
   */
  int hubs(int s, int t) {
    int a = lower(s);
    int b = lower(t);
    int from = (Math.min(a, b) >> BLOCK_BITS) + 1;
    int to = Math.max(a, b) >> BLOCK_BITS;
    if (from >= to || from == 0) {
      return a == b || from == 0 ? 0 : tree.commonAncestors(a, b);
    }
    // Which comes first is a coin toss, so a mask swaps the two and no branch does.
    int depthsOfS = records[STRIDE * s + 1];
    int depthsOfT = records[STRIDE * t + 1];
    int swap = (depthsOfS ^ depthsOfT) & ((b - a) >> 31);
    int ends = Math.min((depthsOfS ^ swap) >>> Character.SIZE, (char) (depthsOfT ^ swap));
    int level = RangeMinimum.log2(to - from);
    int row = level * blockCount;
    return Math.min(ends, Math.min(spans[row + from], spans[row + to - (1 << level)]));
  }

  static long sizeInBytes(Hierarchy tree) {
    return 3 * Bytes.HEADER
        + (long) tree.size() * (STRIDE * Integer.BYTES + Character.BYTES)
        + (long) Character.BYTES * spanCount(blockCount(tree));
  }
}
