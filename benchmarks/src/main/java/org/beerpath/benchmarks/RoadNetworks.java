package org.beerpath.benchmarks;

import java.util.Random;
import org.beerpath.BeerGraph;

/** Variations on a real network. All are seeded. */
final class RoadNetworks {
  private static final int ROADS_BETWEEN_COPIES = 4;
  private static final int WEIGHT_BETWEEN_COPIES = 10_000;

  private RoadNetworks() {}

  static BeerGraph withRandomStores(BeerGraph graph, int count) {
    return graph.withStores(
        new Random(3).ints(0, graph.vertexCount()).distinct().limit(count).toArray());
  }

  /** Copies in a row. A few roads lead from random vertices of each to random ones of the next. */
  static BeerGraph copies(BeerGraph graph, int count) {
    int n = graph.vertexCount();
    BeerGraph.Builder all =
        graph.isDirected() ? BeerGraph.directed(count * n) : BeerGraph.undirected(count * n);
    Random random = new Random(4);
    for (int shift = 0; shift < count * n; shift += n) {
      for (int e = 0; e < graph.edgeCount(); e++) {
        all.edge(shift + graph.source(e), shift + graph.target(e), graph.weight(e));
      }
      for (int store : graph.stores()) {
        all.store(shift + store);
      }
      for (int i = 0; shift > 0 && i < ROADS_BETWEEN_COPIES; i++) {
        int u = shift - n + random.nextInt(n);
        int v = shift + random.nextInt(n);
        all.edge(u, v, WEIGHT_BETWEEN_COPIES);
        if (graph.isDirected()) {
          all.edge(v, u, WEIGHT_BETWEEN_COPIES);
        }
      }
    }
    return all.build();
  }
}
