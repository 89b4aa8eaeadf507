package org.beerpath.io.internal.model;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Groups;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a network: columns as they were built or loaded, and a small overlay of the weights
 * and closures that have changed since. Immutable. Edges that are derived from others share their
 * columns, and what was looked up in them.
 */
public final class Edges {
  /**
   * What can change about an edge.
   *
   * @param weight its weight when it is open; closing an edge leaves this as it is
   */
  public record State(double weight, boolean closed) {}

  /** What is worked out from the columns, most of it when it is first wanted. */
  private static final class Lookups {
    private final BitSet infinite;
    private @Nullable Groups ends;
    private int @Nullable [] byWay;

    Lookups(BitSet infinite) {
      this.infinite = infinite;
    }

    synchronized Groups ends(Supplier<Groups> maker) {
      ends = ends == null ? maker.get() : ends;
      return ends;
    }

    synchronized int[] byWay(Supplier<int[]> maker) {
      byWay = byWay == null ? maker.get() : byWay;
      return byWay;
    }
  }

  private final EdgeTable columns;
  private final Lookups lookups;

  /** The overlay: the edges that differ from the columns, in order, and the state of each. */
  private final int[] changed;

  private final State[] states;

  public Edges(EdgeTable columns) {
    this(columns, new Lookups(columns.weights().notFinite()), new int[0], new State[0]);
  }

  private Edges(EdgeTable columns, Lookups lookups, int[] changed, State[] states) {
    this.columns = columns;
    this.lookups = lookups;
    this.changed = changed;
    this.states = states;
  }

  public boolean directed() {
    return columns.directed();
  }

  public int count() {
    return columns.links().edgeCount();
  }

  public int source(int edge) {
    return columns.ends().getInt(columns.links().half(edge));
  }

  public int target(int edge) {
    return columns.ends().getInt(columns.links().half(edge) ^ 1);
  }

  /** Writes each edge's source and target to the start of two arrays, in one pass. */
  public void copyEnds(int[] sources, int[] targets) {
    int[] next = {0};
    columns
        .ends()
        .forEach(
            (half, vertex) -> {
              if (half % 2 == 0) {
                sources[next[0]] = (int) vertex;
                return;
              }
              int edge = next[0]++;
              targets[edge] = (int) vertex;
              if (isWayBack(edge + 1)) {
                sources[edge + 1] = (int) vertex;
                targets[next[0]++] = sources[edge];
              }
            });
  }

  /** The edge's weight when it is open. */
  public double weight(int edge) {
    int at = Arrays.binarySearch(changed, edge);
    return at < 0 ? columns.weights().get(edge) : states[at].weight();
  }

  public boolean isClosed(int edge) {
    int at = Arrays.binarySearch(changed, edge);
    return at < 0 ? columns.closed().get(edge) : states[at].closed();
  }

  public State state(int edge) {
    return new State(weight(edge), isClosed(edge));
  }

  /** What the edge costs now: infinity if it is closed. */
  public double currentWeight(int edge) {
    return isClosed(edge) ? Double.POSITIVE_INFINITY : weight(edge);
  }

  /** What each edge costs now, as a new array. */
  public double[] currentWeights() {
    return currentWeights(count());
  }

  /** The same at the start of a longer array. */
  public double[] currentWeights(int length) {
    double[] current = new double[length];
    columns.weights().copyTo(current);
    columns.closed().stream().forEach(edge -> current[edge] = Double.POSITIVE_INFINITY);
    IntStream.of(changed).forEach(edge -> current[edge] = currentWeight(edge));
    return current;
  }

  /** Whether the edge is closed or has no finite weight, so that places keep off it. */
  public boolean isBlocked(int edge) {
    return Arrays.binarySearch(changed, edge) < 0
        ? columns.closed().get(edge) || lookups.infinite.get(edge)
        : currentWeight(edge) == Double.POSITIVE_INFINITY;
  }

  public boolean hasLengths() {
    return columns.lengths().size() > 0;
  }

