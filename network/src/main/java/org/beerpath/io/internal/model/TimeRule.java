package org.beerpath.io.internal.model;

/**
 * What a road or a gate does at some times. Of a list of rules, the last that holds decides, and
 * where none holds the way is open. Routes do not avoid what is shut; they warn of it.
 *
 * @param tag the map's own words, for people, as in "access:conditional=no @ (Nov-May)"
 * @param times when the rule holds, in the syntax of opening hours
 * @param certain false if it also depends on what a clock cannot tell, such as snow
 */
public record TimeRule(String tag, Effect effect, String times, boolean certain) {
  /** What holds during the times. */
  public enum Effect {
    OPEN,
    /** Open only to those who start, stop or end there. */
    NO_THROUGH_TRAFFIC,
    SHUT,
    /** The times are opening hours: outside them it is shut, and in them earlier rules decide. */
    SHUT_OUTSIDE
  }
}
