package org.beerpath;

import java.util.function.Function;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.index.Budget;
import org.beerpath.internal.index.Index;
import org.beerpath.internal.index.Kind;

/** Lets tests in other packages reach behind the public API. */
public final class Indexes {
  private Indexes() {}

  public static Graph dataOf(BeerGraph graph) {
    return graph.data();
  }

  /** Puts an engine that a test built its own way behind the public API. */
  public static BeerIndex wrap(BeerGraph graph, Engine engine, Function<Graph, QueryEngine> build) {
    return new BeerIndex(
        graph,
        new Index(
            Kind.valueOf(engine.name()),
            true,
            "a test built it",
            Budget.COMFORTABLE,
            build.apply(graph.data())));
  }

  public static QueryEngine engineOf(BeerIndex index) {
    return index.queries;
  }

  public static AccessLists inSteps(BeerPlaces places, BeerGraph graph) {
    return places.on(graph.data());
  }
}
