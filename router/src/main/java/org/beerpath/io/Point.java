package org.beerpath.io;

/**
 * A position.
 *
 * @param x the longitude, or the x of a planar network
 * @param y the latitude, or the y of a planar network
 */
public record Point(double x, double y) {
  /** Returns the point at a latitude and a longitude, in the order in which people write them. */
  public static Point ofLatLon(double latitude, double longitude) {
    return new Point(longitude, latitude);
  }
}
