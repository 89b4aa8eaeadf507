package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.beerpath.Engine;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Errands on a {@link RandomGrid}, against trying every choice of stores in every order. */
class ErrandOracleTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final LocalDateTime LEAVING = LocalDateTime.parse("2026-12-18T09:59:50");
  private static final int DAY = 86_400;

  /** Hours, and the seconds after leaving at which they say that a store opens and closes daily. */
  private record Window(String text, double opens, double closes) {
    double start(double arrival) {
      double day = Math.floor((arrival - opens) / DAY) * DAY;
      if (opens == NONE) {
        return NONE;
      }
      return arrival < day + closes ? arrival : day + DAY + opens;
    }
  }

  private static final List<Window> WINDOWS =
      List.of(
          new Window("", 0, DAY),
          new Window("ask at the bar", 0, DAY),
          new Window("09:00-10:00", -3590, 10),
          new Window("10:00-10:01", 10, 70),
          new Window("10:01-11:00", 70, 3610),
          new Window("off", NONE, NONE));

  private record Question(
      String from, String to, List<List<String>> visits, boolean any, boolean timed, double reach) {
    Errand errand() {
      Errand errand = Errand.of().within(reach);
      for (List<String> visit : visits) {
        errand = errand.visit(visit.toArray(new String[0]));
      }
      errand = any ? errand.anyOrder() : errand;
      return timed ? errand.departing(LEAVING) : errand;
    }
  }

  @TempDir Path folder;
  private RandomGrid grid;
  private Random random;
  private final Map<String, String> categories = new HashMap<>();
  private final Map<String, Window> windows = new HashMap<>();
  private int waits;
  private int reordered;

  @ParameterizedTest
  @EnumSource(RandomGrid.Kind.class)
  void isTheBestOfAllChoicesOnEveryEngine(RandomGrid.Kind kind) throws IOException {
    for (int seed = 0; seed < 15; seed++) {
      Path file = folder.resolve(seed + ".beer");
      build(kind, seed).save(file);
      List<Router> routers =
          List.of(
              Router.open(file),
              Router.builder(file).smallest().open(),
              Router.builder(file).engine(Engine.SEARCH).open());
      Set<String> open = new TreeSet<>(grid.stores.keySet());
      check(routers, open);

      open.remove("e0");
      StoreFilter filter = StoreFilter.standard().except(List.of("e0"));
      check(routers.stream().map(router -> router.select(filter)).toList(), open);

      StoreRecord late = store("late");
      NewStore added =
          NewStore.atPoint("late", new Point(late.x(), late.y()))
              .withCategories(categories.get("late"))
              .withHours(windows.get("late").text())
              .withStopCost(late.cost());
      open.add("late");
      List<Router> updated = new ArrayList<>();
      for (Router router : routers) {
        updated.add(router.update(new Changes().closeStore("e0").addStore(added)));
      }
      check(updated, open);
    }
    assertThat(waits).isGreaterThan(20);
    assertThat(reordered).isGreaterThan(5);
  }

  private Router build(RandomGrid.Kind kind, int seed) {
    grid = new RandomGrid(kind, seed);
    random = new Random(seed);
    categories.clear();
    for (String id : grid.stores.keySet()) {
      categories.put(id, "c" + Integer.parseInt(id.substring(1)) % 2);
      windows.put(id, WINDOWS.get(0));
    }
    for (int i = 0; i < 6; i++) {
      grid.builder.stores().open(store("e" + i));
    }
    grid.builder.unit(Unit.SECONDS);
    return Routers.of(grid.builder, Engine.SEPARATOR);
  }

  private StoreRecord store(String id) {
    String[] xy = grid.randomPoint().split(",");
    grid.stores.put(id, xy[0] + "," + xy[1]);
    grid.costs.put(id, random.nextInt(4));
    categories.put(id, "c" + id.hashCode() % 3);
    windows.put(id, WINDOWS.get(random.nextInt(WINDOWS.size())));
    return StoreRecord.atPoint(id, Double.parseDouble(xy[0]), Double.parseDouble(xy[1]))
        .with(null, List.of(categories.get(id)), grid.cost(id))
        .withHours(windows.get(id).text());
  }

  private Question question() {
    List<List<String>> visits = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      String category = "c" + random.nextInt(3);
      visits.add(random.nextInt(4) > 0 ? List.of(category) : List.of(category, "c0"));
    }
    return new Question(
        grid.randomPlace(),
        grid.randomPlace(),
        visits,
        random.nextBoolean(),
        random.nextInt(3) > 0,
        random.nextInt(3) > 0 ? NONE : random.nextInt(12));
  }

  private void check(List<Router> routers, Set<String> open) {
    for (int i = 0; i < 8; i++) {
      Question question = question();
      List<List<String>> choices = new ArrayList<>();
      for (List<String> visit : question.visits()) {
        choices.add(open.stream().filter(id -> visit.contains(categories.get(id))).toList());
      }
      if (choices.isEmpty()) {
        choices.add(List.copyOf(open));
      }
      double best = best(question, question.from(), 0, choices, true);
      Route first = routers.get(0).route(question.from(), question.to(), question.errand());
      List<Store> stores = first.visits().stream().map(Stop::store).toList();
      for (Router router : routers) {
        Route route = router.route(question.from(), question.to(), question.errand());
        assertThat(route.beerDistance()).as("%s", question).isEqualTo(best);
        assertThat(route.distance()).isEqualTo(grid.distance(question.from(), question.to()));
        assertThat(route.visits()).map(Stop::store).as("%s", question).isEqualTo(stores);
        checkWalk(question, choices, route);
        Trips trips =
            router.trips(List.of(question.from()), List.of(question.to()), question.errand());
        assertThat(trips.beerDistance(0)).isEqualTo(best);
        assertThat(trips.status(0)).isEqualTo(route.status());
        assertThat(trips.visits(0)).isEqualTo(stores);
        assertThat(trips.path(0)).isEqualTo(route.path());
        if (choices.size() == 1) {
          checkRanking(question, choices.get(0), router, route);
        }
      }
    }
  }

  /** The earliest end of a trip that has got to a place at a time, and has these visits to make. */
  private double best(
      Question question, String here, double time, List<List<String>> left, boolean first) {
    if (left.isEmpty() || time == NONE) {
      return time + grid.distance(here, question.to());
    }
    double best = NONE;
    for (int next = 0; next < (question.any() ? left.size() : 1); next++) {
      List<List<String>> rest = new ArrayList<>(left);
      for (String store : rest.remove(next)) {
        double leg = grid.distance(here, grid.stores.get(store));
        if (leg < NONE && (!first || leg <= question.reach())) {
          double leaves = start(question, store, time + leg) + grid.cost(store);
          best = Math.min(best, best(question, grid.stores.get(store), leaves, rest, false));
        }
      }
    }
    return best;
  }

  private double start(Question question, String store, double arrival) {
    return question.timed() ? windows.get(store).start(arrival) : arrival;
  }

  private void checkWalk(Question question, List<List<String>> choices, Route route) {
    if (route.beerDistance() == NONE) {
      assertThat(route.status())
          .isEqualTo(route.distance() < NONE ? Status.NO_STORE : Status.UNREACHABLE);
      assertThat(route.visits()).isEmpty();
      return;
    }
    String here = question.from();
    double time = 0;
    double travel = route.lastLeg();
    List<Integer> order = new ArrayList<>();
    for (Stop stop : route.visits()) {
      String store = stop.store().id();
      assertThat(choices.get(stop.visit())).contains(store);
      assertThat(stop.distanceTo()).isEqualTo(grid.distance(here, grid.stores.get(store)));
      time += stop.distanceTo();
      assertThat(stop.waiting()).isEqualTo(start(question, store, time) - time);
      if (question.timed()) {
        assertThat(stop.arrival()).contains(LEAVING.plusSeconds((long) time));
      }
      assertThat(route.line()).contains(stop.store().point().orElseThrow());
      waits += stop.waiting() > 0 ? 1 : 0;
      time += stop.waiting() + grid.cost(store);
      travel += stop.distanceTo();
      here = grid.stores.get(store);
      order.add(stop.visit());
    }
    assertThat(route.visits().get(0).distanceTo()).isLessThanOrEqualTo(question.reach());
    assertThat(route.lastLeg()).isEqualTo(grid.distance(here, question.to()));
    assertThat(time + route.lastLeg()).isEqualTo(route.beerDistance());
    assertThat(route.edges().stream().mapToDouble(PathEdge::weight).sum()).isEqualTo(travel);
    assertThat(order).hasSameSizeAs(choices).doesNotHaveDuplicates();
    List<Integer> sorted = new ArrayList<>(order);
    Collections.sort(sorted);
    assertThat(question.any() || order.equals(sorted)).isTrue();
    reordered += order.equals(sorted) ? 0 : 1;
  }

  private void checkRanking(Question question, List<String> stores, Router router, Route single) {
    Route ranked = router.route(question.from(), question.to(), question.errand(), 3, NONE);
    assertThat(ranked.stops())
        .map(Stop::beerDistance)
        .isEqualTo(
            stores.stream()
                .map(id -> best(question, question.from(), 0, List.of(List.of(id)), true))
                .filter(Double::isFinite)
                .sorted()
                .limit(3)
                .toList());
    assertThat(ranked.store()).isEqualTo(single.store());
    if (question.visits().isEmpty() && !question.timed() && question.reach() == NONE) {
      assertThat(router.route(question.from(), question.to()).store()).isEqualTo(single.store());
    }
  }
}
