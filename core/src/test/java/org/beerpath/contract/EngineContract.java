package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;

/**
 * What every engine answers on undirected outerplanar graphs. An engine or layout joins by
 * implementing {@link #index}; one that takes any graph extends {@link AnyGraphContract}.
 */
public abstract class EngineContract {
  protected abstract BeerIndex index(BeerGraph graph);

  /** Builds the index, checks all its answers, and returns it. */
  protected final BeerIndex audited(BeerGraph graph) {
    BeerIndex index = index(graph);
    Audit.check(index, graph);
    return index;
  }

  /** As {@link #audited}, from a few sources. */
  protected final void sampled(BeerGraph graph) {
    Audit.check(index(graph), graph, 4);
  }

  /** Edges are triples: u, v, weight. */
  private BeerIndex audited(int n, int store, double... edges) {
    BeerGraph.Builder graph = BeerGraph.undirected(n).store(store);
    for (int i = 0; i < edges.length; i += 3) {
      graph.edge((int) edges[i], (int) edges[i + 1], edges[i + 2]);
    }
    return audited(graph.build());
  }

  @Example
  public void graphsOfUnderThreeVertices() {
    Random random = new Random(1);
    for (int n = 0; n < 3; n++) {
      for (Stores stores : Stores.values()) {
        audited(Shapes.random(n, 0, random).weighted(Weights.UNIT, stores, random));
        for (Weights weights : Weights.values()) {
          audited(Shapes.random(n, 3, random).weighted(weights, stores, random));
        }
      }
    }
  }

  @Example
  public void everyTriangulationOfUpToEightVertices() {
    Random random = new Random(2);
    int count = 0;
    for (int n = 3; n <= 8; n++) {
      for (Shape whole : Shapes.allTriangulations(n)) {
        count++;
        for (Stores stores : Stores.values()) {
          Weights weights = Weights.values()[random.nextInt(Weights.values().length)];
          audited(whole.weighted(weights, stores, random));
          audited(whole.thinned(0.3, random).shuffled(random).weighted(weights, stores, random));
        }
      }
    }
    assertThat(count).isEqualTo(1 + 2 + 5 + 14 + 42 + 132);
  }

  @Property(tries = 200, seed = "3")
  public void smallOuterplanarGraphs(
      @ForAll @IntRange(min = 3, max = 24) int n,
      @ForAll Weights weights,
      @ForAll Stores stores,
      @ForAll long seed) {
    Random random = new Random(seed);
    audited(Shapes.anyOuterplanar(n, random).weighted(weights, stores, random));
  }

  @Property(tries = 120, seed = "4")
  public void largerOuterplanarGraphs(
      @ForAll @IntRange(min = 25, max = 160) int n,
      @ForAll Weights weights,
      @ForAll Stores stores,
      @ForAll long seed) {
    Random random = new Random(seed);
    sampled(Shapes.anyOuterplanar(n, random).weighted(weights, stores, random));
  }

  /** A graph of any kind that the engine takes. */
  protected Shape anyShape(int n, Random random) {
    return Shapes.anyOuterplanar(n, random);
  }

  @Property(tries = 60, seed = "10")
  public void bestStopsAndMatrices(
      @ForAll @IntRange(min = 4, max = 90) int n,
      @ForAll Weights weights,
      @ForAll Stores stores,
      @ForAll long seed) {
    Random random = new Random(seed);
    StopsAudit.check(index(anyShape(n, random).weighted(weights, stores, random)), random);
  }

  @Property(tries = 50, seed = "11")
  public void updatesAnswerAsAFreshBuildWhileTheOldIndexGoesOn(
      @ForAll @IntRange(min = 4, max = 60) int n,
      @ForAll Weights weights,
      @ForAll Stores stores,
      @ForAll long seed) {
    Random random = new Random(seed);
    ChangesAudit.check(index(anyShape(n, random).weighted(weights, stores, random)), random);
  }

  /** Heavy spokes send paths along the rim, past any block of a range structure. */
  @Property(tries = 24, seed = "5")
  public void fansWhoseRimIsTheBestWay(@ForAll Weights weights, @ForAll long seed) {
    Random random = new Random(seed);
    Shape fan = Shapes.fan(130);
    BeerGraph.Builder graph = BeerGraph.undirected(fan.vertexCount());
    fan.edges().forEach(e -> graph.edge(e.u(), e.v(), e.u() == 0 ? 1e6 : weights.draw(random)));
    random.ints(3, 0, fan.vertexCount()).forEach(graph::store);
    sampled(graph.build());
  }

