package org.beerpath.io.internal.hours;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads local times as databases and spreadsheets save them. */
public final class Timestamps {
  static final int MAX_LENGTH = 64;

  /** Groups: the date, the hour, the minute, the second, and the half of the day. */
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?:(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?(.*?\\d)(?:,? (?:at )?|t))?"
              + "(\\d\\d?)(?:[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d++)?)?|(?= ?[ap]))(?: ?([ap])\\.?m\\.?)?");

  /** Three parts, with the separator after the first as group 2. */
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}|[a-z]++)(?:st|nd|rd|th)?([-/. ]) ?(\\d\\d?|[a-z]++)(?:st|nd|rd|th)?[-/., ]{1,2}(\\d{1,4})");

  /** A cell that has lost its format: days since 1899-12-30, from 1954 to 2173, and a fraction. */
  private static final Pattern SERIAL = Pattern.compile("[2-9]\\d{4}(?:[.,]\\d+)?");

  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final String FORM = "is not a local time such as 2026-12-24T18:30, with no zone";

  private Timestamps() {}

  /**
   * Reads a date and a time, to the second.
   *
   * @param day the date of a time that has none, or null to refuse that
   * @throws IllegalArgumentException with a message that goes after the text
   */
  public static LocalDateTime parse(String text, @Nullable LocalDate day) {
    String plain = plain(text);
    if (SERIAL.matcher(plain).matches()) {
      double days = Double.parseDouble(plain.replace(',', '.'));
      return DAY_ZERO.atStartOfDay().plusSeconds(Math.round(days * 24 * 60 * 60));
    }
    Matcher whole = WHOLE.matcher(plain);
    DaySelectors.refuseIf(!whole.matches() || (whole.group(1) == null && day == null), FORM);
    try {
      LocalDate date = whole.group(1) == null ? Objects.requireNonNull(day) : date(whole.group(1));
      return date.atTime(time(whole));
    } catch (DateTimeException noSuchDay) {
      throw new IllegalArgumentException(FORM, noSuchDay);
    }
  }

  /** Whether a text is a time of day alone. */
  public static boolean lacksDate(String text) {
    Matcher whole = WHOLE.matcher(plain(text));
    return whole.matches() && whole.group(1) == null;
  }

  /** In lower case with single spaces; empty, and so no time, if it is too long. */
  private static String plain(String text) {
    return text.length() > MAX_LENGTH
        ? ""
        : SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  private static LocalTime time(Matcher whole) {
    int hour = Integer.parseInt(whole.group(2));
    if (whole.group(5) != null) {
      DaySelectors.refuseIf(hour > 12, FORM);
      hour = hour % 12 + (whole.group(5).equals("p") ? 12 : 0);
    }
    return LocalTime.of(
        hour,
        Integer.parseInt(Objects.requireNonNullElse(whole.group(3), "0")),
        Integer.parseInt(Objects.requireNonNullElse(whole.group(4), "0")));
  }

  private static LocalDate date(String text) {
    Matcher date = DATE.matcher(text);
    DaySelectors.refuseIf(!date.matches(), FORM);
    List<String> parts = List.of(date.group(1), date.group(3), date.group(4));
    int first = number(parts.get(0));
    int second = number(parts.get(1));
    int last = number(parts.get(2));
    if (parts.get(0).length() == 4 && !isWord(parts.get(0))) {
      return LocalDate.of(first, second, last);
    }
    boolean named = isWord(parts.get(0)) || isWord(parts.get(1));
    boolean shortYear = parts.get(2).length() == 2;
    // "26-12-18" may have its year at either end.
    DaySelectors.refuseIf(shortYear && !named && date.group(2).equals("-"), FORM);
    DaySelectors.refuseIf(isWord(parts.get(0)) && isWord(parts.get(1)), FORM);
    // Whoever writes dots puts the day first.
    DaySelectors.refuseIf(
        !named && !date.group(2).equals(".") && first != second && Math.max(first, second) <= 12,
        "may have its day or its month first; write the date as year-month-day");
    int year = shortYear ? 2000 + last : last;
    boolean monthFirst = named ? isWord(parts.get(0)) : second > 12;
    return monthFirst ? LocalDate.of(year, first, second) : LocalDate.of(year, second, first);
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.charAt(0));
  }

  /** A number, or that of a month with its English name, of which three letters are enough. */
  private static int number(String part) {
    if (!isWord(part)) {
      return Integer.parseInt(part);
    }
    for (Month month : Month.values()) {
      if (part.length() >= 3 && month.name().startsWith(part.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    throw new IllegalArgumentException(FORM);
  }
}
