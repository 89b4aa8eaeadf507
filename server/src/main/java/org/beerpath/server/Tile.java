package org.beerpath.server;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import org.beerpath.io.output.JsonObject;
import org.beerpath.server.Drawing.Stroke;

/**
 * The roads in one square of the map. They are clipped and snapped to a grid, and segments that
 * then coincide or vanish are dropped. A crowded tile gets a coarser grid, so its size depends on
 * its pixels and not on the network, and what is connected stays connected.
 */
final class Tile {
  static final int MAX_ZOOM = 26;
  static final int MAX_SEGMENTS = 16_000;

  /** Cells along a side: at best eight to a pixel. */
  private static final int FINEST = 2048;

  private static final int COARSEST = 64;

  /** Past the edge, as a share of the side, so that wide lines meet their neighbours. */
  private static final double MARGIN = 1 / 32.0;

  private static final int ROADS_PER_CHECK = 4096;

  private final double scale;
  private final int column;
  private final int row;
  private int grid = FINEST;

  // A segment is its two ends, the lesser first. An end is x and y on the finest grid, a short
  // each.
  private final Map<Stroke, LongSet> byStroke = new EnumMap<>(Stroke.class);

  Tile(Drawing drawing, int zoom, int column, int row, Deadline deadline) {
    this.column = column;
    this.row = row;
    scale = 1 << zoom;
    Box box =
        new Box(
            (column - MARGIN) / scale,
            (row - MARGIN) / scale,
            (column + 1 + MARGIN) / scale,
            (row + 1 + MARGIN) / scale);
    PrimitiveIterator.OfInt roads = drawing.roadsIn(box).iterator();
    for (int count = 0; roads.hasNext(); count++) {
      if (count % ROADS_PER_CHECK == 0) {
        deadline.check();
      }
      int road = roads.nextInt();
      add(
          drawing.framedLine(road),
          byStroke.computeIfAbsent(drawing.stroke(road), stroke -> new LongLinkedOpenHashSet()));
      while (size() > MAX_SEGMENTS && grid > COARSEST) {
        grid /= 2;
        byStroke.replaceAll((stroke, segments) -> coarsened(segments));
      }
    }
  }

  private int size() {
    int size = 0;
    for (LongSet segments : byStroke.values()) {
      size += segments.size();
    }
    return size;
  }

  private void add(double[] line, LongSet segments) {
    for (int i = 2; i < line.length; i += 2) {
      double x = line[i - 2] * scale - column;
      double y = line[i - 1] * scale - row;
      double dx = (line[i] - line[i - 2]) * scale;
      double dy = (line[i + 1] - line[i - 1]) * scale;
      // Liang and Barsky's clipping: the part of the segment that lies between both pairs of sides.
      double enter = Math.max(0, Math.max(crossing(x, dx, true), crossing(y, dy, true)));
      double leave = Math.min(1, Math.min(crossing(x, dx, false), crossing(y, dy, false)));
      if (enter <= leave) {
        add(end(x + enter * dx, y + enter * dy), end(x + leave * dx, y + leave * dy), segments);
      }
    }
  }

  /** How far along a segment one coordinate enters or leaves the tile; infinite if it is fixed. */
  private static double crossing(double start, double change, boolean entering) {
    double low = (-MARGIN - start) / change;
    double high = (1 + MARGIN - start) / change;
    return entering ? Math.min(low, high) : Math.max(low, high);
  }

  private static int end(double x, double y) {
    return ((int) Math.floor(x * FINEST) << 16) | ((int) Math.floor(y * FINEST) & 0xffff);
  }

  /** Clearing low bits rounds down, so coarsening in steps equals coarsening at once. */
  private void add(int from, int to, LongSet segments) {
    int mask = ~((FINEST / grid - 1) * 0x10001);
    int first = Math.min(from & mask, to & mask);
    int second = Math.max(from & mask, to & mask);
    if (first != second) {
      segments.add(((long) first << 32) | (second & 0xffffffffL));
    }
  }

  private LongSet coarsened(LongSet segments) {
    LongSet fewer = new LongLinkedOpenHashSet();
    segments.forEach((long segment) -> add((int) (segment >> 32), (int) segment, fewer));
    return fewer;
  }

  JsonObject json() {
    JsonObject json = new JsonObject().put("grid", grid);
    for (Stroke stroke : Stroke.values()) {
      LongSet segments = byStroke.getOrDefault(stroke, LongSet.of());
      json.put(stroke.name().toLowerCase(Locale.ROOT), steps(segments));
    }
    return json;
  }

  /** Four numbers a segment: the step from the last one's start to its own, and on to its end. */
  private IntArrayList steps(LongSet segments) {
    int cell = FINEST / grid;
    IntArrayList steps = new IntArrayList();
    int lastX = 0;
    int lastY = 0;
    for (long segment : segments.toLongArray()) {
      int x = (short) (segment >> 48) / cell;
      int y = (short) (segment >> 32) / cell;
      steps.add(x - lastX);
      steps.add(y - lastY);
      steps.add((short) (segment >> 16) / cell - x);
      steps.add((short) segment / cell - y);
      lastX = x;
      lastY = y;
    }
    return steps;
  }
}
