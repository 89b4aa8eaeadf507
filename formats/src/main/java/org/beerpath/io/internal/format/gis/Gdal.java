package org.beerpath.io.internal.format.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.columns.Layers;
import org.beerpath.io.internal.format.gis.Staging.Dataset;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Turns the layers of a GIS file into GeoJSON features in degrees, one on each line, so that the
 * line in a message is the number of a feature.
 */
public final class Gdal {
  /** A layer's name and type, in the SQL that GDAL writes to create it. Quotes are doubled. */
  private static final Pattern LAYER =
      Pattern.compile(
          "(?m)^SELECT AddGeometryColumn\\('\\w*+','((?:[^'\\n]++|'')*+)',.*,'(\\w++)',");

  private static final List<String> LISTING =
      List.of("-limit", "0", "-lco", "LAUNDER=NO", "-lco", "EXTRACT_SCHEMA_FROM_LAYER_NAME=NO");

  private static final Pattern FEATURE = Pattern.compile("\\{ ?\"type\": ?\"Feature\",");
  private static final Pattern NO_SYSTEM =
      Pattern.compile("has no coordinate system|Undefined (Cartesian )?SRS|ENGCRS|LOCAL_CS");

  /**
   * One layer.
   *
   * @param type as SQL names it, such as MULTIPOINT, or GEOMETRY for any
   * @param alone whether its dataset has no other
   */
  private record Layer(Dataset dataset, String name, String type, boolean alone) {
    boolean suits(InputKind kind) {
      if (dataset.format() == GisFormat.GPX && name.endsWith("_points")) {
        return false; // the points of its tracks and routes, again
      }
      boolean lines = type.matches(".*(LINESTRING|CURVE|CIRCULARSTRING)M?");
      return type.startsWith("GEOMETRY") || lines == (kind == InputKind.EDGES);
    }
  }

  private final Source source;
  private final Staging staging;
  private final Ogr ogr;

  private Gdal(Source source, Staging staging, Ogr ogr) {
    this.source = source;
    this.staging = staging;
    this.ogr = ogr;
  }

  /**
   * Replaces the content of an input by the GeoJSON of its roads or its stores.
   *
   * @return the format that it had, which for an archive is that of its member
   */
  public static GisFormat convert(Source source, GisFormat format, InputKind kind)
      throws IOException {
    Path features = Files.createTempFile("beerpath", ".json");
    try (Staging staging = new Staging(source)) {
      staging.add(format);
      GisFormat inner = staging.datasets.get(0).format();
      Gdal gdal =
          new Gdal(source, staging, new Ogr(source, inner, staging.folder, staging.bytes()));
      List<Layer> layers = gdal.choose(kind);
      // Bytes pass through as they are. GDAL has obeyed any encoding, and a mark then says UTF-8.
      try (Writer out = Files.newBufferedWriter(features, ISO_8859_1)) {
        out.write(source.options().encoding().isPresent() ? "\357\273\277" : "");
        for (Layer layer : layers) {
          gdal.write(layer, out);
        }
        out.write("{\"type\": \"FeatureCollection\", \"features\": []}"); // in case there are none
      }
      source.replaceContent(Files.newInputStream(features, StandardOpenOption.DELETE_ON_CLOSE));
      return layers.get(0).dataset.format();
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(features);
      throw e;
    }
  }

  private List<Layer> choose(InputKind kind) throws IOException {
    Map<String, Layer> byName = new LinkedHashMap<>();
    for (Dataset dataset : staging.datasets) {
      for (Layer layer : list(dataset)) {
        // GDAL names such a layer after the staged file.
        String label = dataset.file().startsWith(layer.name + ".") ? dataset.name() : layer.name;
        byName.put(byName.containsKey(label) ? label + "-" + (byName.size() + 1) : label, layer);
      }
    }
    List<String> all = List.copyOf(byName.keySet());
    if (all.isEmpty() || all.size() > InputLimits.LAYERS) {
      throw source.error("must have from 1 to " + InputLimits.LAYERS + " layers with a geometry");
    }
    List<String> suitable =
        byName.entrySet().stream()
            .filter(layer -> layer.getValue().suits(kind))
            .map(Map.Entry::getKey)
            .toList();
    Layers layers = new Layers(source, kind, "layer", all, suitable);
    List<String> chosen = layers.named();
    if (chosen.isEmpty()) {
      chosen = suitable.isEmpty() ? all : suitable;
      if (chosen.size() > 1 && !staging.datasets.get(0).format().isOneDocument()) {
        throw source.error(
            "has several layers that could be the %s: %s; %s chooses, and may be repeated"
                .formatted(kind.label(), Texts.list(chosen), layers.option()));
      }
    }
    return layers.record(chosen).stream().map(n -> Objects.requireNonNull(byName.get(n))).toList();
  }

  /** GDAL's own lister, ogrinfo, is not used, so that one program is all that must be there. */
  private List<Layer> list(Dataset dataset) throws IOException {
    if (!ogr.translate(dataset.format(), dataset.file(), "PGDUMP", LISTING)) {
      throw ogr.failure();
    }
    Map<String, String> types = new LinkedHashMap<>();
    for (Matcher layer = LAYER.matcher(ogr.text()); layer.find(); ) {
      types.putIfAbsent(layer.group(1).replace("''", "'").replace("\\\\", "\\"), layer.group(2));
    }
    boolean alone = ogr.text().split("(?m)^CREATE TABLE ", -1).length == 2;
    List<Layer> layers = new ArrayList<>();
    types.forEach((name, type) -> layers.add(new Layer(dataset, name, type, alone)));
    return layers;
  }

  private void write(Layer layer, Writer out) throws IOException {
    Dataset dataset = layer.dataset;
    List<String> options = options(layer);
    List<String> inDegrees = new ArrayList<>(List.of("-t_srs", "EPSG:4326"));
    inDegrees.addAll(options);
    if (!ogr.translate(dataset.format(), dataset.file(), "GeoJSON", inDegrees)) {
      if (!NO_SYSTEM.matcher(ogr.complaints()).find()
          || !ogr.translate(dataset.format(), dataset.file(), "GeoJSON", options)) {
        throw ogr.failure();
      }
      source.note("it names no coordinate system, so its coordinates were taken as they are");
    }
    try (BufferedReader in = Files.newBufferedReader(ogr.output(), ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (FEATURE.matcher(line).lookingAt()) {
          out.append(line, 0, line.lastIndexOf('}') + 1).append('\n');
        }
      }
    }
  }

  private List<String> options(Layer layer) throws IOException {
    List<String> options =
        new ArrayList<>(List.of("-nlt", "CONVERT_TO_LINEAR", "-lco", "COORDINATE_PRECISION=9"));
    GisFormat format = layer.dataset.format();
    if (format == GisFormat.GEOPACKAGE || format == GisFormat.GEODATABASE) {
      options.add("-preserve_fid"); // a table's key is no property, but is the id of its row
    } else if (format == GisFormat.SHAPEFILE) {
      source.options().encoding().ifPresent(e -> options.addAll(List.of("-oo", "ENCODING=" + e)));
    }
    if (!layer.alone) {
      // A file carries any letters, whatever the locale. Nothing stops a dash being an option.
      if (layer.name.startsWith("-")) {
        throw source.error(
            "its layer " + Texts.quote(layer.name) + " starts with a dash; give it another name");
      }
      String quoted = '"' + layer.name.replaceAll("[\\\\\"]", "\\\\$0") + '"';
      Files.writeString(staging.folder.resolve("layer"), quoted + "\n");
      options.addAll(List.of("--optfile", "layer"));
    }
    return options;
  }
}
