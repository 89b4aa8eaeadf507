package org.beerpath.io.internal.format.geojson;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import org.beerpath.io.internal.format.text.Degrees;
import org.jspecify.annotations.Nullable;

/** The globe or the plane on which a file's lines lie. Distances are metres or planar units. */
record Surface(boolean geographic) {
  private static final double METRES_PER_DEGREE = Degrees.metres(0, 0, 0, 1);

  /** A point, rounded so that the noise of arithmetic and reprojection does not split it. */
  record Spot(double x, double y) {
    /** A record's own hash is 31x + y, under which the points of a grid collide. */
    @Override
    public int hashCode() {
      return (int)
          HashCommon.mix(HashCommon.mix(Double.doubleToLongBits(x)) + Double.doubleToLongBits(y));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Spot spot && x == spot.x && y == spot.y;
    }
  }

  /** Rounds to 10^-9 degrees, a tenth of a millimetre, or to a millionth of a planar unit. */
  Spot spot(double x, double y) {
    double scale = geographic ? 1e9 : 1e6;
    double east = Math.rint(x * scale) + 0.0;
    east = geographic && east == -180 * scale ? -east : east; // the antimeridian has two names
    return new Spot(east, Math.rint(y * scale) + 0.0);
  }

  Spot spot(double[] point) {
    return spot(point[0], point[1]);
  }

  double distance(double x1, double y1, double x2, double y2) {
    return geographic ? Degrees.metres(x1, y1, x2, y2) : Math.hypot(x2 - x1, y2 - y1);
  }

  /** Brings a longitude, or a difference of two, within half a turn of 0. */
  double wrap(double x) {
    return geographic ? x - 360 * Math.rint(x / 360) : x;
  }

  /** The length of one unit of x, at height y. */
  double xScale(double y) {
    return geographic ? METRES_PER_DEGREE * Math.max(1e-6, Math.cos(Math.toRadians(y))) : 1;
  }

  double yScale() {
    return geographic ? METRES_PER_DEGREE : 1;
  }

  /**
   * Returns how far apart two points may be and still be meant as one: 2, which covers degrees with
   * five decimals, or a twentieth of the median line's span if that is less.
   */
  double slack(List<RoadLine> roads) {
    double[] spans =
        roads.stream()
            .mapToDouble(
                r -> distance(r.end(false)[0], r.end(false)[1], r.end(true)[0], r.end(true)[1]))
            .filter(span -> span > 0)
            .sorted()
            .toArray();
    return spans.length == 0 ? 0 : Math.min(2, spans[spans.length / 2] / 20);
  }
}
