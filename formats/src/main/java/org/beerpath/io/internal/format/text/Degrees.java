package org.beerpath.io.internal.format.text;

import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;

/** Tells degrees from projected coordinates, where a file does not say which it has. */
public final class Degrees {
  /** Drawings, test grids and layouts stay this close to 0,0; few roads do. */
  private static final double NEAR_ORIGIN = 10;

  private static final double EARTH_RADIUS = 6_371_008.8;

  /** EPSG keeps 4100 to 4399 for geographic systems; the others are later national datums. */
  private static final Pattern GEOGRAPHIC =
      Pattern.compile(
          "(?i)CRS:?(84|83|27)|proj=longlat|^GEOGC|^WGS ?84$"
              + "|^(?!.*PROJC).*EPSG\\D{0,20}(\\d[\\d.]*[:/])?"
              + "(4[123]\\d\\d|4490|4612|4617|4674|4979|6318|6668|7844)\\b");

  private boolean outOfRange;
  private boolean far;
  private boolean precise;

  /** Returns whether a point could be a longitude and a latitude. */
  public static boolean inRange(double x, double y) {
    return Math.abs(x) <= 180 && Math.abs(y) <= 90;
  }

  /** Refuses a point that is said to be in degrees and cannot be. */
  public static void check(double lon, double lat, Source source, long line) throws InputException {
    if (!inRange(lon, lat)) {
      String fault =
          inRange(lat, lon)
              ? "out of range, but would fit if swapped; are lat and lon the wrong way round?"
              : "not degrees; projected coordinates go in columns named x and y";
      throw source.error(line, "latitude " + lat + " and longitude " + lon + " are " + fault);
    }
  }

  /** Returns whether the name of a coordinate system, or a PROJ string, means degrees. */
  public static boolean areMeantBy(String crs) {
    return GEOGRAPHIC.matcher(crs).find();
  }

  /** Returns the great-circle distance in metres, on a sphere of the Earth's mean radius. */
  public static double metres(double lon1, double lat1, double lon2, double lat2) {
    double north = StrictMath.sin(Math.toRadians(lat2 - lat1) / 2);
    double east = StrictMath.sin(Math.toRadians(lon2 - lon1) / 2);
    double shrink = StrictMath.cos(Math.toRadians(lat1)) * StrictMath.cos(Math.toRadians(lat2));
    double haversine = north * north + shrink * east * east;
    return 2 * EARTH_RADIUS * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** Takes a point as evidence. */
  public void add(double x, double y) {
    outOfRange |= !inRange(x, y);
    far |= Math.abs(x) > NEAR_ORIGIN || Math.abs(y) > NEAR_ORIGIN;
    precise |= hasThirdDecimal(x) || hasThirdDecimal(y);
  }

  /** Takes each point of a line of x and y as evidence. */
  public void add(double[] line) {
    for (int i = 0; i < line.length; i += 2) {
      add(line[i], line[i + 1]);
    }
  }

  private static boolean hasThirdDecimal(double value) {
    return Math.abs(100 * value - Math.rint(100 * value)) > 1e-6;
  }

  /** Returns whether all points are in range. */
  public boolean possible() {
    return !outOfRange;
  }

  /** Returns whether some point is over ten degrees from 0,0. */
  public boolean isFarFromOrigin() {
    return far;
  }

  /** Returns whether the points are in range, away from 0,0, and have over two decimals. */
  public boolean likely() {
    return !outOfRange && far && precise;
  }
}
