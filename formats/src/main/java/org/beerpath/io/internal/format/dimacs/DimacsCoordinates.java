package org.beerpath.io.internal.format.dimacs;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.WordLines;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Reads a .co file. The challenge's roads are in millionths of a degree; all else is planar. */
public final class DimacsCoordinates {
  private static final double MILLION = 1e6;

  private DimacsCoordinates() {}

  /** Places the vertices of a network. */
  public static void read(Source source, NetworkBuilder into) throws IOException {
    IntArrayList vertices = new IntArrayList();
    DoubleArrayList points = new DoubleArrayList();
    Degrees degrees = new Degrees();
    try (WordLines lines = new WordLines(source)) {
      boolean more = lines.nextExcept('c');
      int declared = -1;
      if (!more) {
        throw source.error("has no problem line, 'p aux sp co VERTICES', and no vertices");
      } else if (lines.word(0).equals("p")) {
        lines.expect("p", "aux", "sp", "co", "VERTICES");
        declared = lines.integer(4, 1, BeerGraph.MAX_VERTICES, "the number of vertices");
        more = lines.nextExcept('c');
      }
      for (; more; more = lines.nextExcept('c')) {
        lines.expect("v", "ID", "X", "Y");
        int vertex = into.find(lines.word(1));
        double x = Numbers.parse(lines.word(2));
        double y = Numbers.parse(lines.word(3));
        if (vertex < 0) {
          throw lines.error("the network has no vertex " + Texts.quote(lines.word(1)));
        } else if (!Double.isFinite(x) || !Double.isFinite(y)) {
          throw lines.error("a coordinate is not a number");
        } else if (vertices.size() == declared) {
          throw lines.error("there are more vertices than the " + declared + " declared");
        }
        vertices.add(vertex);
        points.add(x);
        points.add(y);
        degrees.add(x / MILLION, y / MILLION);
      }
      if (vertices.size() < declared) {
        throw source.error(
            "declares " + declared + " vertices but has " + vertices.size() + "; is it cut short?");
      }
    }
    boolean geographic = degrees.possible() && degrees.isFarFromOrigin();
    double scale = geographic ? MILLION : 1;
    into.coordinates(geographic ? Coordinates.GEOGRAPHIC : Coordinates.PLANAR);
    for (int i = 0; i < vertices.size(); i++) {
      into.position(
          vertices.getInt(i), points.getDouble(2 * i) / scale, points.getDouble(2 * i + 1) / scale);
    }
  }
}
