package org.beerpath.io.internal.format.text;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.IntUnaryOperator;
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
          vertices
              + " vertices for "
              + arcs
              + " arcs is over the limit of "
              + MOST_ISOLATED
              + " isolated vertices");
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
      return;
    }
    for (int arc = 0; arc < size(); arc++) {
      if (!symmetric || tails.getInt(arc) <= heads.getInt(arc)) {
        addTwoWay(into, vertex, arc);
      }
    }
  }

  /** Adds each arc as a two-way edge. */
  public void addEdges(NetworkBuilder into, IntUnaryOperator vertex) {
    for (int arc = 0; arc < size(); arc++) {
      addTwoWay(into, vertex, arc);
    }
  }

  private void addTwoWay(NetworkBuilder into, IntUnaryOperator vertex, int arc) {
    into.twoWay(
        vertex.applyAsInt(tails.getInt(arc)),
        vertex.applyAsInt(heads.getInt(arc)),
        weights.getDouble(arc));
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
    Sorted up = sorted(tails, heads);
    Sorted down = sorted(heads, tails);
    int i = 0;
    int j = 0;
    while (i < up.count && j < down.count && up.same(i, down, j)) {
      i = up.after(i);
      j = down.after(j);
    }
    return i == up.count && j == down.count;
  }

  private Sorted sorted(IntArrayList low, IntArrayList high) {
    Sorted arcs = new Sorted(low.size());
    for (int arc = 0; arc < low.size(); arc++) {
      if (low.getInt(arc) < high.getInt(arc)) {
        arcs.ends[arcs.count] = ((long) low.getInt(arc) << 32) | high.getInt(arc);
        arcs.weights[arcs.count++] = Double.doubleToLongBits(weights.getDouble(arc));
      }
    }
    LongArrays.radixSort(arcs.ends, arcs.weights, 0, arcs.count);
    return arcs;
  }

  private static final class Sorted {
    private final long[] ends;
    private final long[] weights;
    private int count;

    Sorted(int capacity) {
      ends = new long[capacity];
      weights = new long[capacity];
    }

    boolean same(int index, Sorted other, int otherIndex) {
      return ends[index] == other.ends[otherIndex] && weights[index] == other.weights[otherIndex];
    }

    /** Returns the next arc that differs from this one. */
    int after(int index) {
      int next = index + 1;
      while (next < count && same(index, this, next)) {
        next++;
      }
      return next;
    }
  }
}
