package org.beerpath.io.internal.format.dimacs;

import java.io.IOException;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.ArcList;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.WordLines;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Reads a .gr file, with or without its problem line, and with ids from 1 or from 0. */
public final class DimacsGraph {
  private DimacsGraph() {}

  /** Adds the graph to an empty network: undirected if every arc has an equal reverse. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    ArcList arcs = new ArcList(source);
    into.format("DIMACS");
    try (WordLines lines = new WordLines(source)) {
      if (!lines.nextExcept('c')) {
        throw source.error("has no problem line, 'p sp VERTICES ARCS', and no arcs");
      } else if (!lines.word(0).equals("p")) {
        do {
          readArc(lines, Integer.MAX_VALUE, arcs);
        } while (lines.nextExcept('c'));
        arcs.addArcs(into, arcs.occurring(into));
        return;
      }
      lines.expect("p", "sp", "VERTICES", "ARCS");
      int vertices = lines.integer(2, 1, BeerGraph.MAX_VERTICES, "the number of vertices");
      int declared = lines.integer(3, 0, BeerGraph.MAX_EDGES, "the number of arcs");
      ArcList.checkCounts(vertices, declared, lines);
      while (lines.nextExcept('c')) {
        readArc(lines, vertices, arcs);
        if (arcs.size() > declared) {
          throw lines.error("there are more arcs than the " + declared + " declared");
        } else if (arcs.lowest() == 0 && arcs.highest() == vertices) {
          throw lines.error(
              "the ids run from 0 to " + vertices + ", which is one more vertex than declared");
        }
      }
      arcs.checkComplete(declared, "arcs");
      arcs.addArcs(into, ArcList.range(into, Math.min(arcs.lowest(), 1), vertices));
    }
  }

  private static void readArc(WordLines lines, int highest, ArcList arcs) throws InputException {
    lines.expect("a", "FROM", "TO", "WEIGHT");
    arcs.add(
        lines.integer(1, 0, highest, "the vertex"),
        lines.integer(2, 0, highest, "the vertex"),
        lines.weight(3));
  }
}
