package org.beerpath.internal.outerplanar;

/**
 * What the {@link Peeling} knows of each vertex. There are no adjacency lists: a vertex keeps the
 * sum and the sum of squares of its neighbours, from which the last two follow. An edge is
 * <em>full</em> once both its sides are used. A vertex takes two adjacent longs:
 *
 * <pre>
 *   [ sum: 32 bits | degree: 32 ]   [ sum of squares: 61 | full edges: 2 | queued: 1 ]
 * </pre>
 *
 * While the degree is high, fields overflow, even into each other. Every addition is undone
 * exactly, so they are right again at degree two, which is when they are read.
 */
final class NeighbourSums {
  static final int NONE = -1;

  private static final long QUEUED = 1;
  private static final long FULL_EDGE = 2;
  private static final int SQUARES_SHIFT = 3;

  private final long[] words;

  NeighbourSums(int vertexCount) {
    words = new long[2 * vertexCount];
  }

  int degree(int v) {
    return (int) words[2 * v];
  }

  void add(int v, long neighbour) {
    words[2 * v] += (neighbour << Integer.SIZE) + 1;
    words[2 * v + 1] += (neighbour * neighbour) << SQUARES_SHIFT;
  }

  void remove(int v, long neighbour) {
    words[2 * v] -= (neighbour << Integer.SIZE) + 1;
    words[2 * v + 1] -= (neighbour * neighbour) << SQUARES_SHIFT;
  }

  /** Writes the neighbours of a vertex of degree at most two, padded to two with {@link #NONE}. */
  void list(int v, int[] out, int at) {
    assert degree(v) <= 2;
    long sum = words[2 * v] >>> Integer.SIZE;
    if (degree(v) == 2) {
      // (a - b)^2 = 2(a^2 + b^2) - (a + b)^2
      long gapSquared = 2 * (words[2 * v + 1] >>> SQUARES_SHIFT) - sum * sum;
      int gap = (int) (Math.sqrt((double) gapSquared) + 0.5);
      out[at] = (int) (sum - gap) / 2;
      out[at + 1] = out[at] + gap;
    } else {
      out[at] = degree(v) == 1 ? (int) sum : NONE;
      out[at + 1] = NONE;
    }
  }

  void countFullEdge(int v, int change) {
    words[2 * v + 1] += change * FULL_EDGE;
  }

  /** For a vertex of degree at most two: whether one of its edges has no free side. */
  boolean hasFullEdge(int v) {
    return (words[2 * v + 1] & (3 * FULL_EDGE)) != 0;
  }

  boolean wasQueued(int v) {
    return (words[2 * v + 1] & QUEUED) != 0;
  }

  /** Returns whether the mark is new. */
  boolean markQueued(int v) {
    boolean isNew = !wasQueued(v);
    words[2 * v + 1] |= QUEUED;
    return isNew;
  }
}
