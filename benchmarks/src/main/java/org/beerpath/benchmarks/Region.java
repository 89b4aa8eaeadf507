package org.beerpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A large car network with stores of many kinds, and seeded trips on it. Opening it takes many
 * seconds, so a JVM does that once.
 */
final class Region {
  /** The system property that names a {@code .beer} file, or an OpenStreetMap file to import. */
  static final String FILE = "beerpath.region";

  private static final int TRIPS = 4096;
  private static final double NEAR_LEAST_M = 2_000;
  private static final double NEAR_MOST_M = 10_000;

  /** Bounds the search for a near point, so that a map with none is refused. */
  private static final int MOST_DRAWS = 100_000;

  private static @Nullable Region opened;

  /** The ends of a trip. */
  record Trip(Point from, Point to) {}

  final Router router;

  /** Trips of 2 to 10 km as the crow flies. */
  final List<Trip> near;

  /** Trips between random points. */
  final List<Trip> far;

  private Region(Router router) {
    this.router = router;
    RandomPoints points = new RandomPoints(router.map());
    far = Stream.generate(() -> new Trip(points.next(), points.next())).limit(TRIPS).toList();
    near = far.stream().map(trip -> nearTrip(trip.from(), points::next)).toList();
  }

  static String file() {
    return System.getProperty(FILE, "");
  }

  static synchronized Region get() throws IOException {
    if (opened == null) {
      ReadOptions options = ReadOptions.defaults();
      if (!file().endsWith(".beer")) {
        options =
            options
                .withProfile(Profile.CAR)
                .withStores("amenity=fuel,charging_station,pub,bar,restaurant,cafe,pharmacy,atm")
                .withStores("shop=supermarket,bakery");
      }
      opened = new Region(Router.open(Path.of(file()), options).warmUp());
    }
    return opened;
  }

  /** The trip to the first of some points that lies 2 to 10 km away. */
  static Trip nearTrip(Point from, Supplier<Point> points) {
    double shrink = Math.cos(Math.toRadians(from.y()));
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      Point to = points.get();
      double metres =
          RandomPoints.METRES_PER_DEGREE
              * Math.hypot((to.x() - from.x()) * shrink, to.y() - from.y());
      if (metres >= NEAR_LEAST_M && metres <= NEAR_MOST_M) {
        return new Trip(from, to);
      }
    }
    throw new IllegalArgumentException("there is no road 2 to 10 km from " + from);
  }
}
