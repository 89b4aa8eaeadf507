package org.beerpath.io.internal.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.Holiday;
import ch.poole.openinghoursparser.Nth;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives meaning to the years, dates, weeks, weekdays and holidays of a parsed rule. */
@SuppressWarnings("EnumOrdinal") // the parser numbers its weekdays and months in no other way
final class DaySelectors {
  /** The offsets from Easter, in days, that stay within its year whenever it falls. */
  private static final int MIN_EASTER_OFFSET = -80;

  private static final int MAX_EASTER_OFFSET = 250;

  private DaySelectors() {}

  /** Gives up on a text that does not say for certain when a store is open. */
  static void refuseIf(boolean condition, String cause) {
    if (condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  /** The days that every kind of selector in the rule admits. */
  static DaySelector of(Rule rule) {
    return anyOf(rule.getYears(), DaySelectors::years)
        .and(anyOf(rule.getDates(), DaySelectors::dates))
        .and(anyOf(rule.getWeeks(), DaySelectors::weeks))
        .and(weekdaysAndHolidays(rule));
  }

  /** Whether the rule names any days; if not, it applies to all. */
  static boolean namesDays(Rule rule) {
    return rule.getDays() != null || !isWeekly(rule);
  }

  /** Whether the rule selects the same days of every week. */
  static boolean isWeekly(Rule rule) {
    return rule.getYears() == null
        && rule.getDates() == null
        && rule.getWeeks() == null
        && rule.getHolidays() == null
        && (rule.getDays() == null || rule.getDays().stream().noneMatch(DaySelectors::isNth));
  }

  private static <T> DaySelector anyOf(@Nullable List<T> ranges, Function<T, DaySelector> meaning) {
    return ranges == null
        ? DaySelector.EVERY_DAY
        : ranges.stream().map(meaning).reduce(DaySelector.NO_DAY, DaySelector::or);
  }

  /** {@code PH,Su} is holidays and Sundays; {@code PH Su} is holidays that fall on a Sunday. */
  private static DaySelector weekdaysAndHolidays(Rule rule) {
    DaySelector weekdays = anyOf(rule.getDays(), DaySelectors::weekdays);
    DaySelector holidays = anyOf(rule.getHolidays(), DaySelectors::holiday);
    if (rule.getDays() == null || rule.getHolidays() == null) {
      return weekdays.and(holidays);
    }
    long listed = rule.getHolidays().stream().filter(Holiday::getUseAsWeekDay).count();
    refuseIf(listed > 0 && listed < rule.getHolidays().size(), "holidays on both sides of days");
    return listed > 0 ? weekdays.or(holidays) : weekdays.and(holidays);
  }

  private static DaySelector holiday(Holiday holiday) {
    refuseIf(holiday.getType() != Holiday.Type.PH, "school holidays");
    int offset = holiday.getOffset();
    return (day, holidays) -> holidays.contains(day.minusDays(offset));
  }

  private static DaySelector weekdays(WeekDayRange range) {
    int first = range.getStartDay().ordinal();
    int last = range.getEndDay() == null ? first : range.getEndDay().ordinal();
    DaySelector weekdays = (day, holidays) -> inCycle(day.getDayOfWeek().ordinal(), first, last);
    if (!isNth(range)) {
      return weekdays;
    }
    DaySelector unshifted = weekdays.and(anyOf(range.getNths(), DaySelectors::nthOfMonth));
    int offset = range.getOffset();
    return (day, holidays) -> unshifted.selects(day.minusDays(offset), holidays);
  }

  private static boolean isNth(WeekDayRange range) {
    return range.getNths() != null && !range.getNths().isEmpty();
  }

  /** {@code [1]} is a month's first seven days, and {@code [-1]} its last seven. */
  private static DaySelector nthOfMonth(Nth nth) {
    int first = nth.getStartNth();
    int last = nth.getEndNth() == Nth.INVALID_NTH ? first : nth.getEndNth();
    refuseIf(first == Nth.INVALID_NTH || last < first || (first < 0 && last > 0), "an odd [n]");
    return (day, holidays) -> {
      int date = day.getDayOfMonth();
      int n = first > 0 ? (date + 6) / 7 : -1 - (day.lengthOfMonth() - date) / 7;
      return first <= n && n <= last;
    };
  }

  private static DaySelector years(YearRange range) {
    int first = range.getStartYear();
    int end = range.getEndYear() == YearRange.UNDEFINED_YEAR ? first : range.getEndYear();
    int last = range.isOpenEnded() ? Integer.MAX_VALUE : end;
    int step = Math.max(1, range.getInterval());
    // "2000-2300" is more likely a time without colons.
    refuseIf(last < first || end >= 2100, "years that may be times");
    return (day, holidays) ->
        first <= day.getYear() && day.getYear() <= last && (day.getYear() - first) % step == 0;
  }

  private static DaySelector weeks(WeekRange range) {
    int first = range.getStartWeek();
    int last = range.getEndWeek() == WeekRange.UNDEFINED_WEEK ? first : range.getEndWeek();
    int step = Math.max(1, range.getInterval());
    refuseIf(last < first && step > 1, "every nth week across New Year");
    return (day, holidays) -> {
      int week = day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      return inCycle(week, first, last) && (week - first) % step == 0;
    };
  }

  private static DaySelector dates(DateRange range) {
    DateWithOffset start = range.getStartDate();
    DateWithOffset end = range.getEndDate() == null ? start : range.getEndDate();
    refuseIf(range.getInterval() != 0, "every nth month");
    // The end of "Dec 24-26" has the month of its start.
    boolean dayAlone = end.getMonth() == null && end.getVarDate() == null;
    refuseIf(dayAlone && end.getDay() < start.getDay(), "days that run backwards");
    IntUnaryOperator first = monthDayByYear(start, start, 1);
    IntUnaryOperator last = monthDayByYear(end, dayAlone ? start : end, 31);
    int firstYear = start.getYear();
    if (firstYear == YearRange.UNDEFINED_YEAR) {
      refuseIf(start.isOpenEnded() || end.getYear() != firstYear, "a start with no year");
      return (day, holidays) ->
          inCycle(monthDay(day), first.applyAsInt(day.getYear()), last.applyAsInt(day.getYear()));
    }
    refuseIf(firstYear >= 2100 || end.getYear() > 9999, "years that may be times");
    int lastYear = end.getYear() == YearRange.UNDEFINED_YEAR ? firstYear : end.getYear();
    int from = yearMonthDay(firstYear, first.applyAsInt(firstYear));
    int to =
        start.isOpenEnded() ? Integer.MAX_VALUE : yearMonthDay(lastYear, last.applyAsInt(lastYear));
    refuseIf(to < from, "dates that run backwards");
    return (day, holidays) -> {
      int date = yearMonthDay(day.getYear(), monthDay(day));
      return from <= date && date <= to;
    };
  }

  /** For each year, the month and day on which one end of a range falls. */
  private static IntUnaryOperator monthDayByYear(
      DateWithOffset date, DateWithOffset withMonth, int dayIfAbsent) {
    refuseIf(date.getWeekDayOffset() != null || date.getNthWeekDay() != null, "a moving date");
    int offset = date.getDayOffset();
    if (date.getVarDate() != null) {
      refuseIf(offset < MIN_EASTER_OFFSET || offset > MAX_EASTER_OFFSET, "far from Easter");
      return year -> monthDay(easter(year).plusDays(offset));
    }
    refuseIf(offset != 0 || withMonth.getMonth() == null, "an offset, or a day with no month");
    int day = date.getDay() == DateWithOffset.UNDEFINED_MONTH_DAY ? dayIfAbsent : date.getDay();
    int monthDay = 100 * (withMonth.getMonth().ordinal() + 1) + day;
    return year -> monthDay;
  }

  /** Dates compare as the numbers MMDD and YYYYMMDD, so "Feb 29" may end a range in any year. */
  private static int monthDay(LocalDate day) {
    return 100 * day.getMonthValue() + day.getDayOfMonth();
  }

  private static int yearMonthDay(int year, int monthDay) {
    return 10_000 * year + monthDay;
  }

  /** Whether a value lies in a range that may wrap round, as "Sa-Mo" and "Nov-Feb" do. */
  private static boolean inCycle(int value, int first, int last) {
    return first <= last ? first <= value && value <= last : first <= value || value <= last;
  }

  /** Western Easter: the Sunday after the Gregorian calendar's first full moon of spring. */
  private static LocalDate easter(int year) {
    int cycle = year % 19;
    int century = year / 100;
    int moon = (19 * cycle + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
    if (moon == 29 || (moon == 28 && cycle > 10)) {
      moon--;
    }
    LocalDate fullMoon = LocalDate.of(year, 3, 21).plusDays(moon);
    return fullMoon.plusDays(7 - fullMoon.getDayOfWeek().getValue() % 7);
  }
}
