package org.beerpath.internal.index;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.beerpath.internal.cch.ArcLengths;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.cch.HierarchyOdometer;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.Odometer;
import org.beerpath.internal.graph.Odometer.Ties;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Span;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.internal.label.SeparatorEngine;
import org.beerpath.internal.search.SearchOdometer;

/**
 * The ways to measure on one index, given a length for each edge. They use its hierarchy if it has
 * one. Each is prepared when it is first asked for, outside the index's budget: the two with
 * lengths take 8 bytes for each arc and direction. Safe for any number of threads.
 */
public final class Odometers {
  private final Graph graph;
  private final Optional<HierarchyEngine> hierarchy;
  private final Lazy<ArcLengths> unpacked;
  private final Lazy<Odometer> ofPaths;
  private final Lazy<Odometer> ofWeights;
  private final Lazy<Odometer> shortest;
  private final Lazy<Odometer> relaxed;
  private final Lazy<SearchOdometer> search;

  /**
   * Keeps no labels and minds no stores, so it serves every index with the same weights.
   *
   * @param edgeLength in whole numbers, so that sums are exact; NaN where it is unknown
   */
  public Odometers(Index index, IntToDoubleFunction edgeLength) {
    graph = index.graph();
    hierarchy = index.hierarchy();
    // A path drops any cycle that weighs nothing, so only unpacking tells if such an edge counts.
    IntToDoubleFunction certain =
        edge -> {
          double length = edgeLength.applyAsDouble(edge);
          return length > 0 && graph.weight(edge) == 0 ? Double.NaN : length;
        };
    unpacked = new Lazy<>(() -> ArcLengths.ofParts(hierarchy.orElseThrow(), certain));
    search = new Lazy<>(() -> new SearchOdometer(graph, edgeLength, Ties.SHORTEST));
    ofPaths =
        either(
            engine -> HierarchyOdometer.of(engine, unpacked.get(), Ties.UNKNOWN),
            () -> new SearchOdometer(graph, edgeLength, Ties.UNKNOWN));
    ofWeights =
        either(
            engine -> HierarchyOdometer.of(engine, null, Ties.SHORTEST),
            () -> new SearchOdometer(graph, edge -> 0, Ties.SHORTEST));
    shortest =
        either(
            engine ->
                HierarchyOdometer.of(engine, ArcLengths.least(engine, edgeLength), Ties.SHORTEST),
            search::get);
    relaxed =
        either(
            HierarchyOdometer::relaxed,
            () -> new SearchOdometer(relaxedGraph(), edge -> 0, Ties.SHORTEST));
  }

  private Lazy<Odometer> either(
      Function<HierarchyEngine, Odometer> byHierarchy, Supplier<Odometer> bySearch) {
    return new Lazy<>(() -> hierarchy.map(byHierarchy).orElseGet(bySearch));
  }

  private Graph relaxedGraph() {

    double[] steps = new double[graph.edgeCount()];
    Arrays.setAll(steps, graph::relaxedWeight);
    return new Graph(graph.edges(), steps, graph.stores(), 0, WeightStep.NONE);
  }

  /** Gives the lengths of the engine's own paths, or NaN where only a path can tell. */
  public Odometer ofPaths() {
    return ofPaths.get();
  }

  /** Gives weights alone. */
  public Odometer ofWeights() {
    return ofWeights.get();
  }

  /** Gives the length of the shortest among the best ways. */
  public Odometer shortest() {
    return shortest.get();
  }

  /** Gives relaxed weights alone, which no trip with any number of stops can beat. */
  public Odometer relaxed() {
    return relaxed.get();
  }

  /** The way that {@link #shortest} measured at a length, by a search that goes about as far. */
  public Walk shortestPath(Odometer.Places from, Odometer.Places to, double length) {
    return search.get().path(from, to, length);
  }

  /** Measures an engine's path between two places, if it can do so without unpacking it. */
  public Optional<Span> span(QueryEngine engine, AccessLists from, AccessLists to) {
    return engine instanceof SeparatorEngine labelled
        ? labelled.span(from, to, unpacked.get())
        : Optional.empty();
  }
}
