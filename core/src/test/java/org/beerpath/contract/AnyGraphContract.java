package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;

/** The rest of the contract, for engines that take any graph. */
public abstract class AnyGraphContract extends EngineContract {
  @Property(tries = 400, seed = "8")
  public void smallGraphs(
      @ForAll @IntRange(max = 16) int n,
      @ForAll boolean directed,
      @ForAll Weights weights,
      @ForAll Stores stores,
      @ForAll long seed) {
    audited(anyGraph(n, directed, weights, stores, new Random(seed)));
  }

  @Property(tries = 150, seed = "9")
  public void largerGraphs(
      @ForAll @IntRange(min = 17, max = 140) int n,
      @ForAll boolean directed,
      @ForAll Weights weights,
      @ForAll Stores stores,
      @ForAll long seed) {
    sampled(anyGraph(n, directed, weights, stores, new Random(seed)));
  }

  @Override
  protected Shape anyShape(int n, Random random) {
    return random.nextBoolean() ? Shapes.anyDirected(n, random) : Shapes.anyUndirected(n, random);
  }

  private static BeerGraph anyGraph(
      int n, boolean directed, Weights weights, Stores stores, Random random) {
    Shape shape = directed ? Shapes.anyDirected(n, random) : Shapes.anyUndirected(n, random);
    return shape.weighted(weights, stores, random);
  }

  @Example
  public void aOneWayRingIsWalkedAgainForItsStore() {
    BeerIndex index =
        audited(BeerGraph.directed(3).edge(0, 1, 1).edge(1, 2, 1).edge(2, 0, 1).store(2).build());
    assertThat(index.beerPath(0, 1).orElseThrow().vertices()).containsExactly(0, 1, 2, 0, 1);
  }

  @Example
  public void aStoreWithNoWayBackIsOfNoUse() {
    BeerIndex index = audited(BeerGraph.directed(3).edge(0, 1, 1).edge(0, 2, 1).store(2).build());
    assertThat(index.beerStore(0, 1)).isEqualTo(BeerIndex.NO_STORE);
  }
}
