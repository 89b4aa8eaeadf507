package org.beerpath.outerplanar;

import static org.beerpath.outerplanar.Triangulation.ROOT;
import static org.beerpath.outerplanar.Triangulation.loopSlot;
import static org.beerpath.outerplanar.Triangulation.sideSlot;

import java.util.Arrays;
import org.beerpath.graph.Bytes;
import org.beerpath.graph.Graph;
import org.beerpath.graph.IntList;
import org.beerpath.graph.Walk;

/**
 * Establishes the generalized triangle inequality: each edge of the triangulation gets the distance
 * between its ends, and remembers the third vertex of the face through which it got it. Added edges
 * start infinite, and stay so between components.
 */
final class Shortcuts {
  /** In place of a third vertex, for an edge of the user's graph. No way leads by a sentinel. */
  private static final int ORIGINAL = 0;

  private final Triangulation faces;

  /** Two entries a node, for its sides. */
  private final int[] via;

  /** Fills {@code distance}, by slot. Strict comparisons keep the pointers free of cycles. */
  Shortcuts(Graph graph, Triangulation faces, double[] distance) {
    this.faces = faces;
    via = new int[2 * faces.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    for (int e = 0; e < graph.edgeCount(); e++) {
      int slot = faces.slot(faces.nodeOf(graph.tail(e)), faces.nodeOf(graph.head(e)));
      distance[slot] = Math.min(distance[slot], graph.weight(e));
    }
    for (int v = faces.size() - 1; v >= ROOT; v--) {
      distance[loopSlot(v)] = 0;
      double around = distance[sideSlot(v, 0)] + distance[sideSlot(v, 1)];
      relax(distance, faces.parent(v), faces.side(v), around, v);
    }
    for (int v = ROOT; v < faces.size(); v++) {
      double base = distance[faces.baseSlot(v)];
      relax(distance, v, 0, distance[sideSlot(v, 1)] + base, faces.end(v, 1));
      relax(distance, v, 1, distance[sideSlot(v, 0)] + base, faces.end(v, 0));
    }
  }

  private void relax(double[] distance, int node, int side, double weight, int third) {
    if (weight < distance[sideSlot(node, side)]) {
      distance[sideSlot(node, side)] = weight;
      via[2 * node + side] = third;
    }
  }

  /**
   * Walks from a node through the nodes on a stack, each adjacent to the last, and empties it. Each
   * step either writes a vertex or adds one to be written, so L vertices take under 2L steps.
   *
   * @return the number of steps
   */
  int unpack(int start, IntList ahead, Walk walk) {
    int steps = 0;
    for (int at = start; !ahead.isEmpty(); steps++) {
      int next = ahead.last();
      int third = via[faces.slot(at, next) - Math.max(at, next) - 1];
      if (third == ORIGINAL) {
        at = ahead.pop();
        walk.add(faces.vertexOf(at));
      } else {
        ahead.add(third);
      }
    }
    return steps;
  }

  long sizeInBytes() {
    return Bytes.of(via);
  }
}
