package org.beerpath.separator;

import static org.beerpath.tree.RootedTree.NONE;

import org.beerpath.graph.Trip;

/**
 * The fast path, for complete labels: one scan of two label prefixes for each pair of {@link
 * Anchors}. Vertices are the user's, and {@code hubs} is a positive answer of {@link #hubs}.
 *
 * <p>Reading a store costs one more cache miss, so a trip first yields a witness, which says where
 * its store is; a block of them is then read together.
 *
 * <pre>
 *   witness:  known, forward or backward (2 bits) | depth (16 bits) | the store, or an address
 * </pre>
 */
abstract class LabelOracle {
  static final int FORWARD = 1;
  static final int BACKWARD = 2;

  final Anchors leaving;
  final Anchors arriving;
  final Labels forward;
  final Labels backward;
  private final Hierarchy tree;
  private final BlockMinima blocks;

  LabelOracle(Hierarchy tree, BlockMinima blocks, Anchors leaving, Anchors arriving) {
    this.tree = tree;
    this.blocks = blocks;
    this.leaving = leaving;
    this.arriving = arriving;
    forward = leaving.labels();
    backward = arriving.labels();
  }

  static LabelOracle of(Hierarchy tree, Metric metric, Labels up, Labels down, boolean narrow) {
    BlockMinima blocks = new BlockMinima(tree);
    Anchors leaving = new Anchors(tree, metric.arcs(Metric.UP), up, blocks, narrow);
    Anchors arriving =
        up == down ? leaving : new Anchors(tree, metric.arcs(Metric.DOWN), down, blocks, narrow);
    return narrow
        ? new NarrowOracle(tree, blocks, leaving, arriving)
        : new WideOracle(tree, blocks, leaving, arriving);
  }

  /** All that an oracle adds to the labels. */
  static long sizeInBytes(Hierarchy tree, Metric metric, boolean narrow) {
    return BlockMinima.sizeInBytes(tree)
        + metric.wayCount() * Anchors.sizeInBytes(tree.size(), narrow);
  }

  /**
   * How many ancestors two vertices share: the least depth between them in preorder. It is 0 where
   * labels cannot answer, as the two are in different components or may be in one piece of the
   * fringe.
   */
  final int hubs(int s, int t) {
    int a = leaving.block(s);
    int b = arriving.block(t);
    int from = Math.min(a, b) + 1;
    int to = Math.max(a, b);
    if (from >= to || (leaving.address(s, 0) | arriving.address(t, 0)) == NONE) {
      return nearHubs(s, t);
    }
    // Which comes first is a coin toss, so a mask swaps the two and no branch does.
    int swap = (leaving.depths(s) ^ arriving.depths(t)) & ((b - a) >> 31);
    int after = (leaving.depths(s) ^ swap) >>> Character.SIZE;
    int upTo = (char) (arriving.depths(t) ^ swap);
    return Math.min(Math.min(after, upTo), blocks.least(from, to));
  }

  private int nearHubs(int s, int t) {
    return leaving.address(s, 0) == arriving.address(t, 0)
        ? 0
        : tree.commonAncestors(tree.node(s), tree.node(t));
  }

  abstract double distance(int s, int t, int hubs);

  /**
   * The beer distance. {@code loaded} is what {@link #load} returned, or 0; the result is made to
   * depend on it, so that those reads come first.
   */
  abstract double beerDistance(int s, int t, int hubs, int loaded);

  /** Sets the weights of {@code out}, and returns the witness of its store. */
  abstract long trip(int s, int t, int hubs, int loaded, Trip out);

  /** Reads the cache lines of a query's labels, so that they arrive together and not in turn. */
  final int load(int s, int t, int hubs) {
    return load(leaving, s, hubs) | load(arriving, t, hubs);
  }

  private static int load(Anchors anchors, int vertex, int hubs) {
    int read = anchors.labels().load(anchors.address(vertex, 0), hubs);
    int upper = anchors.upperHubs(vertex, hubs);
    return upper == 0 ? read : read | anchors.labels().load(anchors.address(vertex, 1), upper);
  }

  static long known(int store) {
    return Integer.toUnsignedLong(store);
  }

  static long inLabel(int side, int address, int depth) {
    return ((long) ((side << Character.SIZE) | depth) << Integer.SIZE) | address;
  }

  final int store(long witness) {
    int side = (int) (witness >> (Integer.SIZE + Character.SIZE));
    if (side == 0) {
      return (int) witness;
    }
    return (side == FORWARD ? forward : backward)
        .store((int) witness, (char) (witness >> Integer.SIZE));
  }
}
