package org.beerpath.io.internal.format.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.InputException;

/** Numbers as programs write them, and the rules that every format has for a weight. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** Returns the value of a decimal number or of {@code inf}, and NaN for any other text. */
  public static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** Like {@link #parse(String)} for a part of a text. A plain decimal allocates nothing. */
  public static double parse(String text, int start, int end) {
    // Up to 15 digits and a power of ten are both exact, so one division rounds correctly.
    boolean negative = start < end && text.charAt(start) == '-';
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
        mantissa = 10 * mantissa + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        return parseSlowly(text.substring(start, end));
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    double value = point < 0 ? (double) mantissa : mantissa / POWERS[digits - point];
    return negative ? -value : value;
  }

  private static double parseSlowly(String text) {
    if (DECIMAL.matcher(text).matches()) {
      // An overflow is a weight too great, not a closed edge.
      return Math.max(-Double.MAX_VALUE, Math.min(Double.parseDouble(text), Double.MAX_VALUE));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /** Returns the weight that a text gives, or refuses it by line. */
  public static double weight(String text, Source source, long line) throws InputException {
    return checkWeight(parse(text), text, source, line);
  }

  /** Returns a value that was read from a text, if it is a weight; else refuses it by line. */
  public static double checkWeight(double value, String text, Source source, long line)
      throws InputException {
    if (value >= 0 && (value <= BeerGraph.MAX_WEIGHT || value == Double.POSITIVE_INFINITY)) {
      return value;
    }
    if (text.isEmpty()) {
      throw source.error(line, "the weight is missing");
    }
    String fault =
        Double.isNaN(value)
            ? "is not a number"
            : value < 0 ? "is negative" : "is over the limit of " + BeerGraph.MAX_WEIGHT;
    throw source.error(line, "the weight " + Texts.quote(text) + " " + fault);
  }
}
