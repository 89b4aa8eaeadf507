package org.beerpath.io.internal.model;

/**
 * What a map says of a road besides its weight: what it is called, and how fit it is to stop on.
 * Many edges share one.
 *
 * @param name its name or else its number; empty if it has neither
 */
public record Street(String name, Kind kind, Level level) {
  /** The street of an edge of which nothing is known. */
  public static final Street UNKNOWN = named("");

  /** What a street is for, as far as stopping on it goes. */
  public enum Kind {
    ORDINARY,
    /** Only for reaching the premises that it belongs to. */
    PRIVATE,
    /** A motorway, one of its links or a motorroad, where nobody may stop. */
    MOTORWAY
  }

  /** An ordinary street on the ground. */
  public static Street named(String name) {
    return new Street(name, Kind.ORDINARY, Level.GROUND);
  }
}
