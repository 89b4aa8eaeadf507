package org.beerpath.benchmarks.osm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times whole processes from an extract to a saved index, in turn, with no JVM options. */
public final class ImportTimes {
  private static final int RUNS = 5;

  private ImportTimes() {}

  /**
   * Returns both medians and their ratio.
   *
   * @param jar the runnable jar of the command
   * @param turns whether GraphHopper obeys turn restrictions, as our car always does
   */
  public static String compare(Path jar, Path extract, String profile, boolean turns) {
    if (!Files.exists(jar)) {
      return "skipped: run ./beerpath once, to build its jar";
    }
    double[] ours = new double[RUNS];
    double[] theirs = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      try (Scratch scratch = Scratch.create()) {
        String beer = scratch.folder().resolve("index.beer").toString();
        String cache = scratch.folder().resolve("graph").toString();
        ours[run] =
            seconds(
                "-jar",
                jar.toString(),
                "build",
                extract.toString(),
                "--profile",
                profile,
                "-o",
                beer);
        theirs[run] =
            seconds(
                "-cp",
                System.getProperty("java.class.path"),
                GraphHopperImport.class.getName(),
                extract.toString(),
                cache,
                profile,
                Boolean.toString(turns));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    double our = ours[RUNS / 2];
    double their = theirs[RUNS / 2];
    return String.format(Locale.ROOT, "%.2f s against %.2f s: %.2f", our, their, our / their);
  }

  private static double seconds(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(arguments));
    ProcessBuilder process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    long start = System.nanoTime();
    if (process.start().onExit().join().exitValue() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
