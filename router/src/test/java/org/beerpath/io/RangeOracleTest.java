package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beerpath.io.TiedRoads.JUNCTIONS;
import static org.beerpath.io.TiedRoads.NONE;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.assertj.core.data.Offset;
import org.beerpath.Engine;
import org.beerpath.io.TiedRoads.Charger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Trips with a range, against a search over every store and every whole amount of charge. */
class RangeOracleTest {
  /** The stores with hours open 15 seconds later. */
  private static final LocalDateTime LEAVING = LocalDateTime.parse("2026-12-18T09:59:45");

  /** With it, a metre takes a second at 36 kW. */
  private static final double CONSUMPTION = 1000;

  /** Each stop rounds its charging to the millisecond. */
  private static final Offset<Double> ROUNDING = within(0.005);

  private enum Mode {
    FILL,
    HOURS,
    POWER
  }

  /** A start of -1 is a full tank. The places are the start, any waypoints, and the end. */
  private record Trip(List<Integer> places, int full, int start, int end, Mode mode) {
    int first() {
      return start < 0 ? full : start;
    }

    Request request() {
      Range range = Range.of(full).endingWith(end);
      range = start < 0 ? range : range.startingWith(start);
      range = mode == Mode.POWER ? range.withPower("kw").withConsumption(CONSUMPTION) : range;
      Errand errand = Errand.of().range(range);
      for (int via : places.subList(1, places.size() - 1)) {
        errand = errand.via("j" + via);
      }
      return Request.of().withErrand(mode == Mode.HOURS ? errand.departing(LEAVING) : errand);
    }
  }

  /** At a junction with some charge, having passed so many of the places. */
  private record State(int passed, int junction, int charge) {}

  private record Reached(State state, double time) {}

  private TiedRoads roads;
  private Random random;
  private int longTrips;
  private int partialCharges;
  private int gaps;

  @ParameterizedTest
  @EnumSource(TiedRoads.Kind.class)
  void isTheBestOfAllTripsOnEveryEngine(TiedRoads.Kind kind) throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      random = new Random(seed);
      roads = new TiedRoads(kind, random);
      List<Router> routers =
          List.of(
              roads.router(Engine.AUTO).warmUp(),
              roads.router(Engine.SEPARATOR),
              roads.router(Engine.SEARCH));
      Set<String> open = new TreeSet<>(roads.chargers.keySet());
      check(routers, open);

      open.remove("j0");
      StoreFilter filter = StoreFilter.standard().except(List.of("j0"));
      check(routers.stream().map(router -> router.select(filter)).toList(), open);

      List<Router> closed = updated(routers, new Changes().closeStore("j0"));
      check(closed, open);
      check(updated(closed, new Changes().openStore("j0")), roads.chargers.keySet());

