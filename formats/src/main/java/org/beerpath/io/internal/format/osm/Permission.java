package org.beerpath.io.internal.format.osm;

/** Who may use a road or pass a node, from the fewest to the most. */
enum Permission {
  CLOSED,
  /** Only those who are bound for the premises. */
  PRIVATE,
  /** Only those who are bound for a place on it. */
  DESTINATION,
  OPEN;

  boolean exceeds(Permission other) {
    return compareTo(other) > 0;
  }

  Permission min(Permission other) {
    return exceeds(other) ? other : this;
  }

  Permission max(Permission other) {
    return exceeds(other) ? this : other;
  }
}
