package org.beerpath.io.internal.model;

/**
 * A named point of the map that is no part of the network: a town, or a point on a street that the
 * profile cannot use. Such a street has one landmark for each few hundred metres of its ways.
 */
public record Landmark(String name, Kind kind, double lon, double lat) {
  /** Settlements from the largest to the smallest, then their parts, and last streets. */
  public enum Kind {
    CITY,
    TOWN,
    VILLAGE,
    HAMLET,
    SUBURB,
    NEIGHBOURHOOD,
    /** A street or a square. */
    STREET
  }

  /** Whether this is a settlement or a part of one. */
  public boolean isTown() {
    return kind != Kind.STREET;
  }
}
