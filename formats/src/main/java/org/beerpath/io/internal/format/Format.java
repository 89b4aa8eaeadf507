package org.beerpath.io.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.gis.Gdal;
import org.beerpath.io.internal.format.gis.GisFormat;
import org.beerpath.io.internal.format.osm.OsmReader;
import org.beerpath.io.internal.format.text.Archive;
import org.beerpath.io.internal.format.text.Json;
import org.beerpath.io.internal.format.text.JsonKind;
import org.beerpath.io.internal.format.text.Signs;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Xml;

/** The kinds of file, told apart by their content and never by their names. */
enum Format {
  TABLE("a table"),
  DIMACS_GRAPH("a DIMACS graph"),
  DIMACS_COORDINATES("a DIMACS file of coordinates"),
  TNTP_NETWORK("a TNTP network"),
  TNTP_NODES("a TNTP file of nodes"),
  MATRIX_MARKET("a Matrix Market matrix"),
  GEOJSON("GeoJSON"),
  JSON_RECORDS("JSON but not GeoJSON"),
  GRAPHML("GraphML"),
  OSM_XML("OpenStreetMap XML"),
  OSM_PBF("OpenStreetMap PBF"),
  OSM_JSON("OpenStreetMap JSON");

  private static final int HEAD = 1 << 15;

  private static final Pattern COMMENT = Pattern.compile("c(\\s.*)?", Pattern.DOTALL);

  final String description;

  Format(String description) {
    this.description = description;
  }

  boolean isOsm() {
    return this == OSM_XML || this == OSM_PBF || this == OSM_JSON;
  }

  /** How an OpenStreetMap file is written. */
  OsmReader.Syntax syntax() {
    return OsmReader.Syntax.valueOf(name().substring("OSM_".length()));
  }

  /** Whether its edges have values by name. */
  boolean hasColumns() {
    return this == TABLE || this == TNTP_NETWORK || this == GEOJSON || this == GRAPHML;
  }

  /** Tells the format of a file that must be read as it is. */
  static Format of(Source source) throws IOException {
    return of(
        source,
        gis -> {
          throw source.error(
              "is " + gis.description + ", which can be the graph or its stores only");
        });
  }

  /** Like {@link #of(Source)}, but a GIS file is converted, and is then GeoJSON. */
  static Format of(Source source, InputKind kind) throws IOException {
    return of(
        source,
        gis -> {
          source.fact(
              kind.label() + ".converted_from", Gdal.convert(source, gis, kind).description);
          return GEOJSON;
        });
  }

  private interface Conversion {
    Format of(GisFormat gis) throws IOException;
  }

  private static Format of(Source source, Conversion conversion) throws IOException {
    byte[] head = source.peek(HEAD);
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    GisFormat binary = GisFormat.ofMagic(bytes);
    if (binary != null) {
      return conversion.of(binary);
    } else if (Archive.isOne(head)) {
      return Signs.fit("workbook", bytes) ? TABLE : conversion.of(GisFormat.ZIP);
    } else if (Signs.fit("pbf", bytes)) {
      return OSM_PBF;
    }
    String text = Signs.preview(head);
    String start = text.stripLeading();
    // A slash starts a comment before the object.
    if ((start.startsWith("{") || start.startsWith("/")) && Json.listsElements(start)) {
      return OSM_JSON;
    } else if (Signs.isJson(text)) {
      return switch (JsonKind.of(text)) {
        case GEOJSON -> GEOJSON;
        case ESRI -> conversion.of(GisFormat.ESRI_JSON);
        case RECORDS -> JSON_RECORDS;
      };
    }
    if (Signs.fit("fenced", text)) {
      throw source.error(1, "the text is inside a Markdown code fence; remove the ``` lines");
    }
    String root = start.startsWith("<") ? Xml.rootName(start) : "";
    if (root.startsWith("osm") || root.startsWith("net") || Signs.fit("xml", text)) {
      return switch (root) {
        case "graphml" -> GRAPHML;
        case "osm" -> OSM_XML;
        case "kml" -> conversion.of(GisFormat.KML);
        case "gpx" -> conversion.of(GisFormat.GPX);
        default -> throw Signs.foreignXml(source, root);
      };
    }
    return ofText(source, text, head.length == HEAD);
  }

  /** Tells apart the formats that are lines of words. */
  private static Format ofText(Source source, String text, boolean goesOn) throws InputException {
    if (Signs.fit("matrix_market", text)) {
      return MATRIX_MARKET;
    } else if (text.indexOf(';') >= 0 && Signs.fit("tntp_nodes", text)) {
      return TNTP_NODES;
    } else if (Signs.fit("tntp", text)) {
      return TNTP_NETWORK;
    } else if (Metis.matches(text, !goesOn)) {
      throw source.error(Metis.REFUSAL);
    }
    Signs.refuseText(source, text);
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).matches())
            .findFirst()
            .orElse("");
    if (Signs.fit("dimacs_coordinates", first)) {
      return DIMACS_COORDINATES;
    }
    boolean onlyComments = first.isEmpty() && goesOn && !text.isBlank();
    return onlyComments || Signs.fit("dimacs_graph", first) ? DIMACS_GRAPH : TABLE;
  }
}
