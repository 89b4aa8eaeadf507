package org.beerpath.io.internal.hours;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/**
 * The clock of one trip, which relates seconds since leaving to opening hours. Times are local and
 * have no zone, so every day has 24 hours. Immutable.
 */
public final class Departure {
  /**
   * The latest start of a stop. It counts from leaving: a limit on the wait itself would let a
   * later arrival succeed where an earlier one fails, and the search relies on the opposite.
   */
  private static final long HORIZON_SECONDS = Schedule.HORIZON_DAYS * 24L * 60 * 60;

  /** More than a year past the last time of leaving, so that any wait still ends before it. */
  private static final long END_OF_TIME = LocalDate.of(10_002, 1, 1).toEpochDay() * 24 * 60 * 60;

  private final long leaving;
  private final Set<LocalDate> holidays;

  /**
   * Starts the clock. Lookups are quickest if all trips share one {@link Set#copyOf} of holidays.
   *
   * @param leaving the time of leaving; fractions of a second are dropped
   * @param holidays the dates that {@code PH} selects
   * @throws IllegalArgumentException if the year is not from 1900 to 9999
   */
  public Departure(LocalDateTime leaving, Collection<LocalDate> holidays) {
    if (leaving.getYear() < 1900 || leaving.getYear() > 9999) {
      throw new IllegalArgumentException(
          "the year of leaving must be from 1900 to 9999, not " + leaving.getYear());
    }
    this.leaving = leaving.toEpochSecond(ZoneOffset.UTC);
    this.holidays = Set.copyOf(holidays);
  }

  /**
   * When a stop can begin, in seconds since leaving: on arrival if the store is open, or else when
   * it next opens. Infinite if that is more than 366 days after leaving. A later arrival never
   * starts sooner.
   */
  public double start(OpeningHours hours, double arrival) {
    if (arrival > HORIZON_SECONDS) {
      return hours.isUnderstood() ? Double.POSITIVE_INFINITY : arrival;
    }
    long opening = hours.opening(leaving + (long) arrival, holidays);
    if (opening > leaving + HORIZON_SECONDS) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(arrival, (double) (opening - leaving));
  }

  /** Whether some hours include a time since leaving, however they are read. */
  public boolean isSurelyWithin(OpeningHours hours, double seconds) {
    return hours.surelyIncludes(leaving + (long) seconds, holidays);
  }

  /** When a store that is open at {@code start} closes; empty if in doubt or 366 days off. */
  public Optional<LocalDateTime> closes(OpeningHours hours, double start) {
    long closing = hours.closing(leaving + (long) start, holidays);
    return closing == Schedule.NEVER || closing == OpeningHours.IN_DOUBT
        ? Optional.empty()
        : Optional.of(clock(closing));
  }

  /**
   * Whether a store that counts as open at {@code start} may be shut, or close at an unknown time.
   */
  public boolean isInDoubt(OpeningHours hours, double start) {
    return hours.closing(leaving + (long) start, holidays) == OpeningHours.IN_DOUBT;
  }

  /**
   * The time so many seconds after leaving, cut to the whole second.
   *
   * @throws IllegalArgumentException if no calendar has it
   */
  public LocalDateTime at(double seconds) {
    if (!(leaving + seconds < END_OF_TIME)) {
      throw new IllegalArgumentException(
          "the trip takes "
              + seconds
              + " seconds, so it has no time of arrival; check the weights and the option `stop-cost`, or leave out the option `depart`");
    }
    return clock(leaving + (long) seconds);
  }

  private static LocalDateTime clock(long epochSecond) {
    return LocalDateTime.ofEpochSecond(epochSecond, 0, ZoneOffset.UTC);
  }
}
