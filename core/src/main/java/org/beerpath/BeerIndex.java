package org.beerpath;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.internal.index.Budget;
import org.beerpath.internal.index.Index;
import org.beerpath.internal.index.Kind;
import org.beerpath.internal.index.SavedIndex;
import org.beerpath.internal.kernel.Kernels;

/**
 * Answers shortest path and shortest beer path queries on one graph. A beer path is a walk that
 * passes at least one store.
 *
 * <p>Weights that fit a {@link BeerGraph#step} give exact answers while sums stay below 2^53 steps.
 * Of equally good stores, every engine and query then names the lowest vertex. Other weights are
 * right to the rounding of a double sum. Where there is no walk, a weight is positive infinity. A
 * vertex that is not in the graph causes an {@link IndexOutOfBoundsException}.
 *
 * <p>An index is immutable, and any number of threads may share it.
 */
public final class BeerIndex {
  /** In place of a store, where there is no beer path. */
  public static final int NO_STORE = Trip.NO_STORE;

  private final BeerGraph graph;
  private final int vertexCount;
  private final WeightStep step;
  private final Index index;
  final QueryEngine queries;
  private final Stops stops;

  BeerIndex(BeerGraph graph, Index index) {
    this.graph = graph;
    this.index = index;
    vertexCount = graph.vertexCount();
    step = graph.data().step();
    queries = index.engine();
    stops = new Stops(queries);
  }

  private static BeerIndex unlessRefused(BeerGraph graph, Supplier<Index> building) {
    try {
      return new BeerIndex(graph, building.get().labelled());
    } catch (Refusal refusal) {
      throw new IndexRefusedException(refusal);
    }
  }

  /** Builds the fastest index that fits comfortably in the heap. */
  public static BeerIndex of(BeerGraph graph) {
    return builder(graph).build();
  }

  /** Starts an index whose engine or size the caller chooses. */
  public static Builder builder(BeerGraph graph) {
    return new Builder(Objects.requireNonNull(graph), Optional.empty());
  }

  /**
   * Reads what {@link #writeTo} wrote. The builder has the saved engine and budget, and finishes
   * the index in a fraction of the first build's time; {@link Builder#smallest} takes the least.
   *
   * @param length how many bytes the index takes; exactly these are read
   * @throws IOException if reading fails, or the bytes are not a whole index that this release
   *     reads
   */
  public static Builder readFrom(InputStream in, long length) throws IOException {
    SavedIndex saved = SavedIndex.read(new ArrayReader(in, length), null);
    Builder builder = new Builder(new BeerGraph(saved.graph()), Optional.of(saved));
    builder.budget = saved.budget();
    return builder;
  }

  /**
   * Writes the graph and all of the index that is slow to compute. The same graph and settings give
   * the same bytes. They hold no checksum: the {@code .beer} file of beerpath-io adds that.
   *
   * @throws IOException if writing fails
   */
  public void writeTo(OutputStream out) throws IOException {
    SavedIndex.write(index, true, new ArrayWriter(out));
  }

  /**
   * Returns an index for other stores or weights, while this one keeps answering. It reuses the
   * embedding or the order. If only the stores differ, the two also share the plain distances of
   * their smallest index, which suits an index for each category of store.
   *
   * <p>The graph may also gain vertices and change edges, as when a new store cuts a road in two.
   * The order is then kept while it stays good, and otherwise this builds afresh.
   *
   * @param changed usually from {@link BeerGraph#withStores} or {@link BeerGraph#withWeights}
   * @throws IndexRefusedException if the new index no longer fits the memory budget, or an engine
   *     that was asked for cannot take the new edges
   */
  public BeerIndex update(BeerGraph changed) {
    return unlessRefused(changed, () -> index.update(changed.data()));
  }

  /** Returns the graph that is indexed. */
  public BeerGraph graph() {
    return graph;
  }

  /** Returns the engine that answers; never {@link Engine#AUTO}. */
  public Engine engine() {
    return Engine.valueOf(index.kind().name());
  }

  /** Says, for people, why this engine answers. The wording may change. */
  public String engineReason() {
    return index.reason();
  }

  /** Returns whether the index holds its weights as 32-bit numbers of steps, and not as doubles. */
  public boolean usesIntegers() {
    return queries.usesIntegers();
  }

