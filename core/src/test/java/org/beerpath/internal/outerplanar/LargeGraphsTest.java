package org.beerpath.internal.outerplanar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPathTree;
import org.beerpath.Engine;
import org.beerpath.contract.Graphs;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Past the reach of Floyd-Warshall, where every level of the default layout is in use. */
@Tag("slow")
class LargeGraphsTest {
  private static final int N = 20_000;

  private static void assertAgree(IntToDoubleFunction actual, IntToDoubleFunction expected) {
    assertThat(
            IntStream.range(0, N)
                .filter(t -> !isClose(actual.applyAsDouble(t), expected.applyAsDouble(t))))
        .isEmpty();
  }

  private static boolean isClose(double actual, double expected) {
    return actual == expected || Math.abs(actual / expected - 1) < 1e-11;
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithSearch(Weights weights) {
    Random random = new Random(weights.name().hashCode());
    BeerGraph graph = Graphs.of(Shapes.anyOuterplanar(N, random), weights, Stores.FEW, random);
    BeerIndex index = BeerIndex.builder(graph).engine(Engine.OUTERPLANAR).build();
    int s = random.nextInt(N);
    BeerPathTree expected = BeerIndex.builder(graph).engine(Engine.SEARCH).build().from(s);
    assertAgree(t -> index.distance(s, t), expected::distance);
    assertAgree(index.from(s)::beerDistance, expected::beerDistance);
    int[] from = new int[N];
    Arrays.fill(from, s);
    double[] beers = new double[N];
    index.beerDistances(from, IntStream.range(0, N).toArray(), beers);
    assertAgree(t -> beers[t], expected::beerDistance);
    assertAgree(
        t -> {
          int store = index.beerStore(s, t);
          return store == BeerIndex.NO_STORE
              ? Double.POSITIVE_INFINITY
              : expected.distance(store) + graph.stopCost(store) + index.distance(store, t);
        },
        expected::beerDistance);
    IntStream exact =
        IntStream.range(0, N).filter(t -> expected.beerDistance(t) < 0x1p51 * graph.step());
    assertThat(exact.filter(t -> index.beerStore(s, t) != expected.beerStore(t))).isEmpty();
  }
}
