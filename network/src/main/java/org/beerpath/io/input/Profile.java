package org.beerpath.io.input;

/** Who travels on an OpenStreetMap network. It decides which ways are open, and how fast. */
public enum Profile {
  /** A walker. */
  FOOT,
  /** A cyclist. */
  BIKE,
  /** A driver. */
  CAR
}
