package org.beerpath.io.internal.snap;

import static org.beerpath.io.internal.snap.SegmentGrid.EMPTY;
import static org.beerpath.io.internal.snap.SegmentGrid.MARGIN;
import static org.beerpath.io.internal.snap.SegmentGrid.ROOT_SCALE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.beerpath.internal.graph.Groups;
import org.beerpath.io.internal.snap.SegmentGrid.Frame;

/**
 * Builds a {@link SegmentGrid} from the top down, in time and space linear in the segments.
 *
 * <p>A segment is listed in each leaf that it touches, so splitting a tangle of long ones could go
 * on multiplying them. Each cell therefore has an <em>allowance</em>, the factor by which its list
 * may still grow, and stays a leaf when that is spent.
 */
final class GridBuilder {
  private static final int FULL_LEAF = 16;
  private static final int SEGMENTS_PER_CELL = 6;
  private static final int MAX_BITS = 6;
  private static final double ALLOWANCE = 8;

  /** Keeps offsets within their bits, however large the network. */
  private static final double MAX_LISTED = 1 << 28;

  /** The narrowest cell still has a margin of some ticks, which covers all rounding. */
  private static final int LEAST_SCALE = 5;

  /** Beyond this, and below its inverse, the squares of lengths are out of a double's range. */
  private static final double MAX_EXTENT = 1e150;

  private final LineSegments segments;
  private final Frame frame;
  private final IntArrayList cells = new IntArrayList();
  private final IntArrayList lists = IntArrayList.of(0);

  /** For the grid that is being made: a cell and a segment that touches it, and so on. */
  private final IntArrayList touches = new IntArrayList();

  private GridBuilder(LineSegments segments, Frame frame) {
    this.segments = segments;
    this.frame = frame;
  }

  static SegmentGrid build(Tiles tiles, int tile, Handicaps rules, Ruler ruler) {
    IntArrayList found = new IntArrayList();
    LineSegments segments = LineSegments.of(tiles, tile, rules, ruler, found);
    int[] all = found.toIntArray();
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (int segment : all) {
      xs.accept(segments.x(segment));
      xs.accept(segments.endX(segment));
      ys.accept(segments.y(segment));
      ys.accept(segments.endY(segment));
    }
    // Scaling x by the aspect makes the cells square on the ground.
    double aspect = ruler.xScale((ys.getMin() + ys.getMax()) / 2) / ruler.yScale();
    double extent = Math.max((xs.getMax() - xs.getMin()) * aspect, ys.getMax() - ys.getMin());
    if (!(extent > 1 / MAX_EXTENT && extent < MAX_EXTENT)) {
      // One leaf, which may not split, offers every segment to every search.
      return new GridBuilder(segments, new Frame(0, 0, 0, 0)).build(all, 0);
    }
    double ticks = Math.scalb(1 / extent, ROOT_SCALE);
    return new GridBuilder(segments, new Frame(xs.getMin(), ys.getMin(), ticks * aspect, ticks))
        .build(all, Math.min(ALLOWANCE, MAX_LISTED / all.length));
  }

  private SegmentGrid build(int[] all, double allowance) {
    int root = cell(all, new Square(0, 0, ROOT_SCALE), allowance);
    return new SegmentGrid(segments, frame, root, cells.toIntArray(), lists.toIntArray());
  }

  private record Square(long left, long bottom, int scale) {
    Square part(int index, int bits) {
      int inner = scale - bits;
      long column = index & ((1 << bits) - 1);
      long row = index >> bits;
      return new Square(left + (column << inner), bottom + (row << inner), inner);
    }
  }

  /** Makes the cell of a square, which the listed segments touch. */
  private int cell(int[] list, Square square, double allowance) {
    int count = list.length;
    int bits = count > FULL_LEAF ? 1 : 0;
    while (bits > 0 && bits < MAX_BITS && SEGMENTS_PER_CELL << (2 * bits) < count) {
      bits++;
    }
    for (bits = Math.min(bits, square.scale() - LEAST_SCALE); bits > 0; bits--) {
      touches.clear();
      for (int i = 0; i < count && touchCount() <= allowance * count; i++) {
        trace(list[i], square, bits);
      }
      if (touchCount() <= allowance * count) {
        return grid(square, bits, allowance * count / Math.max(count, touchCount()));
      }
    }
    if (count == 0) {
      return EMPTY;
    }
    int leaf = lists.size();
    lists.add(count);
    lists.addElements(lists.size(), list);
    return leaf;
  }

  private int touchCount() {
    return touches.size() / 2;
  }

  /** Groups the touches by cell, and makes each cell. */
  private int grid(Square square, int bits, double allowance) {
    int size = 1 << (2 * bits);
    int[] pairs = touches.toIntArray();
    Groups byCell = new Groups(size, touchCount(), touch -> pairs[2 * touch]);
    int offset = cells.size();
    cells.addElements(offset, new int[size]);
    for (int index = 0; index < size; index++) {
      int[] list = byCell.items(index);
      Arrays.setAll(list, i -> pairs[2 * list[i] + 1]);
      cells.set(offset + index, cell(list, square.part(index, bits), allowance));
    }
    return SegmentGrid.grid(offset, bits);
  }

  /** Notes the cells that a segment touches, margins included, row by row. */
  private void trace(int segment, Square square, int bits) {
    double perTick = 1.0 / (double) (1L << (square.scale() - bits));
    double runX = segments.runX(segment) * frame.ticksPerX() * perTick;
    double runY = segments.runY(segment) * frame.ticksPerY() * perTick;
    double x = (frame.column(segments.x(segment)) - (double) square.left()) * perTick;
    double y = (frame.row(segments.y(segment)) - (double) square.bottom()) * perTick;
    double x0 = runY < 0 ? x + runX : x; // the lower end
    double y0 = runY < 0 ? y + runY : y;
    double x1 = runY < 0 ? x : x + runX;
    double y1 = runY < 0 ? y : y + runY;
    int last = (1 << bits) - 1;
    int lastRow = Math.min(last, floor(y1 + MARGIN));
    for (int row = Math.max(0, floor(y0 - MARGIN)); row <= lastRow; row++) {
      double below = row - MARGIN;
      double above = row + 1 + MARGIN;
      double enters = y0 < below && y0 < y1 ? x0 + (x1 - x0) * ((below - y0) / (y1 - y0)) : x0;
      double leaves = y1 > above && y0 < y1 ? x0 + (x1 - x0) * ((above - y0) / (y1 - y0)) : x1;
      int lastColumn = Math.min(last, floor(Math.max(enters, leaves) + MARGIN));
      int column = Math.max(0, floor(Math.min(enters, leaves) - MARGIN));
      for (; column <= lastColumn; column++) {
        touches.add((row << bits) + column);
        touches.add(segment);
      }
    }
  }

  private static int floor(double value) {
    return (int) Math.floor(value);
  }
}
