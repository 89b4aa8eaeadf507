package org.beerpath.io.internal.format.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beerpath.io.internal.format.text.Archive;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Signs;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * A private folder with an input's files under numbers. GDAL gives meanings to names, such as
 * {@code /vsicurl/...}, and opens the files beside one, so it sees only this folder.
 */
final class Staging implements Closeable {
  /** The other files of a shapefile: its index, attributes, coordinate system and encoding. */
  private static final List<String> SIDECARS = List.of("shx", "dbf", "prj", "cpg");

  private static final List<GisFormat> ZIPPED =
      List.of(GisFormat.SHAPEFILE, GisFormat.GEOPACKAGE, GisFormat.FLATGEOBUF, GisFormat.KML);

  /**
   * One thing for GDAL to open.
   *
   * @param name what the user calls it, without folders or an extension
   */
  record Dataset(GisFormat format, String file, String name) {}

  final Path folder = Files.createTempDirectory("beerpath");
  final List<Dataset> datasets = new ArrayList<>();
  private final Source source;
  private long bytes;

  Staging(Source source) throws IOException {
    this.source = source;
  }

  /** The size of what was staged. */
  long bytes() {
    return bytes;
  }

  void add(GisFormat format) throws IOException {
    if (format == GisFormat.ZIP) {
      unpack();
      return;
    }
    Dataset dataset = dataset(format, source.name());
    copy(source.bytes(), dataset.file);
    if (format != GisFormat.SHAPEFILE) {
      return;
    }
    Path path = source.file().orElse(null);
    String stem = path == null ? "" : withoutExtension(String.valueOf(path.getFileName()));
    for (String extension : SIDECARS) {
      for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
        Path sidecar = path == null ? null : path.resolveSibling(stem + "." + spelling);
        if (sidecar != null && Files.isRegularFile(sidecar)) {
          copy(Files.newInputStream(sidecar), "0." + extension);
          break;
        }
      }
    }
    check(dataset);
  }

  private Dataset dataset(GisFormat format, String path) throws IOException {
    if (datasets.size() == InputLimits.LAYERS) {
      throw source.error("holds more layers than the limit of " + InputLimits.LAYERS);
    }
    String name = withoutExtension(path.substring(path.lastIndexOf('/') + 1));
    datasets.add(new Dataset(format, datasets.size() + "." + format.extension, name));
    return datasets.get(datasets.size() - 1);
  }

  private static String withoutExtension(String name) {
    return name.replaceFirst("\\.[^./]*+$", "");
  }

  private void copy(InputStream from, String file) throws IOException {
    try (from;
        OutputStream out = Files.newOutputStream(folder.resolve(file))) {
      bytes += from.transferTo(out);
    }
  }

  private void unpack() throws IOException {
    copy(source.bytes(), "in.zip");
    try (Archive zip = new Archive(source, Files.newByteChannel(folder.resolve("in.zip")))) {
      List<String> names = zip.names();
      for (String name : names) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".gdb/a00000001.gdbtable")) { // its catalogue
          unpackFolder(zip, name.substring(0, name.lastIndexOf('/')));
        }
        for (GisFormat format : ZIPPED) {
          if (lower.endsWith("." + format.extension)) {
            unpack(zip, names, name, dataset(format, name));
          }
        }
      }
    }
    if (datasets.isEmpty()) {
      try (InputStream in = Files.newInputStream(folder.resolve("in.zip"))) {
        Signs.refuseBinary(source, in.readNBytes(Signs.HEAD));
      }
    }
  }

  private void unpack(Archive zip, List<String> names, String name, Dataset dataset)
      throws IOException {
    copy(zip.open(name), dataset.file);
    for (String extension : dataset.format == GisFormat.SHAPEFILE ? SIDECARS : List.<String>of()) {
      String wanted = withoutExtension(name) + "." + extension;
      for (String sidecar : names.stream().filter(wanted::equalsIgnoreCase).limit(1).toList()) {
        copy(zip.open(sidecar), withoutExtension(dataset.file) + "." + extension);
      }
    }
    check(dataset);
  }

  private void unpackFolder(Archive zip, String path) throws IOException {
    Dataset dataset = dataset(GisFormat.GEODATABASE, path);
    Files.createDirectory(folder.resolve(dataset.file));
    for (String name : zip.names()) {
      String own = name.startsWith(path + "/") ? name.substring(path.length() + 1) : "";
      if (own.matches("a\\p{XDigit}{8}\\.gdbtabl[ex]")) {
        copy(zip.open(name), dataset.file + "/" + own);
      }
    }
  }

  /** The driver that writes GeoJSON also reads it, so a member must be what its name says. */
  private void check(Dataset dataset) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(folder.resolve(dataset.file))) {
      head = in.readNBytes(Signs.HEAD);
    }
    String name = Texts.quote(dataset.name + "." + dataset.format.extension);
    if (dataset.format == GisFormat.KML
        ? !Signs.preview(head).stripLeading().startsWith("<")
        : GisFormat.ofMagic(new String(head, ISO_8859_1)) != dataset.format) {
      throw source.error("its file " + name + " is not " + dataset.format.description);
    }
    String stem = withoutExtension(dataset.file);
    if (dataset.format == GisFormat.SHAPEFILE && !Files.exists(folder.resolve(stem + ".dbf"))) {
      source.note("the shapefile " + name + " has no .dbf file beside it, and so no properties");
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
