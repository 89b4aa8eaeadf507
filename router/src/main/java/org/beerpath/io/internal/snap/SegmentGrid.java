package org.beerpath.io.internal.snap;

/**
 * Finds a tile's segments near a point, in nested square grids: a cell that many segments cross is
 * a grid itself, so a dense town in empty land costs only a level or two more. Any other cell is a
 * <em>leaf</em>, which lists the segments that touch it or a margin around it. Most points are
 * therefore settled by their own leaf. Immutable.
 *
 * <p>Places are measured in <em>ticks</em> from the lower left corner of the outermost cell. A cell
 * of <em>scale</em> s is 2^s ticks wide, and is known by an int:
 *
 * <pre>
 *   a leaf    its offset in lists:                   | count | segment | segment | ...
 *   a grid    ~(its offset in cells * 8 + bits):     2^bits rows of 2^bits cells
 * </pre>
 */
@SuppressWarnings("ArrayRecordComponent")
record SegmentGrid(LineSegments segments, Frame frame, int root, int[] cells, int[] lists) {
  static final int ROOT_SCALE = 36;

  /** The leaf that lists nothing. */
  static final int EMPTY = 0;

  /** A leaf's margin, as a share of its width. */
  static final double MARGIN = 0.125;

  /** Turns coordinates into ticks. */
  record Frame(double left, double bottom, double ticksPerX, double ticksPerY) {
    double column(double x) {
      return (x - left) * ticksPerX;
    }

    double row(double y) {
      return (y - bottom) * ticksPerY;
    }
  }

  static int grid(int offset, int bits) {
    return ~(offset << 3 | bits);
  }

  private static int bits(int grid) {
    return ~grid & 7;
  }

  private int cell(int grid, int column, int row) {
    return cells[(~grid >> 3) + (row << bits(grid)) + column];
  }

  /** The leaf that holds a point, or else is nearest to it, with its scale in the high half. */
  long home(double x, double y) {
    long home = pair(ROOT_SCALE, root);
    while ((int) home < 0) {
      home = descend(home, x, y);
    }
    return home;
  }

  private static long pair(int high, int low) {
    return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
  }

  /** From a grid and its scale to the cell in it that holds a point. */
  private long descend(long outer, double x, double y) {
    int grid = (int) outer;
    int scale = (int) (outer >> Integer.SIZE) - bits(grid);
    int mask = (1 << bits(grid)) - 1;
    int column = (int) (inside(frame.column(x)) >> scale) & mask;
    int row = (int) (inside(frame.row(y)) >> scale) & mask;
    return pair(scale, cell(grid, column, row));
  }

  private static long inside(double ticks) {
    return Math.max(0, Math.min((1L << ROOT_SCALE) - 1, (long) ticks));
  }

  /**
   * Like {@link #home} for a range of points, given as x and then y, each in its own grid. Each
   * round takes all points one level down, so that their cache misses overlap.
   */
  static void homes(SegmentGrid[] grids, double[] points, int from, int count, long[] homes) {
    for (int i = 0; i < count; i++) {
      homes[i] = pair(ROOT_SCALE, grids[i].root);
    }
    for (int deeper = -1; deeper < 0; ) {
      deeper = 0;
      for (int i = 0; i < count; i++) {
        if ((int) homes[i] < 0) {
          homes[i] = grids[i].descend(homes[i], points[2 * (from + i)], points[2 * (from + i) + 1]);
          deeper |= (int) homes[i];
        }
      }
    }
  }

  /**
   * Brings what some homes list into the cache, in loops that are short enough for their misses to
   * overlap. The result means nothing, but the caller must keep it.
   */
  static long readAhead(SegmentGrid[] grids, long[] homes, int count) {
    long read = 0;
    for (int i = 0; i < count; i++) {
      read += grids[i].lists[(int) homes[i]];
    }
    for (int i = 0; i < count; i++) {
      int[] lists = grids[i].lists;
      for (int leaf = (int) homes[i], at = leaf + lists[leaf]; at > leaf; at--) {
        read += grids[i].segments.touch(lists[at]);
      }
    }
    return read;
  }

  /** Offers every segment within a search's reach, beginning at the home of its point. */
  void search(Nearest nearest, long home) {
    int leaf = (int) home;
    offer(leaf, nearest);
    double column = frame.column(nearest.x());
    double row = frame.row(nearest.y());
    int scale = (int) (home >> Integer.SIZE);
    if (room(column, scale) * nearest.xScale() < nearest.reach() * frame.ticksPerX()
        || room(row, scale) * nearest.yScale() < nearest.reach() * frame.ticksPerY()) {
      new Walk(nearest, leaf).visit(root, 0, 0, ROOT_SCALE);
    }
  }

  private void offer(int leaf, Nearest nearest) {
    nearest.offer(segments, lists, leaf + 1, leaf + 1 + lists[leaf]);
  }

  /** How far it is along one axis to the end of the home's margin, less a tick for rounding. */
  private static double room(double ticks, int scale) {
    double width = (double) (1L << scale);
    double start = (double) (inside(ticks) >> scale << scale);
    return (0.5 + MARGIN) * width - Math.abs(ticks - start - width / 2) - 1;
  }

  /** How far it is along one axis to a cell, less a tick for rounding. */
  private static double gap(double ticks, long start, long width) {
    return Math.max(0, Math.abs(ticks - (double) (start + width / 2)) - (double) (width / 2 + 1));
  }

  /** Goes through the cells in reach, in each grid outward from the point, as the reach shrinks. */
  private final class Walk {
    private final Nearest nearest;
    private final int done;
    private final double column;
    private final double row;
    private final double tickWidth;
    private final double tickHeight;

    Walk(Nearest nearest, int done) {
      this.nearest = nearest;
      this.done = done;
      column = frame.column(nearest.x());
      row = frame.row(nearest.y());
      tickWidth = nearest.xScale() / frame.ticksPerX();
      tickHeight = nearest.yScale() / frame.ticksPerY();
    }

    void visit(int cell, long left, long bottom, int scale) {
      if (cell >= 0) {
        offer(cell == done ? EMPTY : cell, nearest);
        return;
      }
      int inner = scale - bits(cell);
      int last = (1 << bits(cell)) - 1;
      int start = (int) Math.max(0, Math.min(last, (inside(row) - bottom) >> inner));
      for (int step = 1; step >= -1; step -= 2) {
        for (int r = step > 0 ? start : start - 1; r >= 0 && r <= last; r += step) {
          if (!visitRow(cell, r, left, bottom + ((long) r << inner), inner)) {
            break;
          }
        }
      }
    }

    /** Returns whether the row was in reach. */
    private boolean visitRow(int grid, int r, long left, long bottom, int inner) {
      double up = gap(row, bottom, 1L << inner) * tickHeight;
      if (up > nearest.reach()) {
        return false;
      }
      int last = (1 << bits(grid)) - 1;
      int start = (int) Math.max(0, Math.min(last, (inside(column) - left) >> inner));
      for (int step = 1; step >= -1; step -= 2) {
        for (int c = step > 0 ? start : start - 1; c >= 0 && c <= last; c += step) {
          long cellLeft = left + ((long) c << inner);
          double across = gap(column, cellLeft, 1L << inner) * tickWidth;
          if (across * across + up * up > nearest.reach() * nearest.reach()) {
            break;
          }
          visit(cell(grid, c, r), cellLeft, bottom, inner);
        }
      }
      return true;
    }
  }
}
