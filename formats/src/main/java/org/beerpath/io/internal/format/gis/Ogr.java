package org.beerpath.io.internal.format.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;

/**
 * Runs {@code ogr2ogr} in a private folder, with no shell. Older releases have no option that names
 * the input's driver, so every other driver is switched off instead.
 */
final class Ogr {
  /** The system property that names the program, where it is not on the PATH. */
  static final String PROGRAM = "beerpath.ogr2ogr";

  private static final Pattern DRIVER = Pattern.compile("(?m)^ ++(\\S.*?) -[a-z, ]++- ");
  private static final int POLL_MILLIS = 50;
  private static final int LONGEST_ERROR = 1 << 12;

  /** The ways in which the content of a file could make GDAL open another, or call a server. */
  private static final Map<String, String> SWITCHED_OFF =
      Map.of(
          "SPATIALITE_LOAD", "NO",
          "OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO",
          "OGR_SQLITE_LOAD_EXTENSIONS", "",
          "LIBKML_EXTERNAL_STYLE", "NO",
          "LIBKML_RESOLVE_STYLE", "NO",
          "GDAL_PAM_ENABLED", "NO",
          "PROJ_NETWORK", "OFF");

  private final Source source;
  private final GisFormat format;
  private final Path folder;
  private final long inputBytes;
  private final List<String> drivers;
  private String complaints = "";

  /** Asks GDAL for its drivers, and refuses the input if GDAL is not there. */
  Ogr(Source source, GisFormat format, Path folder, long inputBytes) throws IOException {
    this.source = source;
    this.format = format;
    this.folder = folder;
    this.inputBytes = inputBytes;
    if (!run(List.of("--formats"), List.of())) {
      throw failure();
    }
    drivers = DRIVER.matcher(text()).results().map(found -> found.group(1)).toList();
  }

  /** The file that holds what the last run wrote. */
  Path output() {
    return folder.resolve("out");
  }

  String text() throws IOException {
    return new String(Files.readAllBytes(output()), UTF_8);
  }

  /** What the last run said on standard error, on one line. */
  String complaints() {
    return complaints;
  }

  InputException failure() {
    return source.error(
        "is " + format.description + " that GDAL's ogr2ogr cannot read: " + complaints);
  }

  /** Translates a file of the folder, and returns whether that worked. */
  boolean translate(GisFormat from, String file, String to, List<String> options)
      throws IOException {
    String driver =
        from.drivers.stream()
            .filter(drivers::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    source.error(
                        "needs GDAL's driver " + from.drivers.get(0) + ", which it lacks"));
    List<String> others = new ArrayList<>(drivers);
    others.removeAll(List.of(driver, to, "MEM", "Memory"));
    List<String> arguments = new ArrayList<>(List.of("-f", to, "/vsistdout/", file));
    arguments.addAll(options);
    return run(arguments, others);
  }

  private boolean run(List<String> arguments, List<String> skipped) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty(PROGRAM, "ogr2ogr")));
    command.addAll(arguments);
    Path errors = folder.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output().toFile())
            .redirectError(errors.toFile());
    builder.environment().putAll(SWITCHED_OFF);
    builder
        .environment()
        .put("SHAPE_RESTORE_SHX", Files.exists(folder.resolve("0.shx")) ? "NO" : "YES");
    builder.environment().put("GDAL_SKIP", String.join(",", skipped));
    Process process;
    try {
      process = builder.start();
    } catch (IOException absent) {
      throw source.error(
          "is %s, which is read through GDAL, and ogr2ogr is not on the PATH; install GDAL (the package gdal-bin or gdal), or convert the file to GeoJSON, as QGIS can"
              .formatted(format.description));
    }
    try {
      process.getOutputStream().close();
      await(process, errors);
    } finally {
      process.destroyForcibly();
    }
    try (InputStream in = Files.newInputStream(errors)) {
      complaints = new String(in.readNBytes(LONGEST_ERROR), UTF_8).replaceAll("\\s++", " ").strip();
    }
    // Some drivers report a file that is cut short, skip the rest, and exit as if all were well.
    // A layer with brackets in its name draws a complaint about its table, but is read whole.
    return process.exitValue() == 0
        && !complaints.matches("(.* )?ERROR \\d++: (?!Cannot find table).*");
  }

  /** A view in a GeoPackage may never end, so both time and output are limited. */
  private void await(Process process, Path errors) throws IOException {
    long seconds = InputLimits.GDAL_SECONDS + (inputBytes >> 20);
    long start = System.nanoTime();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        InputLimits.checkExpansion(
            source, inputBytes, Files.size(output()) + Files.size(errors), "");
        if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds)) {
          throw source.error(
              "takes GDAL more than the limit of " + seconds + " s; convert it first");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("GDAL was interrupted");
    }
  }
}
