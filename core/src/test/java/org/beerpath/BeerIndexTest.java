package org.beerpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.beerpath.contract.Audit;
import org.beerpath.contract.Shape;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which engine answers, and what the API refuses. */
class BeerIndexTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Random random = new Random(1);
  private final BeerGraph path =
      BeerGraph.undirected(3).edge(0, 1, 1).edge(1, 2, 1).store(1).build();

  private BeerGraph graph(Shape shape) {
    return shape.weighted(Weights.WHOLE, Stores.FEW, random);
  }

  @Test
  void autoTakesTheOuterplanarEngineWhereItAppliesAndElseTheSeparatorEngine() {
    assertThat(BeerIndex.of(graph(Shapes.fan(30))).engine()).isEqualTo(Engine.OUTERPLANAR);
    BeerIndex grid = BeerIndex.of(graph(Shapes.grid(5, 5)));
    assertThat(grid.engine()).isEqualTo(Engine.SEPARATOR);
    assertThat(grid.engineReason()).contains("not outerplanar");
    BeerIndex oneWay = BeerIndex.of(graph(Shapes.fan(30).oneWay(1, random)));
    assertThat(oneWay.engine()).isEqualTo(Engine.SEPARATOR);
    assertThat(oneWay.engineReason()).contains("directed");
  }

  @Test
  @Tag("slow")
  void aGraphWithNoSmallSeparatorsIsSearched() {
    BeerGraph graph = graph(Shapes.random(40_000, 200_000, random));
    BeerIndex index = BeerIndex.of(graph);
    assertThat(index.engine()).isEqualTo(Engine.SEARCH);
    assertThat(index.engineReason()).contains("no small separators");
    assertThatThrownBy(() -> BeerIndex.builder(graph).engine(Engine.SEPARATOR).build())
        .isInstanceOf(IndexRefusedException.class)
        .hasMessageContaining("no small separators");
  }

  @Test
  void aBudgetTooSmallForAHierarchyIsSearchedAndOneTooSmallForAnythingIsRefused() {
    BeerGraph graph = graph(Shapes.grid(20, 20));
    long least = BeerIndex.builder(graph).smallest().build().sizeInBytes();
    assertThat(BeerIndex.builder(graph).memoryBudget(least).build().engine())
        .isEqualTo(Engine.SEPARATOR);
    BeerIndex searched = BeerIndex.builder(graph).memoryBudget(least - 1).build();
    assertThat(searched.engine()).isEqualTo(Engine.SEARCH);
    assertThat(searched.engineReason()).contains("memory budget");
    assertThatThrownBy(() -> BeerIndex.builder(graph).memoryBudget(100).build())
        .isInstanceOf(IndexRefusedException.class)
        .hasMessageContaining("the memory budget is 100");
  }

  @Test
  void aStopOnAShortestPathHasNoDetourHoweverItsLegsAreRounded() {
    BeerGraph graph =
        BeerGraph.undirected(4)
            .edge(0, 1, 0.1)
            .edge(1, 2, 0.2)
            .edge(2, 3, 0.3)
            .edge(0, 0, Math.PI) // so that no step fits
            .store(1)
            .store(2)
            .build();
    for (Engine engine : Engine.values()) {
      BeerIndex index = BeerIndex.builder(graph).engine(engine).build();
      assertThat(index.bestStops(0, 3, 5, 0)).hasSize(2);
    }
  }

  @Test
  void badArgumentsAreRefusedByCause() {
    BeerIndex index = BeerIndex.of(path);
    assertThatIllegalArgumentException().isThrownBy(() -> index.bestStops(0, 2, -1, ANY));
    assertThatIllegalArgumentException().isThrownBy(() -> index.bestStops(0, 2, 1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> index.bestStops(0, 2, 1, Double.NaN));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> index.bestStops(0, 2, 1, ANY, new int[] {3}))
        .withMessage("no vertex 3 in a graph of 3 vertices");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> index.beerDistanceMatrix(new int[2], new int[2], new double[2][1]));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> path.withStores(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> path.withWeights(new double[1]));
    assertThatIllegalArgumentException().isThrownBy(() -> path.withWeights(new double[] {1, -1}));
  }

  @Test
  void newEdgesChangeTheEngineOnlyIfNoneWasAskedFor() {
    BeerGraph fan = graph(Shapes.fan(9));
    BeerGraph grid = graph(Shapes.grid(3, 3));
    BeerIndex updated = BeerIndex.of(fan).update(grid);
    assertThat(updated.engine()).isEqualTo(Engine.SEPARATOR);
    Audit.check(updated, grid);
    Audit.check(updated.update(path), path);
    BeerIndex asked = BeerIndex.builder(fan).engine(Engine.OUTERPLANAR).build();
    assertThatThrownBy(() -> asked.update(grid)).isInstanceOf(IndexRefusedException.class);
  }
}
