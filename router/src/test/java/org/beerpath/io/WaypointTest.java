package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beerpath.Engine;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Waypoints among visits on a {@link RandomGrid}, against trying every choice of stores. */
class WaypointTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final LocalDateTime LEAVING = LocalDateTime.parse("2026-12-18T09:59:48");

  /** So many seconds after leaving, the stores whose ids start with "late" open. */
  private static final int OPENING = 12;

  /** Among the turns of a trip, a visit to any store. Any other turn is a waypoint. */
  private static final String VISIT = "";

  private RandomGrid grid;
  private int waits;
  private int cutOff;

  @ParameterizedTest
  @EnumSource(RandomGrid.Kind.class)
  void isTheBestOfAllChoices(RandomGrid.Kind kind) {
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed);
      Router router = build(kind, seed);
      for (int trip = 0; trip < 15; trip++) {
        List<String> turns = new ArrayList<>(List.of(grid.randomPlace()));
        for (int left = random.nextInt(5); left > 0; left--) {
          String via = random.nextInt(5) == 0 ? "store:late0" : grid.randomPlace();
          turns.add(random.nextBoolean() ? VISIT : via);
        }
        turns.add(grid.randomPlace());
        check(router, turns, random.nextBoolean() ? NONE : random.nextInt(15));
      }
    }
    assertThat(waits).isGreaterThan(5);
    assertThat(cutOff).isGreaterThan(5);
  }

  private Router build(RandomGrid.Kind kind, int seed) {
    grid = new RandomGrid(kind, seed);
    for (String id : List.of("late0", "late1", "late2", "late3")) {
      grid.stores.put(id, grid.randomPoint());
      String[] xy = grid.stores.get(id).split(",");
      StoreRecord store =
          StoreRecord.atPoint(id, Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
      grid.builder.stores().open(store.withHours("10:00-11:00"));
    }
    grid.builder.unit(Unit.SECONDS);
    return Routers.of(grid.builder, seed % 2 == 0 ? Engine.SEPARATOR : Engine.SEARCH);
  }

  private String point(String place) {
    return place.startsWith("store:") ? grid.stores.get(place.substring(6)) : place;
  }

  private double leaves(String store, double arrival) {
    return (store.startsWith("late") ? Math.max(OPENING, arrival) : arrival) + grid.cost(store);
  }

  private double best(String here, double time, List<String> left) {
    if (left.isEmpty()) {
      return time;
    }
    List<String> rest = left.subList(1, left.size());
    if (!left.get(0).equals(VISIT)) {
      return best(point(left.get(0)), time + grid.distance(here, point(left.get(0))), rest);
    }
    double best = NONE;
    for (String store : grid.stores.keySet()) {
      String at = grid.stores.get(store);
      best = Math.min(best, best(at, leaves(store, time + grid.distance(here, at)), rest));
    }
    return best;
  }

  private void check(Router router, List<String> turns, double maxDetour) {
    Errand errand = Errand.of().departing(LEAVING);
    for (String turn : turns.subList(1, turns.size() - 1)) {
      errand = turn.equals(VISIT) ? errand.visit() : errand.via(turn);
    }
    boolean stops = turns.contains(VISIT);
    Request request =
        stops
            ? Request.of().withErrand(errand).withMaxDetour(maxDetour)
            : Request.of().withErrand(errand.direct());
    String from = turns.get(0);
    Route route = router.route(from, turns.get(turns.size() - 1), request);
    double direct = best(from, 0, turns.stream().filter(turn -> !turn.equals(VISIT)).toList());
    double best = best(from, 0, turns);
    cutOff += best < NONE && best > direct + maxDetour ? 1 : 0;
    assertThat(route.distance()).as("%s", turns).isEqualTo(direct);
    assertThat(route.directEdges().stream().mapToDouble(PathEdge::weight).sum())
        .isEqualTo(direct < NONE ? direct : 0);
    assertThat(route.beerDistance()).isEqualTo(best <= direct + maxDetour ? best : NONE);
    if (route.status() == Status.OK) {
      checkLegs(route, turns);
    } else {
      assertThat(route.legs()).isEmpty();
    }
  }

  private void checkLegs(Route route, List<String> turns) {
    assertThat(route.legs()).hasSize(turns.size() - 1);
    String here = turns.get(0);
    double time = 0;
    for (int i = 1; i < turns.size(); i++) {
      Leg leg = route.legs().get(i - 1);
      String store = turns.get(i).equals(VISIT) ? leg.stop().orElseThrow().store().id() : null;
      String there = store != null ? grid.stores.get(store) : point(turns.get(i));
      assertThat(leg.weight()).isEqualTo(grid.distance(here, there));
      assertThat(leg.lengthM()).hasValue(leg.weight());
      assertThat(leg.line()).startsWith(at(here)).endsWith(at(there));
      time += leg.weight();
      if (store != null) {
        waits += leg.stop().get().waiting() > 0 && i > 1 ? 1 : 0;
        assertThat(leg.stop().get().arrival()).contains(LEAVING.plusSeconds((long) time));
        time = leaves(store, time);
      } else if (i < turns.size() - 1) {
        Waypoint via = leg.waypoint().orElseThrow();
        assertThat(via.place()).isEqualTo(turns.get(i));
        assertThat(via.point()).contains(at(there));
        assertThat(via.arrival()).contains(LEAVING.plusSeconds((long) time));
      }
      here = there;
    }
    assertThat(time).isEqualTo(route.beerDistance());
  }

  private static Point at(String place) {
    String[] xy = RandomGrid.pointOf(place).split(",");
    return new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
  }

  @Test
  void ranksAndBoundsTheStopBehindAWaypoint() throws Exception {
    Router town = Routers.town();
    Errand errand = Errand.of().via("school").visit("pub");
    double toSchool = town.route("station", "school").distance();
    List<Stop> alone = town.route("school", "home", Errand.of().visit("pub"), 3, NONE).stops();
    assertThat(town.route("station", "home", errand, 3, NONE).stops())
        .map(Stop::beerDistance)
        .hasSize(3)
        .isEqualTo(alone.stream().map(stop -> toSchool + stop.beerDistance()).toList());
    double reach = toSchool + alone.get(0).distanceTo();
    assertThat(town.route("station", "home", errand.within(reach)).store())
        .contains(alone.get(0).store());
    assertThat(town.route("station", "home", errand.within(reach - 1)).store().orElse(null))
        .isNotEqualTo(alone.get(0).store());
  }

  @Test
  void explainsAnUnknownWaypoint() throws Exception {
    Route route = Routers.town().route("station", "home", Errand.of().via("store:nowhere"));
    assertThat(route.status()).isEqualTo(Status.UNKNOWN_PLACE);
    assertThat(route.problem().orElseThrow()).contains("nowhere");
  }

  @Test
  void refusesWhatDoesNotCombine() {
    assertThatThrownBy(() -> Errand.of().via("a").anyOrder()).hasMessageContaining("any order");
    assertThatThrownBy(() -> Errand.of().direct().visit()).hasMessageContaining("no visit");
    assertThatThrownBy(() -> Request.of().withTop(2).withErrand(Errand.of().via("a")))
        .hasMessageContaining("visits a store");
  }
}
