package org.beerpath.io.internal.snap;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;

/**
 * The straight lines from each point of a road's shape to the next, in one tile, each with all that
 * a snap needs to know of it. In this package, a segment is always one of these. Immutable.
 *
 * <p>A segment's <em>owner</em> is the first edge of its road. A junction that is on no road that
 * can be drawn is a segment of no length, whose owner is {@code ~junction}. A segment has the
 * number of its first point and runs to the next, so neighbours share one. A point is three longs:
 *
 * <pre>
 *   | x | y | owner, fraction |      two doubles, and two ints
 * </pre>
 *
 * <p>The fraction is that of the road before the point, in units of 2^-30. A segment that crosses
 * the antimeridian runs on past 180 degrees.
 *
 * @param kinds by point: where its segment's handicap is among the few that there are, or {@link
 *     #LAST}
 * @param handicaps for a place on the ground
 */
@SuppressWarnings("ArrayRecordComponent")
record LineSegments(long[] table, byte[] kinds, double[] handicaps) {
  private static final int STRIDE = 3;
  private static final double WHOLE = 1 << 30;

  /** The kind of a point at which no segment starts. */
  private static final byte LAST = -1;

  /** Takes those segments of a tile's roads that may touch it. */
  static LineSegments of(Tiles tiles, int tile, Handicaps rules, Ruler ruler) {
    LongArrayList table = new LongArrayList();
    IntArrayList kinds = new IntArrayList();
    DoubleArrayList handicaps = new DoubleArrayList();
    for (int owner : tiles.owners(tile, rules.network())) {
      double[] line = Tiles.line(rules.network(), owner);
      MeasuredLine measured = line.length > 4 ? ruler.along(line) : null;
      double handicap = rules.usual(owner);
      if (!handicaps.contains(handicap)) {
        handicaps.add(handicap);
      }
      assert handicaps.size() <= Byte.MAX_VALUE : "the rules give a handful of handicaps";
      double reached = Double.NaN; // the x of the last point, if the next segment may share it
      for (int i = 0; i + 2 < line.length; i += 2) {
        double from = ruler.wrap(line[i]);
        double to = ruler.onwardTo(line[i], line[i + 2]);
        if (!tiles.meets(tile, from, line[i + 1], to, line[i + 3])) {
          reached = Double.NaN;
          continue;
        }
        if (from != reached) {
          add(table, from, line[i + 1], owner, measured == null ? 0 : measured.fractionAt(i / 2));
          kinds.add(LAST);
        }
        kinds.set(kinds.size() - 1, handicaps.indexOf(handicap));
        add(table, to, line[i + 3], owner, measured == null ? 1 : measured.fractionAt(i / 2 + 1));
        kinds.add(LAST);
        reached = to;
      }
    }
    byte[] small = new byte[kinds.size()];
    for (int point = 0; point < small.length; point++) {
      small[point] = (byte) kinds.getInt(point);
    }
    return new LineSegments(table.toLongArray(), small, handicaps.toDoubleArray());
  }

  private static void add(LongArrayList table, double x, double y, int owner, double fraction) {
    table.add(Double.doubleToRawLongBits(x));
    table.add(Double.doubleToRawLongBits(y));
    table.add((long) owner << Integer.SIZE | (long) Math.rint(WHOLE * fraction));
  }

  /** The numbers of all segments. */
  int[] all() {
    return IntStream.range(0, kinds.length).filter(point -> kinds[point] != LAST).toArray();
  }

  double x(int point) {
    return Double.longBitsToDouble(table[STRIDE * point]);
  }

  double y(int point) {
    return Double.longBitsToDouble(table[STRIDE * point + 1]);
  }

  double runX(int segment) {
    return x(segment + 1) - x(segment);
  }

  double runY(int segment) {
    return y(segment + 1) - y(segment);
  }

  int owner(int segment) {
    return (int) (table[STRIDE * segment + 2] >> Integer.SIZE);
  }

  float handicap(int segment) {
    return (float) handicaps[kinds[segment]];
  }

  /** The fractions at which a segment starts and ends, which order those of a road. */
  long span(int segment) {
    return table[STRIDE * segment + 2] << Integer.SIZE | (int) table[STRIDE * (segment + 1) + 2];
  }

  /** The position on its road, as in {@link Snap}, of the point at a fraction of a span. */
  static int position(long span, double fraction) {
    int start = (int) (span >> Integer.SIZE);
    return (int) ((start + fraction * ((int) span - start)) * (Snap.END / WHOLE) + 0.5);
  }
}
