package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of query, between points along streets, against {@link RandomGrid}'s oracle. */
class PlacesOracleTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UNDIRECTED,AUTO", "UNDIRECTED,SEARCH", "ONE_WAY,SEPARATOR",
    "ONE_WAY,SEARCH", "SPLIT_JUNCTIONS,SEPARATOR", "SPLIT_JUNCTIONS,SEARCH"
  })
  void answersAsTheOracleDoes(RandomGrid.Kind kind, Engine engine) throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      RandomGrid grid = new RandomGrid(kind, seed);
      Router router = Routers.of(grid.builder, engine);
      if (seed % 5 == 0) {
        router.save(folder.resolve("grid.beer"));
        router = Router.open(folder.resolve("grid.beer"));
      }
      List<String> all = List.copyOf(grid.stores.keySet());
      check(grid, router, all);
      List<String> rest = all.subList(Math.min(1, all.size()), all.size());
      check(grid, router.select(StoreFilter.standard().only(rest)), rest);
      String point = grid.randomPoint();
      grid.stores.put("new", point);
      Path added = Files.writeString(folder.resolve("new.csv"), "id,x,y\nnew," + point + "\n");
      Changes changes = new Changes().openStores(added);
      all.stream().limit(1).forEach(changes::closeStore);
      check(grid, router.update(changes), Stream.concat(rest.stream(), Stream.of("new")).toList());
    }
  }

  private static void check(RandomGrid grid, Router router, Collection<String> stores) {
    List<String> from = Stream.generate(grid::randomPlace).limit(12).toList();
    List<String> to = Stream.generate(grid::randomPlace).limit(12).toList();
    Trips trips = router.trips(from, to);
    for (int row = 0; row < trips.size(); row++) {
      checkRow(grid, stores, trips, row);
      checkOneStore(router, trips, row);
      assertThat(router.beerDistance(from.get(row), to.get(row)))
          .isEqualTo(trips.beerDistance(row));
      checkRoute(grid, stores, router.route(from.get(row), to.get(row)), 1, NONE);
      checkRoute(grid, stores, router.route(from.get(row), to.get(row), 3, row), 3, row);
    }
    Trips tree = router.tree(from.get(0));
    for (int row = 0; row < tree.size(); row++) {
      checkRow(grid, stores, tree, row);
      checkOneStore(router, tree, row);
    }
    Matrix matrix = router.matrix(from.subList(0, 3), to);
    double[][] cells = matrix.beerDistances();
    for (int i = 0; i < cells.length; i++) {
      Trips row = matrix.row(i);
      for (int j = 0; j < to.size(); j++) {
        checkRow(grid, stores, row, j);
        checkOneStore(router, row, j);
        assertThat(cells[i][j]).isEqualTo(row.beerDistance(j));
      }
    }
  }

  private static void checkOneStore(Router router, Trips trips, int row) {
    assertThat(trips.store(row))
        .isEqualTo(router.route(trips.from(row), trips.to(row)).store())
        .isEqualTo(router.route(trips.from(row), trips.to(row), 2, NONE).store());
  }

  @ParameterizedTest
  @EnumSource(RandomGrid.Kind.class)
  void everyEngineBudgetAndFilterNamesOneStore(RandomGrid.Kind kind) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      RandomGrid grid = new RandomGrid(kind, seed);
      Router router = Routers.of(grid.builder, Engine.SEPARATOR);
      Path file = folder.resolve(seed + ".beer");
      router.save(file);
      Router small = Router.builder(file).smallest().open();
      Router search = Router.builder(file).engine(Engine.SEARCH).open();
      StoreFilter filter =
          StoreFilter.standard().except(grid.stores.keySet().stream().limit(1).toList());
      List<String> from = Stream.generate(grid::randomPlace).limit(30).toList();
      List<String> to = Stream.generate(grid::randomPlace).limit(30).toList();
      for (Router other : List.of(small, search)) {
        assertThat(stores(other, from, to)).isEqualTo(stores(router, from, to));
        assertThat(stores(other.select(filter), from, to))
            .isEqualTo(stores(router.select(filter).indexed(), from, to));
      }
    }
  }

  private static List<Optional<Store>> stores(Router router, List<String> from, List<String> to) {
    return IntStream.range(0, from.size()).mapToObj(router.trips(from, to)::store).toList();
  }

  private static List<Double> ranked(
      RandomGrid grid, Collection<String> stores, String from, String to) {
    return stores.stream()
        .map(s -> grid.via(from, s, to))
        .filter(Double::isFinite)
        .sorted()
        .toList();
  }

  private static void checkRow(RandomGrid grid, Collection<String> stores, Trips trips, int row) {
    String from = trips.from(row);
    String to = trips.to(row);
    List<Double> ranked = ranked(grid, stores, from, to);
    assertThat(trips.distance(row)).as(from + " " + to).isEqualTo(grid.distance(from, to));
    assertThat(trips.beerDistance(row)).isEqualTo(ranked.isEmpty() ? NONE : ranked.get(0));
    assertThat(trips.store(row).isPresent()).isEqualTo(!ranked.isEmpty());
    if (!ranked.isEmpty()) {
      String store = trips.store(row).orElseThrow().id();
      assertThat(stores).contains(store);
      assertThat(grid.via(from, store, to)).isEqualTo(ranked.get(0));
      assertThat(trips.edges(row).stream().mapToDouble(PathEdge::weight).sum())
          .isEqualTo(ranked.get(0) - grid.cost(store));
      assertThat(
              trips.path(row).stream()
                  .map(id -> grid.stores.getOrDefault(id, id))
                  .map(RandomGrid::pointOf))
          .contains(grid.stores.get(store));
    }
  }

  private static void checkRoute(
      RandomGrid grid, Collection<String> stores, Route route, int top, double maxDetour) {
    String from = route.from();
    String to = route.to();
    List<Double> ranked = ranked(grid, stores, from, to);
    double direct = grid.distance(from, to);
    assertThat(route.distance()).isEqualTo(direct);
    assertThat(route.stops().stream().map(Stop::beerDistance))
        .as(from + " " + to)
        .containsExactlyElementsOf(
            ranked.stream().filter(beer -> beer - direct <= maxDetour).limit(top).toList());
    assertThat(route.detour())
        .isEqualTo(route.stops().isEmpty() ? NONE : Math.max(0, ranked.get(0) - direct));
    assertThat(route.stops().stream().map(Stop::store)).doesNotHaveDuplicates();
    for (Stop stop : route.stops()) {
      String point = grid.stores.get(stop.store().id());
      assertThat(stop.distanceTo()).isEqualTo(grid.distance(from, point));
      assertThat(stop.distanceFrom())
          .isEqualTo(grid.cost(stop.store().id()) + grid.distance(point, to));
    }
    if (route.hasLengths() && direct < NONE) {
      assertThat(route.directLengthM()).hasValue(direct);
      checkLine(route.directLine(), from, to);
    }
    if (route.hasLengths() && route.status() == Status.OK) {
      assertThat(route.lengthM())
          .hasValue(route.beerDistance() - route.store().orElseThrow().stopCost());
      checkLine(route.line(), from, to);
      assertThat(route.line()).contains(route.store().orElseThrow().point().orElseThrow());
    }
  }

  private static void checkLine(List<Point> line, String from, String to) {
    List<String> points = line.stream().map(p -> (int) p.x() + "," + (int) p.y()).toList();
    assertThat(points).startsWith(RandomGrid.pointOf(from)).endsWith(RandomGrid.pointOf(to));
    for (int i = 1; i < line.size(); i++) {
      double across = Math.abs(line.get(i).x() - line.get(i - 1).x());
      double up = Math.abs(line.get(i).y() - line.get(i - 1).y());
      assertThat(across * up).as("a step along a street").isZero();
      assertThat(across + up).isBetween(1.0, 4.0);
    }
  }
}
