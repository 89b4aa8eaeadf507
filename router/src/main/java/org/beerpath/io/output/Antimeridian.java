package org.beerpath.io.output;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts lines where they cross longitude 180, as RFC 7946 asks in section 3.1.9. A map would draw an
 * uncut one all the way round the globe.
 */
final class Antimeridian {
  private static final double EDGE = 180;

  private Antimeridian() {}

  /** The parts of a line of longitudes and latitudes; just the line, if it does not cross. */
  static List<double[]> cut(double[] line) {
    List<double[]> parts = new ArrayList<>();
    DoubleArrayList part = new DoubleArrayList();
    for (int i = 0; i < line.length; i += 2) {
      double x = line[i];
      double y = line[i + 1];
      double lastX = part.isEmpty() ? x : part.getDouble(part.size() - 2);
      if (Math.abs(x - lastX) <= EDGE) {
        add(part, x, y);
      } else if (Math.abs(x) == EDGE) { // it only touches the meridian, from the side that it is on
        add(part, -x, y);
      } else {
        double side = Math.copySign(EDGE, lastX);
        double lastY = part.getDouble(part.size() - 1);
        double crossing = lastY + (y - lastY) * (side - lastX) / (x + 2 * side - lastX);
        if (lastX != side) {
          add(part, side, crossing);
        }
        if (part.size() > 2) {
          parts.add(part.toDoubleArray());
        }
        part.clear();
        add(part, -side, crossing);
        add(part, x, y);
      }
    }
    parts.add(part.toDoubleArray());
    return parts;
  }

  private static void add(DoubleArrayList part, double x, double y) {
    part.add(x);
    part.add(y);
  }
}
