package org.beerpath.io.internal.hours;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Rules of opening hours, evaluated a day at a time. A day starts closed, and each rule that
 * selects it or the day before opens or closes some of its minutes, in the order written.
 *
 * @param weekly whether every week is the same
 */
record Schedule(List<Schedule.DayRule> rules, boolean weekly) {
  static final int MINUTES_A_DAY = 24 * 60;

  /** The result of a search that finds nothing. */
  static final long NEVER = Long.MAX_VALUE;

  /** How far ahead of leaving an opening is found. */
  static final int HORIZON_DAYS = 366;

  /**
   * One rule, such as {@code Fr,Sa 18:00-02:00}.
   *
   * @param minutes the minutes that it names on a selected day
   * @param overnight those that it names on the day after
   * @param opens whether it opens those minutes, or closes them
   * @param replaces whether it first undoes all that earlier rules said of a selected day
   */
  record DayRule(
      DaySelector days, BitSet minutes, BitSet overnight, boolean opens, boolean replaces) {}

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
    BitSet open = new BitSet(MINUTES_A_DAY);
    for (DayRule rule : rules) {
      Consumer<BitSet> apply = rule.opens() ? open::or : open::andNot;
      if (rule.days().selects(day, holidays)) {
        if (rule.replaces()) {
          open.clear();
        }
        apply.accept(rule.minutes());
      }
      if (!rule.overnight().isEmpty() && rule.days().selects(day.minusDays(1), holidays)) {
        apply.accept(rule.overnight());
      }
    }
    return open;
  }
}