      Changes changes = roads.change(roads.roads.get(seed), seed % 2 == 0 ? NONE : 1);
      check(updated(routers, changes.closeStore("j0")), open);
    }
    assertThat(List.of(longTrips, partialCharges, gaps)).allMatch(count -> count > 25);
  }

  @Test
  void keepsToTheTimeLimitAndTheGreatestDetour() throws IOException {
    Router town = Routers.town().select(StoreFilter.standard().only(List.of("mill")));
    Request request = Request.of().withErrand(Errand.of().range(Range.of(3000).startingWith(900)));
    Route free = town.route("green", "farm", request);
    assertThat(free.visits()).isNotEmpty();
    Request costly = request.withMaxDetour(free.detour());
    assertThat(town.route("green", "farm", costly).beerDistance()).isEqualTo(free.beerDistance());
    assertThat(town.route("green", "farm", costly.withMaxDetour(free.detour() - 1)).status())
        .isEqualTo(Status.NO_STORE);
    assertThatThrownBy(() -> town.route("green", "farm", request.withTimeLimit(Duration.ZERO)))
        .isInstanceOf(CancellationException.class);
  }

  private static List<Router> updated(List<Router> routers, Changes changes) throws IOException {
    List<Router> updated = new ArrayList<>();
    for (Router router : routers) {
      updated.add(router.update(changes));
    }
    return updated;
  }

  private void check(List<Router> routers, Set<String> open) {
    for (int i = 0; i < 9; i++) {
      List<Integer> places =
          random.ints(2 + random.nextInt(2) * random.nextInt(3), 0, JUNCTIONS).boxed().toList();
      int full = 5 + random.nextInt(12);
      int start = random.nextBoolean() ? -1 : random.nextInt(full + 1);
      Trip trip =
          new Trip(
              places, full, start, random.nextInt(2) * random.nextInt(5), Mode.values()[i % 3]);
      double best = best(trip, open);
      Set<List<Store>> choices = new HashSet<>();
      for (Router router : routers) {
        Route route =
            router.route("j" + places.get(0), "j" + places.get(places.size() - 1), trip.request());
        assertThat(route.beerDistance()).as("%s", trip).isCloseTo(best, ROUNDING);
        if (best < NONE) {
          checkWalk(trip, open, route);
        } else if (route.distance() < NONE) {
          checkGap(trip, open, route);
        }
        choices.add(route.visits().stream().map(Stop::store).toList());
      }
      assertThat(choices).as("every engine names the same stores").hasSize(1);
    }
  }

  private double best(Trip trip, Set<String> open) {
    double direct = 0;
    double length = trip.end;
    for (int i = 1; i < trip.places.size(); i++) {
      direct += roads.seconds(trip.places.get(i - 1), trip.places.get(i));
      length += roads.metres(trip.places.get(i - 1), trip.places.get(i));
    }
    if (length <= trip.first()) {
      return direct;
    }
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::time));
    queue.add(new Reached(new State(1, trip.places.get(0), trip.first()), 0));
    Set<State> done = new HashSet<>();
    for (Reached at = queue.poll(); at != null; at = queue.poll()) {
      if (at.state.passed == trip.places.size()) {
        if (at.state.charge >= trip.end) {
          return at.time;
        }
      } else if (done.add(at.state)) {
        goOn(trip, open, at, queue);
      }
    }
    return NONE;
  }

  private void goOn(Trip trip, Set<String> open, Reached at, PriorityQueue<Reached> queue) {
    State here = at.state;
    int next = trip.places.get(here.passed);
    if (roads.metres(here.junction, next) <= here.charge) {
      int left = here.charge - (int) roads.metres(here.junction, next);
      queue.add(
          new Reached(
              new State(here.passed + 1, next, left),
              at.time + roads.seconds(here.junction, next)));
    }
    for (String id : open) {
      Charger store = roads.chargers.get(id);
      double left = here.charge - roads.metres(here.junction, store.junction());
      double arrival = at.time + roads.seconds(here.junction, store.junction());
      for (int charge = trip.full;
          left >= 0 && charge >= (trip.mode == Mode.POWER ? left : trip.full);
          charge--) {
        double leaving = leaves(trip, store, arrival, charge - left);
        queue.add(new Reached(new State(here.passed, store.junction(), charge), leaving));
      }
    }
  }

  private static double leaves(Trip trip, Charger store, double arrival, double taken) {
    return store.cost()
        + switch (trip.mode) {
          case FILL -> arrival;
          case HOURS -> Math.max(arrival, store.opens());
          case POWER -> arrival + taken * 36 / (store.power() == 0 ? 11 : store.power());
        };
  }

  private void checkWalk(Trip trip, Set<String> open, Route route) {
    int here = trip.places.get(0);
    int passed = 1;
    double charge = trip.first();
    double time = 0;
    for (Leg leg : route.legs()) {
      Stop stop = leg.stop().orElse(null);
      Charger store = stop == null ? null : roads.chargers.get(stop.store().id());
      int there = store == null ? trip.places.get(passed++) : store.junction();
      assertThat(leg.weight()).isEqualTo(roads.seconds(here, there));
      assertThat(leg.lengthM()).hasValue(roads.metres(here, there));
      time += leg.weight();
      charge -= roads.metres(here, there);
      assertThat(charge).isNotNegative();
      if (stop != null) {
        assertThat(open).contains(stop.store().id());
        assertThat(stop.rangeOnArrival()).hasValue(charge);
        double leaving = stop.rangeOnLeaving().orElseThrow();
        assertThat(leaving)
            .isBetween(trip.mode == Mode.POWER ? charge : trip.full, (double) trip.full);
        assertThat(time + stop.waiting() + stop.charging() + store.cost())
            .isCloseTo(leaves(trip, store, time, leaving - charge), ROUNDING);
        time += stop.waiting() + stop.charging() + store.cost();
        partialCharges += leaving < trip.full ? 1 : 0;
        charge = leaving;
      }
      here = there;
    }
    assertThat(passed).isEqualTo(trip.places.size());
    assertThat(charge).isGreaterThanOrEqualTo(trip.end);
    assertThat(time).isCloseTo(route.beerDistance(), within(1e-9));
    assertThat(route.edges().stream().mapToDouble(PathEdge::weight).sum())
        .isEqualTo(route.legs().stream().mapToDouble(Leg::weight).sum());
    assertThat(route.path()).startsWith(route.from()).endsWith(route.to());
    longTrips += route.visits().size() > 1 ? 1 : 0;
  }

  /** What the message names does do, and a metre less does not. */
  private void checkGap(Trip trip, Set<String> open, Route route) {
    gaps++;
    assertThat(route.status()).isEqualTo(Status.NO_STORE);
    String[] message = route.problem().orElseThrow().split("least start range that would do is ");
    assertThat(message[0]).startsWith("the range runs out between");
    int full = (int) route.leastRange().orElseThrow();
    int start = message.length == 1 ? trip.start : Integer.parseInt(message[1].replace(" m", ""));
    assertThat(best(new Trip(trip.places, full, start, trip.end, Mode.FILL), open)).isFinite();
    if (start > trip.start) {
      assertThat(best(new Trip(trip.places, 999, start - 1, trip.end, Mode.FILL), open))
          .isInfinite();
    }
    if (full > Math.max(trip.full, start)) {
      assertThat(best(new Trip(trip.places, full - 1, start, trip.end, Mode.FILL), open))
          .isInfinite();
    }
  }
}