  /**
   * Returns whether labels are scanned with the Vector API. They are if the JVM was started with
   * {@code --add-modules jdk.incubator.vector} on a processor with 256-bit vectors, unless the
   * system property {@code beerpath.vectors} is {@code false}. The answers are the same either way.
   */
  public static boolean usesVectors() {
    return Kernels.areVectorised();
  }

  /** Returns the heap that the index retains, with its graph and its path data. */
  public long sizeInBytes() {
    return index.sizeInBytes();
  }

  /** Returns the weight of a shortest path from s to t. */
  public double distance(int s, int t) {
    return step.toUnits(queries.distance(check(s), check(t)));
  }

  /** Returns the weight of a shortest beer path from s to t. */
  public double beerDistance(int s, int t) {
    return step.toUnits(queries.beerDistance(check(s), check(t)));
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
    step.toUnits(out);
  }

  /**
   * Like {@link #beerDistances}, with each pair's distance and store as well.
   *
   * @throws IllegalArgumentException unless the arrays have one length
   */
  public void trips(
      int[] from, int[] to, double[] distances, double[] beerDistances, int[] stores) {
    checkPairs(from, to, distances.length, beerDistances.length, stores.length);
    queries.trips(from, to, new Trip.Rows(distances, beerDistances, stores, 0));
    step.toUnits(distances);
    step.toUnits(beerDistances);
  }

  /**
   * Like {@link #trips(int[], int[], double[], double[], int[])}, between places. A trip leaves by
   * an access node of its start and arrives by one of its end, and their weights count.
   *
   * @throws IllegalArgumentException unless the lists and the arrays have one length
   */
  public void trips(
      BeerPlaces from, BeerPlaces to, double[] distances, double[] beerDistances, int[] stores) {
    checkLengths(from.size(), to.size(), distances.length, beerDistances.length, stores.length);
    queries.trips(
        from.on(graph.data()),
        to.on(graph.data()),
        new Trip.Rows(distances, beerDistances, stores, 0));
    step.toUnits(distances);
    step.toUnits(beerDistances);
  }

  /**
   * Sets {@code out[i][j]} to the beer distance from {@code sources[i]} to {@code targets[j]}, on
   * the calling thread.
   *
   * @throws IllegalArgumentException unless there is a row for each source and a cell for each
   *     target
   */
  public void beerDistanceMatrix(int[] sources, int[] targets, double[][] out) {
    if (out.length != sources.length
        || Arrays.stream(out).anyMatch(row -> row.length != targets.length)) {
      throw new IllegalArgumentException(
          "the matrix needs " + sources.length + " rows of " + targets.length + " cells");
    }
    Arrays.stream(sources).forEach(this::check);
    Arrays.stream(targets).forEach(this::check);
    queries.matrix(sources, targets, out);
    Arrays.stream(out).forEach(step::toUnits);
  }

  /**
   * Returns the best stores at which to stop between s and t: by beer distance, then by vertex.
   * Only the stores near the trip are looked at.
   *
   * @param k the most stops to return
   * @param maxDetour the most that a stop may add to the distance; may be positive infinity
   * @throws IllegalArgumentException if k or the detour is negative, or the detour is NaN
   */
  public List<BeerStop> bestStops(int s, int t, int k, double maxDetour) {
    return stops.ranked(check(s), check(t), k, maxDetour, graph.data().stores());
  }

  /**
   * Like {@link #bestStops(int, int, int, double)}, among the given vertices in place of the
   * stores. They need not be stores, and nothing is rebuilt: the time grows with their number.
   */
  public List<BeerStop> bestStops(int s, int t, int k, double maxDetour, int[] candidates) {
    return bestStops(
        s,
        t,
        k,
        maxDetour,
        candidates,
        Arrays.stream(candidates).mapToDouble(graph::stopCost).toArray());
  }

  /**
   * Like {@link #bestStops(int, int, int, double, int[])}, with a stop cost for each candidate in
   * place of the graph's.
   */
  public List<BeerStop> bestStops(
      int s, int t, int k, double maxDetour, int[] candidates, double[] costs) {
    return stops.ranked(check(s), check(t), k, maxDetour, graph.storeSet(candidates, costs));
  }

