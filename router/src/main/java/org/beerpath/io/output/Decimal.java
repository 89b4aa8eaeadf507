package org.beerpath.io.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;
import org.beerpath.io.input.Coordinates;

/** Writes weights as every output does. */
public final class Decimal {
  private static final int DIGITS = 15;
  private static final MathContext PRECISION = new MathContext(DIGITS);
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, n -> 10 * n).limit(19).toArray();

  private Decimal() {}

  /**
   * Returns a whole number in full, and any other to 15 significant digits, past which a sum of
   * doubles is noise: 0.1 + 0.2 gives 0.3. Infinity and NaN give the empty string.
   */
  public static String of(double value) {
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 0x1p63) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return "";
    }
    if (size < 1e-4 || size >= 1e14) {
      BigDecimal rounded = new BigDecimal(value).round(PRECISION).stripTrailingZeros();
      return size > 1e-20 && size < 1e20 ? rounded.toPlainString() : rounded.toString();
    }
    // Several times faster than BigDecimal, or than Double.toString before JDK 19.
    int places = Math.min(DIGITS - 1 - (int) Math.floor(Math.log10(size)), 18);
    long digits = Math.round(size * (double) POWERS_OF_TEN[places]);
    while (places > 0 && digits % 10 == 0) {
      digits /= 10;
      places--;
    }
    long unit = POWERS_OF_TEN[places];
    StringBuilder text = new StringBuilder(24).append(value < 0 ? "-" : "").append(digits / unit);
    if (places > 0) {
      int point = text.length();
      text.append(unit + digits % unit).setCharAt(point, '.');
    }
    return text.toString();
  }

  /** Rounds a number that was measured, not summed, to so many decimal places. */
  public static double round(double value, int places) {
    double unit = (double) POWERS_OF_TEN[places];
    return Math.abs(value) < 1e14 ? Math.rint(value * unit) / unit : value;
  }

  static String rounded(double value, int places) {
    return of(round(value, places));
  }

  /** Rounds degrees to nine decimals, which are a tenth of a millimetre. */
  static double coordinate(double value, Coordinates kind) {
    return kind == Coordinates.GEOGRAPHIC ? round(value, 9) : value;
  }
}
