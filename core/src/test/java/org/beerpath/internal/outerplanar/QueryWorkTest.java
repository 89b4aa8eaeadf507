package org.beerpath.internal.outerplanar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToLongFunction;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.beerpath.Indexes;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.beerpath.internal.graph.Graph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The paper's bounds, by counting the work of whole queries at two sizes. Every step along the dual
 * tree, a chain or a path, and every join of a path sum, reads the triangulation. So the test
 * counts those reads, and the engine has no counter that a slow loop could bypass.
 */
@Tag("slow")
class QueryWorkTest {
  private static final int SMALL = 2000;
  private static final int LARGE = 200_000;
  private static final int ONE_CLUSTER = Integer.MAX_VALUE;
  private static final int READS_PER_VERTEX = 100;

  private static final class CountedTriangulation extends Triangulation {
    private long reads;

    CountedTriangulation(Graph graph) {
      super(graph, Embedding.of(graph));
    }

    @Override
    int size() {
      reads++;
      return super.size();
    }

    @Override
    int parent(int node) {
      reads++;
      return super.parent(node);
    }

    @Override
    int elder(int node) {
      reads++;
      return super.elder(node);
    }

    @Override
    int side(int node) {
      reads++;
      return super.side(node);
    }

    @Override
    int head(int node) {
      reads++;
      return super.head(node);
    }
  }

  /** An index whose work can be counted. */
  private record Counted(BeerIndex index, CountedTriangulation faces) {
    static Counted of(BeerGraph graph, long bytes, int clusterLimit) {
      CountedTriangulation faces = new CountedTriangulation(Indexes.dataOf(graph));
      return new Counted(
          Indexes.wrap(
              graph,
              Engine.OUTERPLANAR,
              data -> OuterplanarEngine.build(data, faces, bytes, clusterLimit)),
          faces);
    }

    long work(Runnable query) {
      faces.reads = 0;
      query.run();
      return faces.reads;
    }

    /** The work of the beer path between the ends of {@code expected}, and of the plain path. */
    long pathWork(int... expected) {
      int s = expected[0];
      int t = expected[expected.length - 1];
      return work(
          () -> {
            assertThat(index.beerPath(s, t).orElseThrow().vertices()).isEqualTo(expected);
            assertThat(index.path(s, t).orElseThrow()).isEqualTo(expected);
          });
    }
  }

  private final Random random = new Random(1);

  /** With 100 times the vertices, the work may grow by a factor, and it must have been counted. */
  private static void assertGrowsAtMost(double factor, IntToLongFunction workAtSize) {
    long small = workAtSize.applyAsLong(SMALL);
    assertThat(small).isPositive();
    assertThat(workAtSize.applyAsLong(LARGE)).isLessThanOrEqualTo((long) (factor * small));
  }

  /** Vertex 0, the only store, is joined to all others, which form a path. */
  private static BeerGraph fan(int n) {
    BeerGraph.Builder fan = BeerGraph.undirected(n).edge(0, 1, 1).store(0);
    for (int v = 2; v < n; v++) {
      fan.edge(0, v, 1).edge(v - 1, v, 1);
    }
    return fan.build();
  }

  /** Each vertex is joined to the next two, and every other one is a store. */
  private static BeerGraph strip(int n) {
    BeerGraph.Builder strip = BeerGraph.undirected(n).edge(0, 1, 1).store(0);
    for (int v = 2; v < n; v++) {
      strip.edge(v - 2, v, 1).edge(v - 1, v, 1).store(v - v % 2);
    }
    return strip.build();
  }

  /** With one cluster the columns find the store too, and no oracle helps them. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPathOfThreeVerticesAcrossAFanCostsAConstant(boolean oneCluster) {
    assertGrowsAtMost(
        1.25,
        n -> {
          Counted fan = Counted.of(fan(n), 0, oneCluster ? ONE_CLUSTER : Clusters.defaultLimit(n));
          long most = fan.pathWork(1, 0, n - 1);
          for (int s : random.ints(200, 3, n / 2).toArray()) {
            most = Math.max(most, fan.pathWork(s, 0, 2 * s));
          }
          return most;
        });
  }

  @Test
  void aPathOfThreeVerticesInAStripCostsAConstant() {
    assertGrowsAtMost(1.25, this::mostWorkInAStrip);
  }

  @Test
  void aStripOfTenMillionBuildsOnADefaultStack() {
    assertThat(mostWorkInAStrip(10_000_000)).isLessThan(2 * mostWorkInAStrip(SMALL));
  }

  private long mostWorkInAStrip(int n) {
    Counted strip = Counted.of(strip(n), 0, Clusters.defaultLimit(n));
    assertThat(strip.index.beerPath(0, n - 2).orElseThrow().vertices()).hasSize(n / 2);
    assertThat(strip.index.beerDistance(0, n - 2)).isEqualTo(n / 2 - 1);
    assertThat(strip.index.from(0).beerDistance(n - 2)).isEqualTo(n / 2 - 1);
    return random
        .ints(500, 0, n / 2 - 2)
        .mapToLong(half -> strip.pathWork(2 * half, 2 * half + 2, 2 * half + 4))
        .max()
        .orElseThrow();
  }

  @Test
  void anyPathCostsAFewReadsAVertex() {
    int n = 5000;
    for (int round = 0; round < 12; round++) {
      Weights weights = round % 2 == 0 ? Weights.SKEWED : Weights.DECIMAL;
      BeerGraph graph = Shapes.anyOuterplanar(n, random).weighted(weights, Stores.MANY, random);
      Counted counted =
          Counted.of(graph, 0, round % 3 == 0 ? ONE_CLUSTER : Clusters.defaultLimit(n));
      for (int i = 0; i < 200; i++) {
        int s = random.nextInt(n);
        int t = random.nextInt(n);
        int length = counted.index.beerPath(s, t).map(path -> path.vertices().length).orElse(1);
        assertThat(counted.work(() -> counted.index.beerPath(s, t)))
            .isBetween((long) length, (long) READS_PER_VERTEX * length);
      }
    }
  }

  /** The dual tree of a strip is a path, so a walk along it would cost 100 times as much. */
  @ParameterizedTest
  @ValueSource(longs = {0, Long.MAX_VALUE})
  void aDistanceByPathSumsOverTheWholeTreeHardlyGrows(long bytes) {
    assertGrowsAtMost(2, n -> mostDistanceWork(Counted.of(strip(n), bytes, ONE_CLUSTER), n / 2));
  }

  /** A cluster has 50 faces at one size and 85 at the other, and its path sums are of tier 0. */
  @Test
  void aDistanceWithinAClusterOfTheDefaultIndexCostsAConstant() {
    assertGrowsAtMost(
        1.25,
        n -> mostDistanceWork(Counted.of(strip(n), Long.MAX_VALUE, Clusters.defaultLimit(n)), 90));
  }

  /** Of random pairs that lie up to {@code gap} vertices apart. */
  private long mostDistanceWork(Counted counted, int gap) {
    long most = 0;
    for (int s : random.ints(1000, 0, counted.index.graph().vertexCount() - gap).toArray()) {
      int t = s + random.nextInt(gap);
      most = Math.max(most, counted.work(() -> counted.index.beerDistance(s, t)));
    }
    return most;
  }

  @Test
  void aSingleSourceCostsAConstantAVertex() {
    assertGrowsAtMost(
        1.25,
        n -> {
          Counted fan = Counted.of(fan(n), 0, Clusters.defaultLimit(n));
          return fan.work(() -> fan.index.from(n / 2)) / n;
        });
  }
}
