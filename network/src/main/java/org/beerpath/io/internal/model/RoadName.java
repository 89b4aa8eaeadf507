package org.beerpath.io.internal.model;

/** How a change says which road it is about. */
public sealed interface RoadName {
  /** All edges from one junction to another. */
  record Ends(String source, String target) implements RoadName {}

  /** All edges of an OpenStreetMap way, in both directions. */
  record Way(long id) implements RoadName {}

  /**
   * The road that is nearest to a point, from junction to junction and in both directions.
   *
   * @param degrees whether the point was given as lat and lon, which a planar network cannot take
   */
  record Near(double x, double y, boolean degrees) implements RoadName {}
}
