package org.beerpath.io.internal.query;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beerpath.io.internal.format.text.Texts;

/**
 * The number that a value starts with, such as the 150 of "150 kW". Units are not converted.
 *
 * @param number NaN if there is none
 * @param rest what follows the number
 */
record Quantity(double number, String rest) {
  private static final Quantity NONE = new Quantity(Double.NaN, "");

  /** Thousands as in "1,500.5", "1 500,5", "1'500" or "1.500,5". A lone "1.500" is a fraction. */
  private static final String GROUPED =
      "[1-9]\\d{0,2}(?:(?:[,'\\h]\\d{3}){1,5}|(?:\\.\\d{3}){1,5}(?=,\\d)|(?:\\.\\d{3}){2,5})";

  /**
   * A number, perhaps after a count ("2 x 150 kW") or a currency's sign. The groups are its sign,
   * its whole part, and the rest. A comma is a decimal point where one or two digits follow it.
   */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:\\d{1,2} ?[x×] ?)?(?:\\p{Sc} ?)?([-+]?)("
              + GROUPED
              + "|\\d++|(?=\\.\\d))(,\\d\\d?|(?:\\.\\d++)?(?:[eE][-+]?\\d{1,3})?)(?!\\d)");

  /** A comma parts members, unless it lies inside one number. */
  private static final Pattern SEPARATOR = Pattern.compile("[;|]|(?<!\\d),|,(?!\\d)");

  private static final Pattern QUOTES = Pattern.compile("^['\"]|['\"]$");

  static Quantity of(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.lookingAt()) {
      return NONE;
    }
    String digits = "0" + number.group(2).replaceAll("\\D", "") + number.group(3).replace(',', '.');
    return new Quantity(
        Double.parseDouble(number.group(1) + digits), Texts.clean(text.substring(number.end())));
  }

  /** The members of "CCS;CHAdeMO", or of a list as JSON, Python or PostgreSQL write it. */
  static Stream<String> members(String value) {
    boolean list =
        (value.startsWith("[") && value.endsWith("]"))
            || (value.startsWith("{") && value.endsWith("}"));
    String parted = list ? value.substring(1, value.length() - 1).replace(',', ';') : value;
    return SEPARATOR
        .splitAsStream(parted)
        .map(Texts::clean)
        .map(member -> list ? QUOTES.matcher(member).replaceAll("") : member);
  }

  /** The number of each member of a value that has one. "11/22 kW" has two. */
  static DoubleStream numbers(String value) {
    return members(value)
        .flatMap(member -> Stream.of(member.split("/")))
        .mapToDouble(member -> of(Texts.clean(member)).number)
        .filter(Double::isFinite);
  }

  /** Whether it is one number, with at most a unit after it. */
  boolean isPlain() {
    return Double.isFinite(number) && rest.chars().noneMatch(Character::isDigit);
  }

  /** Whether both are the same number, in the same unit if both name one. */
  boolean isSameAs(Quantity other) {
    // A longer number is an id, whose last digits a double would lose.
    boolean same = isPlain() && other.isPlain() && number == other.number && number < 1e15;
    return same && (rest.isEmpty() || other.rest.isEmpty() || rest.equalsIgnoreCase(other.rest));
  }
}
