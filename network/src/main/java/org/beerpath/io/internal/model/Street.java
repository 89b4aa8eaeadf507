package org.beerpath.io.internal.model;

import java.util.List;

/**
 * What a map says of a road besides its weight: what it is called, what sort of road it is, and how
 * fit it is to stop on. Many edges share one.
 *
 * @param name its name or else its number; empty if it has neither
 * @param ref its number, such as "A 13", and several as "A 13 / E 43"; empty if it has none
 * @param timeRules when it is shut, in the direction of the edge
 */
public record Street(
    String name,
    Kind kind,
    Level level,
    String ref,
    RoadClass roadClass,
    Form form,
    List<TimeRule> timeRules) {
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

  /** How important a road is, from the most to the least. A link has the class of its road. */
  public enum RoadClass {
    MOTORWAY,
    TRUNK,
    PRIMARY,
    SECONDARY,
    TERTIARY,
    /** An ordinary street, and any road whose class is not known. */
    LOCAL,
    SERVICE,
    TRACK,
    PATH
  }

  /** What directions need to know of how a road is built. */
  public enum Form {
    PLAIN,
    /** A ramp or a slip road. */
    LINK,
    ROUNDABOUT,
    /** A ferry, or a train that carries cars. */
    FERRY
  }

  /** A plain local street with no number. */
  public Street(String name, Kind kind, Level level) {
    this(name, kind, level, "", RoadClass.LOCAL, Form.PLAIN, List.of());
  }

  public Street with(List<TimeRule> rules) {
    return rules.equals(timeRules)
        ? this
        : new Street(name, kind, level, ref, roadClass, form, rules);
  }

  /** An ordinary street on the ground. */
  public static Street named(String name) {
    return new Street(name, Kind.ORDINARY, Level.GROUND);
  }
}
