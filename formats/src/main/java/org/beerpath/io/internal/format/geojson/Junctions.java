package org.beerpath.io.internal.format.geojson;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * The distinct points of some lines, and which of them are junctions: the ends of lines, and points
 * where lines meet or part. A road that is drawn once for each direction meets nothing.
 *
 * <p>Points are the same if they have one id, or else lie on one spot. Heights count only on the
 * spot of a vertical line, such as a lift, where each other line meets the nearest of its levels.
 */
final class Junctions {
  private final Surface surface;
  private final Object2IntOpenHashMap<Surface.Spot> bySpot = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> byId = new Object2IntOpenHashMap<>();
  private final Map<Surface.Spot, TreeMap<Double, Integer>> shafts = new HashMap<>();
  private final Int2ObjectMap<String> ids = new Int2ObjectOpenHashMap<>();
  private final DoubleArrayList coordinates = new DoubleArrayList();

  /** The two points between which each was first seen, lower one first; or -1. */
  private final LongArrayList neighbours = new LongArrayList();

  private final BitSet junctions = new BitSet();
  private final IntArrayList vertices = new IntArrayList();
  private int unnamed;

  /** Numbers the points of all roads. */
  Junctions(Surface surface, List<RoadLine> roads) {
    this.surface = surface;
    bySpot.defaultReturnValue(-1);
    byId.defaultReturnValue(-1);
    for (RoadLine road : roads) {
      if (!road.startId.isEmpty()) {
        name(road.startId, road.end(false));
        name(road.endId, road.end(true));
      }
    }
    roads.forEach(this::addShafts);
    for (RoadLine road : roads) {
      for (int part = 0; part < road.parts.size(); part++) {
        road.points.add(number(road, part));
      }
    }
  }

  private void name(String id, double[] at) {
    if (byId.getInt(id) < 0) {
      byId.put(id, size());
      ids.put(add(at[0], at[1]), id);
    }
    bySpot.putIfAbsent(surface.spot(at), byId.getInt(id));
  }

  /** Returns the point that has the id of a road's end, or -1 for any other position. */
  private int named(RoadLine road, int part, int index) {
    boolean last = part == road.parts.size() - 1 && 2 * index + 2 == road.parts.get(part).length;
    return byId.getInt(part == 0 && index == 0 ? road.startId : last ? road.endId : "");
  }

  private void addShafts(RoadLine road) {
    for (int part = 0; part < road.parts.size(); part++) {
      double[] line = road.parts.get(part);
      double[] heights = road.heights.get(part);
      Surface.Spot spot = surface.spot(line);
      if (!(Math.abs(heights[0] - heights[heights.length - 1]) > 0)
          || IntStream.range(0, heights.length)
              .anyMatch(i -> !surface.spot(line[2 * i], line[2 * i + 1]).equals(spot))) {
        continue;
      }
      TreeMap<Double, Integer> levels = shafts.computeIfAbsent(spot, s -> new TreeMap<>());
      for (int i = 0; i < heights.length; i++) {
        int named = named(road, part, i);
        levels.computeIfAbsent(
            heights[i] + 0.0, height -> named >= 0 ? named : add(line[0], line[1]));
      }
      bySpot.putIfAbsent(spot, (int) levels.firstEntry().getValue());
    }
  }

  /** Returns the numbers of a part's points, without immediate repeats. */
  private int[] number(RoadLine road, int part) {
    double[] line = road.parts.get(part);
    int[] points = new int[line.length / 2];
    for (int i = 0; i < points.length; i++) {
      int named = named(road, part, i);
      points[i] = named >= 0 ? named : at(line[2 * i], line[2 * i + 1], road.heights.get(part)[i]);
    }
    return Polylines.withoutRepeats(points);
  }

  /** Returns the point at a position, which is added if it is new. The height may be NaN. */
  int at(double x, double y, double height) {
    Surface.Spot spot = surface.spot(x, y);
    TreeMap<Double, Integer> levels = Double.isNaN(height) ? null : shafts.get(spot);
    if (levels != null) {
      return Stream.of(levels.floorEntry(height), levels.ceilingEntry(height))
          .filter(Objects::nonNull)
          .min(Comparator.comparingDouble(level -> Math.abs(level.getKey() - height)))
          .orElseThrow()
          .getValue();
    }
    return bySpot.computeIfAbsent(spot, (Surface.Spot s) -> add(x, y));
  }

  private int add(double x, double y) {
    coordinates.add(x);
    coordinates.add(y);
    neighbours.add(-1);
    vertices.add(-1);
    return size() - 1;
  }

  /** Finds the junctions that a line makes. */
  void mark(int[] points) {
    junctions.set(points[0]);
    junctions.set(points[points.length - 1]);
    for (int i = 1; i + 1 < points.length; i++) {
      long pair =
          (long) Math.min(points[i - 1], points[i + 1]) << 32
              | Math.max(points[i - 1], points[i + 1]);
      long earlier = neighbours.set(points[i], pair);
      if (earlier >= 0 && earlier != pair) {
        junctions.set(points[i]);
      }
    }
  }

  int size() {
    return neighbours.size();
  }

  boolean isJunction(int point) {
    return junctions.get(point);
  }

  /** Returns whether a point is a level of a vertical line. */
  boolean isOnShaft(int point) {
    return shafts.containsKey(surface.spot(x(point), y(point)));
  }

  double x(int point) {
    return coordinates.getDouble(2 * point);
  }

  double y(int point) {
    return coordinates.getDouble(2 * point + 1);
  }

  double distance(int from, int to) {
    return surface.distance(x(from), y(from), x(to), y(to));
  }

  /** Returns the vertex of a junction, which is made on first use. */
  int vertex(int point, NetworkBuilder into) {
    assert isJunction(point) : "edges end only at junctions";
    if (vertices.getInt(point) < 0) {
      String id = ids.get(point);
      while (id == null || (!ids.containsKey(point) && byId.containsKey(id))) {
        id = (ids.isEmpty() ? "" : "junction-") + ++unnamed;
      }
      vertices.set(point, into.vertex(id));
      into.position(vertices.getInt(point), x(point), y(point));
    }
    return vertices.getInt(point);
  }

  /** Returns how many vertices were numbered among others that have ids. */
  int numberedAmongNamed() {
    return ids.isEmpty() ? 0 : unnamed;
  }
}
