package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerStop;

/** Holds the k best stops and the matrix against the {@link Oracle}. */
final class StopsAudit {
  private static final double ANY = Double.POSITIVE_INFINITY;

  private final BeerIndex index;
  private final BeerGraph graph;
  private final Oracle oracle;
  private final Random random;

  /** With small whole weights ties are exact, so there is one right list. */
  private final boolean exact;

  private StopsAudit(BeerIndex index, Random random) {
    this.index = index;
    this.random = random;
    graph = index.graph();
    oracle = new Oracle(graph);
    exact =
        IntStream.range(0, graph.edgeCount())
            .mapToDouble(graph::weight)
            .allMatch(w -> w == ANY || (w == Math.rint(w) && w < 1e12));
  }

  static void check(BeerIndex index, Random random) {
    StopsAudit audit = new StopsAudit(index, random);
    audit.matrix();
    for (int i = 0; i < 12; i++) {
      audit.stops(audit.vertex(), audit.vertex());
    }
  }

  private int vertex() {
    return random.nextInt(graph.vertexCount());
  }

  private int[] vertices(int most) {
    return IntStream.generate(this::vertex).limit(random.nextInt(most + 1)).toArray();
  }

  private void matrix() {
    int[] sources = vertices(12);
    int[] targets = vertices(40);
    double[][] cells = new double[sources.length][targets.length];
    index.beerDistanceMatrix(sources, targets, cells);
    for (int i = 0; i < sources.length; i++) {
      for (int j = 0; j < targets.length; j++) {
        weight(cells[i][j], oracle.beerDistance(sources[i], targets[j]));
      }
    }
  }

  private void stops(int s, int t) {
    int k = new int[] {0, 1, 2, 5, Integer.MAX_VALUE}[random.nextInt(5)];
    double detour = ANY;
    if (exact && oracle.distance(s, t) < ANY && random.nextBoolean()) {
      detour = oracle.via(s, vertex(), t) - oracle.distance(s, t); // some vertex lies on the limit
    }
    compare(index.bestStops(s, t, k, detour), s, t, k, detour, graph.stores());
    int[] named = vertices(20);
    compare(index.bestStops(s, t, k, detour, named), s, t, k, detour, named);
  }

  private void compare(List<BeerStop> stops, int s, int t, int k, double detour, int[] among) {
    List<Integer> best =
        Arrays.stream(among)
            .distinct()
            .filter(v -> oracle.via(s, v, t) < ANY)
            .filter(v -> oracle.via(s, v, t) <= oracle.distance(s, t) + detour)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(v -> oracle.via(s, v, t)).thenComparing(v -> v))
            .limit(k)
            .toList();
    List<Integer> stores = stops.stream().map(BeerStop::store).toList();
    assertThat(stores).hasSameSizeAs(best).doesNotHaveDuplicates();
    if (exact) {
      assertThat(stores).isEqualTo(best);
    }
    for (int i = 0; i < stops.size(); i++) {
      BeerStop stop = stops.get(i);
      assertThat(among).contains(stop.store());
      weight(stop.distanceTo(), oracle.distance(s, stop.store()));
      weight(stop.distanceFrom(), oracle.distance(stop.store(), t));
      weight(stop.beerDistance(), oracle.via(s, best.get(i), t));
    }
  }

  private void weight(double actual, double expected) {
    double slack = exact || expected == ANY ? 0 : 1e-12 * expected;
    assertThat(actual).isBetween(expected - slack, expected + slack);
  }
}