  /** The edge's length in metres, or NaN if it is unknown. */
  public double lengthM(int edge) {
    return hasLengths() ? columns.lengths().get(columns.links().of(edge)) : Double.NaN;
  }

  /** Whether places are kept from snapping to the edge, as to a tunnel or a ferry. */
  public boolean isUnsnappable(int edge) {
    return columns.unsnappable().get(columns.links().of(edge));
  }

  /** Whether the edge is known to be the edge before it in reverse, but for its weight. */
  public boolean isWayBack(int edge) {
    return columns.links().isBackward(edge);
  }

  public Streets streets() {
    return columns.streets();
  }

  /** Whether any edge is known to be part of an OpenStreetMap way. */
  public boolean hasWays() {
    return columns.ways().size() > 0;
  }

  /** The id of the OpenStreetMap way that the edge is part of, or 0. */
  public long way(int edge) {
    return hasWays() ? columns.ways().get(columns.links().of(edge)) : 0;
  }

  /** The edges of a way, in order; none if it is unknown. The first call takes linear time. */
  public int[] ofWay(long way) {
    int[] sorted = lookups.byWay(this::sortByWay);
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (way(sorted[middle]) < way) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Arrays.stream(sorted, low, sorted.length)
        .takeWhile(first -> way(first) == way)
        .flatMap(first -> IntStream.iterate(first, e -> e < count() && way(e) == way, e -> e + 1))
        .toArray();
  }

  /** A way's edges mostly follow each other, so only the first of each such run is listed. */
  private int[] sortByWay() {
    int[] firsts =
        IntStream.range(0, count())
            .filter(edge -> way(edge) != 0 && (edge == 0 || way(edge) != way(edge - 1)))
            .toArray();
    long[] ways = IntStream.of(firsts).mapToLong(this::way).toArray();
    int[] order = IntStream.range(0, firsts.length).toArray();
    LongArrays.radixSortIndirect(order, ways, /* stable= */ true);
    return IntStream.of(order).map(run -> firsts[run]).toArray();
  }

  /** Keeps the ends of edges by junction, for all that share these columns. */
  Groups ends(Supplier<Groups> maker) {
    return lookups.ends(maker);
  }

  /** The edges whose state differs from that in the columns, in order, as a new array. */
  public int[] changedEdges() {
    return changed.clone();
  }

  /** If so, the two differ at most in the {@link #changedEdges} of either. */
  public boolean sharesColumns(Edges other) {
    return lookups == other.lookups;
  }

  /** The columns with the overlay folded in, as they are saved. */
  public EdgeTable table() {
    if (changed.length == 0) {
      return columns;
    }
    BitSet closed = (BitSet) columns.closed().clone();
    IntStream.of(changed).forEach(edge -> closed.set(edge, isClosed(edge)));
    return columns.with(Doubles.of(count(), this::weight), closed);
  }

  /** These edges with some in a new state, in time linear in the changes, old and new. */
  public Edges with(SortedMap<Integer, State> changes) {
    int[] edges = new int[changed.length + changes.size()];
    State[] merged = new State[edges.length];
    int size = 0;
    int old = 0;
    for (Map.Entry<Integer, State> change : changes.entrySet()) {
      int edge = change.getKey();
      for (; old < changed.length && changed[old] <= edge; old++) {
        edges[size] = changed[old];
        merged[size] = states[old];
        size += changed[old] < edge ? 1 : 0;
      }
      if (!change
          .getValue()
          .equals(new State(columns.weights().get(edge), columns.closed().get(edge)))) {
        edges[size] = edge;
        merged[size++] = change.getValue();
      }
    }
    System.arraycopy(changed, old, edges, size, changed.length - old);
    System.arraycopy(states, old, merged, size, changed.length - old);
    size += changed.length - old;
    return new Edges(columns, lookups, Arrays.copyOf(edges, size), Arrays.copyOf(merged, size));
  }
}
