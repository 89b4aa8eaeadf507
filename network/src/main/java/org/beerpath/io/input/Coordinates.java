package org.beerpath.io.input;

/** The kind of coordinates that a network has. */
public enum Coordinates {
  /** None: places are ids. */
  NONE,
  /** Degrees on WGS 84, with x the longitude and y the latitude. A place is {@code lat,lon}. */
  GEOGRAPHIC,
  /** Plain x and y, in one unit of any size. A place is {@code x,y}. */
  PLANAR
}
