package org.beerpath.outerplanar;

import org.beerpath.graph.Graph;
import org.beerpath.graph.IntList;

/**
 * Recognises an outerplanar graph in expected linear time, by removing vertices of degree at most
 * two. Removing one of degree two leaves an edge between its neighbours, and uses up one of that
 * edge's two sides. An edge with both sides used cannot lie on a further cycle (that would be a
 * K(2,3) minor), so its ends wait until one of them has degree one. The graph is outerplanar
 * exactly when every vertex goes. Direction, loops and parallel edges are ignored.
 *
 * <p>There are no adjacency lists. A vertex keeps its degree, and the sum and the sum of squares of
 * its neighbours, from which the last two follow.
 */
final class Peeling {
  static final int NONE = -1;

  private static final int REMOVED = -1;

  /** Four ints a vertex, in one cache line: degree, edges with no free side, sum, queued. */
  private static final int RECORD = 4;

  private static final int FULL_EDGES = 1;
  private static final int SUM = 2;
  private static final int QUEUED = 3;

  private final int[] state;
  private final long[] squares;
  private final EdgeSides edges;
  private final int[] order;
  private int queued;

  /** By vertex: its two neighbours on removal, or {@link #NONE}. */
  private final int[] anchors;

  /** By vertex: which side of the edge between its anchors it took. */
  private final boolean[] secondSide;

  private int[] obstruction = {};

  Peeling(Graph graph) {
    int n = graph.vertexCount();
    state = new int[Math.multiplyExact(RECORD, n)];
    squares = new long[n];
    order = new int[n];
    anchors = new int[2 * n];
    secondSide = new boolean[n];
    edges = new EdgeSides((long) graph.edgeCount() + n);
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (graph.tail(e) != graph.head(e)) {
        connect(graph.tail(e), graph.head(e));
      }
    }
    for (int v = 0; v < n; v++) {
      offer(v);
    }
    int removed = 0;
    while (removed < queued && obstruction.length == 0) {
      remove(order[removed++]);
    }
    if (removed < n && obstruction.length == 0) {
      obstruction = stuckBlock();
    }
  }

  /** Empty for an outerplanar graph; else a few vertices of a block that is not outerplanar. */
  int[] obstruction() {
    return obstruction;
  }

  int vertexCount() {
    return order.length;
  }

  /** The vertex that was removed at a step. */
  int removedAt(int step) {
    return order[step];
  }

  /** Neighbour 0 or 1 of a vertex when it was removed. A lone neighbour is number 0. */
  int anchor(int vertex, int which) {
    return anchors[2 * vertex + which];
  }

  boolean tookSecondSide(int vertex) {
    return secondSide[vertex];
  }

  private int degree(int v) {
    return state[RECORD * v];
  }

  /** Queues a vertex that can go. Degrees never rise, so it can still go when its turn comes. */
  private void offer(int v) {
    int at = RECORD * v;
    boolean free = degree(v) < 2 || (degree(v) == 2 && state[at + FULL_EDGES] == 0);
    if (free && state[at + QUEUED] == 0) {
      state[at + QUEUED] = 1;
      order[queued++] = v;
    }
  }

  private void remove(int v) {
    int degree = degree(v);
    int sum = state[RECORD * v + SUM];
    int a = degree == 1 ? sum : NONE;
    int b = NONE;
    if (degree == 1) {
      count(a, v, -1);
      if (state[RECORD * v + FULL_EDGES] > 0) {
        state[RECORD * a + FULL_EDGES]--;
      }
      offer(a);
    } else if (degree == 2) {
      // (a - b)^2 = 2(a^2 + b^2) - (a + b)^2
      int gap = (int) Math.round(Math.sqrt((double) (2 * squares[v] - (long) sum * sum)));
      a = (sum - gap) / 2;
      b = a + gap;
      bypass(v, a, b);
    }
    anchors[2 * v] = a;
    anchors[2 * v + 1] = b;
    state[RECORD * v] = REMOVED;
  }

  private void bypass(int v, int a, int b) {
    count(a, v, -1);
    count(b, v, -1);
    int used = edges.useSide(connect(a, b));
    secondSide[v] = used == 2;
    if (used == 2) {
      state[RECORD * a + FULL_EDGES]++;
      state[RECORD * b + FULL_EDGES]++;
    } else if (used > 2) {
      obstruction = new int[] {a, b, v};
    }
    offer(a);
    offer(b);
  }

  /** Adds the edge unless it is there, and returns its slot. */
  private int connect(int a, int b) {
    int slot = edges.find(a, b);
    if (edges.isEmpty(slot)) {
      edges.add(slot, a, b);
      count(a, b, 1);
      count(b, a, 1);
    }
    return slot;
  }

  private void count(int v, int neighbour, int sign) {
    state[RECORD * v] += sign;
    state[RECORD * v + SUM] += sign * neighbour;
    squares[v] += (long) sign * neighbour * neighbour;
  }

  /** What is left has no removable vertex, so none of its leaf blocks is outerplanar. */
  private int[] stuckBlock() {
    IntList ends = new IntList();
    edges.forEach(
        (a, b) -> {
          if (degree(a) != REMOVED && degree(b) != REMOVED) {
            ends.add(a);
            ends.add(b);
          }
        });
    return LeafBlock.someVertices(order.length, ends);
  }
}
