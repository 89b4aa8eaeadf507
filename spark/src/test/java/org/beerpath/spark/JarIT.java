package org.beerpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The jar can clash with none of Spark's libraries: it neither brings their names nor uses them.
 */
class JarIT {
  private static final Path JAR = LocalCluster.JAR;

  @Test
  void holdsNothingOutsideItsOwnPackage() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
          .isNotEmpty()
          .allMatch(
              name ->
                  name.matches(
                      "org/beerpath/spark/.*|META-INF/(MANIFEST.MF|maven/.*|beerpath/.*)"));
    }
  }

  @Test
  void answersWithOnlyTheJdkBesideIt(@TempDir Path scratch) throws Exception {
    Path beer = Grid.build(scratch, 1);
    URL[] path = {JAR.toUri().toURL()};
    try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = alone.loadClass("org.beerpath.spark.shaded.beerpath.io.Router");
      Object router = type.getMethod("open", Path.class).invoke(null, beer);
      Object trips =
          type.getMethod("trips", List.class, List.class)
              .invoke(router, List.of("30"), List.of("50.0105,10.0102"));
      assertThat(trips.getClass().getMethod("status", int.class).invoke(trips, 0))
          .hasToString("OK");
    }
  }
}
