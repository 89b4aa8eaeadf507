package org.beerpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.beerpath.contract.Audit;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the public classes do around the engines: checks, choices and copies. */
class ApiTest {
  private final BeerGraph line =
      BeerGraph.undirected(3).edge(0, 1, 2).edge(1, 2, 3).store(2).build();
  private final BeerGraph grid =
      Shapes.grid(3, 3).weighted(Weights.WHOLE, Stores.ONE, new Random(1));

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE})
  void anImpossibleWeightIsRefused(double weight) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BeerGraph.undirected(2).edge(0, 1, weight))
        .withMessageContaining("0-1");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 3})
  void aVertexOutsideTheGraphIsRefusedEverywhere(int v) {
    BeerIndex index = BeerIndex.of(line);
    List<ThrowingCallable> calls =
        List.of(
            () -> BeerGraph.undirected(3).edge(0, v, 1),
            () -> BeerGraph.undirected(3).store(v),
            () -> line.isStore(v),
            () -> index.distance(v, 0),
            () -> index.beerDistance(0, v),
            () -> index.beerStore(v, 0),
            () -> index.beerDistances(new int[] {0}, new int[] {v}, new double[1]),
            () -> index.path(0, v),
            () -> index.beerPath(v, 0),
            () -> index.from(v),
            () -> index.from(0).beerDistance(v),
            () -> index.from(0).beerPath(v));
    for (ThrowingCallable call : calls) {
      assertThatIndexOutOfBoundsException()
          .isThrownBy(call)
          .withMessageContaining("no vertex " + v);
    }
  }

  @Test
  void bulkArraysMustHaveOneLength() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BeerIndex.of(line).beerDistances(new int[2], new int[2], new double[1]));
  }

  @Test
  void autoTakesEveryGraphAndPrefersTheOuterplanarEngine() {
    assertThat(BeerIndex.of(line).engine()).isEqualTo(Engine.OUTERPLANAR);
    for (BeerGraph graph : List.of(grid, BeerGraph.directed(2).edge(0, 1, 1).store(1).build())) {
      BeerIndex index = BeerIndex.of(graph);
      assertThat(index.engine()).isNotIn(Engine.AUTO, Engine.OUTERPLANAR);
      Audit.check(index, graph);
    }
  }

  @Test
  void aRefusalNamesVerticesInTheCallersWords() {
    assertThat(grid.outerplanarOrder()).isEmpty();
    assertThatThrownBy(() -> BeerIndex.builder(grid).engine(Engine.OUTERPLANAR).build())
        .isInstanceOfSatisfying(
            IndexRefusedException.class,
            e ->
                assertThat(e.getMessage(v -> "<" + v + ">")).matches(".*not outerplanar.*<\\d>.*"));
  }

  @Test
  void graphsAndPathsCannotBeChangedFromOutside() {
    BeerGraph.Builder builder = BeerGraph.undirected(2).edge(0, 1, 1);
    BeerGraph built = builder.build();
    builder.edge(0, 1, 0).store(0);
    assertThat(built.edgeCount()).isOne();
    assertThat(built.stores()).isEmpty();
    BeerPath path = BeerIndex.of(line).beerPath(0, 1).orElseThrow();
    path.vertices()[0] = 9;
    assertThat(path.vertices()).containsExactly(0, 1, 2, 1);
  }
}
