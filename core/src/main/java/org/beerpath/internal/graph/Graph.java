package org.beerpath.internal.graph;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * Edges, weights and stores. An infinite weight is a closed edge. Engines see weights and costs in
 * {@link WeightStep}s. Immutable; it owns the arrays that it is given.
 */
public final class Graph {
  /** Ten array entries a vertex stay within an int's range. */
  public static final int MAX_VERTICES = 200_000_000;

  public static final int MAX_EDGES = 1_000_000_000;
  public static final double MAX_WEIGHT = 1e290;

  private final EdgeList edges;
  private final double[] weight;

  /** The weights that have changed since. */
  private final Patch patch;

  private final StoreSet stores;

  /** A bit for each vertex, set if it is a store. */
  private final long[] storeBits;

  /** The fewest decimal places that the user wants the step to have. */
  private final int decimals;

  private final WeightStep step;
  private final double greatestCost;
  private final double meanWeight;
  private final boolean freeLoops;

  /** Chooses the step that fits the weights and the costs. */
  public Graph(EdgeList edges, double[] weight, StoreSet stores, int decimals) {
    this(edges, weight, stores, decimals, WeightStep.of(weight, stores.givenCosts(), decimals));
  }

  /** Takes the step of a caller that counts in it too. */
  public Graph(EdgeList edges, double[] weight, StoreSet stores, int decimals, WeightStep step) {
    this.step = step;
    patch = Patch.NONE;
    this.edges = edges;
    this.weight = weight;
    this.stores = stores;
    this.decimals = decimals;
    storeBits = new long[wordCount(edges.vertexCount())];
    for (int rank = 0; rank < stores.size(); rank++) {
      storeBits[stores.vertex(rank) / Long.SIZE] |= 1L << stores.vertex(rank);
    }
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    for (double w : weight) {
      if (w < least) {
        least = w;
      }
      if (w < Double.POSITIVE_INFINITY) {
        total += w;
      }
    }
    double cost = Arrays.stream(stores.givenCosts()).max().orElse(0);
    meanWeight = total * step.scale() / Math.max(1, weight.length);
    greatestCost = step.toSteps(cost);
    freeLoops = least <= (total + cost) * 0x1p-46;
  }

  private Graph(Graph same, Patch patch) {
    this.patch = patch;
    edges = same.edges;
    weight = same.weight;
    stores = same.stores;
    storeBits = same.storeBits;
    decimals = same.decimals;
    step = same.step;
    greatestCost = same.greatestCost;
    meanWeight = same.meanWeight;
    freeLoops = true; // to know better would take a pass over all edges
  }

  /** The graph in which some edges have other weights, which fit its step. It copies no array. */
  public Graph patched(int[] changedEdges, double[] newWeights) {
    Patch next = patch.next();
    for (int i = 0; i < changedEdges.length; i++) {
      next.set(changedEdges[i], newWeights[i]);
    }
    return new Graph(this, next);
  }

  /** The same graph with its patch worked in. */
  public Graph compact() {
    return patch.isEmpty() ? this : new Graph(edges, givenWeights(), stores, decimals, step);
  }

  private double[] givenWeights() {
    return patch.isEmpty()
        ? weight
        : IntStream.range(0, weight.length).mapToDouble(this::givenWeight).toArray();
  }

  /** Reads a saved graph. The first version has no costs, stop edges or decimals. */
  public static Graph read(ArrayReader in, boolean firstVersion) throws IOException {
    int n = in.readInt();
    boolean directed = in.readBoolean();
    long[] words = in.readLongs();
    ArrayReader.require(
        n >= 0 && n <= MAX_VERTICES && words.length == wordCount(n), "its vertex count is off");
    BitSet members = BitSet.valueOf(words);
    ArrayReader.require(members.length() <= n, "a store is not a vertex");
    int[] stores = members.stream().toArray();
    int[] tail = in.readInts();
    int[] head = in.readInts();
    double[] weight = in.readDoubles();
    ArrayReader.require(
        head.length == tail.length && weight.length == tail.length, "its edge lists differ");
    for (int e = 0; e < tail.length; e++) {
      ArrayReader.require(
          (tail[e] | head[e]) >= 0 && tail[e] < n && head[e] < n, "an edge has no vertex");
      ArrayReader.require(isWeight(weight[e]), "an edge has an impossible weight");
    }
    double[] costs = firstVersion ? new double[stores.length] : in.readDoubles();
    ArrayReader.require(
        costs.length == stores.length && Arrays.stream(costs).allMatch(Graph::isCost),
        "a stop has an impossible cost");
    int[] stopEdges = firstVersion ? new int[0] : in.readInts();
    for (int i = 0; i < stopEdges.length; i++) {
      ArrayReader.require(
          directed && stopEdges[i] > (i == 0 ? -1 : stopEdges[i - 1]) && stopEdges[i] < tail.length,
          "a stop edge is no edge");
    }
    int decimals = firstVersion ? 0 : in.readInt();
    ArrayReader.require(
        decimals >= 0 && decimals <= WeightStep.MAX_DECIMALS, "its step is impossible");
    return new Graph(
        new EdgeList(n, directed, tail, head, stopEdges),
        weight,
        new StoreSet(stores, costs),
        decimals);
  }

