package org.beerpath.contract;

import java.util.Arrays;
import org.beerpath.BeerGraph;

/** The right weights, by Floyd-Warshall and a scan of the stores. It shares no engine's code. */
public final class Oracle {
  private final double[][] edge;
  private final double[][] distance;
  private final int[] stores;

  public Oracle(BeerGraph graph) {
    int n = graph.vertexCount();
    stores = graph.stores();
    edge = new double[n][n];
    Arrays.stream(edge).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (int e = 0; e < graph.edgeCount(); e++) {
      int u = graph.source(e);
      int v = graph.target(e);
      edge[u][v] = Math.min(edge[u][v], graph.weight(e));
      if (!graph.isDirected()) {
        edge[v][u] = edge[u][v];
      }
    }
    distance = new double[n][];
    for (int v = 0; v < n; v++) {
      distance[v] = edge[v].clone();
      distance[v][v] = 0;
    }
    for (int via = 0; via < n; via++) {
      for (double[] row : distance) {
        for (int t = 0; t < n; t++) {
          row[t] = Math.min(row[t], row[via] + distance[via][t]);
        }
      }
    }
  }

  /** The lightest edge from u to v; infinite if there is none. */
  public double edge(int u, int v) {
    return edge[u][v];
  }

  public double distance(int s, int t) {
    return distance[s][t];
  }

  /** The best walk from s to t by a given vertex. */
  public double via(int s, int stop, int t) {
    return distance[s][stop] + distance[stop][t];
  }

  public double beerDistance(int s, int t) {
    double best = Double.POSITIVE_INFINITY;
    for (int store : stores) {
      best = Math.min(best, via(s, store, t));
    }
    return best;
  }
}
