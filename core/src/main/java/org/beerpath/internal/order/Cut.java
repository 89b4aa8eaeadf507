package org.beerpath.internal.order;

/**
 * A vertex separator. The lower its cost, the better.
 *
 * @param vertices empty for {@link #NONE}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves the package
record Cut(int[] vertices, double cost) {
  static final Cut NONE = new Cut(new int[0], Double.POSITIVE_INFINITY);

  /** The least share of a subgraph on the smaller side of a balanced cut. */
  private static final double BALANCE = 0.2;

  /** Added to the cost of an unbalanced cut, so that every balanced cut costs less. */
  private static final double LOPSIDED = 1e3;

  /** The cut's sparsity: its size over the pairs that it separates. Balanced cuts come first. */
  static double cost(int cutSize, int oneSide, int vertexCount) {
    int smaller = Math.min(oneSide, vertexCount - cutSize - oneSide);
    double sparsity = (double) cutSize * vertexCount / smaller / (vertexCount - smaller);
    return smaller >= BALANCE * vertexCount ? sparsity : LOPSIDED + sparsity;
  }

  boolean isBalanced() {
    return cost < LOPSIDED;
  }

  Cut better(Cut later) {
    return later.cost < cost ? later : this;
  }
}
