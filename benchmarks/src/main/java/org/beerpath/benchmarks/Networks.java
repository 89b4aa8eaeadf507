package org.beerpath.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import org.beerpath.BeerGraph;

/**
 * Graphs by name: {@code SHAPE:VERTICES} is made by {@link Generator}, and any other name is a
 * folder of real data, such as {@code outerplanar/us-rivers}.
 */
final class Networks {
  /** The system property that names the folder of real data. */
  static final String DATA = "beerpath.data";

  private Networks() {}

  static Path dataFolder() {
    return Path.of(System.getProperty(DATA, "data"));
  }

  static boolean exists(String name) {
    return name.contains(":") || Files.isDirectory(dataFolder().resolve(name));
  }

  static BeerGraph load(String name) {
    int colon = name.indexOf(':');
    if (colon >= 0) {
      return Generator.graph(name.substring(0, colon), Integer.parseInt(name.substring(colon + 1)));
    }
    throw new IllegalArgumentException("no network " + name);
  }
}
