package org.beerpath.benchmarks;

import org.beerpath.BeerGraph;

/**
 * The graph on which a plain router finds beer paths: a copy for before the store, a copy for after
 * it, and a free arc between the two at each store.
 */
final class TwoLayers {
  /** Receives an arc. */
  interface Arcs {
    void add(int from, int to, double weight);
  }

  private TwoLayers() {}

  static int before(int vertex) {
    return 2 * vertex;
  }

  static int after(int vertex) {
    return 2 * vertex + 1;
  }

  static void forEachArc(BeerGraph graph, Arcs arcs) {
    for (int e = 0; e < graph.edgeCount(); e++) {
      for (int layer = 0; layer < 2; layer++) {
        int u = before(graph.source(e)) + layer;
        int v = before(graph.target(e)) + layer;
        arcs.add(u, v, graph.weight(e));
        if (!graph.isDirected()) {
          arcs.add(v, u, graph.weight(e));
        }
      }
    }
    for (int store : graph.stores()) {
      arcs.add(before(store), after(store), 0);
    }
  }
}
