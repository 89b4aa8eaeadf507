package org.beerpath.io.internal.format.osm;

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

  /**
   * Returns the seconds lost along a line of lon and lat, at a speed in metres a second.
   *
   * @param pieces the metres from each point to the next
   */
  static double seconds(double[] line, double[] pieces, double speed) {
    double lost = 0;
    double heading = pieces.length > 1 ? heading(line, 0) : 0;
    for (int i = 1; i < pieces.length; i++) {
      double before = heading;
      heading = heading(line, 2 * i);
      double turn = heading - before;
      double angle =
          Math.abs(Math.abs(turn) < Math.PI ? turn : Math.IEEEremainder(turn, 2 * Math.PI));
      if (pieces[i - 1] > 0 && pieces[i] > 0 && angle > 0) {
        double metres = (pieces[i - 1] + pieces[i]) / 2;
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
