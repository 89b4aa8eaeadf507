package org.beerpath.io.internal.hours;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.LocalDate;
import java.util.Set;

/**
 * One week of a {@link Schedule}, worked out so that a lookup is a scan of a few numbers. Weeks are
 * numbered from 1970-01-01, so they start on Thursdays. Immutable.
 *
 * @param changes seconds from the week's start: opens, closes, opens, closes, ..., opens. The last
 *     is the first opening at or after the week's end, or {@link Schedule#NEVER}
 */
@SuppressWarnings("ArrayRecordComponent")
record Week(long number, Set<LocalDate> holidays, long[] changes) {
  static final int SECONDS = 7 * 24 * 60 * 60;
  private static final int MINUTES = SECONDS / 60;

  static Week of(Schedule schedule, long number, Set<LocalDate> holidays) {
    long start = number * MINUTES;
    long end = start + MINUTES;
    LongArrayList seconds = new LongArrayList();
    long opens = schedule.next(true, start, holidays);
    while (opens < end) {
      long closes = Math.min(end, schedule.next(false, opens, holidays));
      seconds.add((opens - start) * 60);
      seconds.add((closes - start) * 60);
      opens = schedule.next(true, closes, holidays);
    }
    if (opens == Schedule.NEVER) {
      // The horizon of one who leaves late in the week lies further on.
      opens = schedule.next(true, end, holidays);
    }
    seconds.add(opens == Schedule.NEVER ? opens : (opens - start) * 60);
    return new Week(number, holidays, seconds.toLongArray());
  }

  boolean is(long number, Set<LocalDate> holidays) {
    return this.number == number && this.holidays.equals(holidays);
  }

  /** The first open second at or after the given second of this week. */
  long opening(long second) {
    int i = 0;
    while (changes[i] <= second) {
      i++;
    }
    return i % 2 == 1 ? second : changes[i];
  }
}
