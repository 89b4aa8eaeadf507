package org.beerpath;

import java.util.Locale;
import java.util.Optional;
import org.beerpath.graph.Graph;
import org.beerpath.graph.QueryEngine;
import org.beerpath.order.TooDenseException;
import org.beerpath.outerplanar.Embedding;
import org.beerpath.outerplanar.OuterplanarEngine;
import org.beerpath.search.SearchEngine;
import org.beerpath.separator.CustomizedHierarchy;
import org.beerpath.separator.SeparatorEngine;

/** A built engine, and why it was that one. */
record EngineChoice(Engine engine, String reason, QueryEngine queries) {
  /**
   * Saved indexes hold these words, and an update reads from them whether it may change engines.
   */
  private static final String ASKED = "it was asked for";

  static EngineChoice make(Graph graph, Engine wanted, Budget budget) {
    return switch (wanted) {
      case OUTERPLANAR -> outerplanar(graph, budget, ASKED);
      case SEPARATOR -> separator(graph, budget, ASKED);
      case SEARCH -> search(graph, budget, ASKED);
      case AUTO -> auto(graph, budget);
    };
  }

  private static EngineChoice auto(Graph graph, Budget budget) {
    try {
      return outerplanar(graph, budget, "the graph is undirected and outerplanar");
    } catch (IndexRefusedException notOuterplanar) {
      try {
        return separator(graph, budget, notOuterplanar.withoutVertices());
      } catch (IndexRefusedException noHierarchy) {
        return search(graph, budget, noHierarchy.withoutVertices());
      }
    }
  }

  private static EngineChoice separator(Graph graph, Budget budget, String reason) {
    try {
      return separator(graph, CustomizedHierarchy.of(graph), budget, reason);
    } catch (TooDenseException e) {
      throw new IndexRefusedException(e.reason());
    }
  }

  static EngineChoice separator(
      Graph graph, CustomizedHierarchy hierarchy, Budget budget, String reason) {
    QueryEngine queries = SeparatorEngine.build(graph, hierarchy, budget.bytesBeside(graph));
    return new EngineChoice(Engine.SEPARATOR, reason, queries).within(graph, budget);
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
    QueryEngine queries = OuterplanarEngine.build(graph, embedding, budget.bytesBeside(graph));
    return new EngineChoice(Engine.OUTERPLANAR, reason, queries).within(graph, budget);
  }

  private static EngineChoice search(Graph graph, Budget budget, String reason) {
    return new EngineChoice(Engine.SEARCH, reason, new SearchEngine(graph)).within(graph, budget);
  }

  EngineChoice update(Graph graph, Graph changed, Budget budget) {
    if (!changed.hasEdgesOf(graph)) {
      Optional<CustomizedHierarchy> reused =
          queries instanceof SeparatorEngine old
              ? old.hierarchy().inSameOrder(changed)
              : Optional.empty();
      return reused.isPresent()
          ? separator(changed, reused.get(), budget, reason)
          : make(changed, reason.equals(ASKED) ? engine : Engine.AUTO, budget);
    }
    QueryEngine updated =
        queries.update(changed, changed.hasWeightsOf(graph), budget.bytesBeside(changed));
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
