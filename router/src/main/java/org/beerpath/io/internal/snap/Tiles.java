package org.beerpath.io.internal.snap;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Longs;
import org.beerpath.io.internal.model.Network;

/**
 * Cuts the map into tiles of about equally many points, and lists the roads that may touch each.
 * This is small and is saved, so a snap need only look at the roads of a tile or two. Immutable.
 *
 * <p>As in sort-tile-recursive packing there are {@code side} rows, each of {@code side} tiles that
 * are cut at longitudes of its own. Tile {@code row * side + column} lists the owners, in the sense
 * of {@link LineSegments}, from {@code starts[tile]} to before {@code starts[tile + 1]}.
 *
 * @param ys where each row starts, and the last ends
 * @param xs for each row, where each tile starts and the last ends
 */
@SuppressWarnings("ArrayRecordComponent")
record Tiles(double[] ys, double[] xs, Longs starts, Longs listed) {
  private static final int Z_BITS = 8;

  /** The x and y of each point of an owner. */
  static double[] line(Network network, int owner) {
    Geometry at = network.geometry();
    return owner >= 0
        ? network.line(owner)
        : new double[] {at.x(~owner), at.y(~owner), at.x(~owner), at.y(~owner)};
  }

  int side() {
    return ys.length - 1;
  }

  int count() {
    return side() * side();
  }

  /** A tile's owners along a Z-order curve, so that neighbours come to share cache lines. */
  int[] owners(int tile, Network network) {
    int row = tile / side();
    int first = starts.getInt(tile);
    long[] keyed = new long[starts.getInt(tile + 1) - first];
    for (int i = 0; i < keyed.length; i++) {
      int owner = listed.getInt(first + i);
      int junction = owner < 0 ? ~owner : network.sourceJunction(owner);
      int x = step(network.geometry().x(junction), xs[tile + row], xs[tile + row + 1]);
      int y = step(network.geometry().y(junction), ys[row], ys[row + 1]);
      long key = 0;
      for (int bit = Z_BITS - 1; bit >= 0; bit--) {
        key = 4 * key + 2L * ((y >> bit) & 1) + ((x >> bit) & 1);
      }
      keyed[i] = key << Integer.SIZE | Integer.toUnsignedLong(owner);
    }
    Arrays.sort(keyed);
    return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
  }

  private static int step(double value, double from, double to) {
    return Math.max(
        0, Math.min((1 << Z_BITS) - 1, (int) ((value - from) / (to - from) * (1 << Z_BITS))));
  }

  /** The row that holds a y, or else is nearest to it. */
  int row(double y) {
    return search(ys, 0, y);
  }

  /** The tile of a row that holds an x, or else is nearest to it. */
  int inRow(int row, double x) {
    return row * side() + search(xs, row * ys.length, x);
  }

  int home(double x, double y) {
    return inRow(row(y), x);
  }

  /** A binary search with no branch, as it takes the sign of a difference. -0.0 counts as 0. */
  private int search(double[] starts, int offset, double value) {
    int at = 0;
    for (int left = side(); left > 1; left -= left >> 1) {
      double past = value + 0.0 - starts[offset + at + (left >> 1)];
      at += (left >> 1) & ~(int) (Double.doubleToRawLongBits(past) >> 63);
    }
    return at;
  }

  /** Whether the box around a segment meets a tile. */
  boolean meets(int tile, double x1, double y1, double x2, double y2) {
    int row = tile / side();
    return Math.max(x1, x2) >= xs[tile + row]
        && Math.min(x1, x2) <= xs[tile + row + 1]
        && Math.max(y1, y2) >= ys[row]
        && Math.min(y1, y2) <= ys[row + 1];
  }

  /** Whether no other tile is within a search's reach of its point, which lies in this one. */
  boolean encloses(int tile, Nearest nearest) {
    int row = tile / side();
    double x = nearest.x();
    double y = nearest.y();
    return Math.min(x - xs[tile + row], xs[tile + row + 1] - x) * nearest.xScale() > nearest.reach()
        && Math.min(y - ys[row], ys[row + 1] - y) * nearest.yScale() > nearest.reach();
  }

  /** Whether a search reaches the map's range of x at all, from its point under some longitude. */
  boolean inReach(Nearest nearest, double x) {
    return gap(x, xs[0], xs[side()]) * nearest.xScale() <= nearest.reach();
  }

  /** Goes through the tiles in reach, outward from the point, as the reach shrinks. */
  void around(Nearest nearest, IntConsumer visitor) {
    int start = row(nearest.y());
    for (int step = 1; step >= -1; step -= 2) {
      for (int row = step > 0 ? start : start - 1; row >= 0 && row < side(); row += step) {
        double up = gap(nearest.y(), ys[row], ys[row + 1]) * nearest.yScale();
        if (up > nearest.reach()) {
          break;
        }
        alongRow(row, up, nearest, visitor);
      }
    }
  }

  private void alongRow(int row, double up, Nearest nearest, IntConsumer visitor) {
    int start = inRow(row, nearest.x());
    int first = row * side();
    for (int step = 1; step >= -1; step -= 2) {
      for (int t = step > 0 ? start : start - 1; t >= first && t < first + side(); t += step) {
        double across = gap(nearest.x(), xs[t + row], xs[t + row + 1]) * nearest.xScale();
        if (across * across + up * up > nearest.reach() * nearest.reach()) {
          break;
        }
        visitor.accept(t);
      }
    }
  }

  private static double gap(double value, double from, double to) {
    return Math.max(0, Math.max(from - value, value - to));
  }

  void write(ArrayWriter out) throws IOException {
    out.write(ys);
    out.write(xs);
    starts.write(out);
    listed.write(out);
  }

  static Tiles read(ArrayReader in, Network network) throws IOException {
    Tiles tiles = new Tiles(in.readDoubles(), in.readDoubles(), Longs.read(in), Longs.read(in));
    require(
        tiles.side() > 0
            && tiles.xs.length == (long) tiles.side() * tiles.ys.length
            && tiles.starts.size() == tiles.count() + 1
            && tiles.starts.areOffsets(tiles.listed.size()),
        "the tiles");
    require(
        tiles.listed.isWithin(-network.junctionCount(), network.edges().count()),
        "a tile lists no road");
    return tiles;
  }
}
