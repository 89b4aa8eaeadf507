package org.beerpath;

import java.util.Objects;
import java.util.Optional;
import org.beerpath.graph.QueryEngine;
import org.beerpath.graph.Trip;
import org.beerpath.graph.Walk;

/**
 * Answers shortest path and shortest beer path queries on one graph. A beer path is a walk that
 * passes at least one store.
 *
 * <p>Whole weights give exact answers while sums stay below 2^53. Other weights are right to the
 * rounding of a double sum. Where there is no walk, a weight is positive infinity. Where several
 * stores are equally good, any of them may be named. A vertex that is not in the graph causes an
 * {@link IndexOutOfBoundsException}.
 *
 * <p>An index is immutable, and any number of threads may share it.
 */
public final class BeerIndex {
  /** In place of a store, where there is no beer path. */
  public static final int NO_STORE = Trip.NO_STORE;

  private final BeerGraph graph;
  private final int vertexCount;
  private final EngineChoice choice;
  private final QueryEngine queries;

  BeerIndex(BeerGraph graph, EngineChoice choice) {
    this.graph = graph;
    this.choice = choice;
    vertexCount = graph.vertexCount();
    queries = choice.queries();
  }

  /** Builds the fastest index that fits comfortably in the heap. */
  public static BeerIndex of(BeerGraph graph) {
    return builder(graph).build();
  }

  /** Starts an index whose engine or size the caller chooses. */
  public static Builder builder(BeerGraph graph) {
    return new Builder(Objects.requireNonNull(graph));
  }

  /** Returns the graph that is indexed. */
  public BeerGraph graph() {
    return graph;
  }

  /** Returns the engine that answers; never {@link Engine#AUTO}. */
  public Engine engine() {
    return choice.engine();
  }

  /** Says, for people, why this engine answers. The wording may change. */
  public String engineReason() {
    return choice.reason();
  }

  /** Returns the heap that the index retains, with its graph and its path data. */
  public long sizeInBytes() {
    return graph.data().sizeInBytes() + queries.sizeInBytes();
  }

  /** Returns the weight of a shortest path from s to t. */
  public double distance(int s, int t) {
    return queries.distance(check(s), check(t));
  }

  /** Returns the weight of a shortest beer path from s to t. */
  public double beerDistance(int s, int t) {
    return queries.beerDistance(check(s), check(t));
  }

  /** Returns the store of a shortest beer path, or {@link #NO_STORE}, with no path unpacked. */
  public int beerStore(int s, int t) {
    Trip trip = new Trip();
    queries.trip(check(s), check(t), trip);
    return trip.store();
  }

  /**
   * Sets {@code out[i]} to the beer distance from {@code from[i]} to {@code to[i]}, on the calling
   * thread. Faster than single calls, because reads of memory overlap.
   *
   * @throws IllegalArgumentException unless the arrays have one length
   */
  public void beerDistances(int[] from, int[] to, double[] out) {
    checkPairs(from, to, out.length);
    queries.beerDistances(from, to, out);
  }

  /**
   * Like {@link #beerDistances}, with each pair's distance and store as well.
   *
   * @throws IllegalArgumentException unless the arrays have one length
   */
  public void trips(
      int[] from, int[] to, double[] distances, double[] beerDistances, int[] stores) {
    checkPairs(from, to, distances.length, beerDistances.length, stores.length);
    queries.trips(from, to, distances, beerDistances, stores);
  }

  /** Returns the vertices of a shortest path from s to t, if there is one. None is repeated. */
  public Optional<int[]> path(int s, int t) {
    Walk walk = new Walk(graph.data(), check(s));
    return queries.appendPath(s, check(t), walk) ? Optional.of(walk.finish()) : Optional.empty();
  }

  /** Returns a shortest beer path from s to t, if there is one. */
  public Optional<BeerPath> beerPath(int s, int t) {
    Walk walk = new Walk(graph.data(), check(s));
    Trip trip = new Trip();
    queries.appendBeerPath(s, check(t), walk, trip);
    return BeerPath.of(walk, trip);
  }

  /** Computes the distance and the beer distance from s to every vertex. */
  public BeerPathTree from(int s) {
    return new BeerPathTree(graph.data(), s, queries.from(check(s)));
  }

  private int check(int vertex) {
    return BeerGraph.checkVertex(vertex, vertexCount);
  }

  private void checkPairs(int[] from, int[] to, int... outputLengths) {
    for (int length : outputLengths) {
      if (to.length != from.length || length != from.length) {
        throw new IllegalArgumentException(
            "arrays differ in length: " + from.length + ", " + to.length + " and " + length);
      }
    }
    for (int i = 0; i < from.length; i++) {
      check(from[i]);
      check(to[i]);
    }
  }

  /** Chooses the engine and the size of an index. Not safe for several threads. */
  public static final class Builder {
    private final BeerGraph graph;
    private Engine engine = Engine.AUTO;
    private Budget budget = Budget.COMFORTABLE;

    private Builder(BeerGraph graph) {
      this.graph = graph;
    }

    /** Asks for an engine. The default is {@link Engine#AUTO}. */
    public Builder engine(Engine wanted) {
      engine = Objects.requireNonNull(wanted);
      return this;
    }

    /** Asks for the engine's smallest index, in place of any budget. */
    public Builder smallest() {
      budget = Budget.SMALLEST;
      return this;
    }

    /**
     * Asks for the fastest index whose {@link BeerIndex#sizeInBytes} is at most {@code bytes}.
     * Building takes some more for a while.
     */
    public Builder memoryBudget(long bytes) {
      budget = Budget.atMost(bytes);
      return this;
    }

    /**
     * Builds the index.
     *
     * @throws IndexRefusedException if the engine that was asked for cannot take the graph, or no
     *     index fits the budget
     */
    public BeerIndex build() {
      return new BeerIndex(graph, EngineChoice.make(graph.data(), engine, budget));
    }
  }
}
