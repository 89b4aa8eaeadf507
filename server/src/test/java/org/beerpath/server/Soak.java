package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.input.Coordinates;

/**
 * The client of {@code benchmarks/serve changes}. Some connections ask for random trips with no
 * pause, while each second one of the server's two files of changes is written anew.
 */
final class Soak {
  private static final int CLIENTS = Integer.getInteger("clients", 2);
  private static final int TRIPS = 50_000;

  /** A file holds the latest so many rows, so each change closes one thing and opens another. */
  private static final int ROWS = 20;

  private final List<String> trips = new ArrayList<>();
  private final List<String> stores = new ArrayList<>();
  private final List<String> roads = new ArrayList<>();
  private final AtomicLong failed = new AtomicLong();
  private final String roadHeader;
  private final URI server;
  private volatile boolean done;

  /** Places are coordinates and roads are points, if the network is in degrees; else ids. */
  private Soak(Router router, URI server, int seconds) {
    this.server = server;
    Random random = new Random(1);
    NetworkMap map = router.map();
    boolean degrees = map.coordinates() == Coordinates.GEOGRAPHIC;
    for (int i = 0; i < TRIPS; i++) {
      List<String> ends =
          random
              .ints(2, 0, map.vertexCount())
              .mapToObj(
                  v -> map.position(v).filter(p -> degrees).map(router::place).orElse(map.id(v)))
              .map(place -> URLEncoder.encode(place, UTF_8))
              .toList();
      trips.add("route?from=" + ends.get(0) + "&to=" + ends.get(1));
    }
    roadHeader = degrees ? "lat,lon,weight" : "source,target,weight";
    List<Store> open = router.stores();
    for (int i = 0; i < seconds; i++) {
      stores.add(open.get(random.nextInt(open.size())).id());
      int road = random.nextInt(map.roadCount());
      double[] line = map.line(road);
      roads.add(
          degrees && line.length > 0
              ? (line[1] + line[3]) / 2 + "," + (line[0] + line[2]) / 2 + ",inf"
              : map.id(map.source(road)) + "," + map.id(map.target(road)) + ",inf");
    }
  }

  /** Takes the .beer file, the server's address, the folder of its changes, and the seconds. */
  public static void main(String[] args) throws Exception {
    int seconds = Integer.parseInt(args[3]);
    Soak soak =
        new Soak(
            Router.builder(Path.of(args[0])).forOneTrip().open(), URI.create(args[1]), seconds);
    System.gc(); // the router is no longer needed
    List<CompletableFuture<long[]>> clients =
        IntStream.range(0, CLIENTS)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> soak.ask(i), job -> new Thread(job).start()))
            .toList();
    boolean allApplied;
    try {
      allApplied = soak.change(Path.of(args[2]), seconds);
    } finally {
      soak.done = true;
    }
    long[] nanos = clients.stream().flatMapToLong(c -> LongStream.of(c.join())).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "/route: %d requests on %d connections, %d failed; median %.2f ms, 99%% within %.2f ms,"
            + " slowest %.0f ms%n",
        nanos.length,
        CLIENTS,
        soak.failed.get(),
        nanos[nanos.length / 2] / 1e6,
        nanos[(int) (0.99 * nanos.length)] / 1e6,
        nanos[nanos.length - 1] / 1e6);
    System.exit(allApplied && soak.failed.get() == 0 ? 0 : 1);
  }

  /** Returns how long each request took. */
  private long[] ask(int client) {
    LongStream.Builder nanos = LongStream.builder();
    for (int i = client; !done; i += CLIENTS) {
      long start = System.nanoTime();
      try {
        get(trips.get(i % TRIPS));
      } catch (IOException e) { // any status but 200, too
        failed.incrementAndGet();
      }
      nanos.add(System.nanoTime() - start);
    }
    return nanos.build().toArray();
  }

  private String get(String path) throws IOException {
    try (InputStream reply = server.resolve(path).toURL().openStream()) {
      return new String(reply.readAllBytes(), UTF_8);
    }
  }

  /** Writes stores and roads in turn, and says whether each was served within its second. */
  private boolean change(Path folder, int seconds) throws IOException, InterruptedException {
    long slowest = 0;
    int late = 0;
    int labelled = 0;
    for (int second = 0; second < seconds; second++) {
      String before = appliedAt();
      long start = System.nanoTime();
      boolean ofStores = second % 2 == 0;
      int count = second / 2 + 1;
      List<String> rows = (ofStores ? stores : roads).subList(Math.max(0, count - ROWS), count);
      Files.writeString(
          folder.resolve(ofStores ? "close.csv" : "weights.csv"),
          (ofStores ? "id" : roadHeader) + "\n" + String.join("\n", rows) + "\n");
      long end = start + TimeUnit.SECONDS.toNanos(1);
      while (appliedAt().equals(before) && System.nanoTime() < end) {
        Thread.sleep(20);
      }
      slowest = Math.max(slowest, System.nanoTime() - start);
      late += System.nanoTime() < end ? 0 : 1;
      TimeUnit.NANOSECONDS.sleep(end - System.nanoTime());
      labelled += get("health").contains("\"labels_ready\":true") ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "changes: %d written, %d not served within a second, slowest %d ms; labels ready after %d%n",
        seconds,
        late,
        slowest / 1_000_000,
        labelled);
    return late == 0;
  }

  private String appliedAt() throws IOException {
    return get("health").split("\"changes_applied_at\":", -1)[1].split(",", -1)[0];
  }
}
