package org.beerpath.io.internal.format.tntp;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.columns.Names;
import org.beerpath.io.internal.format.text.ArcList;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.WordLines;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * Reads a network file: {@code <KEY> value} lines, a header after {@code ~}, and one-way links.
 *
 * <p>A node below {@code <FIRST THRU NODE>} is a zone, which traffic may not pass through. Links
 * leave it from its junction and enter it at a copy, so only a stop there leads from one to the
 * other.
 */
public final class TntpNetwork {

  private final Source source;
  private final WordLines lines;
  private final ArcList links;
  private String header = "";
  private int nodes;
  private int declared;
  private int firstThrough;

  private TntpNetwork(Source source, WordLines lines) {
    this.source = source;
    this.lines = lines;
    links = new ArcList(source);
  }

  /** Adds the network to an empty one. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    try (WordLines lines = new WordLines(source, ';')) {
      TntpNetwork file = new TntpNetwork(source, lines);
      file.readPreamble();
      file.readLinks();
      file.addTo(into);
    }
  }

  /** Reads up to the first link. */
  private void readPreamble() throws IOException {
    while (lines.next()) {
      String text = lines.text();
      if (Character.isDigit(text.charAt(0))) {
        return;
      } else if (text.charAt(0) == '<') {
        readMetadata(
            Texts.fold(text.substring(0, Math.max(text.indexOf('>'), 0))),
            text.substring(text.indexOf('>') + 1).strip());
      } else if (text.charAt(0) != '~' && !header.isEmpty()) {
        return;
      } else if (header.isEmpty()
          || new Columns(source, InputKind.EDGES, names(text)).has(Field.ENDS)) {
        header = text;
      }
    }
    throw source.error("has no links");
  }

  private void readMetadata(String key, String value) throws InputException {
    switch (key) {
      case "numberofnodes" -> nodes = count(value, BeerGraph.MAX_VERTICES);
      case "numberoflinks" -> declared = count(value, BeerGraph.MAX_EDGES);
      case "firstthrunode", "firstthroughnode" -> firstThrough = count(value, Integer.MAX_VALUE);
      case "totalodflow" ->
          throw source.error("is a TNTP table of trips; the network is in its _net file");
      default -> {}
    }
  }

  /** Some files write -1 for a count that they do not know. */
  private int count(String value, int most) throws InputException {
    double count = Numbers.parse(value.split("[\\s~]", 2)[0]);
    if (!(count == Math.rint(count) && count <= most)) {
      throw lines.error(Texts.quote(value) + " is not a whole number up to " + most);
    }
    return (int) Math.max(count, 0);
  }

  /**
   * Names such as "Free Flow Time" have spaces, so tabs or wider gaps part them if there are any.
   */
  private static List<String> names(String header) {
    String text = header.replaceFirst("^~", "").strip();
    String gap = text.contains("\t") ? "\t" : text.contains("  ") ? "  " : " ";
    return Stream.of(text.split(gap, InputLimits.COLUMNS))
        .map(Texts::clean)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The header's names if they fit the first link, and else those of the format's usual order. */
  private Columns columns() throws InputException {
    if (header.contains("\t")) {
      lines.fillEmptyCells(names(header).size());
    }
    int width = lines.size();
    for (List<String> names : List.of(names(header), names(header.replaceAll("\\s+", " ")))) {
      Columns columns = new Columns(source, InputKind.EDGES, names);
      if (names.size() == width && columns.has(Field.ENDS)) {
        return columns;
      }
    }
    if (width < 4) {
      throw lines.error("expected init_node, term_node, capacity and length, or a header after ~");
    }
    List<String> usual = Names.VOCABULARY.words("tntp");
    return new Columns(
        source, InputKind.EDGES, usual.subList(0, Math.min(width, usual.size())), width);
  }

  private void readLinks() throws IOException {
    Columns columns = columns();
    int tail = columns.take(Field.SOURCE);
    int head = columns.take(Field.TARGET);
    int weight = columns.takeWeight(true);
    if (weight < 0) {
      throw source.error("has no lengths" + columns.weightAdvice(column -> true));
    }
    columns.refuseUnused();
    do {
      lines.fillEmptyCells(columns.width());
      if (lines.size() != columns.width()) {
        throw lines.error("expected " + columns.width() + " values but found " + lines.size());
      }
      links.add(
          lines.integer(tail, 0, Integer.MAX_VALUE, "the node"),
          lines.integer(head, 0, Integer.MAX_VALUE, "the node"),
          lines.weight(weight));
    } while (lines.nextExcept('~'));
    links.checkComplete(declared, "links");
    ArcList.checkCounts(nodes, links.size(), lines);
  }

  private void addTo(NetworkBuilder into) {
    into.format("TNTP");
    IntUnaryOperator vertex =
        links.lowest() > 0 && links.highest() <= nodes
            ? ArcList.range(into, 1, nodes)
            : links.occurring(into);
    if (firstThrough <= Math.max(links.lowest(), 1)) {
      links.addArcs(into, vertex);
      return;
    }
    Map<Integer, Integer> entries = new HashMap<>();
    links.addOneWay(
        into,
        vertex,
        id ->
            id < firstThrough
                ? entries.computeIfAbsent(id, zone -> into.copy(vertex.applyAsInt(zone)))
                : vertex.applyAsInt(id));
    into.count("zones_without_through_traffic", entries.size());
  }
}
