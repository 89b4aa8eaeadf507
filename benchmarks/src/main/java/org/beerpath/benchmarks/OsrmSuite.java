package org.beerpath.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.jackson.Jackson;
import com.graphhopper.jackson.ResponsePathSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.benchmarks.osm.GraphHopperImport;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.server.Server;

/**
 * OSRM's API by car on any extract, beside GraphHopper's routes with instructions. All is in one
 * process, but only our side pays for HTTP, over loopback. The two take turns on the same random
 * pairs, and each figure is the median of its rounds.
 */
final class OsrmSuite {
  private static final int TRIPS = 200;
  private static final int WARM_ROUNDS = 20;
  private static final int ROUNDS = 7;
  private static final int SIDE = 1000;

  /** One call, which returns a size so that it cannot be left out. */
  private interface Call {
    int size(int trip) throws IOException;
  }

  /** One measurement, on a server whose address is given. */
  private interface Trial {
    String run(Router router, String address) throws IOException;
  }

  private OsrmSuite() {}

  static List<Row> rows() {
    if (extract().toString().isEmpty()) {
      return List.of(Row.figure("OSRM's API", () -> "skipped: BEERPATH_EXTRACT names no file"));
    }
    return List.of(
        row("a far route with steps", OsrmSuite::routes),
        row("a table of 1,000 by 1,000, seconds", (ours, at) -> table(ours, at, "duration")),
        row(
            "a table of 1,000 by 1,000, and metres",
            (ours, at) -> table(ours, at, "duration,distance")));
  }

  private static Path extract() {
    return Path.of(System.getProperty("beerpath.extract", ""));
  }

  private static Path saved(String name) {
    return Path.of(System.getProperty("beerpath.indexes"), name);
  }

  private static Row row(String name, Trial trial) {
    return Row.figure(
        name,
        () -> {
          try {
            Path file = saved("extract.beer");
            if (!Files.exists(file)) {
              Router.open(extract(), ReadOptions.defaults().withProfile(Profile.CAR)).save(file);
            }
            Router router = Router.open(file).indexed();
            try (Server server = Server.builder(file, () -> router, System.err::println).start()) {
              return trial.run(router, server.address());
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static String routes(Router router, String address) throws IOException {
    GraphHopper peer = GraphHopperImport.car(extract(), saved("graphhopper"));
    try {
      List<List<Point>> trips = new ArrayList<>();
      for (RandomPoints points = new RandomPoints(router.map()); trips.size() < TRIPS; ) {
        List<Point> ends = List.of(points.next(), points.next());
        if (router.route(ends.get(0), ends.get(1), Errand.of().direct()).status() == Status.OK
            && !ask(peer, ends).hasErrors()) {
          trips.add(ends);
        }
      }
      List<String> urls =
          trips.stream()
              .map(
                  ends -> address + "route/v1/driving/" + text(ends) + "?steps=true&overview=false")
              .toList();
      ObjectMapper mapper = Jackson.newObjectMapper();
      ResponsePathSerializer.Info info = new ResponsePathSerializer.Info(List.of(), 0, "");
      double[] nanos =
          inTurns(
              TRIPS,
              WARM_ROUNDS,
              trip -> get(urls.get(trip)),
              trip -> ask(peer, trips.get(trip)).getBest().getInstructions().size(),
              trip ->
                  mapper.writeValueAsBytes(
                          ResponsePathSerializer.jsonObject(
                              ask(peer, trips.get(trip)), info, true, true, false, true, 1e5))
                      .length);
      return "%s; GraphHopper %s, and %s with its JSON"
          .formatted(Row.duration(nanos[0]), Row.duration(nanos[1]), Row.duration(nanos[2]));
    } finally {
      peer.close();
    }
  }

  private static GHResponse ask(GraphHopper peer, List<Point> ends) {
    Point from = ends.get(0);
    Point to = ends.get(1);
    return peer.route(new GHRequest(from.y(), from.x(), to.y(), to.x()).setProfile("car"));
  }

  private static String table(Router router, String address, String annotations)
      throws IOException {
    List<Point> points = Stream.generate(new RandomPoints(router.map())::next).limit(SIDE).toList();
    String url = address + "table/v1/driving/" + text(points) + "?annotations=" + annotations;
    return Row.duration(inTurns(1, 2, trip -> get(url))[0]);
  }

  /** The nanoseconds of each call, as the median of the rounds' means. */
  private static double[] inTurns(int trips, int warmRounds, Call... calls) throws IOException {
    double[][] nanos = new double[calls.length][ROUNDS];
    for (int round = -warmRounds; round < ROUNDS; round++) {
      for (int call = 0; call < calls.length; call++) {
        long start = System.nanoTime();
        for (int trip = 0; trip < trips; trip++) {
          if (calls[call].size(trip) == 0) {
            throw new IllegalStateException("trip " + trip + " has an empty answer");
          }
        }
        nanos[call][Math.max(round, 0)] = (double) (System.nanoTime() - start) / trips;
      }
    }
    return Stream.of(nanos)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  private static int get(String url) throws IOException {
    try (InputStream reply =
        URI.create(url).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return reply.readAllBytes().length;
    }
  }

  private static String text(List<Point> points) {
    return points.stream()
        .map(at -> String.format(Locale.ROOT, "%.7f,%.7f", at.x(), at.y()))
        .collect(Collectors.joining(";"));
  }
}
