package org.beerpath.io.internal.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.Holiday;
import ch.poole.openinghoursparser.Nth;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDay;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives meaning to the years, dates, weeks, weekdays and holidays of a parsed rule. */
@SuppressWarnings("EnumOrdinal") // the parser numbers its weekdays and months in no other way
final class DaySelectors {
  /** The offsets from Easter, in days, that stay within its year whenever it falls. */
  private static final int MIN_EASTER_OFFSET = -80;

  private static final int MAX_EASTER_OFFSET = 250;

  private DaySelectors() {}

  /** Gives up on a text that cannot be read. */
  static void refuseIf(boolean condition, String cause) {
    if (condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  /**
   * The days that every kind of selector in the rule admits.
   *
   * @param doubtful whether to take the days that are not known: school holidays, or a comment's
   */
  static DaySelector of(Rule rule, boolean doubtful) {
    if (rule.getComment() != null && !doubtful) {
      return DaySelector.NO_DAY;
    }
    return anyOf(rule.getYears(), DaySelectors::years)
        .and(rule.getDates() == null ? DaySelector.EVERY_DAY : dates(rule.getDates()))
        .and(anyOf(rule.getWeeks(), DaySelectors::weeks))
        .and(weekdaysAndHolidays(rule, doubtful));
  }

  /** Whether it is known of every day if the rule selects it. */
  static boolean isCertain(Rule rule) {
    return rule.getComment() == null
        && (rule.getHolidays() == null
            || rule.getHolidays().stream().allMatch(day -> day.getType() == Holiday.Type.PH));
  }

  /** Whether the rule names any days; if not, it applies to all. */
  static boolean namesDays(Rule rule) {
    return rule.getDays() != null || rule.getComment() != null || !isWeekly(rule);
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
  private static DaySelector weekdaysAndHolidays(Rule rule, boolean doubtful) {
    DaySelector weekdays = anyOf(rule.getDays(), DaySelectors::weekdays);
    DaySelector holidays = anyOf(rule.getHolidays(), day -> holiday(day, doubtful));
    if (rule.getDays() == null || rule.getHolidays() == null) {
      return weekdays.and(holidays);
    }
    long listed = rule.getHolidays().stream().filter(Holiday::getUseAsWeekDay).count();
    refuseIf(listed > 0 && listed < rule.getHolidays().size(), "holidays on both sides of days");
    return listed > 0 ? weekdays.or(holidays) : weekdays.and(holidays);
  }

  private static DaySelector holiday(Holiday holiday, boolean doubtful) {
    if (holiday.getType() != Holiday.Type.PH) {
      return doubtful ? DaySelector.EVERY_DAY : DaySelector.NO_DAY;
    }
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
    return nthOfMonth(first, last);
  }

  private static DaySelector nthOfMonth(int first, int last) {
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

  /**
   * The parser binds the year of "2026 Jul,Aug" to the first range alone, and the weekday of
   * "Apr-Jun,Sep Su[1]" to the last month. Both are meant for the whole list.
   */
  private static DaySelector dates(List<DateRange> given) {
    List<DateRange> ranges = given.stream().map(range -> new DateRange(range)).toList();
    List<DateWithOffset> ends =
        ranges.stream()
            .flatMap(range -> Stream.of(range.getStartDate(), range.getEndDate()))
            .filter(Objects::nonNull)
            .toList();
    DateWithOffset last = ends.get(ends.size() - 1);
    DaySelector weekday = DaySelector.EVERY_DAY;
    if (last.getNthWeekDay() != null
        && ends.subList(0, ends.size() - 1).stream().allMatch(DaySelectors::isMonth)
        && !(ends.size() == 1 && last.getDayOffset() != 0)) {
      refuseIf(last.getDayOffset() != 0, "an offset that may leave its month");
      int wanted = last.getNthWeekDay().ordinal();
      weekday =
          nthOfMonth(last.getNth(), last.getNth())
              .and((day, holidays) -> day.getDayOfWeek().ordinal() == wanted);
      last.setNth((WeekDay) null, last.getNth());
    }
    for (int i = 1; i < ranges.size(); i++) {
      DateRange before = ranges.get(i - 1);
      DateWithOffset end = Objects.requireNonNullElse(before.getEndDate(), before.getStartDate());
      DateWithOffset start = ranges.get(i).getStartDate();
      int year = (end.undefinedYear() ? before.getStartDate() : end).getYear();
      if (start.undefinedYear() && year != YearRange.UNDEFINED_YEAR) {
        refuseIf(
            start.getMonth() != null
                && end.getMonth() != null
                && start.getMonth().compareTo(end.getMonth()) < 0,
            "a month that may be of the next year");
        start.setYear(year);
      }
    }
    return anyOf(ranges, DaySelectors::range).and(weekday);
  }

  private static boolean isMonth(DateWithOffset date) {
    return date.undefinedDay() && date.getVarDate() == null && date.getNthWeekDay() == null;
  }

  private static DaySelector range(DateRange range) {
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
    int offset = date.getDayOffset();
    if (date.getNthWeekDay() != null
        || date.getWeekDayOffset() != null
        || (offset != 0 && date.getVarDate() == null)) {
      return movingDay(date);
    }
    if (date.getVarDate() != null) {
      refuseIf(offset < MIN_EASTER_OFFSET || offset > MAX_EASTER_OFFSET, "far from Easter");
      return year -> monthDay(easter(year).plusDays(offset));
    }
    refuseIf(withMonth.getMonth() == null, "a day with no month");
    int day = date.getDay() == DateWithOffset.UNDEFINED_MONTH_DAY ? dayIfAbsent : date.getDay();
    int monthDay = 100 * (withMonth.getMonth().ordinal() + 1) + day;
    return year -> monthDay;
  }

  /** For "Oct Su[-1]", "Dec 25 -Su" and "Dec 25 +1 day", which must not leave their year. */
  private static IntUnaryOperator movingDay(DateWithOffset date) {
    WeekDay nth = date.getNthWeekDay();
    WeekDay near = date.getWeekDayOffset();
    refuseIf(
        date.getMonth() == null
            || Math.abs(date.getNth()) > 4
            || (date.getDay() == DateWithOffset.UNDEFINED_MONTH_DAY) == (nth == null),
        "an odd date");
    int month = date.getMonth().ordinal() + 1;
    refuseIf(date.getDay() > Month.of(month).minLength(), "a day that some years lack");
    IntFunction<LocalDate> inYear =
        year -> {
          LocalDate day = LocalDate.of(year, month, Math.max(1, date.getDay()));
          if (nth != null) {
            day =
                day.with(
                    TemporalAdjusters.dayOfWeekInMonth(
                        date.getNth(), DayOfWeek.of(nth.ordinal() + 1)));
          }
          if (near != null) {
            DayOfWeek weekday = DayOfWeek.of(near.ordinal() + 1);
            day =
                day.with(
                    date.isWeekDayOffsetPositive()
                        ? TemporalAdjusters.next(weekday)
                        : TemporalAdjusters.previous(weekday));
          }
          return day.plusDays(date.getDayOffset());
        };
    // Any 28 years of this century have every kind of year.
    refuseIf(
        IntStream.range(2001, 2029).anyMatch(y -> inYear.apply(y).getYear() != y),
        "a day that leaves its year");
    return year -> monthDay(inYear.apply(year));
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
