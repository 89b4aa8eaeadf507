package org.beerpath.io.internal.format.matrixmarket;

import java.io.IOException;
import java.util.Locale;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.text.ArcList;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.WordLines;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Reads a square sparse matrix: its entry at row i and column j is an edge from i to j. */
public final class MatrixMarketReader {
  private MatrixMarketReader() {}

  /** Adds the graph to an empty network. Its ids run from 1. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    ArcList arcs = new ArcList(source);
    try (WordLines lines = new WordLines(source)) {
      String banner = lines.next() ? lines.text().toLowerCase(Locale.ROOT) : "";
      checkBanner(banner, lines);
      boolean weighted = !banner.contains("pattern");
      boolean symmetric = banner.contains("symmetric");
      if (symmetric && source.options().directed()) {
        throw lines.error("the matrix is symmetric, so the option `directed` does not apply");
      } else if (!lines.nextExcept('%')) {
        throw source.error("has no size line, 'ROWS COLUMNS ENTRIES'");
      }
      lines.expect("ROWS", "COLUMNS", "ENTRIES");
      int size = lines.integer(0, 1, BeerGraph.MAX_VERTICES, "the number of rows");
      if (lines.integer(1, 1, Integer.MAX_VALUE, "the number of columns") != size) {
        throw lines.error(
            "the matrix is not square, so its rows and columns are not the same vertices");
      }
      int declared = lines.integer(2, 0, BeerGraph.MAX_EDGES, "the number of entries");
      ArcList.checkCounts(size, declared, lines);
      String[] form =
          weighted ? new String[] {"ROW", "COLUMN", "VALUE"} : new String[] {"ROW", "COLUMN"};
      while (lines.nextExcept('%')) {
        lines.expect(form);
        if (arcs.size() == declared) {
          throw lines.error("there are more entries than the " + declared + " declared");
        }
        arcs.add(
            lines.integer(0, 1, size, "the row"),
            lines.integer(1, 1, size, "the column"),
            weighted ? lines.weight(2) : 1);
      }
      arcs.checkComplete(declared, "entries");
      into.format("Matrix Market");
      if (symmetric) {
        arcs.addEdges(into, ArcList.range(into, 1, size), false);
      } else {
        arcs.addArcs(into, ArcList.range(into, 1, size));
      }
      if (!weighted) {
        into.unit(Unit.HOPS);
        source.note("the matrix is a pattern with no values, so distances count hops");
      }
    }
  }

  private static void checkBanner(String banner, WordLines lines) throws InputException {
    if (banner.contains("array")) {
      throw lines.error(
          "a dense matrix does not say which entries are edges; save a sparse one, as with"
              + " scipy.io.mmwrite(file, scipy.sparse.coo_array(matrix))");
    } else if (!banner.matches(
        "%+\\s*matrixmarket\\s+matrix\\s+coordinate\\s+(pattern|real|double|(unsigned-)?integer)\\s+(general|symmetric)")) {
      throw lines.error(
          "expected a Matrix Market matrix that is pattern, real or integer, and general or symmetric, but found "
              + Texts.quote(banner));
    }
  }
}
