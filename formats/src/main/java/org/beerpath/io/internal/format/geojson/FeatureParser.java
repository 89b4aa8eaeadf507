package org.beerpath.io.internal.format.geojson;

import com.fasterxml.jackson.core.JsonToken;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Json;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Streams the features of a collection, an array or a sequence of them, whatever the order of their
 * members.
 */
final class FeatureParser {
  /** The name of an object is repeated in each of its members, so a long one is skipped. */
  private static final int LONGEST_PREFIX = 100;

  private final Source source;
  private final Consumer<Feature> handler;
  private String crs = "";

  /** Whether a member of Esri's JSON was seen, which then explains a fault. */
  private boolean esri;

  private FeatureParser(Source source, Consumer<Feature> handler) {
    this.source = source;
    this.handler = handler;
  }

  /** Hands over each feature, and returns the name of the file's coordinate system, or none. */
  static String parse(Source source, Consumer<Feature> handler) throws IOException {
    FeatureParser parser = new FeatureParser(source, handler);
    Json.read(source, "", json -> parser.readEach(json, handler));
    return parser.crs;
  }

  /** Hands over the object that starts here, or those of an array, unless they are collections. */
  private void readEach(Json json, Consumer<Feature> taker) throws IOException {
    if (json.token() == JsonToken.START_ARRAY) {
      for (boolean more = json.enter(); more; more = json.next()) {
        readEach(json, taker);
      }
      return;
    }
    Feature feature = new Feature(json.line());
    if (readObject(json, feature)) {
      taker.accept(feature);
    }
  }

  /** Reads any GeoJSON object into a feature; a collection hands over its own, and gives false. */
  private boolean readObject(Json json, Feature feature) throws IOException {
    if (json.token() != JsonToken.START_OBJECT) {
      throw json.error("expected a GeoJSON object but found " + Texts.quote(json.text()));
    }
    String type = "";
    boolean collection = false;
    boolean hasGeometry = false;
    Positions positions = new Positions();
    for (boolean more = json.enter(); more; more = json.next()) {
      String member = Texts.fold(json.name());
      hasGeometry |= member.equals("geometry");
      switch (json.token() == JsonToken.VALUE_NULL ? "" : member) {
        case "type" -> type = Texts.clean(json.text());
        case "geometrytype", "attributes" -> esri = true;
        case "id" -> feature.id = json.cell();
        case "properties" -> readProperties(json, feature, "");
        case "crs" -> readCrs(json);
        case "coordinates" -> positions.read(json, 1, true);
        case "geometry", "geometries" -> readEach(json, feature::addGeometryOf);
        case "features" -> {
          collection = true;
          readEach(json, handler);
        }
        default -> {}
      }
    }
    if (type.equalsIgnoreCase("Feature") && !hasGeometry) {
      throw source.error(feature.line, "the feature has no geometry member");
    }
    if (!collection && !hasGeometry) {
      positions.addTo(feature, type);
    }
    return !collection;
  }

  /** Keeps those of a nested "tags" or "properties" too, and calls any others "outer.inner". */
  private static void readProperties(Json json, Feature into, String prefix) throws IOException {
    for (boolean more = json.token() == JsonToken.START_OBJECT && json.enter();
        more;
        more = json.next()) {
      String name = prefix.isEmpty() ? json.name() : prefix + json.name();
      if (into.properties.size() == InputLimits.COLUMNS) {
        throw json.error("there are more properties than the limit of " + InputLimits.COLUMNS);
      } else if (json.token() == JsonToken.START_OBJECT && name.length() < LONGEST_PREFIX) {
        readProperties(
            json, into, name.equals("tags") || name.equals("properties") ? "" : name + ".");
      } else if (name.equals("access_restrictions") && json.token() == JsonToken.START_ARRAY) {
        Overture.readRules(json, into);
      } else if (json.isValue()) {
        into.hasOtherRules |= name.equals("access_restrictions") && json.text().contains("denied");
        into.properties.put(name, json.cell());
      } else {
        into.properties.putIfAbsent(name, "");
        if (json.token() == JsonToken.START_ARRAY) {
          into.arrays.put(name, readScalars(json));
        }
      }
    }
  }

