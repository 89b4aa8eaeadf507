package org.beerpath.io.internal.hours;

import java.time.LocalDate;
import java.util.Set;

/** The days to which a rule applies, such as {@code Mo-Fr}, {@code Jun-Aug} or {@code PH}. */
@FunctionalInterface
interface DaySelector {
  DaySelector EVERY_DAY = (day, holidays) -> true;
  DaySelector NO_DAY = (day, holidays) -> false;

  boolean selects(LocalDate day, Set<LocalDate> holidays);

  default DaySelector and(DaySelector other) {
    return (day, holidays) -> selects(day, holidays) && other.selects(day, holidays);
  }

  default DaySelector or(DaySelector other) {
    return (day, holidays) -> selects(day, holidays) || other.selects(day, holidays);
  }
}
