package org.beerpath.outerplanar;

import java.util.Arrays;
import org.beerpath.graph.Graph;

/**
 * An order of the vertices around a circle in which no two edges cross, or the news that there is
 * none. Linear time.
 *
 * <p>The {@link Peeling} is undone from its last vertex to its first. A vertex and all that was
 * peeled into it take one interval of the circle, its piece:
 *
 * <pre>
 *   [ piece on one of its edges | the vertex | pieces that hang from it | piece on its other edge ]
 * </pre>
 *
 * A vertex that had one edge has a piece on each side of it. Sizes go up and offsets come down, so
 * there is no traversal.
 */
public final class Embedding {
  private final int[] position;
  private final int[] obstruction;

  private Embedding(int[] position, int[] obstruction) {
    this.position = position;
    this.obstruction = obstruction;
  }

  public static Embedding of(Graph graph) {
    Peeling peeling = new Peeling(graph);
    int[] obstruction = peeling.obstruction();
    Arrays.sort(obstruction);
    return new Embedding(obstruction.length == 0 ? layOut(peeling) : new int[0], obstruction);
  }

  public boolean exists() {
    return obstruction.length == 0;
  }

  /** A few vertices of a block that is not outerplanar. */
  public int[] obstruction() {
    return obstruction.clone();
  }

  /** The place of a vertex on the circle, from 0. */
  public int position(int vertex) {
    return position[vertex];
  }

  private static int[] layOut(Peeling peeling) {
    int n = peeling.vertexCount();
    int[] home = new int[n];
    int[] onEdge = new int[2 * n];
    int[] hanging = new int[n];
    int used = 0;
    // home: for a vertex with two anchors, the edge that it lies on; else its offset among the
    // pieces that hang from its anchor, or from nothing.
    for (int step = 0; step < n; step++) {
      int v = peeling.removedAt(step);
      int size = onEdge[2 * v] + 1 + hanging[v] + onEdge[2 * v + 1];
      int a = peeling.anchor(v, 0);
      if (peeling.anchor(v, 1) != Peeling.NONE) {
        home[v] = edgeUnder(peeling, v);
        onEdge[home[v]] = size;
      } else if (a != Peeling.NONE) {
        home[v] = hanging[a];
        hanging[a] += size;
      } else {
        home[v] = used;
        used += size;
      }
    }
    int[] position = new int[n];
    byte[] firstEdge = new byte[n];
    for (int step = n - 1; step >= 0; step--) {
      int v = peeling.removedAt(step);
      int a = peeling.anchor(v, 0);
      int start = home[v];
      if (peeling.anchor(v, 1) != Peeling.NONE) {
        int owner = home[v] / 2;
        boolean before = home[v] % 2 == firstEdge[owner];
        start = position[owner] + (before ? -onEdge[home[v]] : 1 + hanging[owner]);
        firstEdge[v] = (byte) ((a == owner) == before ? 1 : 0);
      } else if (a != Peeling.NONE) {
        start += position[a] + 1;
      }
      position[v] = start + onEdge[2 * v + firstEdge[v]];
    }
    return position;
  }

  /** The edge between v's anchors, as 2 x (the anchor that went first) + (which of its edges). */
  private static int edgeUnder(Peeling peeling, int v) {
    int a = peeling.anchor(v, 0);
    int b = peeling.anchor(v, 1);
    int owner = peeling.anchor(a, 0) == b || peeling.anchor(a, 1) == b ? a : b;
    boolean second =
        peeling.anchor(owner, 1) == Peeling.NONE
            ? peeling.tookSecondSide(v)
            : peeling.anchor(owner, 1) == a + b - owner;
    return 2 * owner + (second ? 1 : 0);
  }
}
