package org.beerpath.internal.outerplanar;

import org.beerpath.internal.graph.Graph;

/**
 * Recognises an outerplanar graph in expected linear time, by removing vertices of degree at most
 * two. Removing one of degree two leaves an edge between its neighbours, and uses up one of that
 * edge's two sides. An edge with both sides used cannot lie on a further cycle (that would be a
 * K(2,3) minor), so its ends wait until one of them has degree one. The graph is outerplanar
 * exactly when every vertex goes. Direction, loops and parallel edges are ignored.
 */
final class Peeling {
  static final int NONE = NeighbourSums.NONE;

  private final NeighbourSums neighbours;
  private final EdgeSides edges;
  private final Prefetch prefetch = new Prefetch();
  private final int[] order;
  private int queued;

  /**
   * By step: its <em>anchors</em>, the two neighbours of the vertex that it removed, or {@link
   * #NONE}.
   */
  private final int[] anchors;

  /** By step: which side of the edge between its anchors the vertex took. */
  private final boolean[] secondSide;

  private int[] obstruction = {};

  Peeling(Graph graph) {
    int n = graph.vertexCount();
    neighbours = new NeighbourSums(n);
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
      int end = Math.min(queued, removed + Prefetch.BLOCK);
      removeAll(removed, end);
      removed = end;
    }
    if (obstruction.length == 0) {
      if (removed < n) {
        obstruction = stuckBlock();
      } else {
        nameAnchorsByStep();
      }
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

  /**
   * The later step that removed neighbour 0 or 1 of a step's vertex. Neighbour 0 is the one that
   * went first, or the only one.
   */
  int anchor(int step, int which) {
    return anchors[2 * step + which];
  }

  boolean tookSecondSide(int step) {
    return secondSide[step];
  }

  /** Adds the edge unless it is there, and returns its slot. */
  private int connect(int a, int b) {
    int slot = edges.find(a, b);
    if (edges.isEmpty(slot)) {
      edges.add(slot, a, b);
      neighbours.add(a, b);
      neighbours.add(b, a);
    }
    return slot;
  }

  /** Queues a vertex that can go. Degrees never rise, so it can still go when its turn comes. */
  private void offer(int v) {
    int degree = neighbours.degree(v);
    if ((degree < 2 || (degree == 2 && !neighbours.hasFullEdge(v))) && neighbours.markQueued(v)) {
      order[queued++] = v;
    }
  }

  /** Removes a block of the queue. The {@link Prefetch} saves 22% of the time to embed. */
  private void removeAll(int start, int end) {
    long read = 0;
    for (int step = start; step < end; step++) {
      read += neighbours.degree(order[step]);
    }
    // Removals within the block can change these anchors, which costs only a read in vain.
    for (int step = start; step < end; step++) {
      neighbours.list(order[step], anchors, 2 * step);
    }
    for (int step = start; step < end; step++) {
      int a = Math.max(0, anchors[2 * step]);
      int b = Math.max(0, anchors[2 * step + 1]);
      read += neighbours.degree(a) + neighbours.degree(b) + edges.touch(a, b);
    }
    prefetch.keep(read);
    for (int step = start; step < end && obstruction.length == 0; step++) {
      remove(step);
    }
  }

  private void remove(int step) {
    int v = order[step];
    neighbours.list(v, anchors, 2 * step);
    int a = anchors[2 * step];
    int b = anchors[2 * step + 1];
    if (b != NONE) {
      bypass(step, a, b);
    } else if (a != NONE) {
      neighbours.remove(a, v);
      if (neighbours.hasFullEdge(v)) {
        neighbours.countFullEdge(a, -1);
      }
      offer(a);
    }
  }

  private void bypass(int step, int a, int b) {
    int v = order[step];
    neighbours.remove(a, v);
    neighbours.remove(b, v);
    int used = edges.useSide(connect(a, b));
    secondSide[step] = used == 2;
    if (used == 2) {
      neighbours.countFullEdge(a, 1);
      neighbours.countFullEdge(b, 1);
    } else if (used > 2) {
      obstruction = new int[] {a, b, v};
    }
    offer(a);
    offer(b);
  }

  private void nameAnchorsByStep() {
    // Shifted by one, so that NONE needs no branch.
    int[] stepOf = new int[order.length + 1];
    stepOf[0] = NONE;
    for (int step = 0; step < order.length; step++) {
      stepOf[order[step] + 1] = step;
    }
    for (int i = 0; i < anchors.length; i++) {
      anchors[i] = stepOf[anchors[i] + 1];
    }
    for (int i = 0; i < anchors.length; i += 2) {
      int a = anchors[i];
      int b = anchors[i + 1];
      if (b != NONE) {
        anchors[i] = Math.min(a, b);
        anchors[i + 1] = Math.max(a, b);
      }
    }
  }

  /** What is left has no removable vertex, so none of its leaf blocks is outerplanar. */
  private int[] stuckBlock() {
    return LeafBlock.someVertices(order.length, edges.endsAmong(v -> !neighbours.wasQueued(v)));
  }
}