  @Example
  public void longBulkQueriesAndManyThreadsAgreeWithSingleCalls() {
    Random random = new Random(6);
    int n = 600;
    BeerIndex index = index(Shapes.fans(n, random).weighted(Weights.WHOLE, Stores.FEW, random));
    int[] from = random.ints(1100, 0, n).toArray();
    int[] to = random.ints(from.length, 0, n).toArray();
    double[] single = new double[from.length];
    Arrays.setAll(single, i -> index.beerDistance(from[i], to[i]));
    double[] bulk = new double[from.length];
    index.beerDistances(from, to, bulk);
    assertThat(bulk).isEqualTo(single);
    Arrays.fill(bulk, -1);
    index.trips(from, to, new double[from.length], bulk, new int[from.length]);
    assertThat(bulk).isEqualTo(single);
    assertThat(
            IntStream.range(0, from.length)
                .parallel()
                .mapToDouble(i -> index.beerPath(from[i], to[i]).orElseThrow().weight())
                .toArray())
        .isEqualTo(single);
  }

  // The smallest graphs on which the paper, read to the letter, goes wrong; see docs/algorithms.md.

  @Example
  public void anEdgeOfTheOuterFaceIsShortenedToo() {
    assertThat(audited(3, 0, 0, 1, 1, 1, 2, 1, 0, 2, 5).distance(0, 2)).isEqualTo(2);
  }

  @Example
  public void aStoreBehindASiblingEdgeIsFound() {
    BeerIndex index = audited(5, 3, 0, 1, 1, 0, 4, 1, 1, 2, 1, 1, 4, 1, 2, 3, 1, 2, 4, 1, 3, 4, 1);
    assertThat(index.beerDistance(1, 1)).isEqualTo(4);
  }

  @Example
  public void aClosedWalkEnds() {
    BeerIndex index = audited(3, 1, 0, 1, 1, 1, 2, 1, 0, 2, 1);
    assertThat(index.beerPath(2, 2).orElseThrow().vertices()).containsExactly(2, 1, 2);
  }

  @Example
  public void anEdgesWalkCanBeReadBackwards() {
    BeerIndex index = audited(4, 0, 0, 1, 1, 0, 3, 1, 1, 2, 1, 1, 3, 1, 2, 3, 1);
    assertThat(index.beerPath(1, 2).orElseThrow().weight()).isEqualTo(3);
  }

  @Example
  public void withNoStoreThereIsNoBeerPath() {
    BeerIndex index = audited(Shapes.strip(40).weighted(Weights.UNIT, Stores.NONE, new Random(7)));
    assertThat(index.beerPath(0, 20)).isEmpty();
  }

  @Example
  public void twoChildEdgesAreJoinedWithoutTheirParentEdge() {
    BeerIndex index = audited(5, 0, 0, 2, 1, 2, 4, 1, 0, 4, 1, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 4, 1);
    assertThat(index.distance(1, 3)).isEqualTo(2);
  }

  @Example
  public void componentsAreInfinitelyFarApart() {
    assertThat(audited(4, 0, 0, 1, 1, 2, 3, 1).distance(1, 2)).isInfinite();
    double closed = Double.POSITIVE_INFINITY;
    BeerIndex index = audited(4, 0, 0, 2, 1, 2, 3, 1, 0, 3, 1, 0, 1, closed, 1, 2, closed);
    assertThat(index.distance(2, 3)).isEqualTo(1);
  }

  @Example
  public void smallWeightsSurviveAfterAHugeOne() {
    BeerIndex index =
        audited(5, 3, 0, 1, 1e15, 0, 2, 0.001, 0, 3, 0.001, 0, 4, 0.001, 2, 3, 0.002, 3, 4, 0.002);
    assertThat(index.path(2, 4).orElseThrow()).containsExactly(2, 0, 4);
    assertThat(index.beerDistance(2, 4)).isEqualTo(0.004);
  }

  @Example
  public void zeroWeightsGiveNoDetour() {
    BeerIndex index = audited(4, 3, 1, 0, 0, 1, 2, 0, 1, 3, 0);
    assertThat(index.path(2, 0).orElseThrow()).containsExactly(2, 1, 0);
  }

  @Example
  public void absorbedAndZeroWeightsGiveNoEndlessWalk() {
    BeerIndex index = audited(3, 0, 0, 1, 1e15, 0, 2, 1e15, 1, 2, 0.001);
    assertThat(index.beerPath(1, 1).orElseThrow().weight()).isEqualTo(2e15);
    assertThat(audited(3, 0, 0, 1, 0, 0, 2, 0, 1, 2, 0).beerDistance(1, 1)).isZero();
  }
}
