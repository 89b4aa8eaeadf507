package org.beerpath;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.beerpath.graph.Graph;
import org.beerpath.graph.QueryEngine;

/** Picks the k best stops of one trip from the legs that an engine measures. */
final class StopRanking {
  private static final Comparator<BeerStop> BEST_FIRST =
      Comparator.comparingDouble(BeerStop::beerDistance).thenComparingInt(BeerStop::store);

  private final Graph graph;
  private final QueryEngine engine;
  private final int s;
  private final int t;
  private final int k;

  /** The greatest beer distance that counts. */
  private final double limit;

  StopRanking(Graph graph, QueryEngine engine, int s, int t, int k, double maxDetour) {
    if (k < 0) {
      throw new IllegalArgumentException("the number of stops is 0 or more, not " + k);
    }
    if (!(maxDetour >= 0)) {
      throw new IllegalArgumentException("the greatest detour is 0 or more, not " + maxDetour);
    }
    this.graph = graph;
    this.engine = engine;
    this.s = s;
    this.t = t;
    this.k = k;
    double bound = maxDetour < Double.POSITIVE_INFINITY ? engine.distance(s, t) : 0;
    // A stop on a shortest path must pass a limit of 0, however its legs' sum is rounded.
    limit =
        Math.min((bound + maxDetour) * (graph.isIntegral() ? 1 : 1 + 0x1p-44), Double.MAX_VALUE);
  }

  List<BeerStop> ofStores() {
    return k == 0 ? List.of() : rank(engine.contenders(graph, s, t, k, limit));
  }

  List<BeerStop> of(int[] candidates) {
    int[] distinct = candidates.clone();
    Arrays.sort(distinct);
    int count = 0;
    for (int vertex : distinct) {
      BeerGraph.checkVertex(vertex, graph.vertexCount());
      if (count == 0 || distinct[count - 1] != vertex) {
        distinct[count++] = vertex;
      }
    }
    return k == 0 ? List.of() : rank(Arrays.copyOf(distinct, count));
  }

  private List<BeerStop> rank(int[] via) {
    double[] first = new double[via.length];
    double[] second = new double[via.length];
    engine.legs(s, t, via, first, second);
    PriorityQueue<BeerStop> kept = new PriorityQueue<>(BEST_FIRST.reversed());
    double worst = limit;
    for (int i = 0; i < via.length; i++) {
      if (first[i] + second[i] <= worst) {
        kept.add(new BeerStop(via[i], first[i], second[i]));
        if (kept.size() > k) {
          kept.remove();
          worst = kept.element().beerDistance();
        }
      }
    }
    BeerStop[] stops = kept.toArray(new BeerStop[0]);
    Arrays.sort(stops, BEST_FIRST);
    return List.of(stops);
  }
}
