package org.beerpath.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.beerpath.io.Point;

/**
 * Lines in Google's encoded polyline format, and with fewer points. The format has each latitude
 * and longitude as a whole difference from the one before, in groups of five bits.
 */
final class Polyline {
  private static final int OFFSET = 63;
  private static final int MORE = 0x20;

  private Polyline() {}

  /** The scale is 1e5 or 1e6 units to a degree. */
  static String encode(List<Point> line, double scale) {
    StringBuilder text = new StringBuilder(6 * line.size());
    long x = 0;
    long y = 0;
    for (Point point : line) {
      long nextX = Math.round(point.x() * scale);
      long nextY = Math.round(point.y() * scale);
      append(nextY - y, text);
      append(nextX - x, text);
      x = nextX;
      y = nextY;
    }
    return text.toString();
  }

  private static void append(long difference, StringBuilder text) {
    long bits = (difference << 1) ^ (difference >> 63);
    for (; bits >= MORE; bits >>= 5) {
      text.append((char) (OFFSET + (MORE | (bits & (MORE - 1)))));
    }
    text.append((char) (OFFSET + bits));
  }

  /** The points of a text; none if it is malformed. */
  static List<Point> decode(String text, double scale) {
    List<Point> line = new ArrayList<>();
    long[] latLon = new long[2];
    int numbers = 0;
    long bits = 0;
    int shift = 0;
    for (int i = 0; i < text.length(); i++) {
      int group = text.charAt(i) - OFFSET;
      if (group < 0 || group >= 2 * MORE || shift > Integer.SIZE) {
        return List.of();
      }
      bits |= (long) (group % MORE) << shift;
      shift += 5;
      if (group < MORE) {
        latLon[numbers++ % 2] += (bits >> 1) ^ -(bits & 1);
        bits = 0;
        shift = 0;
        if (numbers % 2 == 0) {
          line.add(Point.ofLatLon((double) latLon[0] / scale, (double) latLon[1] / scale));
        }
      }
    }
    return shift == 0 && numbers % 2 == 0 ? line : List.of();
  }

  /**
   * Drops the points that lie within a tolerance of the line that is left, by Douglas and Peucker's
   * method. The tolerance is in degrees of latitude.
   */
  static List<Point> simplify(List<Point> line, double tolerance) {
    double squeeze = Math.cos(Math.toRadians(line.get(0).y()));
    BitSet kept = new BitSet();
    kept.set(0);
    Deque<Integer> ends = new ArrayDeque<>(List.of(line.size() - 1));
    for (int first = 0; !ends.isEmpty(); ) {
      int last = ends.element();
      int farthest = -1;
      double most = tolerance * tolerance;
      for (int i = first + 1; i < last; i++) {
        double away = squaredDistance(line.get(i), line.get(first), line.get(last), squeeze);
        if (away > most) {
          most = away;
          farthest = i;
        }
      }
      if (farthest >= 0) {
        ends.push(farthest);
      } else {
        first = ends.pop();
        kept.set(first);
      }
    }
    return kept.stream().mapToObj(line::get).toList();
  }

  private static double squaredDistance(Point point, Point from, Point to, double squeeze) {
    double x = (point.x() - from.x()) * squeeze;
    double y = point.y() - from.y();
    double runX = (to.x() - from.x()) * squeeze;
    double runY = to.y() - from.y();
    double along = (x * runX + y * runY) / (runX * runX + runY * runY + Double.MIN_NORMAL);
    double share = along < 0 ? 0 : along > 1 ? 1 : along;
    return (x - share * runX) * (x - share * runX) + (y - share * runY) * (y - share * runY);
  }
}
