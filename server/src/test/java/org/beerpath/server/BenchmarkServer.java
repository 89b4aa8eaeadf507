package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.output.RouteFormat;

/**
 * The server of benchmarks/serve: the product's, with one more route. /fixed does no work, and
 * answers as many bytes as /route does on average for the same trips.
 */
final class BenchmarkServer {
  private static final int TRIPS = 50_000;

  private BenchmarkServer() {}

  /** Takes a .beer file, and a file to which it writes the queries of random trips. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Path.of(args[0]);
    byte[][] fixed = new byte[1][];
    Server.Opener opener =
        () -> {
          Router router = Router.open(file);
          if (fixed[0] == null) {
            fixed[0] = new byte[writeTrips(router, Path.of(args[1]))];
            Arrays.fill(fixed[0], (byte) ' ');
          }
          return router;
        };
    try (Server server =
        Server.builder(file, opener, System.err::println)
            .wrap(
                usual ->
                    get ->
                        get.path().equals("/fixed")
                            ? get.reply(Reply.JSON, fixed[0])
                            : usual.apply(get))
            .start()) {
      System.gc(); // as after each reload, so that all readings of memory start alike
      System.out.println(server.address() + " " + fixed[0].length);
      server.join();
    }
  }

  /** Returns the mean size of their replies. */
  private static int writeTrips(Router router, Path queries) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    long bytes = 0;
    for (int i = 0; i < TRIPS; i++) {
      String from = router.map().id(random.nextInt(router.map().vertexCount()));
      String to = router.map().id(random.nextInt(router.map().vertexCount()));
      Route route = router.route(from, to);
      bytes += Reply.bytes(out -> RouteFormat.JSON.write(route, out)).length;
      lines.add("?from=" + from + "&to=" + to);
    }
    Files.write(queries, lines);
    return (int) (bytes / TRIPS);
  }
}
