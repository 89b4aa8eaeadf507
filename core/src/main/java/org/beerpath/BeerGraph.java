package org.beerpath;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.beerpath.graph.Graph;
import org.beerpath.graph.IntList;
import org.beerpath.outerplanar.Embedding;

/**
 * A weighted graph in which some vertices are stores. Vertices are {@code 0..n-1}, and edges are
 * numbered in the order in which they were added. Zero weights, loops, parallel edges and many
 * components are ordinary input. Immutable, and safe for any number of threads.
 */
public final class BeerGraph {
  /** The most vertices that a graph can have. */
  public static final int MAX_VERTICES = Graph.MAX_VERTICES;

  /** The most edges that a graph can have. */
  public static final int MAX_EDGES = Graph.MAX_EDGES;

  /** The greatest finite weight. Below it, no walk's weight can overflow a double. */
  public static final double MAX_WEIGHT = Graph.MAX_WEIGHT;

  private final Graph graph;

  BeerGraph(Graph graph) {
    this.graph = graph;
  }

  /**
   * Starts a graph whose edges can be walked both ways.
   *
   * @param vertexCount from 0 to {@link #MAX_VERTICES}
   */
  public static Builder undirected(int vertexCount) {
    return new Builder(vertexCount, false);
  }

  /**
   * Starts a graph whose edges are one-way.
   *
   * @param vertexCount from 0 to {@link #MAX_VERTICES}
   */
  public static Builder directed(int vertexCount) {
    return new Builder(vertexCount, true);
  }

  Graph data() {
    return graph;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return graph.vertexCount();
  }

  /** Returns the number of edges, with loops, parallel edges and closed edges. */
  public int edgeCount() {
    return graph.edgeCount();
  }

  /** Returns whether edges are one-way. */
  public boolean isDirected() {
    return graph.isDirected();
  }

  /** Returns the vertex at which an edge starts. */
  public int source(int edge) {
    return graph.tail(edge);
  }

  /** Returns the vertex at which an edge ends. */
  public int target(int edge) {
    return graph.head(edge);
  }

  /** Returns the weight of an edge, which is infinite if the edge is closed. */
  public double weight(int edge) {
    return graph.weight(edge);
  }

  /** Returns whether a vertex is a store. */
  public boolean isStore(int vertex) {
    return graph.isStore(checkVertex(vertex, vertexCount()));
  }

  /** Returns the stores in ascending order, as a new array. */
  public int[] stores() {
    return graph.stores();
  }

  /**
   * Returns the same edges with these stores and no others.
   *
   * @throws IndexOutOfBoundsException if one is not a vertex
   */
  public BeerGraph withStores(int... stores) {
    BitSet set = new BitSet();
    for (int store : stores) {
      set.set(checkVertex(store, vertexCount()));
    }
    return new BeerGraph(graph.withStores(set));
  }

  /**
   * Returns the same edges and stores with new weights.
   *
   * @param weights one for each edge, as {@link Builder#edge} takes them; infinity closes an edge
   * @throws IllegalArgumentException if there are more or fewer, or one is not a weight
   */
  public BeerGraph withWeights(double[] weights) {
    if (weights.length != edgeCount()) {
      throw new IllegalArgumentException(
          weights.length + " weights for a graph of " + edgeCount() + " edges");
    }
    double[] checked = new double[weights.length];
    Arrays.setAll(checked, e -> checkWeight(source(e), target(e), weights[e]));
    return new BeerGraph(graph.withWeights(checked));
  }

  /** Counts the connected components, ignoring direction and closed edges, in a pass over edges. */
  public int componentCount() {
    return graph.componentCount();
  }

  /**
   * Returns the vertices in an order around a circle in which no two edges cross, or nothing if the
   * graph is not outerplanar. Direction, loops and parallel edges are ignored. Takes linear time.
   */
  public Optional<int[]> outerplanarOrder() {
    Embedding embedding = Embedding.of(graph);
    if (!embedding.exists()) {
      return Optional.empty();
    }
    int[] order = new int[vertexCount()];
    for (int v = 0; v < order.length; v++) {
      order[embedding.position(v)] = v;
    }
    return Optional.of(order);
  }

  static int checkVertex(int vertex, int vertexCount) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw new IndexOutOfBoundsException(
          "no vertex " + vertex + " in a graph of " + vertexCount + " vertices");
    }
    return vertex;
  }

  private static double checkWeight(int u, int v, double weight) {
    if (!Graph.isWeight(weight)) {
      throw new IllegalArgumentException(
          "edge " + u + "-" + v + " has weight " + weight + "; weights are 0 to " + MAX_WEIGHT);
    }
    return weight + 0.0; // turns -0.0 into 0.0
  }

  /** Collects edges and stores. Not safe for several threads. */
  public static final class Builder {
    private final int vertexCount;
    private final boolean directed;
    private final IntList tails = new IntList();
    private final IntList heads = new IntList();
    private final BitSet stores = new BitSet();
    private double[] weights = new double[16];

    private Builder(int vertexCount, boolean directed) {
      if (vertexCount < 0 || vertexCount > MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a graph has 0 to " + MAX_VERTICES + " vertices, not " + vertexCount);
      }
      this.vertexCount = vertexCount;
      this.directed = directed;
    }

    /**
     * Adds an edge from u to v.
     *
     * @param weight from 0 to {@link #MAX_WEIGHT}, or positive infinity for a closed edge
     * @throws IllegalArgumentException for any other weight, NaN included
     * @throws IndexOutOfBoundsException if an end is not a vertex
     */
    public Builder edge(int u, int v, double weight) {
      checkVertex(u, vertexCount);
      checkVertex(v, vertexCount);
      double checked = checkWeight(u, v, weight);
      int edge = tails.size();
      if (edge == MAX_EDGES) {
        throw new IllegalArgumentException("a graph has at most " + MAX_EDGES + " edges");
      }
      if (edge == weights.length) {
        weights = Arrays.copyOf(weights, Math.min(2 * edge, MAX_EDGES));
      }
      tails.add(u);
      heads.add(v);
      weights[edge] = checked;
      return this;
    }

    /**
     * Makes a vertex a store. Doing so twice changes nothing.
     *
     * @throws IndexOutOfBoundsException if it is not a vertex
     */
    public Builder store(int vertex) {
      stores.set(checkVertex(vertex, vertexCount));
      return this;
    }

    /** Returns the graph so far. The builder can go on, and does not affect it. */
    public BeerGraph build() {
      return new BeerGraph(
          new Graph(
              vertexCount,
              directed,
              tails.toArray(),
              heads.toArray(),
              Arrays.copyOf(weights, tails.size()),
              stores));
    }
  }
}
