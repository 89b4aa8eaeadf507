package org.beerpath.io.internal.model;

import java.util.List;

/**
 * A node of a road that is shut at times. It need not be a junction, so a route finds it among the
 * points of its line, by {@link #key}.
 *
 * @param name empty if it has none
 */
public record Gate(String name, List<TimeRule> rules) {
  /** OpenStreetMap's positions are whole numbers of this many to a degree. */
  private static final double SCALE = 1e7;

  /** Packs a position into one number. */
  public static long key(double lon, double lat) {
    return Math.round(lon * SCALE) << Integer.SIZE | (Math.round(lat * SCALE) & 0xffffffffL);
  }
}
