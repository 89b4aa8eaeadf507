package org.beerpath;

import java.util.Locale;
import org.beerpath.graph.Graph;
import org.beerpath.graph.QueryEngine;
import org.beerpath.outerplanar.Embedding;
import org.beerpath.outerplanar.OuterplanarEngine;
import org.beerpath.search.SearchEngine;

/** A built engine, and why it was that one. */
record EngineChoice(Engine engine, String reason, QueryEngine queries) {
  private static final String ASKED = "it was asked for";

  static EngineChoice make(Graph graph, Engine wanted, Budget budget) {
    return switch (wanted) {
      case OUTERPLANAR -> outerplanar(graph, budget, ASKED);
      case SEARCH -> search(graph, budget, ASKED);
      case AUTO -> auto(graph, budget);
    };
  }

  private static EngineChoice auto(Graph graph, Budget budget) {
    try {
      return outerplanar(graph, budget, "the graph is undirected and outerplanar");
    } catch (IndexRefusedException notOuterplanar) {
      return search(graph, budget, notOuterplanar.withoutVertices());
    }
  }

  private static EngineChoice outerplanar(Graph graph, Budget budget, String reason) {
    if (graph.isDirected()) {
      throw new IndexRefusedException(
          "the graph is directed, and so not for the outerplanar engine");
    }
    Embedding embedding = Embedding.of(graph);
    if (!embedding.exists()) {
      throw new IndexRefusedException("the graph is not outerplanar", embedding.obstruction());
    }
    long bytes = budget.bytesToSpend() - graph.sizeInBytes();
    QueryEngine queries = OuterplanarEngine.build(graph, embedding, bytes);
    return new EngineChoice(Engine.OUTERPLANAR, reason, queries).within(graph, budget);
  }

  private static EngineChoice search(Graph graph, Budget budget, String reason) {
    return new EngineChoice(Engine.SEARCH, reason, new SearchEngine(graph)).within(graph, budget);
  }

  EngineChoice update(Graph graph, Graph changed, Budget budget) {
    long bytes = budget.bytesToSpend() - changed.sizeInBytes();
    QueryEngine updated = queries.update(changed, changed.hasWeightsOf(graph), bytes);
    return new EngineChoice(engine, reason, updated).within(changed, budget);
  }

  private EngineChoice within(Graph graph, Budget budget) {
    long bytes = graph.sizeInBytes() + queries.sizeInBytes();
    if (bytes > budget.limit()) {
      throw new IndexRefusedException(
          String.format(
              Locale.ROOT,
              "the smallest %s index takes %,d bytes, and the memory budget is %,d",
              engine.name().toLowerCase(Locale.ROOT),
              bytes,
              budget.limit()));
    }
    return this;
  }
}
