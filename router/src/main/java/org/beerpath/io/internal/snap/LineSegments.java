package org.beerpath.io.internal.snap;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The straight lines from each point of a road's shape to the next, in one tile, each with all that
 * a snap needs to know of it. In this package, a segment is always one of these. Immutable.
 *
 * <p>A segment's <em>owner</em> is the first edge of its road. A junction that is on no road that
 * can be drawn is a segment of no length, whose owner is {@code ~junction}. A segment runs from one
 * point of the table to the next, so neighbours share one.
 *
 * <pre>
 *   a point      | x | y | owner, fraction |              two doubles, and two ints
 *   a segment    | its first point | its handicap |       one int; the handicap is a position
 * </pre>
 *
 * <p>The fraction is that of the road before the point, in units of 2^-30. A segment that crosses
 * the antimeridian runs on past 180 degrees.
 *
 * @param handicaps the few that there are, for a place on the ground
 */
@SuppressWarnings("ArrayRecordComponent")
record LineSegments(long[] table, double[] handicaps) {
  private static final int STRIDE = 3;
  private static final double WHOLE = 1 << 30;
  private static final int HANDICAP_BITS = 4;
  private static final int HANDICAPS = 1 << HANDICAP_BITS;

  /** Takes those segments of a tile's roads that may touch it, and adds each to a list. */
  static LineSegments of(Tiles tiles, int tile, Handicaps rules, Ruler ruler, IntArrayList all) {
    LongArrayList table = new LongArrayList();
    DoubleArrayList handicaps = new DoubleArrayList();
    for (int owner : tiles.owners(tile, rules.network())) {
      double[] line = Tiles.line(rules.network(), owner);
      MeasuredLine measured = line.length > 4 ? ruler.along(line) : null;
      double handicap = rules.usual(owner);
      if (!handicaps.contains(handicap)) {
        handicaps.add(handicap);
      }
      assert handicaps.size() <= HANDICAPS : "the rules give a handful of handicaps";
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
        }
        all.add(
            Math.multiplyExact(table.size() / STRIDE - 1, HANDICAPS) + handicaps.indexOf(handicap));
        add(table, to, line[i + 3], owner, measured == null ? 1 : measured.fractionAt(i / 2 + 1));
        reached = to;
      }
    }
    return new LineSegments(table.toLongArray(), handicaps.toDoubleArray());
  }

  private static void add(LongArrayList table, double x, double y, int owner, double fraction) {
    table.add(Double.doubleToRawLongBits(x));
    table.add(Double.doubleToRawLongBits(y));
    table.add((long) owner << Integer.SIZE | (long) Math.rint(WHOLE * fraction));
  }

  /** A field of a segment's first point or, from {@link #STRIDE} on, of its second. */
  private long field(int segment, int field) {
    return table[STRIDE * (segment >> HANDICAP_BITS) + field];
  }

  double x(int segment) {
    return Double.longBitsToDouble(field(segment, 0));
  }

  double y(int segment) {
    return Double.longBitsToDouble(field(segment, 1));
  }

  double endX(int segment) {
    return Double.longBitsToDouble(field(segment, STRIDE));
  }

  double endY(int segment) {
    return Double.longBitsToDouble(field(segment, STRIDE + 1));
  }

  double runX(int segment) {
    return endX(segment) - x(segment);
  }

  double runY(int segment) {
    return endY(segment) - y(segment);
  }

  int owner(int segment) {
    return (int) (field(segment, 2) >> Integer.SIZE);
  }

  double handicap(int segment) {
    return handicaps[segment & (HANDICAPS - 1)];
  }

  /** Reads both ends of a segment, only to bring it into the cache. */
  long touch(int segment) {
    return field(segment, 0) + field(segment, STRIDE + 2);
  }

  /** The fractions at which a segment starts and ends, which order those of a road. */
  long span(int segment) {
    return field(segment, 2) << Integer.SIZE | (int) field(segment, STRIDE + 2);
  }

  /** The position on its road, as in {@link Snap}, of the point at a fraction of a span. */
  static int position(long span, double fraction) {
    int start = (int) (span >> Integer.SIZE);
    return (int) ((start + fraction * ((int) span - start)) * (Snap.END / WHOLE) + 0.5);
  }
}
