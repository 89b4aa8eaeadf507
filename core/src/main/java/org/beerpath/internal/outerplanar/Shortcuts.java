package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.outerplanar.Triangulation.ROOT;
import static org.beerpath.internal.outerplanar.Triangulation.loopSlot;
import static org.beerpath.internal.outerplanar.Triangulation.sideSlot;

import java.util.Arrays;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Walk;

/**
 * Establishes the generalized triangle inequality: each edge of the triangulation gets the distance
 * between its ends, and remembers the third vertex of the face through which it got it. Added edges
 * start infinite, and stay so between components.
 */
final class Shortcuts {

  private final Triangulation faces;

  /**
   * Entry {@code 2 * node + side}: the third vertex of that edge or, for an edge of the user's
   * graph, the complement of its number.
   */
  private final int[] via;

  /** Fills {@code distance}, by slot. Strict comparisons keep the pointers free of cycles. */
  Shortcuts(Graph graph, Triangulation faces, double[] distance) {
    this.faces = faces;
    via = new int[2 * faces.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    placeEdges(graph, distance);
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

  /** Writes the user's weights into their slots, in stages, so that cache misses overlap. */
  private void placeEdges(Graph graph, double[] distance) {
    int[] slots = new int[Prefetch.BLOCK];
    int[] heads = new int[Prefetch.BLOCK];
    for (int start = 0; start < graph.edgeCount(); start += Prefetch.BLOCK) {
      int size = Math.min(Prefetch.BLOCK, graph.edgeCount() - start);
      for (int i = 0; i < size; i++) {
        slots[i] = faces.nodeOf(graph.tail(start + i));
        heads[i] = faces.nodeOf(graph.head(start + i));
      }
      for (int i = 0; i < size; i++) {
        slots[i] = faces.slot(slots[i], heads[i]);
      }
      for (int i = 0; i < size; i++) {
        // Slot 3v + 1 + side is entry 2v + side, and slot 3v is for loops.
        if (graph.weight(start + i) < distance[slots[i]] && slots[i] % 3 != 0) {
          distance[slots[i]] = graph.weight(start + i);
          via[slots[i] - slots[i] / 3 - 1] = ~(start + i);
        }
      }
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
   */
  void unpack(int start, IntList ahead, Walk walk) {
    for (int at = start; !ahead.isEmpty(); ) {
      int next = ahead.last();

      int third = via[faces.slot(at, next) - Math.max(at, next) - 1];
      if (third < 0) {
        at = ahead.pop();
        walk.add(~third, faces.vertexOf(at));
      } else {
        ahead.add(third);
      }
    }
  }

  /** See {@link Prefetch}. */
  int touch(int node) {
    return via[2 * node];
  }

  long sizeInBytes() {
    return Bytes.of(via);
  }
}
