package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.beerpath.Engine;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds long chains of updates against fresh builds, while another thread asks older routers. */
class LiveChangesTest {
  private static final int SIDE = 7;
  private static final int STORES = 9;
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private record Asked(Router router, List<String> answers) {}

  private final Random random = new Random(1);
  private final List<int[]> edges = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private final boolean[] open = new boolean[STORES];
  private final double[] weights;
  private boolean directed = true;

  LiveChangesTest() {
    for (int v = 0; v < SIDE * SIDE; v++) {
      for (int next : new int[] {v % SIDE == SIDE - 1 ? SIDE * SIDE : v + 1, v + SIDE}) {
        if (next < SIDE * SIDE) {
          edges.add(new int[] {v, next});
          edges.add(new int[] {next, v});
        }
      }
    }
    weights = random.ints(edges.size(), 1, 30).asDoubleStream().toArray();
    while (points.size() < STORES + 12) {
      points.add(new Point(random.nextDouble(SIDE - 1), random.nextDouble(SIDE - 1)));
    }
    Arrays.fill(open, true);
  }

  /** A closed store still cuts its road, which the fresh build gets by closing it afterwards. */
  private Router fresh(Engine engine) throws IOException {
    NetworkData data =
        directed
            ? NetworkData.directed(Coordinates.PLANAR)
            : NetworkData.undirected(Coordinates.PLANAR);
    for (int v = 0; v < SIDE * SIDE; v++) {
      data.vertex("v" + v, new Point(v % SIDE, Math.floorDiv(v, SIDE)));
    }
    for (int e = 0; e < edges.size(); e += directed ? 1 : 2) {
      data.edge("v" + edges.get(e)[0], "v" + edges.get(e)[1], weights[e]);
    }
    for (int store = 0; store < STORES; store++) {
      data.store(NewStore.atPoint("s" + store, points.get(store)).withCategories("c" + store % 2));
    }
    List<String> closed =
        IntStream.range(0, STORES).filter(s -> !open[s]).mapToObj(s -> "s" + s).toList();
    return Router.builder(data).engine(engine).open().select(StoreFilter.standard().except(closed));
  }

  /** Weights that fit no step are right only to rounding, so the digits past that are dropped. */
  private static List<String> answers(Router router, List<Point> places) {
    List<String> answers = new ArrayList<>();
    for (int i = 1; i < places.size(); i++) {
      Route route = router.route(places.get(i - 1), places.get(i));
      Route errand = router.route(places.get(i), places.get(i - 1), Errand.of().visit().visit());
      double walked = route.edges().stream().mapToDouble(PathEdge::weight).sum();
      if (route.status() == Status.OK) {
        assertThat(walked + route.store().orElseThrow().stopCost())
            .isCloseTo(route.beerDistance(), withinPercentage(1e-9));
      }
      String weights = router.info().step() > 0 ? "%s %s %s %s" : "%.9g %.9g %.9g";
      answers.add(
          weights.formatted(
              route.distance(),
              route.beerDistance(),
              errand.beerDistance(),
              route.store().map(Store::id)));
    }
    return answers;
  }

  private Changes anyChange() {
    if (random.nextInt(4) == 0) {
      int store = random.nextInt(STORES);
      open[store] = !open[store];
      return open[store]
          ? new Changes().openStore("s" + store)
          : new Changes().closeStore("s" + store);
    }
    // An odd weight is on one edge at a time, so that the chain leaves the step and comes back.
    int edge = 2 * random.nextInt(edges.size() / 2) + (directed ? random.nextInt(2) : 0);
    double[] odd = {0.00025, 3e9, 1e15, Math.PI, 7, 7, 7};
    double usual = random.nextInt(6) == 0 ? CLOSED : random.nextInt(30);
    edge = random.nextInt(4) == 0 ? 0 : edge;
    weights[edge] = edge == 0 ? odd[random.nextInt(odd.length)] : usual;
    return new Changes().weight("v" + edges.get(edge)[0], "v" + edges.get(edge)[1], weights[edge]);
  }

  @ParameterizedTest
  @CsvSource({"SEPARATOR, true", "SEPARATOR, false", "SEARCH, true"})
  void everyRouterOfAChainAnswersAsAFreshBuild(Engine engine, boolean oneWay, @TempDir Path folder)
      throws IOException {
    directed = oneWay;
    List<Point> places = points.subList(STORES, points.size());
    Router router = fresh(engine).select(StoreFilter.standard());
    Asked first = new Asked(router, answers(router, places));
    AtomicReference<Asked> latest = new AtomicReference<>(first);
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> {
              while (!done.get()) {
                Asked asked = latest.get();
                assertThat(answers(asked.router, places)).isEqualTo(asked.answers);
              }
            });
    try {
      for (int change = 0; change < 80; change++) {
        router = router.update(anyChange());
        List<String> expected = answers(fresh(Engine.SEARCH), places);
        latest.set(new Asked(router, expected));
        assertThat(answers(router, places)).as("change " + change).isEqualTo(expected);
        if (change % 16 == 0) {
          router.save(folder.resolve("chain.beer"));
          assertThat(answers(Router.open(folder.resolve("chain.beer")), places))
              .isEqualTo(expected);
          assertThat(answers(router.warmUp(), places)).isEqualTo(expected);
        }
      }
    } finally {
      done.set(true);
    }
    other.join();
    assertThat(answers(first.router, places)).isEqualTo(first.answers);
  }

  @Test
  void patchesKeepTurnRestrictions() throws Exception {
    Path town = Path.of(getClass().getResource("released/inputs/town.osm").toURI());
    ReadOptions car = ReadOptions.defaults().withProfile(Profile.CAR);
    Router patched = Router.builder(town).options(car).engine(Engine.SEPARATOR).open();
    Router searched = Router.builder(town).options(car).engine(Engine.SEARCH).open();
    NetworkMap map = patched.map();
    List<Point> places =
        random.ints(10, 0, map.vertexCount()).mapToObj(v -> map.position(v).orElseThrow()).toList();
    assertThat(patched.stores()).isNotEmpty();
    for (int change = 0; change < 40; change++) {
      int road = random.nextInt(map.roadCount());
      double weight = random.nextInt(5) == 0 ? CLOSED : 10 + random.nextInt(200);
      Changes changes =
          new Changes()
              .bothWays()
              .weight(map.id(map.source(road)), map.id(map.target(road)), weight);
      patched = patched.update(changes);
      searched = searched.update(changes);
      assertThat(answers(patched, places)).isEqualTo(answers(searched, places));
    }
  }

  @Test
  @Timeout(60)
  void aStoreLeavesTheLabelsAndHeavyUseBringsThemBackAfterAWeight() throws IOException {
    Router router = fresh(Engine.SEPARATOR).select(StoreFilter.standard());
    Router closed = router.update(new Changes().closeStore("s0"));
    assertThat(closed.labelsReady()).isTrue();
    assertThat(closed.info().indexBytes()).isEqualTo(router.info().indexBytes());
    Router slower = closed.update(new Changes().weight("v0", "v1", 99));
    slower.route("v0", "v48");
    assertThat(slower.labelsReady()).isFalse();
    while (!slower.labelsReady() && !Thread.currentThread().isInterrupted()) {
      slower.route("v0", "v48");
    }
    assertThat(slower.labelsReady()).isTrue();
    assertThat(router.labelsReady()).isTrue();
  }
}
