package org.beerpath.internal.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.BeerErrand;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPathTree;
import org.beerpath.BeerStores;
import org.beerpath.Engine;
import org.beerpath.Indexes;
import org.beerpath.contract.ChangesAudit;
import org.beerpath.contract.Shape;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jol.info.GraphLayout;

/** What shows only on graphs too large for Floyd-Warshall; the search engine is the reference. */
class SeparatorEngineTest {
  private final Random random = new Random(1);

  private Shape town(int side) {
    Shape streets = Shapes.grid(side, side).thinned(0.15, random).subdivided(2, random);
    return streets.withTrees(side * side, random).shuffled(random);
  }

  private static BeerIndex.Builder builder(BeerGraph graph) {
    return BeerIndex.builder(graph).engine(Engine.SEPARATOR);
  }

  private void assertAgreesWithSearch(BeerIndex index) {
    BeerGraph graph = index.graph();
    BeerIndex search = BeerIndex.builder(graph).engine(Engine.SEARCH).build();
    int s = random.nextInt(graph.vertexCount());
    int[] to = random.ints(2500, 0, graph.vertexCount()).toArray();
    int[] from = new int[to.length];
    Arrays.fill(from, s);
    double[] beers = new double[to.length];
    int[] stores = new int[to.length];
    index.trips(from, to, new double[to.length], beers, stores);
    double[] bulk = new double[to.length];
    index.beerDistances(from, to, bulk);
    double[][] matrix = new double[1][to.length];
    index.beerDistanceMatrix(new int[] {s}, to, matrix);
    BeerPathTree expected = search.from(s);
    for (int i = 0; i < to.length; i++) {
      double beer = expected.beerDistance(to[i]);
      double via =
          stores[i] < 0 ? beer : expected.distance(stores[i]) + index.distance(stores[i], to[i]);
      for (double actual :
          new double[] {beers[i], bulk[i], matrix[0][i], index.beerDistance(s, to[i]), via}) {
        assertThat(actual).isBetween(beer * (1 - 1e-12), beer * (1 + 1e-12));
      }
      assertThat(stores[i] < 0 ? beer == Double.POSITIVE_INFINITY : graph.isStore(stores[i]))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"WHOLE", "DECIMAL"})
  void everyBudgetIsKeptAndUsed(Weights weights) {
    Shape shape = weights == Weights.WHOLE ? town(30).oneWay(0.05, random) : town(30);
    BeerGraph graph = shape.weighted(weights, v -> v % 100 == 0, random);
    long least = builder(graph).smallest().build().sizeInBytes();
    long most = builder(graph).build().sizeInBytes();
    for (int step = 0; step <= 8; step++) {
      long budget = least + (most - least) * step / 8;
      BeerIndex index = builder(graph).memoryBudget(budget).build();
      assertThat(index.sizeInBytes()).isBetween(budget - (most - least) / 3, budget);
      assertAgreesWithSearch(index);
    }
  }

  /** Below the labels, a vertex needs only some of the nodes by which its subtree can be left. */
  @Test
  void mostVerticesHaveAShortListOfAccessNodesAtHalfTheBudget() {
    Graph graph = Indexes.dataOf(town(40).weighted(Weights.WHOLE, v -> v % 100 == 0, random));
    HierarchyEngine hierarchy = HierarchyEngine.of(graph);
    long most = new SeparatorEngine(hierarchy, Long.MAX_VALUE).sizeInBytes();
    AccessNodes access = new SeparatorEngine(hierarchy, most / 2).labels().access(Metric.UP);
    long[] keys = IntStream.range(0, graph.vertexCount()).mapToLong(access::key).toArray();
    long[] unlabelled = Arrays.stream(keys).filter(key -> !AccessNodes.hasLabel(key)).toArray();
    assertThat(unlabelled.length).isGreaterThan(keys.length / 3);
    assertThat(Arrays.stream(unlabelled).mapToInt(AccessNodes::count).average().orElseThrow())
        .isBetween(0.5, 2.5);
  }

  @Test
  void errandsAmongManyCandidatesAgreeWithSearch() {
    BeerGraph graph = town(20).oneWay(0.05, random).weighted(Weights.TIES, Stores.NONE, random);
    int n = graph.vertexCount();
    List<BeerStores> visits =
        Stream.generate(() -> BeerStores.of(random.ints(100, 0, n).toArray())).limit(4).toList();
    BeerIndex index = builder(graph).build();
    BeerIndex search = BeerIndex.builder(graph).engine(Engine.SEARCH).build();
    for (int i = 0; i < 60; i++) {
      BeerErrand errand = i % 2 == 0 ? BeerErrand.inOrder(visits) : BeerErrand.anyOrder(visits);
      int s = random.nextInt(n);
      int t = random.nextInt(n);
      assertThat(index.errand(s, t, errand)).hasToString(search.errand(s, t, errand).toString());
    }
  }

  @Test
  void theSizeIsWhatTheHeapHolds() {
    BeerGraph graph =
        town(40).oneWay(0.05, random).weighted(Weights.WHOLE, v -> v % 100 == 0, random);
    for (BeerIndex index : List.of(builder(graph).build(), builder(graph).smallest().build())) {
      assertThat(index.sizeInBytes())
          .isCloseTo(GraphLayout.parseInstance(index).totalSize(), withinPercentage(2));
    }
  }

