package org.beerpath.io.internal.format.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Lines as flat arrays of x and y, and their well-known text. */
public final class Polylines {
  /** The shape of a straight edge, which has no inner points. */
  @SuppressWarnings("MutablePublicArray") // it is empty
  public static final double[] STRAIGHT = {};

  private static final Pattern LINE = Pattern.compile("(SRID=\\d++;)?(?i)(MULTI)?LINESTRING");
  private static final Pattern SHAPE = Pattern.compile("(?i)(SRID=\\d++;)?[A-Z ]{5,}+(\\(|$)");

  private Polylines() {}

  /** Returns the same points from last to first. */
  public static double[] reversed(double[] points) {
    double[] reversed = new double[points.length];
    for (int i = 0; i < points.length; i += 2) {
      reversed[points.length - 2 - i] = points[i];
      reversed[points.length - 1 - i] = points[i + 1];
    }
    return reversed;
  }

  /** Returns a line without its two ends. */
  public static double[] inner(double[] points) {
    return points.length <= 4 ? STRAIGHT : Arrays.copyOfRange(points, 2, points.length - 2);
  }

  /** Returns the numbers of a line's points without immediate repeats. Overwrites its argument. */
  public static int[] withoutRepeats(int[] points) {
    int count = 0;
    for (int point : points) {
      if (count == 0 || points[count - 1] != point) {
        points[count++] = point;
      }
    }
    return count == points.length ? points : Arrays.copyOf(points, count);
  }

  /** Returns whether a line ends where it starts. */
  public static boolean isClosed(double[] points) {
    int last = points.length - 2;
    return last > 0 && points[0] == points[last] && points[1] == points[last + 1];
  }

  /**
   * Returns x and y of a point within the largest ring, even a concave one; on it if it is flat.
   */
  public static Optional<double[]> insideLargest(Stream<double[]> rings) {
    return rings
        .map(Polylines::polygon)
        .max(Comparator.comparingDouble(Geometry::getArea))
        .map(Geometry::getInteriorPoint)
        .map(point -> new double[] {point.getX(), point.getY()});
  }

  private static Geometry polygon(double[] ring) {
    Coordinate[] corners = new Coordinate[Math.max(ring.length / 2 + 1, 4)];
    Arrays.setAll(
        corners,
        i ->
            2 * i < ring.length
                ? new Coordinate(ring[2 * i], ring[2 * i + 1])
                : new Coordinate(ring[0], ring[1]));
    return new GeometryFactory().createPolygon(corners);
  }

  /** Returns the points of a single line, and none for any other shape or text. */
  public static double[] line(String wkt, Source source, long line) throws InputException {
    if (wkt.isEmpty() || !LINE.matcher(wkt).lookingAt()) {
      return STRAIGHT;
    }
    Geometry shape = parse(wkt, source, line);
    return shape.getNumGeometries() == 1 ? flat(shape.getCoordinates(), source, line) : STRAIGHT;
  }

  /** Returns whether a text is a point in degrees, such as "lat, lon", and no well-known text. */
  public static boolean isLatLon(String text) {
    return latLon(text) != null;
  }

  /** Two whole numbers, as in "12 3", are too easily something else. */
  private static double @Nullable [] latLon(String text) {
    boolean marked =
        text.indexOf('.') >= 0 || text.indexOf('°') >= 0 || text.matches(".*,.*[,;].*");
    return marked && !SHAPE.matcher(text).lookingAt() ? PointText.parse(text, true) : null;
  }

  /** Returns whether a text is a point, in degrees or as well-known text. */
  public static boolean isPoint(String text) {
    return isLatLon(text) || text.matches("(?i)(SRID=\\d++;)?POINT ?Z? ?(\\(.*|EMPTY)");
  }

  /** Returns x and y of a POINT, of "lat, lon", or of a point inside any other shape. */
  public static double[] point(String wkt, Source source, long line) throws InputException {
    double[] point = latLon(wkt);
    if (point != null) {
      Degrees.check(point[0], point[1], source, line);
      return point;
    }
    Geometry shape = parse(wkt, source, line);
    flat(shape.getCoordinates(), source, line);
    if (shape.isEmpty()) {
      throw source.error(line, "the geometry is empty");
    }
    return flat(shape.getInteriorPoint().getCoordinates(), source, line);
  }

  private static Geometry parse(String wkt, Source source, long line) throws InputException {
    int depth = 0;
    for (int i = 0; i < wkt.length(); i++) {
      depth += wkt.charAt(i) == '(' ? 1 : wkt.charAt(i) == ')' ? -1 : 0;
      if (depth > InputLimits.NESTING) { // the parser recurses
        throw source.error(line, "the geometry is nested over " + InputLimits.NESTING + " deep");
      }
    }
    try {
      return new WKTReader()
          .read(wkt.startsWith("SRID=") ? wkt.substring(wkt.indexOf(';') + 1) : wkt);
    } catch (ParseException | IllegalArgumentException e) {
      throw source.error(line, "the geometry " + Texts.quote(wkt) + " is not well-known text");
    }
  }

  private static double[] flat(Coordinate[] points, Source source, long line)
      throws InputException {
    double[] flat = new double[2 * points.length];
    for (int i = 0; i < points.length; i++) {
      if (!points[i].isValid()) {
        throw source.error(line, "the geometry has a coordinate that is not a number");
      }
      flat[2 * i] = points[i].x;
      flat[2 * i + 1] = points[i].y;
    }
    return flat;
  }
}
