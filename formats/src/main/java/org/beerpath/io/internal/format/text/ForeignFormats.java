package org.beerpath.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;

/** Formats that are not read here. Each is refused by name, with a way to convert it. */
public final class ForeignFormats {
  /** What GDAL needs to turn a map layer into GeoJSON, before the name of the file. */
  public static final String CONVERT = "; convert it with: ogr2ogr -t_srs EPSG:4326 out.geojson ";

  private static final String WORKBOOK = "; save the sheet as CSV";
  private static final String NETWORKX = "; NetworkX reads it, and writes GraphML";

  /** A pattern for the start of a file, in which each byte is a character, and what that is. */
  private record Sign(String pattern, String what) {}

  /** A zip archive has the name of its first entry at byte 30. */
  private static final List<Sign> BINARY =
      List.of(
          new Sign(
              "PK\3\4.{26}(\\[Content_Types]|xl/|_rels/|docProps/)",
              "an Excel workbook" + WORKBOOK),
          new Sign("PK\3\4.{26}mimetype.*spreadsheet", "an OpenDocument workbook" + WORKBOOK),
          new Sign(
              "PK\3\4.{26}[^\0]*\\.(shp|shx|dbf|prj|cpg)",
              "a zip archive with a shapefile" + CONVERT + "/vsizip/in.zip"),
          new Sign("PK\3\4", "a zip archive or a workbook; unpack it, or save the sheet as CSV"),
          new Sign("\320\317\021\340", "an Excel workbook" + WORKBOOK),
          new Sign("\3757zXZ", "compressed with xz; decompress it, or use gzip"),
          new Sign("\\(\265/\375", "compressed with zstd; decompress it, or use gzip"),
          new Sign("SQLite format", "a GeoPackage or SQLite database" + CONVERT + "in.gpkg LAYER"),
          new Sign("\0\0'\n", "a shapefile" + CONVERT + "in.shp"),
          new Sign(
              "\3.[\1-\14][\1-\37]", "a dBase table, such as a shapefile's" + CONVERT + "in.shp"),
          new Sign("fgb\3", "FlatGeobuf" + CONVERT + "in.fgb"),
          new Sign("PAR1\025", "a Parquet file; export it as CSV"));

  private static final List<Sign> TEXT =
      List.of(
          new Sign("(?i)\\*(vertices|network)\\s", "a Pajek network" + NETWORKX),
          new Sign(
              "((Creator|Version) .*+\\s++){0,2}graph\\s*+\\[",
              "GML, the Graph Modelling Language" + NETWORKX),
          new Sign(
              "(strict )?(di)?graph( ++[^\\s{]++)?\\s*+\\{\\s*+[^'\\s]",
              "Graphviz's DOT" + NETWORKX),
          new Sign(
              "(c\\b.*+\\s++){0,99}+p (edges?|col|max|min|tw|cnf) ++\\d++ ++\\d",
              "a DIMACS file of another problem than shortest paths; write its edges as rows of source,target,weight"));

  private ForeignFormats() {}

  static void refuseBinary(Source source, byte[] head) throws InputException {
    String start = new String(head, ISO_8859_1);
    // Each sign comes with some byte that plain text lacks.
    if (start.chars().allMatch(c -> c >= '\t' && c < 0x7f && (c <= '\r' || c >= ' '))) {
      return;
    }
    refuse(source, BINARY, Pattern.DOTALL, start);
    // NUL pads the cells of fixed-width exports and ESC starts colour codes, so both are text.
    if (Encodings.marked(head) == null && start.chars().anyMatch(c -> c > 0 && c < '\t')) {
      throw source.error("is not text, nor any binary format that is read here");
    }
  }

  /** Refuses a text that starts as some other format of graphs does. */
  public static void refuseText(Source source, String head) throws InputException {
    refuse(source, TEXT, 0, head.stripLeading());
  }

  private static void refuse(Source source, List<Sign> signs, int flags, String start)
      throws InputException {
    for (Sign sign : signs) {
      if (Pattern.compile(sign.pattern(), flags).matcher(start).lookingAt()) {
        throw source.error("is " + sign.what());
      }
    }
  }
}
