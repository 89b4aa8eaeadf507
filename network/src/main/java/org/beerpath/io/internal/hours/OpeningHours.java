package org.beerpath.io.internal.hours;

import java.time.LocalDate;
import java.util.Set;
import org.beerpath.io.internal.hours.ScheduleReader.Readings;
import org.jspecify.annotations.Nullable;

/**
 * A store's opening hours, to be asked through a {@link Departure}. Hours that are absent or not
 * understood count as always open, and so do the minutes that a text leaves in doubt.
 *
 * <p>Parsing takes tens of microseconds, and the weeks that were asked for are kept, so stores with
 * the same text should share one instance. Safe for concurrent use.
 */
public final class OpeningHours {
  public static final OpeningHours ABSENT = new OpeningHours(null);

  static final long IN_DOUBT = Long.MIN_VALUE;

  /** A power of two, and more than a year. */
  private static final int WEEKS_KEPT = 64;

  /** The minutes that count as open. */
  private final @Nullable Schedule schedule;

  /** Those among them that are not in doubt. */
  private final @Nullable Schedule sure;

  /**
   * A cache, by the week's number modulo its length, which is 1 if all weeks are alike. It needs no
   * lock: a week's fields are final, and threads that race only work out the same week twice.
   */
  private final @Nullable Week[] weeks;

  private OpeningHours(@Nullable Readings readings) {
    schedule = readings == null ? null : readings.possible();
    sure = readings == null ? null : readings.sure();
    this.weeks = new Week[schedule == null || schedule.weekly() ? 1 : WEEKS_KEPT];
  }

  /** Reads OpenStreetMap's {@code opening_hours}, or everyday English. No text makes it throw. */
  public static OpeningHours parse(@Nullable String text) {
    return text == null || text.isBlank() ? ABSENT : new OpeningHours(ScheduleReader.read(text));
  }

  /** Whether there was a text, and it could be read. */
  public boolean isUnderstood() {
    return schedule != null;
  }

  /** The first open second at or after the given one, or {@link Schedule#NEVER}. */
  long opening(long epochSecond, Set<LocalDate> holidays) {
    if (schedule == null) {
      return epochSecond;
    }
    long number = Math.floorDiv(epochSecond, Week.SECONDS);
    int slot = (int) number & (weeks.length - 1);
    Week week = weeks[slot];
    if (week == null || !(weeks.length == 1 || week.is(number, holidays))) {
      week = Week.of(schedule, number, holidays);
      weeks[slot] = week;
    }
    long weekStart = number * Week.SECONDS;
    long second = week.opening(epochSecond - weekStart);
    return second == Schedule.NEVER ? second : weekStart + second;
  }

  /** Whether every reading of the text includes the given second. */
  boolean surelyIncludes(long epochSecond, Set<LocalDate> holidays) {
    long minute = Math.floorDiv(epochSecond, 60);
    return sure != null && sure.next(true, minute, holidays) == minute;
  }

  /**
   * When the opening that holds in the given second ends, or {@link Schedule#NEVER}; {@link
   * #IN_DOUBT} unless all readings agree on that.
   */
  long closing(long epochSecond, Set<LocalDate> holidays) {
    if (schedule == null || sure == null) {
      return IN_DOUBT;
    }
    long now = Math.floorDiv(epochSecond, 60);
    long minute = schedule.next(false, now, holidays);
    if (!sure.equals(schedule) && sure.next(false, now, holidays) != minute) {
      return IN_DOUBT;
    }
    return minute == Schedule.NEVER ? Schedule.NEVER : minute * 60;
  }
}
