package org.beerpath.io.internal.format.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beerpath.io.Changes;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Trips;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.format.osm.RandomTown.Way;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Times and walks on random towns, against {@link EdgeSearch}: fresh, updated and saved. */
class OsmOracleTest extends ReaderTest {
  private static final int TOWNS = Integer.getInteger("beerpath.towns", 30);

  /** Each edge is rounded to a thousandth of a second. */
  private static final double ROUNDING = 0.02;

  @ParameterizedTest
  @EnumSource(names = {"BIKE", "CAR"})
  void agreesWithASearchOverEdges(Profile profile) throws IOException {
    for (int seed = 0; seed < TOWNS; seed++) {
      RandomTown town = new RandomTown(seed);
      EdgeSearch oracle = new EdgeSearch(town, profile == Profile.CAR);
      Router router = Router.open(file(town.xml()), DEFAULTS.withProfile(profile)).indexed();
      assertThat(router.info().counts())
          .as("seed %d", seed)
          .containsEntry("turn_restrictions_applied", (long) town.rules.size());
      check(router, town, oracle, seed);
      Path saved = folder.resolve("town.beer");
      router.update(changes(town, oracle, profile, new Random(seed))).save(saved);
      check(Router.open(saved), town, oracle, seed);
    }
  }

  /** Closes roads and a pub, and changes times. A car's roads only get slower. */
  private static Changes changes(
      RandomTown town, EdgeSearch oracle, Profile profile, Random random) {
    Changes changes = new Changes();
    for (Way way : town.ways) {
      if (way.nodes().size() == 2 && way.depth() == 0 && random.nextInt(3) == 0) {
        double least =
            profile == Profile.CAR ? Math.ceil(oracle.seconds(way.first(), way.last())) : 1;
        double seconds =
            random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : least + random.nextInt(40);
        oracle.setSeconds(way.first(), way.last(), seconds);
        changes.weight(id(way.first()), id(way.last()), seconds);
      }
    }
    int pub = town.pubs.iterator().next();
    town.pubs.remove(pub);
    return changes.closeStore("node/" + id(pub));
  }

  private static void check(Router router, RandomTown town, EdgeSearch oracle, int seed) {
    List<Integer> junctions = town.junctions();
    List<String> ids = junctions.stream().map(OsmOracleTest::id).toList();
    Random random = new Random(seed);
    for (int from : junctions) {
      double[][] best = oracle.from(from);
      Trips trips = router.trips(ids.stream().map(to -> id(from)).toList(), ids);
      for (int i = 0; i < ids.size(); i++) {
        String trip = "seed " + seed + ", " + id(from) + " to " + ids.get(i);
        assertSame(trips.distance(i), best[0][junctions.get(i)], trip);
        assertSame(trips.beerDistance(i), best[1][junctions.get(i)], trip + " with a stop");
      }
      Route route = router.route(id(from), ids.get(random.nextInt(ids.size())));
      String trip = "seed " + seed + ", walk of " + route;
      if (Double.isFinite(route.distance())) {
        assertSame(route.distance(), oracle.along(nodes(route.directLine(), town), false), trip);
      }
      if (Double.isFinite(route.beerDistance())) {
        assertSame(route.beerDistance(), oracle.along(nodes(route.line(), town), true), trip);
      }
    }
  }

  private static void assertSame(double actual, double expected, String trip) {
    if (actual != expected) {
      assertThat(actual).as(trip).isCloseTo(expected, within(ROUNDING));
    }
  }

  /** The nodes that a line passes. Its other points are gates. */
  private static List<Integer> nodes(List<Point> line, RandomTown town) {
    List<Integer> walk = new ArrayList<>();
    for (Point point : line) {
      for (int node = 0; node < RandomTown.NODES; node++) {
        if (Math.hypot(point.x() - town.lon(node), point.y() - town.lat(node)) < 1e-7
            && (walk.isEmpty() || walk.get(walk.size() - 1) != node)) {
          walk.add(node);
        }
      }
    }
    return walk;
  }

  private static String id(int node) {
    return Integer.toString(node + 1);
  }
}
