package org.beerpath.io.internal.format.text;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * The arcs of a file whose vertices are whole numbers. Nothing is allocated on the word of a
 * declared count: arcs are stored as they come, and vertices are made once the arcs bear it out.
 */
public final class ArcList {
  /** How many vertices a file may declare beyond those that its arcs could touch. */
  private static final int MOST_ISOLATED = 1_000_000;

  private final Source source;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private int lowest = Integer.MAX_VALUE;
  private int highest;

  public ArcList(Source source) {
    this.source = source;
  }

  /** Refuses a line that declares far more vertices than arcs. */
  public static void checkCounts(int vertices, int arcs, WordLines lines) throws InputException {
    if (vertices > 2L * arcs + MOST_ISOLATED) {
      throw lines.error(
          "%s vertices for %s arcs is over the limit of %s isolated vertices"
              .formatted(vertices, arcs, MOST_ISOLATED));
    }
  }

  public void add(int tail, int head, double weight) throws InputException {
    if (size() == BeerGraph.MAX_EDGES) {
      throw source.error("has more arcs than the limit of " + BeerGraph.MAX_EDGES);
    }
    tails.add(tail);
    heads.add(head);
    weights.add(weight);
    lowest = Math.min(lowest, Math.min(tail, head));
    highest = Math.max(highest, Math.max(tail, head));
  }

  public int size() {
    return tails.size();
  }

  public int lowest() {
    return lowest;
  }

  public int highest() {
    return highest;
  }

  /** Refuses a file that has fewer arcs than it declares, under its own word for them. */
  public void checkComplete(int declared, String what) throws InputException {
    if (size() < declared) {
      throw source.error(
          "declares " + declared + " " + what + " but has " + size() + "; is it cut short?");
    }
  }

  /**
   * Makes so many vertices in an empty network, with ids from the first on.
   *
   * @return the vertex of each id
   */
  public static IntUnaryOperator range(NetworkBuilder into, int first, int count) {
    for (int i = 0; i < count; i++) {
      into.vertex(Integer.toString(first + i));
    }
    return id -> id - first;
  }

  /** Like {@link #range} for the ids that occur, and for those between if they are few. */
  public IntUnaryOperator occurring(NetworkBuilder into) {
    return highest - lowest < 2L * size()
        ? range(into, lowest, highest - lowest + 1)
        : id -> into.vertex(Integer.toString(id));
  }

  /** Adds the arcs. They are two-way if the user says so, or if each has an equal reverse. */
  public void addArcs(NetworkBuilder into, IntUnaryOperator vertex) {
    boolean symmetric = isSymmetric();
    if (!symmetric && !source.options().undirected()) {
      addOneWay(into, vertex, vertex);
    } else {
      addEdges(into, vertex, symmetric);
    }
  }

  /** Adds each arc as a two-way edge; or, if each has its reverse listed, one of each such pair. */
  public void addEdges(NetworkBuilder into, IntUnaryOperator vertex, boolean paired) {
    for (int arc = 0; arc < size(); arc++) {
      int tail = tails.getInt(arc);
      int head = heads.getInt(arc);
      if (!paired || tail <= head) {
        into.twoWay(vertex.applyAsInt(tail), vertex.applyAsInt(head), weights.getDouble(arc));
      }
    }
  }

  /** Adds one-way edges, where an id may be left from one vertex and entered at another. */
  public void addOneWay(NetworkBuilder into, IntUnaryOperator exit, IntUnaryOperator entry) {
    for (int arc = 0; arc < size(); arc++) {
      int tail = tails.getInt(arc);
      int head = heads.getInt(arc);
      into.oneWay(exit.applyAsInt(tail), entry.applyAsInt(head), weights.getDouble(arc));
      if (source.options().undirected()) {
        into.oneWay(exit.applyAsInt(head), entry.applyAsInt(tail), weights.getDouble(arc));
      }
    }
  }

  /** Compares the arcs that go up with the reverses of those that go down, as sets. */
  private boolean isSymmetric() {
    return Arrays.deepEquals(ascending(tails, heads), ascending(heads, tails));
  }

  /** Returns the distinct arcs from a lower id to a higher, in order: their ends, and weights. */
  private long[][] ascending(IntArrayList from, IntArrayList to) {
    int[] arcs =
        IntStream.range(0, size()).filter(arc -> from.getInt(arc) < to.getInt(arc)).toArray();
    long[] ends = new long[arcs.length];
    long[] bits = new long[arcs.length];
    Arrays.setAll(ends, i -> (long) from.getInt(arcs[i]) << 32 | to.getInt(arcs[i]));
    Arrays.setAll(bits, i -> Double.doubleToLongBits(weights.getDouble(arcs[i])));
    LongArrays.radixSort(ends, bits);
    int count = 0;
    for (int i = 0; i < ends.length; i++) {
      if (count == 0 || ends[i] != ends[count - 1] || bits[i] != bits[count - 1]) {
        ends[count] = ends[i];
        bits[count++] = bits[i];
      }
    }
    return new long[][] {Arrays.copyOf(ends, count), Arrays.copyOf(bits, count)};
  }
}
