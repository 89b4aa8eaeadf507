package org.beerpath.io.internal.model;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * An immutable column of doubles, each of which comes back bit for bit. Most columns hold short
 * decimals, such as degrees to seven places, and are packed as whole numbers of their last place.
 * The few values that are no such number are <em>exceptions</em>, and are listed apart. If they
 * would be many, the column packs the bits of its doubles instead.
 */
public final class Doubles {
  private static final int MAX_PLACES = 9;
  private static final int SAMPLE = 1009;
  private static final double BITS_A_PLACE = 3.3;
  private static final double BITS_AN_EXCEPTION = 128;
  private static final long MAX_WHOLE = 1L << 52;

  /** In place of a scale: the codes are the bits of the doubles. */
  private static final double RAW = 0;

  public static final Doubles EMPTY = of(0, index -> 0);

  /** A value is its whole number over this. */
  private final double scale;

  /** The whole numbers. If there are exceptions they are doubled, and an odd one marks each. */
  private final Longs codes;

  private final int[] exceptionAt;
  private final double[] exceptions;

  private Doubles(double scale, Longs codes, int[] exceptionAt, double[] exceptions) {
    this.scale = scale;
    this.codes = codes;
    this.exceptionAt = exceptionAt;
    this.exceptions = exceptions;
  }

  /** Packs the values of a function, which is asked several times for each. */
  public static Doubles of(int size, IntToDoubleFunction values) {
    double scale = bestScale(size, values);
    if (scale == RAW) {
      Longs bits = Longs.of(size, i -> Double.doubleToLongBits(values.applyAsDouble(i)));
      return new Doubles(RAW, bits, new int[0], new double[0]);
    }
    int[] at =
        IntStream.range(0, size).filter(i -> !fits(values.applyAsDouble(i), scale)).toArray();
    Longs codes =
        Longs.of(
            size,
            i -> {
              // An exception's code is near its value, so that it does not widen its block.
              double value = values.applyAsDouble(i);
              long whole = whole(value, scale);
              return at.length == 0 ? whole : 2 * whole + (fits(value, scale) ? 0 : 1);
            });
    return new Doubles(scale, codes, at, IntStream.of(at).mapToDouble(values).toArray());
  }

  /** The power of ten that takes the least room for an even sample. A poor one costs only room. */
  private static double bestScale(int size, IntToDoubleFunction values) {
    int count = Math.min(size, SAMPLE);
    double[] sample = new double[count];
    Arrays.setAll(sample, i -> values.applyAsDouble((int) ((long) i * size / count)));
    double best = RAW;
    double leastBits = Double.SIZE;
    for (int places = 0; places <= MAX_PLACES; places++) {
      double scale = Math.pow(10, places);
      int misses = 0;
      for (double value : sample) {
        misses += fits(value, scale) ? 0 : 1;
      }
      double bits = BITS_A_PLACE * places + BITS_AN_EXCEPTION * misses / Math.max(1, count);
      if (bits < leastBits) {
        leastBits = bits;
        best = scale;
      }
    }
    return best;
  }

  private static long whole(double value, double scale) {
    double scaled = value * scale;
    return Math.abs(scaled) < MAX_WHOLE ? (long) Math.rint(scaled) : 0;
  }

  private static boolean fits(double value, double scale) {
    return Double.doubleToRawLongBits((double) whole(value, scale) / scale)
        == Double.doubleToRawLongBits(value);
  }

  public int size() {
    return codes.size();
  }

  public double get(int index) {
    return decode(index, codes.get(index));
  }

  /** Writes all values to the start of an array. */
  void copyTo(double[] array) {
    codes.forEach((index, code) -> array[index] = decode(index, code));
  }

  private double decode(int index, long code) {
    if (exceptions.length == 0) {
      return scale == RAW ? Double.longBitsToDouble(code) : (double) code / scale;
    }
    int at = (code & 1) == 0 ? -1 : Arrays.binarySearch(exceptionAt, index);
    return at < 0 ? (double) (code >> 1) / scale : exceptions[at];
  }

  /** The indexes at which the value need not be a plain decimal: all, or those of exceptions. */
  private IntStream unusual() {
    return scale == RAW ? IntStream.range(0, size()) : IntStream.of(exceptionAt);
  }

  /** The indexes of the values that are infinite or NaN. */
  BitSet notFinite() {
    BitSet found = new BitSet();
    unusual().filter(index -> !Double.isFinite(get(index))).forEach(found::set);
    return found;
  }

  /** Whether each value is infinity, or from 0 to a bound that is over that of any long. */
  boolean areWeights(double most) {
    return (scale == RAW || codes.isWithin(0, Long.MAX_VALUE))
        && unusual()
            .mapToDouble(this::get)
            .allMatch(value -> value >= 0 && (value <= most || value > Double.MAX_VALUE));
  }

  void write(ArrayWriter out) throws IOException {
    out.writeDouble(scale);
    codes.write(out);
    out.write(exceptionAt);
    out.write(exceptions);
  }

  static Doubles read(ArrayReader in) throws IOException {
    Doubles column = new Doubles(in.readDouble(), Longs.read(in), in.readInts(), in.readDoubles());
    int[] at = column.exceptionAt;
    boolean sound =
        at.length == column.exceptions.length
            && (column.scale == RAW ? at.length == 0 : column.scale >= 1);
    for (int i = 0; sound && i < at.length; i++) {
      sound = at[i] > (i == 0 ? -1 : at[i - 1]) && at[i] < column.size();
    }
    require(sound, "the scale or the exceptions of a column");
    return column;
  }
}
