package org.beerpath.io.internal.hours;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Rules of opening hours, evaluated a day at a time. A day starts closed, and each rule that
 * selects it or the day before opens or closes some of its minutes, in the order written. A night
 * belongs to the day on which it began, so replacing or closing the next day leaves it alone.
 *
 * @param weekly whether every week is the same
 */
record Schedule(List<Schedule.DayRule> rules, boolean weekly) {
  static final int MINUTES_A_DAY = 24 * 60;

  /** The result of a search that finds nothing. */
  static final long NEVER = Long.MAX_VALUE;

  /** How far ahead of leaving an opening is found. */
  static final int HORIZON_DAYS = 366;

  /** What a rule does to a day that it selects, and to that day's night. */
  enum Effect {
    /** Opens its minutes. */
    ADD,
    /** Opens its minutes, and closes all others. */
    REPLACE,
    /** Closes all but its minutes. */
    KEEP,
    /** Closes its minutes of the clock, whichever day they belong to. */
    CLOSE
  }

  /**
   * One rule, such as {@code Fr,Sa 18:00-02:00}.
   *
   * @param minutes the minutes that it names on a selected day
   * @param overnight those that it names on the day after
   */
  record DayRule(DaySelector days, Effect effect, BitSet minutes, BitSet overnight) {
    /** Takes the minutes of two days, from the midnight that starts a selected one. */
    static DayRule of(DaySelector days, Effect effect, BitSet minutes) {
      return new DayRule(
          days,
          effect,
          minutes.get(0, MINUTES_A_DAY),
          minutes.get(MINUTES_A_DAY, 2 * MINUTES_A_DAY));
    }

    /** Applies some of its minutes to those of the day that it selects, and of the other day. */
    private void apply(BitSet named, BitSet selected, BitSet other) {
      switch (effect) {
        case ADD -> selected.or(named);
        case REPLACE -> {
          selected.clear();
          selected.or(named);
        }
        case KEEP -> selected.and(named);
        case CLOSE -> {
          selected.andNot(named);
          other.andNot(named);
        }
      }
    }
  }

  /**
   * The first minute, at or after the given one, in which the store is open (or closed), or {@link
   * #NEVER} if the horizon comes first. Minutes count from 1970-01-01T00:00.
   */
  long next(boolean open, long minute, Set<LocalDate> holidays) {
    long firstDay = Math.floorDiv(minute, MINUTES_A_DAY);
    long lastDay = firstDay + (weekly ? 7 : HORIZON_DAYS);
    int from = Math.floorMod(minute, MINUTES_A_DAY);
    for (long day = firstDay; day <= lastDay; day++) {
      BitSet minutes = openMinutes(LocalDate.ofEpochDay(day), holidays);
      int found = open ? minutes.nextSetBit(from) : minutes.nextClearBit(from);
      if (found >= 0 && found < MINUTES_A_DAY) {
        return day * MINUTES_A_DAY + found;
      }
      from = 0;
    }
    return NEVER;
  }

  private BitSet openMinutes(LocalDate day, Set<LocalDate> holidays) {
    LocalDate dayBefore = day.minusDays(1);
    BitSet own = new BitSet(MINUTES_A_DAY);
    BitSet lastNight = new BitSet();
    for (DayRule rule : rules) {
      if (rule.days().selects(day, holidays)) {
        rule.apply(rule.minutes(), own, lastNight);
      }
      boolean nightMatters = !rule.overnight().isEmpty() || !lastNight.isEmpty();
      if (nightMatters && rule.days().selects(dayBefore, holidays)) {
        rule.apply(rule.overnight(), lastNight, own);
      }
    }
    own.or(lastNight);
    return own;
  }
}
