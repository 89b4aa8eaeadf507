package org.beerpath.internal.graph;

import java.util.Arrays;

/**
 * The stores of a graph, and what a stop at each costs. A store's <em>rank</em> is its place in
 * ascending order of vertex, so the lower rank is the lower vertex. Immutable.
 */
public final class StoreSet {
  private final int[] vertices;
  private final double[] costs;

  /** Takes stores in any order. Of two costs for one vertex, the lower counts. */
  public StoreSet(int[] stores, double[] stopCosts) {
    int[] sorted = stores.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int store : sorted) {
      if (count == 0 || store != sorted[count - 1]) {
        sorted[count++] = store;
      }
    }
    vertices = Arrays.copyOf(sorted, count);
    costs = new double[vertices.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int i = 0; i < stores.length; i++) {
      int rank = i < vertices.length && vertices[i] == stores[i] ? i : rank(stores[i]);
      costs[rank] = Math.min(costs[rank], stopCosts[i]);
    }
  }

  public int size() {
    return vertices.length;
  }

  /** The rank of a store, by binary search. */
  public int rank(int store) {
    return Arrays.binarySearch(vertices, store);
  }

  public int vertex(int rank) {
    return vertices[rank];
  }

  /** The stores in ascending order, as a new array. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** In the user's unit; {@link Graph#costOfRank} gives it in steps. */
  public double givenCost(int rank) {
    return costs[rank];
  }

  /** By rank. Callers leave the array as it is. */
  double[] givenCosts() {
    return costs;
  }

  boolean isSameAs(StoreSet other) {
    return Arrays.equals(vertices, other.vertices) && Arrays.equals(costs, other.costs);
  }

  long sizeInBytes() {
    return Bytes.of(vertices) + Bytes.of(costs);
  }
}
