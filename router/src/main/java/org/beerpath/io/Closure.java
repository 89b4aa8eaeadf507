package org.beerpath.io;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.beerpath.io.internal.model.TimeRule;
import org.beerpath.io.internal.query.ShutRoads;

/** A road or a gate that is shut at the time when a route gets to it. Immutable. */
public final class Closure {
  private static final DateTimeFormatter DAY_AND_TIME =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);

  private final ShutRoads.Found found;

  Closure(ShutRoads.Found found) {
    this.found = found;
  }

  /** Returns whether it is a gate or another point of a road, and not the road itself. */
  public boolean isGate() {
    return found.gate() != null;
  }

  /** Returns the name or else the number of the street, if it has either. */
  public Optional<String> street() {
    return Optional.of(found.street()).filter(name -> !name.isEmpty());
  }

  /** Returns the tag that shuts it, such as {@code access:conditional=no @ (Nov-May)}. */
  public String condition() {
    return found.rule().tag();
  }

  /** Returns false if the condition is not just of the clock, as "snow", or is not understood. */
  public boolean isCertain() {
    return found.certain();
  }

  /** Returns the local time at which the route meets it. */
  public LocalDateTime time() {
    return found.time();
  }

  /** Returns where the route meets it. */
  public Point point() {
    return new Point(found.lon(), found.lat());
  }

  /** Returns a warning for people. */
  @Override
  public String toString() {
    String road = street().orElse("a road with no name");
    String gate = found.gate();
    boolean through = found.rule().effect() == TimeRule.Effect.NO_THROUGH_TRAFFIC;
    return (gate == null ? road : (gate.isEmpty() ? "a gate" : gate) + " on " + road)
        + (isCertain() ? " is shut" : " may be shut")
        + (through ? " to through traffic" : "")
        + " on "
        + DAY_AND_TIME.format(time())
        + ": "
        + condition();
  }
}
