package org.beerpath.io;

import java.util.Locale;

/** How a trip came out. */
public enum Status {
  /** There is a beer path. */
  OK,
  /** The end can be reached, but through no store. The distance is still given. */
  NO_STORE,
  /** The end cannot be reached. */
  UNREACHABLE,
  /** A place is no id of the network, or is a coordinate too far from it. */
  UNKNOWN_PLACE;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name that CSV and JSON use, such as {@code no_store}. */
  public String label() {
    return label;
  }
}
