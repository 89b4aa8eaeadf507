package org.beerpath.io.internal.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.text.Encodings;
import org.beerpath.io.internal.format.text.ForeignFormats;
import org.beerpath.io.internal.format.text.Json;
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

  /** A PBF starts with the length of a blob header, whose first field is its type. */
  private static final Pattern PBF =
      Pattern.compile("\0\0..\n(.*\0\0..\n)?\tOSMHeader", Pattern.DOTALL);

  private static final Pattern JSON =
      Pattern.compile("(?:\\s*+//.*+){0,99}+\\s*+\\x1e?(\\{\\s*+[\"}]|\\[\\s*+[{\\[\\]])");
  private static final Pattern XML =
      Pattern.compile("\\s*+<(\\?xml|!|(\\w+:)?graphml|osm|gpx|kml|html|gexf)");
  private static final Pattern FENCED = Pattern.compile("\\s*+```.*+\\s*+([{<]|[cp] )");
  private static final Pattern PROBLEM = Pattern.compile("p\\s+(aux\\s+)?sp\\s+\\S+\\s+\\S.*");
  private static final Pattern ARC_OR_VERTEX = Pattern.compile("[av]\\s+\\d+(\\s+[-\\d.eE+]+){2}");
  private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%++ ?MatrixMarket");
  private static final Pattern METADATA =
      Pattern.compile(
          "(?i)(\\s*+~.*+){0,99}+\\s*+<(number of|first thru|original header|end of metadata)");

  /** A row of a node's number and two coordinates, between spaces and before a semicolon. */
  private static final Pattern NODE_ROW =
      Pattern.compile(
          "(?im)^~?[ \\t]*+node\\w*+([ \\t]++\\w++){2}[ \\t]*+;?\\s++\\d++([ \\t]++[-\\d.eE+]++){2}[ \\t]*+;");

  private static final Pattern COMMENT = Pattern.compile("c(\\s.*)?", Pattern.DOTALL);

  private final String description;

  Format(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  boolean isOsm() {
    return this == OSM_XML || this == OSM_PBF || this == OSM_JSON;
  }

  /** Whether its edges have values by name. */
  boolean hasColumns() {
    return this == TABLE || this == TNTP_NETWORK || this == GEOJSON || this == GRAPHML;
  }

  static Format of(Source source) throws IOException {
    byte[] head = source.peek(HEAD);
    if (PBF.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt()) {
      return OSM_PBF;
    }
    String text = Encodings.preview(head);
    String start = text.stripLeading();
    // A slash starts a comment before the object.
    if ((start.startsWith("{") || start.startsWith("/")) && Json.listsElements(start)) {
      return OSM_JSON;
    } else if (JSON.matcher(text).lookingAt()) {
      return GEOJSON;
    }
    if (FENCED.matcher(text).lookingAt()) {
      throw source.error(1, "the text is inside a Markdown code fence; remove the ``` lines");
    }
    String root = start.startsWith("<") ? Xml.rootName(start) : "";
    if (root.startsWith("osm") || XML.matcher(text).lookingAt()) {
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
    if (BANNER.matcher(text).lookingAt()) {
      return MATRIX_MARKET;
    } else if (text.indexOf(';') >= 0 && NODE_ROW.matcher(text).find()) {
      return TNTP_NODES;
    } else if (METADATA.matcher(text).lookingAt()) {
      return TNTP_NETWORK;
    } else if (Metis.matches(text, head.length < HEAD)) {
      throw source.error(Metis.REFUSAL);
    }
    ForeignFormats.refuseText(source, text);
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).matches())
            .findFirst()
            .orElse("");
    if (PROBLEM.matcher(first).matches()) {
      return first.contains("aux") ? DIMACS_COORDINATES : DIMACS_GRAPH;
    } else if (ARC_OR_VERTEX.matcher(first).matches()) {
      return first.startsWith("v") ? DIMACS_COORDINATES : DIMACS_GRAPH;
    }
    return first.isEmpty() && head.length == HEAD && !text.isBlank() ? DIMACS_GRAPH : TABLE;
  }
}