  @Test
  void anIndexForOtherStoresSharesThePlainWalksOfTheHierarchy() {
    BeerGraph graph = Shapes.grid(50, 50).weighted(Weights.WHOLE, v -> v % 100 == 0, random);
    BeerIndex pubs = builder(graph).smallest().build();
    BeerIndex chargers = pubs.update(graph.withStores(7, 77, 777));
    long both = GraphLayout.parseInstance(pubs, chargers).totalSize();
    assertThat(both - pubs.sizeInBytes()).isLessThan(pubs.sizeInBytes() * 6 / 10);
    assertAgreesWithSearch(chargers);
    assertAgreesWithSearch(pubs);
  }

  @Test
  void roadsThatAreCutInTwoKeepTheOrderAndOtherRoadsDoNot() {
    Shape streets = Shapes.grid(30, 30);
    BeerGraph graph = streets.weighted(Weights.WHOLE, Stores.FEW, random);
    HierarchyEngine old = HierarchyEngine.of(Indexes.dataOf(graph));
    BeerGraph cut = streets.subdivided(2, random).weighted(Weights.WHOLE, Stores.FEW, random);
    Hierarchy grown =
        HierarchyEngine.inOrderOf(old.tree(), Indexes.dataOf(cut)).orElseThrow().tree();
    assertThat(grown.arcCount() - old.tree().arcCount()).isEqualTo(2 * (grown.size() - 900));
    assertAgreesWithSearch(builder(graph).build().update(cut));
    BeerGraph other = streets.shuffled(random).weighted(Weights.WHOLE, Stores.FEW, random);
    assertThat(HierarchyEngine.inOrderOf(old.tree(), Indexes.dataOf(other))).isEmpty();
    assertAgreesWithSearch(builder(graph).build().update(other));
  }

  @Test
  void theBestStopsComeFromColumnsWhereStoresAreFew() {
    BeerGraph graph =
        Shapes.grid(40, 40).oneWay(0.1, random).weighted(Weights.TIES, v -> v % 30 == 0, random);
    BeerIndex index = builder(graph).build();
    BeerIndex search = BeerIndex.builder(graph).engine(Engine.SEARCH).build();
    for (int i = 0; i < 200; i++) {
      int s = random.nextInt(1600);
      int t = random.nextInt(1600);
      double detour = i % 2 == 0 ? i % 7 : Double.POSITIVE_INFINITY;
      assertThat(index.bestStops(s, t, 1 + i % 9, detour))
          .isEqualTo(search.bestStops(s, t, 1 + i % 9, detour));
    }
  }

  @Test
  void moreStoresThanACharCanNumberAreToldApart() {
    Shape shape = Shapes.grid(12, 12).withTrees(70_000, random);
    // The stores of the grid come last, so their ranks are past 2^16.
    BeerGraph.Builder graph = BeerGraph.undirected(2 * shape.vertexCount());
    int shift = shape.vertexCount();
    shape.edges().forEach(e -> graph.edge(shift + e.u(), shift + e.v(), 1 + random.nextInt(9)));
    IntStream.range(0, shift).forEach(graph::store);
    BeerIndex index = builder(graph.store(shift + 17).store(shift + 100).build()).build();
    for (int s = shift; s < shift + 144; s++) {
      int store = index.beerStore(s, shift + 143);
      assertThat(store).isIn(shift + 17, shift + 100);
      assertThat(index.distance(s, store) + index.distance(store, shift + 143))
          .isEqualTo(index.beerDistance(s, shift + 143));
    }
  }

  @Test
  void theIndexDoesNotDependOnTheThreads() {
    BeerGraph graph = town(70).weighted(Weights.TIES, Stores.FEW, random);
    List<byte[]> saved =
        IntStream.of(1, 5)
            .mapToObj(ForkJoinPool::new)
            .map(pool -> ChangesAudit.bytesOf(pool.submit(() -> builder(graph).build()).join()))
            .toList();
    assertThat(saved.get(0)).isEqualTo(saved.get(1));
  }

  @Test
  void aChainOfPatchesGivesTheBytesOfAFullCustomization() throws IOException {
    Random random = new Random(1);
    int side = 12;
    BeerGraph.Builder grid = BeerGraph.directed(side * side);
    for (int v = side + 1; v < side * side; v++) {
      grid.edge(v, v - 1, 1)
          .edge(v - 1, v, 2)
          .edge(v, v - side, 0)
          .edge(v - side, v, 3)
          .edge(v, v - 1, 2);
    }
    int roads = grid.build().edgeCount();
    random.ints(20, side + 1, side * side).forEach(v -> grid.stopEdge(v - side - 1, v));
    HierarchyEngine patched = HierarchyEngine.of(Indexes.dataOf(grid.build()));
    double[] choices = {0, 1, 2, 3, 0.5, 0x1p31, Double.POSITIVE_INFINITY};
    for (int change = 0; change < 200; change++) {
      int[] edges = random.ints(1 + random.nextInt(4), 0, roads).toArray();
      double[] weights =
          random.ints(edges.length, 0, choices.length).mapToDouble(i -> choices[i]).toArray();
      byte[] before = bytes(patched);
      HierarchyEngine next = patched.patched(patched.graph().patched(edges, weights), edges);
      assertThat(bytes(next.compact()))
          .isEqualTo(bytes(next.update(next.graph().compact(), false, 0)));
      assertThat(bytes(patched)).isEqualTo(before);
      patched = next;
    }
  }

  private static byte[] bytes(HierarchyEngine engine) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    engine.write(new ArrayWriter(bytes));
    return bytes.toByteArray();
  }
}
