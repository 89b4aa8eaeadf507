package org.beerpath.server;

/**
 * Projects a drawing into the unit square that tiles divide, as the page's map does: by Web
 * Mercator, or else from the square of the plane with this top left corner and side.
 */
record Frame(boolean mercator, double left, double top, double side) {
  static final Frame WORLD = new Frame(true, -180, 0, 360);

  private static final double MAX_LATITUDE = 85.0511287798;

  /** A square with the bounds in its middle, and room to pan around them. */
  static Frame around(double[] bounds) {
    double extent = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
    double side = 4 * (extent > 0 ? extent : 1);
    double x = (bounds[0] + bounds[2]) / 2;
    double y = (bounds[1] + bounds[3]) / 2;
    return new Frame(false, x - side / 2, y + side / 2, side);
  }

  double across(double x) {
    return (x - left) / side;
  }

  double down(double y) {
    if (!mercator) {
      return (top - y) / side;
    }
    double sine = Math.sin(Math.toRadians(Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, y))));
    return 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
  }
}
