package org.beerpath.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A seeded town of streets, some of them one-way, beside an island with no store. Trips on it come
 * out with every status.
 */
final class Grid {
  private static final int SIDE = 105;
  private static final int MAINLAND = SIDE * SIDE;
  private static final int ISLAND = 12;
  private static final double STEP = 0.001;

  private Grid() {}

  /** Builds {@code folder/town.beer}. The seed chooses the weights and the stores. */
  static Path build(Path folder, long seed) throws IOException, InterruptedException {
    Random random = new Random(seed);
    List<String> nodes = new ArrayList<>(List.of("id,lat,lon"));
    List<String> edges = new ArrayList<>(List.of("source,target,weight"));
    List<String> stores = new ArrayList<>(List.of("id,opening_hours"));
    for (int v = 0; v < MAINLAND + ISLAND; v++) {
      nodes.add(v + "," + point(v / SIDE, v % SIDE));
      if (v % SIDE > 0) {
        street(edges, v - 1, v, random);
      }
      if (v >= SIDE && v < MAINLAND) {
        street(edges, v - SIDE, v, random);
      }
      if (v < MAINLAND && random.nextInt(40) == 0) {
        stores.add(v + ",Mo-Fr 09:00-17:00"); // the jar has no parser for these, and must need none
      }
    }
    Files.createDirectories(folder);
    Path beer = folder.resolve("town.beer");
    Command.run(
        0,
        folder.resolve("build.out"),
        "build",
        Files.write(folder.resolve("edges.csv"), edges),
        "--directed",
        "--nodes",
        Files.write(folder.resolve("nodes.csv"), nodes),
        "--stores",
        Files.write(folder.resolve("stores.csv"), stores),
        "-o",
        beer);
    return beer;
  }

  private static void street(List<String> edges, int u, int v, Random random) {
    edges.add(u + "," + v + "," + (50 + random.nextInt(100)));
    if (random.nextInt(8) > 0) {
      edges.add(v + "," + u + "," + (50 + random.nextInt(100)));
    }
  }

  private static String point(double row, double column) {
    return String.format(Locale.ROOT, "%.6f,%.6f", 50 + row * STEP, 10 + column * STEP);
  }

  /** An id or a coordinate, and now and then a place that is unknown or null. */
  static String place(Random random) {
    return switch (random.nextInt(20)) {
      case 0 -> null;
      case 1 -> List.of("nowhere", "Zürich", "1,2", "007", "9999").get(random.nextInt(5));
      case 2, 3 -> Integer.toString(MAINLAND + random.nextInt(ISLAND));
      case 4, 5, 6, 7, 8 -> point(random.nextDouble(SIDE - 1), random.nextDouble(SIDE - 1));
      default -> Integer.toString(random.nextInt(MAINLAND));
    };
  }
}
