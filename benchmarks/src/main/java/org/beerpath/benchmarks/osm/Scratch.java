package org.beerpath.benchmarks.osm;

import com.graphhopper.util.Helper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, removed with all that it holds. */
record Scratch(Path folder) implements AutoCloseable {
  static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("beerpath-osm"));
  }

  @Override
  public void close() {
    Helper.removeDir(folder.toFile());
  }
}