  /** Each vertex takes a bit, so that a short input cannot declare a huge graph. */
  public void write(ArrayWriter out) throws IOException {
    out.writeInt(vertexCount());
    out.writeBoolean(isDirected());
    out.write(storeBits);
    edges.writeEnds(out);
    out.write(givenWeights());
    out.write(stores.givenCosts());
    out.write(edges.stopEdges());
    out.writeInt(decimals);
  }

  private static int wordCount(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  public Graph withStores(StoreSet newStores) {
    return new Graph(edges, givenWeights(), newStores, decimals);
  }

  /** For stores whose costs are known to fit this graph's step. */
  public Graph withStoresInSameStep(StoreSet newStores) {
    return stores.isSameAs(newStores)
        ? this
        : new Graph(edges, givenWeights(), newStores, decimals, step);
  }

  public Graph withWeights(double[] newWeights) {
    return new Graph(edges, newWeights, stores, decimals);
  }

  /** Whether each edge weighs the same number of steps in both. */
  public boolean hasWeightsOf(Graph other) {
    return step.equals(other.step) && Arrays.equals(givenWeights(), other.givenWeights());
  }

  /** Whether both have the same edges, weights, stores and costs. */
  public boolean isSameAs(Graph other) {
    return edges.isSameAs(other.edges) && hasWeightsOf(other) && stores.isSameAs(other.stores);
  }

  /** A hash of the edges, weights and costs. A saved index keeps it, to know its own graph. */
  public long fingerprint() {
    long hash =
        Double.hashCode(step.scale()) + 31L * Arrays.hashCode(stores.givenCosts()) + directions();
    for (int e = 0; e < weight.length; e++) {
      hash =
          1_000_003 * hash + 31L * tail(e) + head(e) + Double.doubleToRawLongBits(givenWeight(e));
    }
    return hash;
  }

  public static boolean isWeight(double weight) {
    return isCost(weight) || weight == Double.POSITIVE_INFINITY;
  }

  public static boolean isCost(double cost) {
    return cost >= 0 && cost <= MAX_WEIGHT;
  }

  public EdgeList edges() {
    return edges;
  }

  public StoreSet stores() {
    return stores;
  }

  /** A bit for each vertex, set if it is a store. Callers leave the array as it is. */
  public long[] storeBits() {
    return storeBits;
  }

  public WeightStep step() {
    return step;
  }

  public int vertexCount() {
    return edges.vertexCount();
  }

  public int edgeCount() {
    return edges.edgeCount();
  }

  public boolean isDirected() {
    return edges.isDirected();
  }

  /** How many directions of travel have weights of their own. */
  public int directions() {
    return isDirected() ? 2 : 1;
  }

  public int tail(int edge) {
    return edges.tail(edge);
  }

  public int head(int edge) {
    return edges.head(edge);
  }

  /** In steps. */
  public double weight(int edge) {
    return step.scale() == 1 ? givenWeight(edge) : Math.rint(givenWeight(edge) * step.scale());
  }

  /** In steps, and 0 for a stop edge. */
  public double relaxedWeight(int edge) {
    double steps = weight(edge);
    return steps == Double.POSITIVE_INFINITY && edges.isStopEdge(edge) ? 0 : steps;
  }

  /** In the user's unit. */
  public double givenWeight(int edge) {
    return patch.get(edge, weight[edge]);
  }

  public boolean isStore(int vertex) {
    return (storeBits[vertex / Long.SIZE] & 1L << vertex) != 0;
  }

  /** What a stop at the store of a rank costs, in steps. */
  public double costOfRank(int rank) {
    return step.toSteps(stores.givenCost(rank));
  }

  /** What a stop at a vertex costs, in steps; 0 if it is no store. */
  public double cost(int vertex) {
    return greatestCost > 0 && isStore(vertex) ? costOfRank(stores.rank(vertex)) : 0;
  }

  /** In steps. */
  public double greatestCost() {
    return greatestCost;
  }

  /** The mean weight of an edge in steps, with 0 for a closed one. It gives searches a scale. */
  public double meanWeight() {
    return meanWeight;
  }

  /** Whether a cycle can cost nothing: some weight is zero, or can vanish in a rounded sum. */
  public boolean hasFreeLoops() {
    return freeLoops;
  }

  /** Counts the components of the underlying undirected graph, by union-find. */
  public int componentCount() {
    int[] leader = new int[vertexCount()];
    Arrays.setAll(leader, v -> v);
    int count = leader.length;
    for (int e = 0; e < weight.length; e++) {
      if (givenWeight(e) < Double.POSITIVE_INFINITY) {
        int a = find(leader, tail(e));
        int b = find(leader, head(e));
        if (a != b) {
          leader[Math.max(a, b)] = Math.min(a, b);
          count--;
        }
      }
    }
    return count;
  }

  private static int find(int[] leader, int vertex) {
    int v = vertex;
    while (leader[v] != v) {
      leader[v] = leader[leader[v]];
      v = leader[v];
    }
    return v;
  }

  public long sizeInBytes() {
    return edges.sizeInBytes() + Bytes.of(weight) + Bytes.of(storeBits) + stores.sizeInBytes();
  }
}
