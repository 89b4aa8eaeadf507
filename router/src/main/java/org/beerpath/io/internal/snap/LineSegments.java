package org.beerpath.io.internal.snap;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Network;

/**
 * The straight lines from each point of a road's shape to the next, each with all that a snap needs
 * to know of it. In this package, a segment is always one of these. Immutable.
 *
 * <p>A segment's <em>owner</em> is the first edge of its road. A junction that is on no road that
 * can be drawn is a segment of no length, whose owner is {@code ~junction}. A segment is six longs:
 *
 * <pre>
 *   | x | y | run in x | run in y | start, end | owner, handicap |
 *    four doubles                  two ints     an int and a float
 * </pre>
 *
 * <p>Start and end are fractions of the road, in units of 2^-30. The handicap is that for a place
 * on the ground. A segment that crosses the antimeridian runs on past 180 degrees.
 */
@SuppressWarnings("ArrayRecordComponent")
record LineSegments(long[] table) {
  private static final int STRIDE = 6;
  private static final int SPAN = 4;
  private static final int OWNER = 5;
  private static final double WHOLE = 1 << 30;

  /** Takes the roads and lone junctions that reach into a band of y, in linear time. */
  static LineSegments of(
      Network network, Roads roads, Handicaps handicaps, double low, double high) {
    Geometry geometry = network.geometry();
    IntArrayList owners = new IntArrayList();
    BitSet lone = new BitSet();
    for (int junction = 0; junction < network.junctionCount(); junction++) {
      if (geometry.y(junction) >= low && geometry.y(junction) <= high) {
        lone.set(junction);
      }
    }
    long count = 0;
    for (int road = 0; road < roads.count(); road++) {
      int edge = roads.firstEdge(road);
      if (reaches(network, edge, low, high) && network.isDrawn(edge)) {
        lone.clear(network.sourceJunction(edge));
        lone.clear(network.targetJunction(edge));
        owners.add(edge);
        count += geometry.bendCount(edge) + 1;
      }
    }
    lone.stream().forEach(junction -> owners.add(~junction));
    count += lone.cardinality();
    LineSegments segments = new LineSegments(new long[Math.toIntExact(STRIDE * count)]);
    Ruler ruler = new Ruler(geometry.kind());
    for (int i = 0, next = 0; i < owners.size(); i++) {
      int owner = owners.getInt(i);
      double[] line = owner >= 0 ? network.line(owner) : dot(geometry, ~owner);
      long label = pair(owner, Float.floatToRawIntBits(handicaps.usual(owner)));
      next = segments.put(next, line, label, ruler);
    }
    return segments;
  }

  private static boolean reaches(Network network, int edge, double low, double high) {
    Geometry geometry = network.geometry();
    double y = geometry.y(network.sourceJunction(edge));
    boolean below = y <= high;
    boolean above = y >= low;
    int bends = geometry.bendCount(edge);
    for (int i = 0; i <= bends && !(below && above); i++) {
      y = i < bends ? geometry.bendY(edge, i) : geometry.y(network.targetJunction(edge));
      below |= y <= high;
      above |= y >= low;
    }
    return below && above;
  }

  private static double[] dot(Geometry at, int junction) {
    return new double[] {at.x(junction), at.y(junction), at.x(junction), at.y(junction)};
  }

  /** Writes a line's segments from some number on, and returns the number after them. */
  private int put(int first, double[] line, long label, Ruler ruler) {
    int count = line.length / 2 - 1;
    MeasuredLine measured = count > 1 ? ruler.along(line) : null;
    for (int i = 0, start = 0; i < count; i++) {
      int end = (int) Math.rint(WHOLE * (measured == null ? 1 : measured.fractionAt(i + 1)));
      int at = STRIDE * (first + i);
      table[at] = Double.doubleToRawLongBits(ruler.wrap(line[2 * i]));
      table[at + 1] = Double.doubleToRawLongBits(line[2 * i + 1]);
      table[at + 2] = Double.doubleToRawLongBits(ruler.wrap(line[2 * i + 2] - line[2 * i]));
      table[at + 3] = Double.doubleToRawLongBits(line[2 * i + 3] - line[2 * i + 1]);
      table[at + SPAN] = pair(start, end);
      table[at + OWNER] = label;
      start = end;
    }
    return first + count;
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }

  /** The same segments, each under a new number. */
  LineSegments renumbered(int[] numberOf) {
    long[] moved = new long[table.length];
    for (int segment = 0; segment < count(); segment++) {
      System.arraycopy(table, STRIDE * segment, moved, STRIDE * numberOf[segment], STRIDE);
    }
    return new LineSegments(moved);
  }

  int count() {
    return table.length / STRIDE;
  }

  double x(int segment) {
    return Double.longBitsToDouble(table[STRIDE * segment]);
  }

  double y(int segment) {
    return Double.longBitsToDouble(table[STRIDE * segment + 1]);
  }

  double runX(int segment) {
    return Double.longBitsToDouble(table[STRIDE * segment + 2]);
  }

  double runY(int segment) {
    return Double.longBitsToDouble(table[STRIDE * segment + 3]);
  }

  /** The position on its road, as in {@link Snap}, of the point at a fraction of a segment. */
  int position(int segment, double fraction) {
    long span = table[STRIDE * segment + SPAN];
    int start = (int) (span >> Integer.SIZE);
    return (int) ((start + fraction * ((int) span - start)) * (Snap.END / WHOLE) + 0.5);
  }

  int owner(int segment) {
    return (int) (table[STRIDE * segment + OWNER] >> Integer.SIZE);
  }

  float handicap(int segment) {
    return Float.intBitsToFloat((int) table[STRIDE * segment + OWNER]);
  }

  /** Orders segments by owner and then along their road, however they are numbered. */
  boolean precedes(int segment, int other) {
    return owner(segment) != owner(other)
        ? owner(segment) < owner(other)
        : table[STRIDE * segment + SPAN] < table[STRIDE * other + SPAN];
  }
}
