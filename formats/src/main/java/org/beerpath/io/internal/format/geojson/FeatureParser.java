package org.beerpath.io.internal.format.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.ForeignFormats;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Streams the features of a collection, an array or a sequence of them, whatever the order of their
 * members. Recursion is bounded by the limit on nesting.
 */
final class FeatureParser {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimits.NESTING)
                  .maxStringLength(InputLimits.LINE_LENGTH)
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  /** The name of an object is repeated in each of its members, so a long one is skipped. */
  private static final int LONGEST_PREFIX = 100;

  interface Handler {
    void accept(Feature feature) throws InputException;
  }

  private final Source source;
  private final JsonParser json;
  private final Handler handler;
  private String crs = "";

  /** Whether a member of Esri's JSON was seen, which then explains a fault. */
  private boolean esri;

  private FeatureParser(Source source, JsonParser json, Handler handler) {
    this.source = source;
    this.json = json;
    this.handler = handler;
  }

  /** Hands over each feature, and returns the name of the file's coordinate system, or none. */
  static String parse(Source source, Handler handler) throws IOException {
    try (Reader text = source.text();
        JsonParser json = JSON.createParser(text)) {
      FeatureParser parser = new FeatureParser(source, json, handler);
      try {
        while (json.nextToken() != null) {
          parser.readFeatures();
        }
      } catch (JsonEOFException e) {
        throw source.error(parser.line(), "the JSON is cut short");
      } catch (JsonProcessingException e) {
        String cause =
            e.getOriginalMessage()
                .replaceAll(", from `.*`|\\s*\\(for \\w+ starting.*|\\s*\\(start marker.*", "");
        throw source.error(json.currentLocation().getLineNr(), "bad JSON: " + cause);
      }
      return parser.crs;
    }
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }

  private void readFeatures() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        readFeatures();
      }
      return;
    }
    Feature feature = new Feature(line());
    if (readObject(feature)) {
      handler.accept(feature);
    }
  }

  /** Reads any GeoJSON object into a feature; a collection hands over its own, and gives false. */
  private boolean readObject(Feature feature) throws IOException {
    long line = line();
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw source.error(
          line, "expected a GeoJSON object but found " + Texts.quote(json.getText()));
    }
    String type = "";
    boolean collection = false;
    boolean hasGeometry = false;
    Positions positions = new Positions();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = Texts.fold(json.currentName());
      hasGeometry |= member.equals("geometry");
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (member) {
        case "type" -> type = Texts.clean(json.getText());
        case "geometrytype", "attributes" -> esri = true;
        case "id" ->
            feature.id = json.currentToken().isScalarValue() ? Texts.clean(json.getText()) : "";
        case "properties" -> readProperties(feature, "");
        case "crs" -> readCrs();
        case "coordinates" -> positions.read(1);
        case "geometry", "geometries" -> readGeometries(feature);
        case "features" -> {
          collection = true;
          readFeatures();
        }
        default -> {}
      }
      json.skipChildren();
    }
    if (type.equalsIgnoreCase("Feature") && !hasGeometry) {
      throw source.error(line, "the feature has no geometry member");
    }
    if (!collection && !hasGeometry) {
      positions.addTo(feature, type, line);
    }
    return !collection;
  }

  private void readGeometries(Feature feature) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        readGeometries(feature);
      }
    } else {
      Feature part = new Feature(line());
      readObject(part);
      feature.addGeometryOf(part);
    }
  }

  /** Keeps those of a nested "tags" or "properties" too, and calls any others "outer.inner". */
  private void readProperties(Feature into, String prefix) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix.isEmpty() ? json.currentName() : prefix + json.currentName();
      JsonToken value = json.nextToken();
      if (into.properties.size() == InputLimits.COLUMNS) {
        throw source.error(
            line(), "there are more properties than the limit of " + InputLimits.COLUMNS);
      } else if (value == JsonToken.START_OBJECT && name.length() < LONGEST_PREFIX) {
        readProperties(into, name.equals("tags") || name.equals("properties") ? "" : name + ".");
      } else if (value == JsonToken.START_ARRAY) {
        into.arrays.put(name, readScalars());
        into.properties.putIfAbsent(name, "");
      } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        into.properties.put(name, Texts.clean(json.getText()));
      } else {
        into.properties.putIfAbsent(name, "");
      }
      json.skipChildren();
    }
  }

  private List<String> readScalars() throws IOException {
    List<String> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isScalarValue()
          && json.currentToken() != JsonToken.VALUE_NULL
          && values.size() < InputLimits.COLUMNS) {
        values.add(Texts.clean(json.getText()));
      }
      json.skipChildren();
    }
    return values;
  }

  private void readCrs() throws IOException {
    Feature members = new Feature(line());
    members.properties.put("name", json.currentToken().isScalarValue() ? json.getText() : "");
    readProperties(members, "");
    String code = members.properties.getOrDefault("code", "");
    crs = !code.isEmpty() ? "EPSG:" + code : members.properties.getOrDefault("name", "");
  }

  /** Says what an object of no GeoJSON type is. */
  private String foreign(String type) {
    if (type.equalsIgnoreCase("Topology")) {
      return "this is TopoJSON; convert it with: ogr2ogr out.geojson in.topojson";
    } else if (esri && type.isEmpty()) {
      return "this is Esri JSON" + ForeignFormats.CONVERT + "in.json";
    }
    return type.isEmpty()
        ? "this is JSON but not GeoJSON: the object has no type"
        : "expected GeoJSON features, but found the type " + Texts.quote(type);
  }

  /** The coordinates of one geometry, which may come before its type. */
  private final class Positions {
    /** Each innermost list of positions, and whether it comes first in the list that holds it. */
    private final List<double[]> runs = new ArrayList<>();

    private final List<Boolean> leading = new ArrayList<>();
    private final List<double[]> heights = new ArrayList<>();
    private final DoubleArrayList openHeights = new DoubleArrayList();
    private final DoubleArrayList open = new DoubleArrayList();

    /** How deep the numbers lie: 1 for a point, up to 4 for a multipolygon; 0 with none. */
    private int depth;

    private boolean present;

    void read(int level) throws IOException {
      present = true;
      read(level, true);
      if (!open.isEmpty()) {
        endRun(true);
      }
    }

    private void read(int level, boolean first) throws IOException {
      if (json.currentToken() != JsonToken.START_ARRAY) {
        throw source.error(line(), "expected coordinates but found " + Texts.quote(json.getText()));
      }
      if (json.nextToken().isScalarValue()) {
        readPosition(level);
        return;
      }
      for (int i = 0; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
        read(level + 1, i++ == 0);
      }
      if (level == depth - 1 && !open.isEmpty()) {
        endRun(first);
      }
    }

    private void endRun(boolean first) {
      runs.add(open.toDoubleArray());
      leading.add(first);
      heights.add(openHeights.toDoubleArray());
      open.clear();
      openHeights.clear();
    }

    private void readPosition(int level) throws IOException {
      if (depth != 0 && depth != level) {
        throw source.error(line(), "the coordinates are nested unevenly");
      }
      depth = level;
      if (level == 1 && Texts.isMissing(json.getText())) { // a point with no position
        while (json.nextToken() != JsonToken.END_ARRAY) {
          json.skipChildren();
        }
        return;
      }
      for (int axis = 0; axis < 2; axis++, json.nextToken()) {
        double value = Numbers.parse(json.getText());
        if (!Double.isFinite(value)) {
          throw source.error(
              line(), "expected a coordinate but found " + Texts.quote(json.getText()));
        }
        open.add(value + 0.0); // -0.0 is the same place as 0.0
      }
      openHeights.add(json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN);
      for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
        json.skipChildren();
      }
    }

    void addTo(Feature feature, String type, long line) throws InputException {
      String kind = type.toLowerCase(Locale.ROOT);
      int expected =
          switch (kind) {
            case "geometrycollection" -> 0;
            case "point" -> 1;
            case "multipoint", "linestring" -> 2;
            case "multilinestring", "polygon" -> 3;
            case "multipolygon" -> 4;
            default -> throw source.error(line, foreign(type));
          };
      if ((depth != 0 && depth != expected) || (expected > 0 && !present)) {
        throw source.error(line, "the coordinates are not those of a " + type);
      }
      for (int i = 0; i < runs.size(); i++) {
        double[] run = runs.get(i);
        if (kind.endsWith("point")) {
          for (int p = 0; p < run.length; p += 2) {
            feature.points.add(new double[] {run[p], run[p + 1]});
          }
        } else if (kind.endsWith("linestring")) {
          feature.lines.add(run);
          feature.heights.add(heights.get(i));
        } else if (leading.get(i)) {
          feature.rings.add(run);
        }
      }
    }
  }
}
