package org.beerpath.io.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.osm.OsmReader;
import org.beerpath.io.internal.format.text.Json;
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

  static Format of(Source source) throws IOException {
    byte[] head = source.peek(HEAD);
    if (Signs.fit("pbf", new String(head, StandardCharsets.ISO_8859_1))) {
      return OSM_PBF;
    }
    String text = Signs.preview(head);
    String start = text.stripLeading();
    // A slash starts a comment before the object.
    if ((start.startsWith("{") || start.startsWith("/")) && Json.listsElements(start)) {
      return OSM_JSON;
    } else if (Signs.fit("json", text)) {
      return GEOJSON;
    }
    if (Signs.fit("fenced", text)) {
      throw source.error(1, "the text is inside a Markdown code fence; remove the ``` lines");
    }
    String root = start.startsWith("<") ? Xml.rootName(start) : "";
    if (root.startsWith("osm") || Signs.fit("xml", text)) {
      return switch (root) {
        case "graphml" -> GRAPHML;
        case "osm" -> OSM_XML;
        case "osmChange" ->
            throw source.error(
                "is an OpenStreetMap change file, not a map; apply it with: osmium apply-changes"
                    + " map.osm.pbf in.osc -o out.osm.pbf");
        default ->
            throw source.error(
                "is XML, but neither GraphML nor OpenStreetMap"
                    + (root.isEmpty() ? "" : ": its root is <" + root + ">"));
      };
    }
    if (Signs.fit("matrix_market", text)) {
      return MATRIX_MARKET;
    } else if (text.indexOf(';') >= 0 && Signs.fit("tntp_nodes", text)) {
      return TNTP_NODES;
    } else if (Signs.fit("tntp", text)) {
      return TNTP_NETWORK;
    } else if (Metis.matches(text, head.length < HEAD)) {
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
    boolean onlyComments = first.isEmpty() && head.length == HEAD && !text.isBlank();
    return onlyComments || Signs.fit("dimacs_graph", first) ? DIMACS_GRAPH : TABLE;
  }
}
