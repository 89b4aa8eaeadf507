package org.beerpath.internal.index;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beerpath.internal.cch.HierarchyEngine;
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
 * <p>The separator engine comes in two stages. It starts as a {@link HierarchyEngine}, which
 * answers at once, and {@link #labelled} gives it its full speed.
 *
 * @param asked whether the user named the engine; if not, an update may change engines
 * @param reason for people only
 */
public record Index(Kind kind, boolean asked, String reason, Budget budget, QueryEngine engine) {
  /**
   * With no labels, the separator engine takes at most so many times its hierarchy, and so many
   * bytes more.
   */
  private static final int GROWTH = 3;

  private static final int OVERHEAD = 1024;

  public Index {
    assert kind != Kind.AUTO;
    // Near the limit, only the labelled engine shows whether it fits.
    if (engine instanceof HierarchyEngine plain
        && GROWTH * plain.sizeInBytes() + plain.graph().sizeInBytes() + OVERHEAD > budget.limit()) {
      engine = labelled(plain, budget);
    }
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
      case SEPARATOR -> HierarchyEngine.of(graph);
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

  private static QueryEngine labelled(HierarchyEngine plain, Budget budget) {
    return new SeparatorEngine(plain, budget.bytesBeside(plain.graph(), plain.sizeInBytes()));
  }

  /** Whether it has all that its budget allows. */
  public boolean isLabelled() {
    return !(engine instanceof HierarchyEngine);
  }

  /** The index with all that its budget allows. */
  public Index labelled() {
    return engine instanceof HierarchyEngine plain ? with(labelled(plain, budget)) : this;
  }

  /** The hierarchy of the separator engine, at either stage. */
  public Optional<HierarchyEngine> hierarchy() {
    QueryEngine plain = engine instanceof SeparatorEngine roads ? roads.hierarchy() : engine;
    return plain instanceof HierarchyEngine hierarchy ? Optional.of(hierarchy) : Optional.empty();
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
    if (changed.edges().isSameAs(graph().edges())) {
      QueryEngine old = hierarchy().isPresent() ? hierarchy().get() : engine;
      return with(
          old.update(changed, changed.hasWeightsOf(graph()), budget.bytesBeside(changed, 0)));
    }
    return hierarchy()
        .flatMap(old -> HierarchyEngine.inOrderOf(old.tree(), changed))
        .map(this::with)
        .orElseGet(() -> build(changed, asked ? kind : Kind.AUTO, budget));
  }

  /**
   * An index in which some edges have other weights, which fit the step. For the separator engine
   * it takes time in the arcs that change, and for the others linear time.
   */
  public Index patched(int[] edges, double[] weights) {
    Graph changed = graph().patched(edges, weights);
    return hierarchy()
        .map(old -> with(old.patched(changed, edges)))
        .orElseGet(() -> update(changed.compact()));
  }

  private Index with(QueryEngine other) {
    return new Index(kind, asked, reason, budget, other);
  }
}
