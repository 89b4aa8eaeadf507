package org.beerpath.internal.index;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beerpath.internal.cch.CustomizedHierarchy;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.label.SeparatorEngine;
import org.beerpath.internal.outerplanar.Embedding;
import org.beerpath.internal.outerplanar.OuterplanarEngine;
import org.beerpath.internal.search.SearchEngine;

/**
 * A built engine, why it was that one, and the budget that it keeps. Whatever builds one may throw
 * a {@link Refusal}.
 *
 * @param asked whether the user named the engine; if not, an update may change engines
 * @param reason for people only
 */
public record Index(Kind kind, boolean asked, String reason, Budget budget, QueryEngine engine) {
  public Index {
    assert kind != Kind.AUTO;
    long bytes = engine.graph().sizeInBytes() + engine.sizeInBytes();
    if (bytes > budget.limit()) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "the smallest %s index takes %,d bytes, and the memory budget is %,d",
              kind.name().toLowerCase(Locale.ROOT),
              bytes,
              budget.limit()));
    }
  }

  /**
   * For {@link Kind#AUTO}, the first engine that does not refuse; the last refusal is its reason.
   */
  public static Index build(Graph graph, Kind wanted, Budget budget) {
    if (wanted != Kind.AUTO) {
      return new Index(wanted, true, "it was asked for", budget, engine(graph, wanted, budget));
    }
    String reason = "the graph is undirected and outerplanar";
    for (Kind kind : List.of(Kind.OUTERPLANAR, Kind.SEPARATOR)) {
      try {
        return new Index(kind, false, reason, budget, engine(graph, kind, budget));
      } catch (Refusal refusal) {
        reason = String.valueOf(refusal.getMessage());
      }
    }
    return new Index(Kind.SEARCH, false, reason, budget, new SearchEngine(graph));
  }

  static QueryEngine engine(Graph graph, Kind kind, Budget budget) {
    return switch (kind) {
      case OUTERPLANAR -> outerplanar(graph, budget);
      case SEPARATOR -> separator(CustomizedHierarchy.of(graph), budget);
      case SEARCH, AUTO -> new SearchEngine(graph);
    };
  }

  private static QueryEngine outerplanar(Graph graph, Budget budget) {
    if (graph.isDirected()) {
      throw new Refusal("the graph is directed, and so not for the outerplanar engine");
    }
    Embedding embedding = Embedding.of(graph);
    if (!embedding.exists()) {
      throw new Refusal("the graph is not outerplanar", embedding.obstruction());
    }
    return OuterplanarEngine.build(graph, embedding, budget.bytesBeside(graph, 0));
  }

  static QueryEngine separator(CustomizedHierarchy hierarchy, Budget budget) {
    long bytes = budget.bytesBeside(hierarchy.metric().graph(), hierarchy.bytesOfPlainWalks());
    return new SeparatorEngine(hierarchy, bytes);
  }

  public Graph graph() {
    return engine.graph();
  }

  /** The heap that the index retains, with its graph. */
  public long sizeInBytes() {
    return graph().sizeInBytes() + engine.sizeInBytes();
  }

  /** An index for another graph, which reuses the embedding or the order while that stays good. */
  public Index update(Graph changed) {
    Optional<CustomizedHierarchy> old =
        engine instanceof SeparatorEngine roads ? Optional.of(roads.hierarchy()) : Optional.empty();
    if (changed.edges().isSameAs(graph().edges())) {
      long common = old.map(CustomizedHierarchy::bytesOfPlainWalks).orElse(0L);
      long bytes = budget.bytesBeside(changed, common);
      return with(engine.update(changed, changed.hasWeightsOf(graph()), bytes));
    }
    return old.flatMap(hierarchy -> CustomizedHierarchy.inOrderOf(hierarchy.tree(), changed))
        .map(hierarchy -> with(separator(hierarchy, budget)))
        .orElseGet(() -> build(changed, asked ? kind : Kind.AUTO, budget));
  }

  private Index with(QueryEngine other) {
    return new Index(kind, asked, reason, budget, other);
  }
}
