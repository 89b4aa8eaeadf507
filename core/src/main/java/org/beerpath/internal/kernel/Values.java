package org.beerpath.internal.kernel;

import java.io.IOException;
import java.util.Arrays;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.Graph;

/**
 * An array of weights in steps: <em>narrow</em>, as ints, or else as doubles.
 *
 * <p>Narrow weights saturate: {@link #NARROW_INFINITY} stands for itself and all that is greater.
 * So a sum of two entries fits an int, and every result below that mark is exact. {@link
 * #fitNarrow} says whether all answers on a graph lie below it.
 */
public final class Values {
  public static final int NARROW_INFINITY = (1 << 30) - 1;

  private static final int CACHE_LINE = 64;
  private static final int[] NO_INTS = {};
  private static final double[] NO_DOUBLES = {};

  private final boolean narrow;
  private final int[] ints;
  private final double[] doubles;

  public Values(int[] ints) {
    narrow = true;
    this.ints = ints;
    doubles = NO_DOUBLES;
  }

  public Values(double[] doubles) {
    narrow = false;
    ints = NO_INTS;
    this.doubles = doubles;
  }

  public static Values of(int size, boolean narrow) {
    return narrow ? new Values(new int[size]) : new Values(new double[size]);
  }

  public static int bytesPerWeight(boolean narrow) {
    return narrow ? Integer.BYTES : Double.BYTES;
  }

  /** The first entry that starts a cache line, given that a large array's header starts one. */
  static int firstOnCacheLine(boolean narrow) {
    int gap = CACHE_LINE - Bytes.HEADER;
    return narrow ? gap / Integer.BYTES : gap / Double.BYTES;
  }

  /** The weight that a narrow entry, or a sum of them, stands for. */
  public static double widen(long sum) {
    return sum >= NARROW_INFINITY ? Double.POSITIVE_INFINITY : (double) sum;
  }

  /** Whether narrow weights hold every answer on a graph in which no distance is over a bound. */
  public static boolean fitNarrow(Graph graph, double diameter) {
    return graph.step().fits() && 2 * diameter + graph.greatestCost() < NARROW_INFINITY;
  }

  /** The narrow entry for a whole weight. */
  public static int narrow(double weight) {
    return weight < NARROW_INFINITY ? (int) weight : NARROW_INFINITY;
  }

  /** Faster than {@link Math#min}, which minds NaN, where the second is mostly the lesser. */
  public static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  public static Values read(ArrayReader in, boolean narrow, int size) throws IOException {
    Values values = narrow ? new Values(in.readInts()) : new Values(in.readDoubles());
    boolean valid = values.size() == size;
    for (int value : values.ints) {
      valid &= value >= 0 && value <= NARROW_INFINITY;
    }
    for (double value : values.doubles) {
      valid &= value >= 0;
    }
    ArrayReader.require(valid, "a table of weights is impossible");
    return values;
  }

  public void write(ArrayWriter out) throws IOException {
    if (narrow) {
      out.write(ints);
    } else {
      out.write(doubles);
    }
  }

  /** Copies an entry of an array of the same width. */
  public void copy(int index, Values other, int otherIndex) {
    if (narrow) {
      ints[index] = other.ints[otherIndex];
    } else {
      doubles[index] = other.doubles[otherIndex];
    }
  }

  /** Copies the first entries of an array of the same width. */
  public void copyPrefix(int index, Values other, int length) {
    if (narrow) {
      System.arraycopy(other.ints, 0, ints, index, length);
    } else {
      System.arraycopy(other.doubles, 0, doubles, index, length);
    }
  }

  /** Makes the first entries infinite. */
  public void fillInfinity(int length) {
    if (narrow) {
      Arrays.fill(ints, 0, length, NARROW_INFINITY);
    } else {
      Arrays.fill(doubles, 0, length, Double.POSITIVE_INFINITY);
    }
  }

  public int size() {
    return narrow ? ints.length : doubles.length;
  }

  public boolean isNarrow() {
    return narrow;
  }

  public double get(int index) {
    return narrow ? widen(ints[index]) : doubles[index];
  }

  public void set(int index, double weight) {
    if (narrow) {
      ints[index] = narrow(weight);
    } else {
      doubles[index] = weight;
    }
  }

  /**
   * Reads an entry only to bring it into the cache. The result means nothing, and is not negative.
   */
  public long touch(int index) {
    return narrow ? ints[index] : Double.doubleToRawLongBits(doubles[index]) >>> Integer.SIZE;
  }

  /** Likewise for one of the {@link Blocks}, which in doubles takes two cache lines. */
  public long touchBlock(int index) {
    return narrow
        ? ints[index]
        : Double.doubleToRawLongBits(doubles[index] + doubles[index + Blocks.LANES]);
  }

  /** The entries of a narrow array, for inner loops. */
  public int[] ints() {
    return ints;
  }

  /** The entries of a wide array, for inner loops. */
  public double[] doubles() {
    return doubles;
  }

  public long sizeInBytes() {
    return narrow ? Bytes.of(ints) : Bytes.of(doubles);
  }
}