  /**
   * Returns the best trip from s to t that makes all visits of an errand, if there is one. The
   * graph's own stores play no part.
   *
   * <p>Of equally good trips, it is the one whose last stop has the lowest vertex. That stop is
   * reached as early as it can be, from the lowest vertex that allows it, and so on backwards.
   */
  public Optional<BeerTour> errand(int s, int t, BeerErrand errand) {
    return stops.best(AccessLists.of(check(s)), AccessLists.of(check(t)), errand, 1).stream()
        .findFirst();
  }

  /**
   * Like {@link #errand(int, int, BeerErrand)}, between two places.
   *
   * @throws IllegalArgumentException unless each list has one place
   */
  public Optional<BeerTour> errand(BeerPlaces from, BeerPlaces to, BeerErrand errand) {
    return stops.best(from.on(graph.data()), to.on(graph.data()), errand, 1).stream().findFirst();
  }

  /**
   * Returns a trip by each of the k best candidates of an errand with one visit: by weight, then by
   * vertex, then by position.
   *
   * @throws IllegalArgumentException if k is negative, the errand has several visits, or a list has
   *     more or fewer places than one
   */
  public List<BeerTour> bestErrands(BeerPlaces from, BeerPlaces to, BeerErrand errand, int k) {
    if (errand.visits.size() != 1) {
      throw new IllegalArgumentException(
          "only an errand of one visit is ranked, not one of " + errand.visits.size());
    }
    return stops.best(from.on(graph.data()), to.on(graph.data()), errand, k);
  }

  /** Returns the vertices of a shortest path from s to t, if there is one. None is repeated. */
  public Optional<int[]> path(int s, int t) {
    Walk walk = new Walk(graph.data(), check(s));
    return queries.appendPath(s, check(t), walk)
        ? Optional.of(walk.finish().vertices())
        : Optional.empty();
  }

  /** Returns a shortest beer path from s to t, if there is one. */
  public Optional<BeerPath> beerPath(int s, int t) {
    Walk walk = new Walk(graph.data(), check(s));
    Trip trip = new Trip();
    queries.appendBeerPath(s, check(t), walk, trip);
    return BeerPath.of(walk, trip, step);
  }

  /** Computes the distance and the beer distance from s to every vertex. */
  public BeerPathTree from(int s) {
    return new BeerPathTree(graph.data(), s, queries.from(check(s)));
  }

  private int check(int vertex) {
    return BeerGraph.checkVertex(vertex, vertexCount);
  }

  private static void checkLengths(int from, int to, int... outputLengths) {
    for (int length : outputLengths) {
      if (to != from || length != from) {
        throw new IllegalArgumentException(
            "arrays differ in length: " + from + ", " + to + " and " + length);
      }
    }
  }

  private void checkPairs(int[] from, int[] to, int... outputLengths) {
    checkLengths(from.length, to.length, outputLengths);
    for (int i = 0; i < from.length; i++) {
      check(from[i]);
      check(to[i]);
    }
  }

  /** Chooses the engine and the size of an index. Not safe for several threads. */
  public static final class Builder {
    private final BeerGraph graph;
    private final Optional<SavedIndex> saved;
    private Engine engine = Engine.AUTO;
    private Budget budget = Budget.COMFORTABLE;
    private int sharers = 1;

    private Builder(BeerGraph graph, Optional<SavedIndex> saved) {
      this.graph = graph;
      this.saved = saved;
    }

    /** Returns the graph that is to be indexed. */
    public BeerGraph graph() {
      return graph;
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
     * Splits the default budget, a third of the heap, evenly among several indexes: this one, and
     * those that {@link BeerIndex#update} makes from it for other stores. It does not affect {@link
     * #smallest} or {@link #memoryBudget}, and is not saved.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public Builder sharedBy(int indexes) {
      if (indexes < 1) {
        throw new IllegalArgumentException("a budget is shared by 1 index or more, not " + indexes);
      }
      sharers = indexes;
      return this;
    }

    /**
     * Builds the index.
     *
     * @throws IndexRefusedException if the engine that was asked for cannot take the graph, or no
     *     index fits the budget
     */
    public BeerIndex build() {
      Budget share = budget.sharedBy(sharers);
      Kind kind = Kind.valueOf(engine.name());
      return unlessRefused(
          graph,
          () ->
              saved.isPresent()
                  ? saved.get().restore(graph.data(), kind, share)
                  : Index.build(graph.data(), kind, share));
    }
  }
}
