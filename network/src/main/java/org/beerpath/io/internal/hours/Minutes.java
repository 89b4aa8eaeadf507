package org.beerpath.io.internal.hours;

import static org.beerpath.io.internal.hours.DaySelectors.refuseIf;
import static org.beerpath.io.internal.hours.Schedule.MINUTES_A_DAY;

import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.VariableTime;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The minutes that a rule names, over two days from the midnight that starts a selected day.
 *
 * @param sure those that it names on every reading
 * @param possible those that it names on some reading
 */
record Minutes(BitSet sure, BitSet possible) {
  private static final int HOUR = 60;

  /** How long an open end may last after a time of closing, as in "18:00-23:00+". */
  private static final int OVERTIME = 4 * HOUR;

  /** The earliest and the latest minute that one end of a span can be. */
  private record Bounds(int earliest, int latest) {
    /** A store's place is not known here, so the sun gets all its times up to about 62°. */
    static Bounds of(int minute, @Nullable VariableTime sun) {
      if (sun == null) {
        refuseIf(minute == TimeSpan.UNDEFINED_TIME, "no time of closing");
        return new Bounds(minute, minute);
      }
      Bounds hours =
          switch (sun.getEvent()) {
            case DAWN -> new Bounds(HOUR + 30, 11 * HOUR);
            case SUNRISE -> new Bounds(2 * HOUR + 30, 12 * HOUR);
            case SUNSET -> new Bounds(14 * HOUR, 24 * HOUR);
            case DUSK -> new Bounds(14 * HOUR, 25 * HOUR);
          };
      return hours.plus(sun.getOffset());
    }

    Bounds plus(int minutes) {
      return new Bounds(Math.max(0, earliest + minutes), Math.max(0, latest + minutes));
    }
  }

  static Minutes of(Rule rule) {
    Minutes minutes = new Minutes(new BitSet(), new BitSet());
    if (rule.getTimes() == null) {
      minutes.sure.set(0, MINUTES_A_DAY);
    } else {
      rule.getTimes().forEach(minutes::add);
    }
    minutes.possible.or(minutes.sure);
    return minutes;
  }

  private void add(TimeSpan span) {
    Bounds start = Bounds.of(span.getStart(), span.getStartEvent());
    boolean endless = span.getEnd() == TimeSpan.UNDEFINED_TIME && span.getEndEvent() == null;
    Bounds end = start;
    if (!(endless && span.isOpenEnded())) {
      end = Bounds.of(span.getEnd(), span.getEndEvent());
      refuseIf(end.latest > 2 * MINUTES_A_DAY, "a time outside the day");
      end = end.latest <= start.earliest ? end.plus(MINUTES_A_DAY) : end;
    }
    refuseIf(start.earliest >= MINUTES_A_DAY, "a time outside the day");
    int latest = end.latest;
    if (span.isOpenEnded()) {
      latest = Math.max(openEnd(start.latest), latest + OVERTIME);
    }
    possible.set(start.earliest, latest);
    // With an interval, as in "10:00-16:00/30", a span names only some points within it.
    if (span.getInterval() == 0 && start.latest < end.earliest) {
      sure.set(start.latest, end.earliest);
    }
  }

  /** When "18:00+" has surely ended. From 17:00 on, these are the guesses of opening_hours.js. */
  private static int openEnd(int start) {
    return Math.max(MINUTES_A_DAY, start + (start < 22 * HOUR ? 10 : 8) * HOUR);
  }
}
