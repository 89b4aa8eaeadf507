package org.beerpath.graph;

import static org.beerpath.binary.ArrayReader.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.beerpath.binary.ArrayReader;
import org.beerpath.binary.ArrayWriter;

/**
 * An edge list with stores, as the user gave it: loops and parallel edges are kept, and an infinite
 * weight is a closed edge. Immutable; it owns the arrays that it is given.
 */
public final class Graph {
  /** Ten array entries a vertex stay within an int's range. */
  public static final int MAX_VERTICES = 200_000_000;

  public static final int MAX_EDGES = 1_000_000_000;
  public static final double MAX_WEIGHT = 1e290;

  private final int vertexCount;
  private final boolean directed;
  private final int[] tail;
  private final int[] head;
  private final double[] weight;
  private final BitSet stores;
  private final boolean integral;
  private final boolean freeLoops;

  public Graph(
      int vertexCount, boolean directed, int[] tail, int[] head, double[] weight, BitSet stores) {
    this.vertexCount = vertexCount;
    this.directed = directed;
    this.tail = tail;
    this.head = head;
    this.weight = weight;
    this.stores = BitSet.valueOf(stores.toLongArray()); // trimmed, so that sizes are repeatable
    boolean whole = true;
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    for (double w : weight) {
      whole &= w == Math.rint(w);
      if (w < least) {
        least = w;
      }
      if (w < Double.POSITIVE_INFINITY) {
        total += w;
      }
    }
    integral = whole;
    freeLoops = least <= total * 0x1p-46;
  }

  public static Graph read(ArrayReader in) throws IOException {
    int n = in.readInt();
    boolean directed = in.readBoolean();
    long[] words = in.readLongs();
    require(n >= 0 && n <= MAX_VERTICES && words.length == wordCount(n), "its vertex count is off");
    BitSet stores = BitSet.valueOf(words);
    require(stores.length() <= n, "a store is not a vertex");
    int[] tail = in.readInts();
    int[] head = in.readInts();
    double[] weight = in.readDoubles();
    require(head.length == tail.length && weight.length == tail.length, "its edge lists differ");
    for (int e = 0; e < tail.length; e++) {
      require((tail[e] | head[e]) >= 0 && tail[e] < n && head[e] < n, "an edge has no vertex");
      require(isWeight(weight[e]), "an edge has an impossible weight");
    }
    return new Graph(n, directed, tail, head, weight, stores);
  }

  /** Each vertex takes a bit, so that a short input cannot declare a huge graph. */
  public void write(ArrayWriter out) throws IOException {
    out.writeInt(vertexCount);
    out.writeBoolean(directed);
    out.write(Arrays.copyOf(stores.toLongArray(), wordCount(vertexCount)));
    out.write(tail);
    out.write(head);
    out.write(weight);
  }

  private static int wordCount(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  public Graph withStores(BitSet newStores) {
    return new Graph(vertexCount, directed, tail, head, weight, newStores);
  }

  public Graph withWeights(double[] newWeights) {
    return new Graph(vertexCount, directed, tail, head, newWeights, stores);
  }

  public boolean hasEdgesOf(Graph other) {
    return vertexCount == other.vertexCount
        && directed == other.directed
        && Arrays.equals(tail, other.tail)
        && Arrays.equals(head, other.head);
  }

  public boolean hasWeightsOf(Graph other) {
    return Arrays.equals(weight, other.weight);
  }

  public static boolean isWeight(double weight) {
    return (weight >= 0 && weight <= MAX_WEIGHT) || weight == Double.POSITIVE_INFINITY;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return tail.length;
  }

  public boolean isDirected() {
    return directed;
  }

  public int tail(int edge) {
    return tail[edge];
  }

  public int head(int edge) {
    return head[edge];
  }

  public double weight(int edge) {
    return weight[edge];
  }

  public boolean isStore(int vertex) {
    return stores.get(vertex);
  }

  public int storeCount() {
    return stores.cardinality();
  }

  /** The stores in ascending order. */
  public int[] stores() {
    return stores.stream().toArray();
  }

  /** Whether every open edge has a whole weight. */
  public boolean isIntegral() {
    return integral;
  }

  /** Whether a cycle can cost nothing: some weight is zero, or can vanish in a rounded sum. */
  public boolean hasFreeLoops() {
    return freeLoops;
  }

  /** Counts the components of the underlying undirected graph, by union-find. */
  public int componentCount() {
    int[] leader = new int[vertexCount];
    Arrays.setAll(leader, v -> v);
    int count = vertexCount;
    for (int e = 0; e < tail.length; e++) {
      if (weight[e] < Double.POSITIVE_INFINITY) {
        int a = find(leader, tail[e]);
        int b = find(leader, head[e]);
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
    return Bytes.of(tail, head) + Bytes.of(weight) + stores.size() / Byte.SIZE;
  }
}
