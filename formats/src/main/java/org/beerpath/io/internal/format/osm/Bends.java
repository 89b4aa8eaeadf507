package org.beerpath.io.internal.format.osm;

import org.beerpath.io.internal.format.text.Degrees;

/**
 * The time that a car loses in the bends of a road. Each inner point of its line is taken as an arc
 * of a circle from the middle of the piece before it to the middle of the piece after it.
 */
final class Bends {
  /** The sideways acceleration that a driver puts up with, in metres a second squared. */
  private static final double SIDEWAYS = 1.5;

  /** Metres a second that even the tightest bend allows. */
  private static final double SLOWEST = 3;

  private Bends() {}

  /** Returns the seconds lost along a line of lon and lat, at a speed in metres a second. */
  static double seconds(double[] line, double speed) {
    double lost = 0;
    for (int i = 2; i + 2 < line.length; i += 2) {
      double before = Degrees.metres(line[i - 2], line[i - 1], line[i], line[i + 1]);
      double after = Degrees.metres(line[i], line[i + 1], line[i + 2], line[i + 3]);
      double angle =
          Math.abs(Math.IEEEremainder(heading(line, i) - heading(line, i - 2), 2 * Math.PI));
      if (before > 0 && after > 0 && angle > 0) {
        double metres = (before + after) / 2;
        double inBend = Math.max(SLOWEST, Math.sqrt(SIDEWAYS * metres / angle));
        lost += Math.max(0, metres / inBend - metres / speed);
      }
    }
    return lost;
  }

  /** The direction, in radians, of the piece that starts at an index. */
  private static double heading(double[] line, int i) {
    double east = (line[i + 2] - line[i]) * Math.cos(Math.toRadians(line[i + 1]));
    return Math.atan2(line[i + 3] - line[i + 1], east);
  }
}
