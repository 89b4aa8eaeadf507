package org.beerpath.internal.search;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.beerpath.internal.graph.Adjacency;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.MinHeap;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;

/**
 * Dijkstra's algorithm in one direction, on two copies of the graph (the paper's Section 1). A
 * <em>state</em> is a vertex in one of them: {@code 2v} before the search has made its stop, and
 * {@code 2v + 1} after. A stop leads from the first copy to the second, at the store's cost.
 *
 * <p>A state keeps its least weight and, of equal weights, the lowest store. An arc that adds no
 * weight can lower the store of a state that is settled already. Such states wait in a second heap,
 * lowest store first, so that none is settled more than twice.
 *
 * <p>Starting anew costs only as much as the last search touched. One thread at a time.
 */
final class Frontier {
  /** For a caller that need not know which states improve. */
  static final IntConsumer UNWATCHED = state -> {};

  /** Which walks a search follows. */
  enum Walks {
    PLAIN,
    WITH_STOP,
    /** Plain walks that may also take stop edges, for nothing. */
    RELAXED
  }

  private static final int NO_PARENT = -1;

  private final Graph graph;
  private final SearchArcs arcs;
  private final double[] weight;
  private final int[] parent;

  /** By vertex: the store of its state after the stop, if that has been reached. */
  private final int[] store;

  private final IntList touched = new IntList();
  private final MinHeap byWeight = new MinHeap();

  /** States that were reached at {@link #settledWeight}, by an arc that added nothing. */
  private final MinHeap byStore = new MinHeap();

  private double settledWeight;
  private Walks walks = Walks.PLAIN;

  Frontier(Graph graph, SearchArcs arcs) {
    this.graph = graph;
    this.arcs = arcs;
    weight = new double[2 * graph.vertexCount()];
    parent = new int[weight.length];
    store = new int[graph.vertexCount()];
    Arrays.fill(weight, Double.POSITIVE_INFINITY);
  }

  static int before(int vertex) {
    return 2 * vertex;
  }

  static int after(int vertex) {
    return 2 * vertex + 1;
  }

  static int vertex(int state) {
    return state >> 1;
  }

  private static boolean isAfter(int state) {
    return (state & 1) != 0;
  }

  /** Forgets the last search. With no stop, the next keeps to the first copy. */
  void reset(Walks next) {
    while (!touched.isEmpty()) {
      weight[touched.pop()] = Double.POSITIVE_INFINITY;
    }
    byWeight.clear();
    byStore.clear();
    settledWeight = Double.NEGATIVE_INFINITY;
    walks = next;
  }

  /** Lets the search start at a vertex, with a weight already spent. */
  void addSource(int vertex, double spent, IntConsumer improved) {
    relax(before(vertex), spent, Trip.NO_STORE, NO_PARENT, improved);
  }

  /** Every state that is nearer than this has its final weight and store. */
  double radius() {
    return byStore.isEmpty() ? byWeight.minKey() : settledWeight;
  }

  int queued() {
    return byWeight.size();
  }

  double weight(int state) {
    return weight[state];
  }

  /** The store at which the way to a reached state stops; {@link Trip#NO_STORE} before the stop. */
  int store(int state) {
    return isAfter(state) ? store[vertex(state)] : Trip.NO_STORE;
  }

  /** Settles the nearest state, and reports each state that this improves. */
  void settleNext(IntConsumer improved) {
    int state;
    boolean stale;
    if (byStore.isEmpty() || byWeight.minKey() == settledWeight) {
      settledWeight = byWeight.minKey();
      state = byWeight.pop();
      stale = settledWeight > weight[state];
    } else {
      double queuedStore = byStore.minKey();
      state = byStore.pop();
      stale = queuedStore > store(state);
    }
    if (!stale) {
      scan(state, improved);
    }
  }

  private void scan(int state, IntConsumer improved) {
    int v = vertex(state);
    if (walks != Walks.PLAIN && !isAfter(state)) {
      stop(state, v, v, improved);
      Adjacency stopEdges = arcs.stopEdges();
      if (stopEdges != null) {
        for (int arc = stopEdges.begin(v); arc < stopEdges.end(v); arc++) {
          int next = stopEdges.neighbour(arc);
          stop(state, arcs.backward() ? v : next, next, improved);
        }
      }
    }
    Adjacency open = arcs.open();
    double reached = settledWeight;
    int passed = store(state);
    for (int arc = open.begin(v); arc < open.end(v); arc++) {
      int next = before(open.neighbour(arc)) + (state & 1);
      relax(next, reached + open.weight(arc), passed, state, improved);
    }
  }

  /** Stops at a vertex, if it is a store, and goes on from {@code next}. */
  private void stop(int from, int at, int next, IntConsumer improved) {
    if (walks == Walks.RELAXED) {
      relax(before(next), settledWeight, Trip.NO_STORE, from, improved);
    } else if (graph.isStore(at)) {
      relax(after(next), settledWeight + graph.cost(at), at, from, improved);
    }
  }

  private void relax(int state, double key, int passed, int from, IntConsumer improved) {
    double old = weight[state];
    if (key > old || (key == old && passed >= store(state))) {
      return;
    }
    if (old == Double.POSITIVE_INFINITY) {
      touched.add(state);
    }
    weight[state] = key;
    parent[state] = from;
    if (isAfter(state)) {
      store[vertex(state)] = passed;
    }
    if (key == settledWeight) {
      byStore.push(state, passed);
    } else if (key < old) {
      byWeight.push(state, key);
    }
    improved.accept(state);
  }

  /** Settles every state up to a weight, and returns the {@link #radius}. */
  double growTo(double bound) {
    while (radius() <= bound && radius() < Double.POSITIVE_INFINITY) {
      settleNext(UNWATCHED);
    }
    return radius();
  }

  /** The states that have a weight. Callers leave the list as it is. */
  IntList reached() {
    return touched;
  }

  Adjacency openArcs() {
    return arcs.open();
  }

  /** Finds the beer distance from a vertex to each target. It goes no further than the last. */
  void measure(int source, int[] targets, double[] out) {
    reset(Walks.WITH_STOP);
    addSource(source, 0, UNWATCHED);
    for (int i = 0; i < targets.length; i++) {
      while (radius() < weight[after(targets[i])]) {
        settleNext(UNWATCHED);
      }
      out[i] = weight[after(targets[i])];
    }
  }

  /**
   * Continues a walk along some vertices, of which the first is its last. A leg ends at {@code
   * stop}. This must be a forward frontier.
   */
  void append(IntList vertices, int stop, Walk walk) {
    boolean passed = false;
    for (int i = 1; i < vertices.size(); i++) {
      int from = vertices.get(i - 1);
      int to = vertices.get(i);
      if (!passed && from == stop) {
        passed = true;
        walk.endLeg();
      }
      boolean byStopEdge =
          !passed
              && to == stop
              && Arrays.stream(graph.edges().entrances(to)).anyMatch(v -> v == from);
      walk.add(byStopEdge ? Walk.NO_EDGE : arcs.open().lightestEdge(from, to), to);
    }
  }

  /**
   * Lists the vertices from a reached state back to its source, and returns the store at which that
   * way stops, if it does.
   */
  int trace(int state, IntList vertices) {
    int stop = Trip.NO_STORE;
    for (int at = state; at != NO_PARENT; at = parent[at]) {
      if (isAfter(at)) {
        stop = store(at);
      }
      if (parent[at] != (at ^ 1)) {
        vertices.add(vertex(at));
      }
    }
    return stop;
  }
}
