package org.beerpath.io.internal.snap;

import org.beerpath.io.input.Coordinates;

/**
 * Measures along lines, which are arrays of x and y. Degrees are projected onto a plane that
 * touches the globe nearby, which is right to a few parts in a thousand over the reach of a snap.
 */
public record Ruler(Coordinates kind) {
  /** The bearing of a line with no length, or with a point that has no position. */
  public static final int NO_BEARING = -1;

  static final double FULL_TURN = 360;

  private static final double METRES_PER_DEGREE = 111_195.08;

  boolean isGeographic() {
    return kind == Coordinates.GEOGRAPHIC;
  }

  /** The length of one unit of x, at height y. */
  public double xScale(double y) {
    return isGeographic() ? METRES_PER_DEGREE * Math.max(1e-6, Math.cos(Math.toRadians(y))) : 1;
  }

  public double yScale() {
    return isGeographic() ? METRES_PER_DEGREE : 1;
  }

  /** The same longitude, or difference of longitudes, from -180 to 180. */
  double wrap(double x) {
    return isGeographic() && Math.abs(x) > FULL_TURN / 2 ? Math.IEEEremainder(x, FULL_TURN) : x;
  }

  public double distance(double x1, double y1, double x2, double y2) {
    double across = wrap(x2 - x1) * xScale((y1 + y2) / 2);
    double up = (y2 - y1) * yScale();
    return Math.sqrt(across * across + up * up);
  }

  /**
   * The direction in which a line leads away from one of its ends, in whole degrees clockwise from
   * north: that of the point which lies some way along it, or of its first step for a way of 0.
   */
  public int bearing(double[] line, boolean fromLast, double way) {
    int stride = fromLast ? -2 : 2;
    int at = fromLast ? line.length - 2 : 0;
    double scale = xScale(line[at + 1]);
    double east = 0;
    double north = 0;
    double gone = 0;
    for (at += stride; at >= 0 && at < line.length && gone <= way; at += stride) {
      double across = wrap(line[at] - line[at - stride]) * scale;
      double up = (line[at + 1] - line[at + 1 - stride]) * yScale();
      double length = Math.sqrt(across * across + up * up);
      double share = way > 0 && gone + length > way ? (way - gone) / length : 1;
      east += share * across;
      north += share * up;
      gone += length;
    }
    return gone > 0
        ? Math.floorMod(Math.round(Math.toDegrees(Math.atan2(east, north))), 360)
        : NO_BEARING;
  }

  public static int opposite(int bearing) {
    return bearing == NO_BEARING ? NO_BEARING : (bearing + 180) % 360;
  }

  /** The x at which a segment ends if its start is wrapped: past 180, if it crosses there. */
  double onwardTo(double from, double to) {
    return wrap(from) == from && wrap(to - from) == to - from ? to : wrap(from) + wrap(to - from);
  }

  /** Measures a line once, for any number of slices. */
  public MeasuredLine along(double[] line) {
    return new MeasuredLine(this, line);
  }

  /** The part of a line from one position to another, which may be the lesser. */
  public double[] slice(double[] line, int from, int to) {
    if (Math.abs(to - from) == Snap.END) {
      return from == 0 ? line : reversed(line);
    }
    return along(line).slice(from, to);
  }

  public static double[] reversed(double[] line) {
    double[] reversed = new double[line.length];
    for (int i = 0; i < line.length; i += 2) {
      reversed[i] = line[line.length - 2 - i];
      reversed[i + 1] = line[line.length - 1 - i];
    }
    return reversed;
  }
}