  private static List<String> readScalars(Json json) throws IOException {
    List<String> values = new ArrayList<>();
    for (boolean more = json.enter(); more; more = json.next()) {
      if (json.isValue() && values.size() < InputLimits.COLUMNS) {
        values.add(json.cell());
      }
    }
    return values;
  }

  private void readCrs(Json json) throws IOException {
    Feature members = new Feature(json.line());
    members.properties.put("name", json.cell());
    readProperties(json, members, "");
    String code = members.properties.getOrDefault("code", "");
    crs = !code.isEmpty() ? "EPSG:" + code : members.properties.getOrDefault("name", "");
  }

  /** Says what an object of no GeoJSON type is. */
  private String foreign(String type) {
    if (type.equalsIgnoreCase("Topology")) {
      return "this is TopoJSON; convert it with: ogr2ogr out.geojson in.topojson";
    } else if (esri && type.isEmpty()) {
      return "this is Esri JSON; convert it with: ogr2ogr -t_srs EPSG:4326 out.geojson in.json";
    }
    return type.isEmpty()
        ? "this is JSON but not GeoJSON: the object has no type; a list of records can be stores or trips, but no graph"
        : "expected GeoJSON features, but found the type " + Texts.quote(type);
  }

  /**
   * One innermost list of positions.
   *
   * @param leads whether it comes first in the list that holds it, as a polygon's outer ring does
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Run(double[] points, double[] heights, boolean leads) {}

  /** The coordinates of one geometry, which may come before its type. */
  private final class Positions {
    private final List<Run> runs = new ArrayList<>();
    private final DoubleArrayList points = new DoubleArrayList();
    private final DoubleArrayList heights = new DoubleArrayList();

    /** How deep the numbers lie: 1 for a point, up to 4 for a multipolygon; 0 with none. */
    private int depth;

    private boolean present;

    void read(Json json, int level, boolean first) throws IOException {
      present = true;
      if (json.token() != JsonToken.START_ARRAY) {
        throw json.error("expected coordinates but found " + Texts.quote(json.text()));
      }
      boolean more = json.enter();
      if (json.token().isScalarValue()) {
        readPosition(json, level);
      } else {
        for (int i = 0; more; more = json.next()) {
          read(json, level + 1, i++ == 0);
        }
      }
      if ((level == depth - 1 || level == 1) && !points.isEmpty()) {
        runs.add(new Run(points.toDoubleArray(), heights.toDoubleArray(), first));
        points.clear();
        heights.clear();
      }
    }

    private void readPosition(Json json, int level) throws IOException {
      if (depth != 0 && depth != level) {
        throw json.error("the coordinates are nested unevenly");
      }
      depth = level;
      if (level > 1 || !Texts.isMissing(json.text())) { // a point may have no position
        for (int axis = 0; axis < 2; axis++, json.next()) {
          double value = Numbers.parse(json.text());
          if (!Double.isFinite(value)) {
            throw json.error("expected a coordinate but found " + Texts.quote(json.text()));
          }
          points.add(value + 0.0); // -0.0 is the same place as 0.0
        }
        heights.add(json.token().isNumeric() ? Numbers.parse(json.text()) : Double.NaN);
      }
      for (boolean more = json.token() != JsonToken.END_ARRAY; more; ) {
        more = json.next();
      }
    }

    void addTo(Feature feature, String type) throws InputException {
      String kind = type.toLowerCase(Locale.ROOT);
      int expected =
          switch (kind) {
            case "geometrycollection" -> 0;
            case "point" -> 1;
            case "multipoint", "linestring" -> 2;
            case "multilinestring", "polygon" -> 3;
            case "multipolygon" -> 4;
            default -> throw source.error(feature.line, foreign(type));
          };
      if ((depth != 0 && depth != expected) || (expected > 0 && !present)) {
        throw source.error(feature.line, "the coordinates are not those of a " + type);
      }
      for (Run run : runs) {
        if (kind.endsWith("point")) {
          for (int p = 0; p < run.points.length; p += 2) {
            feature.points.add(Arrays.copyOfRange(run.points, p, p + 2));
          }
        } else if (kind.endsWith("linestring")) {
          feature.lines.add(run.points);
          feature.heights.add(run.heights);
        } else if (run.leads) {
          feature.rings.add(run.points);
        }
      }
    }
  }
}
