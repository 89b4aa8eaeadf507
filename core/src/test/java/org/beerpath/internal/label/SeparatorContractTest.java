package org.beerpath.internal.label;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Group;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.beerpath.Indexes;
import org.beerpath.contract.AnyGraphContract;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.graph.Graph;

/** The contract at every budget, from complete labels to none. */
class SeparatorContractTest {
  private static BeerIndex.Builder builder(BeerGraph graph) {
    return BeerIndex.builder(graph).engine(Engine.SEPARATOR);
  }

  @Group
  class Fastest extends AnyGraphContract {
    @Override
    protected BeerIndex index(BeerGraph graph) {
      return builder(graph).build();
    }
  }

  @Group
  class Smallest extends AnyGraphContract {
    @Override
    protected BeerIndex index(BeerGraph graph) {
      return builder(graph).smallest().build();
    }
  }

  /** Each graph gets its own point between the two. */
  @Group
  class BudgetBetween extends AnyGraphContract {
    @Override
    protected BeerIndex index(BeerGraph graph) {
      long least = builder(graph).smallest().build().sizeInBytes();
      long most = builder(graph).build().sizeInBytes();
      long share = 1 + graph.edgeCount() % 9;
      return builder(graph).memoryBudget(least + (most - least) * share / 10).build();
    }
  }

  @Group
  class TinyPages extends AnyGraphContract {
    @Override
    protected BeerIndex index(BeerGraph graph) {
      return Indexes.wrap(
          graph,
          Engine.SEPARATOR,
          data ->
              new SeparatorEngine(
                  HierarchyEngine.of(data), Long.MAX_VALUE, new SeparatorEngine.Tuning(false, 5)));
    }
  }

  /** As a saved file answers before its labels are built, and a changed network after. */
  @Group
  class BeforeLabels extends AnyGraphContract {
    @Override
    protected BeerIndex index(BeerGraph graph) {
      // Every third edge starts closed or free, and gets its weight by a patch.
      Graph real = Indexes.dataOf(graph);
      int[] edges =
          IntStream.range(0, real.edgeCount())
              .filter(e -> e % 3 == 0 && !graph.isStopEdge(e))
              .limit(60)
              .toArray();
      double[] wrong =
          Arrays.stream(edges)
              .mapToDouble(e -> e % 2 == 0 ? Double.POSITIVE_INFINITY : 0)
              .toArray();
      double[] right = Arrays.stream(edges).mapToDouble(graph::weight).toArray();
      Graph before = real.patched(edges, wrong).compact();
      return Indexes.wrap(
          graph,
          Engine.SEPARATOR,
          data -> HierarchyEngine.of(before).patched(before.patched(edges, right), edges));
    }
  }
}
