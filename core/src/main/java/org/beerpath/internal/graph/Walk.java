package org.beerpath.internal.graph;

import java.util.Arrays;

/**
 * A walk of the user's graph, being written from its first vertex on. Each later vertex comes with
 * the edge that leads to it: of parallel edges, the first of the lightest.
 */
public final class Walk {
  /** In place of an edge, before the first vertex and where the walk takes a stop edge. */
  public static final int NO_EDGE = -1;

  /** 2^32 over it: the multiplier of Fibonacci hashing. */
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** Each step has its edge in the high half, and the vertex that it reaches in the low. */
  private long[] steps = new long[64];

  private int size;
  private final boolean freeLoops;
  private int legStart;

  public Walk(Graph graph, int start) {
    freeLoops = graph.hasFreeLoops();
    add(NO_EDGE, start);
  }

  public void add(int edge, int vertex) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, Math.multiplyExact(2, size));
    }
    steps[size++] = (long) edge << Integer.SIZE | vertex;
  }

  /** Goes on along a walk that starts where this one ends. */
  public void addAll(Walk other) {
    for (int i = 1; i < other.size; i++) {
      add(other.edge(i), other.vertex(i));
    }
  }

  /** The number of vertices. */
  public int size() {
    return size;
  }

  public int vertex(int position) {
    return (int) steps[position];
  }

  public int lastVertex() {
    return vertex(size - 1);
  }

  /** The edge that leads to the vertex at a position. */
  public int edge(int position) {
    return (int) (steps[position] >> Integer.SIZE);
  }

  /**
   * Ends a shortest path, which began where the last one ended. A shortest walk can hold only
   * cycles that cost nothing; they are cut out here, so that each leg is a simple path.
   */
  public void endLeg() {
    if (freeLoops) {
      int[] lastVisit = lastVisits();
      int length = legStart;
      for (int i = legStart; i < size; i = lastVisit[i - legStart] + 1) {
        steps[length++] = steps[i];
      }
      size = length;
    }
    legStart = size - 1;
  }

  /** For each position of the leg, the last one with the same vertex; by open addressing. */
  private int[] lastVisits() {
    int[] lastVisit = new int[size - legStart];
    int shift = Math.max(2, Integer.numberOfLeadingZeros(lastVisit.length) - 1);
    int[] table = new int[1 << (Integer.SIZE - shift)]; // a position plus one, or 0
    for (int i = size - 1; i >= legStart; i--) {
      int slot = (vertex(i) * GOLDEN_RATIO) >>> shift;
      while (table[slot] != 0 && vertex(table[slot] - 1) != vertex(i)) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = i + 1;
      }
      lastVisit[i - legStart] = table[slot] - 1;
    }
    return lastVisit;
  }

  /** Ends the last leg. */
  public Walk finish() {
    endLeg();
    return this;
  }

  /** The vertices, as a new array. */
  public int[] vertices() {
    int[] vertices = new int[size];
    Arrays.setAll(vertices, this::vertex);
    return vertices;
  }
}
