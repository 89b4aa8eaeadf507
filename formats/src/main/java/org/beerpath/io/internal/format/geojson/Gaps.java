package org.beerpath.io.internal.format.geojson;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Source;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds where the end of a line comes near another line without meeting it. The ends go into an
 * R-tree, which each segment then asks once.
 */
final class Gaps {
  /** So many lines near one end mean a distance that would tie the network into a knot. */
  private static final int MOST_PER_END = 64;

  /** Tests for each point that a mere offer may cost. Long lines pass near many ends. */
  private static final int OFFER_EFFORT = 200;

  /** The nearest place to an end on one part of a road: at a fraction of one of its segments. */
  private record Gap(int end, int part, int segment, double fraction, double width) {}

  /** A straight piece of road that closes a gap between two points. */
  record Link(int from, int to) {}

  private final Source source;
  private final Surface surface;
  private final Junctions points;
  private final List<RoadLine> roads;
  private final List<int[]> parts = new ArrayList<>();

  Gaps(Source source, Surface surface, Junctions points, List<RoadLine> roads) {
    this.source = source;
    this.surface = surface;
    this.points = points;
    this.roads = roads;
    roads.forEach(road -> parts.addAll(road.points));
  }

  /** Says so if joining within some distance, up to a limit, would connect parts of the network. */
  void offer(double limit) {
    int[] parent = IntStream.range(0, points.size()).toArray();
    for (int[] part : parts) {
      for (int point : part) {
        parent[root(parent, point)] = root(parent, part[0]);
      }
    }
    if (parts.stream().allMatch(part -> root(parent, part[0]) == root(parent, parts.get(0)[0]))) {
      return;
    }
    List<Gap> gaps =
        find(
            limit,
            OFFER_EFFORT * (long) points.size(),
            (end, part) -> root(parent, end) != root(parent, parts.get(part)[0]));
    int joined = 0;
    double widest = 0;
    for (Gap gap : gaps.stream().sorted(Comparator.comparingDouble(Gap::width)).toList()) {
      int other = root(parent, parts.get(gap.part())[0]);
      if (root(parent, gap.end()) != other) {
        parent[root(parent, gap.end())] = other;
        joined++;
        widest = gap.width();
      }
    }
    if (joined > 0) {
      BigDecimal least =
          BigDecimal.valueOf(limit / 20).round(new MathContext(1, RoundingMode.DOWN));
      BigDecimal enough =
          BigDecimal.valueOf(widest * 1.001).round(new MathContext(1, RoundingMode.UP));
      String distance = least.max(enough).stripTrailingZeros().toPlainString();
      source.note(
          "some lines end just short of others; the option `join %s` would connect %s to another"
              .formatted(distance, joined + (joined == 1 ? " separate part" : " separate parts")));
    }
  }

  private static int root(int[] parent, int point) {
    int at = point;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /**
   * Puts a point into each line where an end comes within a distance of it, and returns the links
   * from the ends to those points. No line moves, and every id stays.
   */
  List<Link> close(double distance) throws InputException {
    Map<Integer, IntSet> partsByPoint = new HashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int point : parts.get(part)) {
        partsByPoint.computeIfAbsent(point, p -> new IntOpenHashSet(2)).add(part);
      }
    }
    IntFunction<IntSet> through = point -> partsByPoint.getOrDefault(point, IntSet.of());
    List<Gap> gaps =
        find(distance, Long.MAX_VALUE, (end, part) -> !through.apply(end).contains(part));
    if (gaps.size() > MOST_PER_END * ends().count()) {
      throw source.error(
          "the option `join` would tie each end to over "
              + MOST_PER_END
              + " lines; give a smaller distance");
    }
    Set<Link> links = new LinkedHashSet<>();
    Map<Integer, TreeMap<Double, Integer>> inserted = new HashMap<>();
    for (Gap gap : gaps) {
      int target = pointOf(gap);
      if (gap.fraction() > 0 && gap.fraction() < 1) {
        inserted
            .computeIfAbsent(gap.part(), p -> new TreeMap<>())
            .put(gap.segment() + gap.fraction(), target);
      }
      // A point of the end's own line is reached along that line, and in its direction.
      if (through.apply(target).intStream().noneMatch(through.apply(gap.end())::contains)) {
        links.add(new Link(Math.min(gap.end(), target), Math.max(gap.end(), target)));
      }
    }
    int part = 0;
    for (RoadLine road : roads) {
      for (int i = 0; i < road.points.size(); i++, part++) {
        TreeMap<Double, Integer> along = inserted.get(part);
        if (along != null) {
          road.points.set(i, merged(road.points.get(i), along));
        }
      }
    }
    return List.copyOf(links);
  }

  private int pointOf(Gap gap) {
    int a = parts.get(gap.part())[gap.segment()];
    int b = parts.get(gap.part())[gap.segment() + 1];
    if (gap.fraction() == 0 || gap.fraction() == 1) {
      return gap.fraction() == 0 ? a : b;
    }
    double x = surface.wrap(points.x(a) + gap.fraction() * east(a, b));
    double y = points.y(a) + gap.fraction() * (points.y(b) - points.y(a));
    return points.at(x, y, Double.NaN);
  }

  /** A part with further points, each by its segment's index plus its fraction of that segment. */
  private static int[] merged(int[] part, NavigableMap<Double, Integer> along) {
    for (int i = 0; i < part.length; i++) {
      along.put((double) i, part[i]);
    }
    return Polylines.withoutRepeats(along.values().stream().mapToInt(point -> point).toArray());
  }

  /** The floors of a lift are no gap, so its ends are left out. */
  private IntStream ends() {
    return parts.stream()
        .flatMapToInt(part -> IntStream.of(part[0], part[part.length - 1]))
        .distinct()
        .filter(end -> !points.isOnShaft(end));
  }

  private interface Apart {
    boolean test(int end, int part);
  }

  /**
   * Returns the gaps up to a width, between ends and the parts that they are apart from.
   *
   * @param effort how many pairs of an end and a segment to test, at about the most
   */
  private List<Gap> find(double width, long effort, Apart apart) {
    STRtree tree = new STRtree();
    int[] ends = ends().toArray();
    for (int end : ends) {
      Envelope reach = new Envelope(points.x(end), points.x(end), points.y(end), points.y(end));
      reach.expandBy(
          width / surface.xScale(points.y(end)) + 1e-12, width / surface.yScale() + 1e-12);
      tree.insert(reach, end);
      if (surface.geographic()) {
        // The same place a full turn away, as it is seen from across the antimeridian.
        Envelope twin = new Envelope(reach);
        twin.translate(-Math.copySign(360, points.x(end)), 0);
        tree.insert(twin, end);
      }
    }
    List<Gap> gaps = new ArrayList<>();
    long[] tests = {0};
    for (int p = 0; p < parts.size() && gaps.size() <= MOST_PER_END * (long) ends.length; p++) {
      int part = p;
      int[] line = parts.get(part);
      Map<Integer, Gap> nearest = new TreeMap<>();
      for (int s = 0; s + 1 < line.length && tests[0] < effort; s++) {
        int segment = s;
        double x = points.x(line[s]);
        Envelope box =
            new Envelope(
                x, x + east(line[s], line[s + 1]), points.y(line[s]), points.y(line[s + 1]));
        tree.query(
            box,
            item -> {
              tests[0]++;
              int end = (Integer) item;
              Gap gap = apart.test(end, part) ? measure(end, part, segment) : null;
              if (gap != null && gap.width() <= width + 1e-9) {
                nearest.merge(end, gap, (a, b) -> b.width() < a.width() ? b : a);
              }
            });
      }
      gaps.addAll(nearest.values());
    }
    return gaps;
  }

  /** How far one point lies east of another, by the shorter arc of the globe. */
  private double east(int from, int to) {
    return surface.wrap(points.x(to) - points.x(from));
  }

  /** Measures on a plane that touches the globe at the end. */
  private Gap measure(int end, int part, int segment) {
    int a = parts.get(part)[segment];
    int b = parts.get(part)[segment + 1];
    double xScale = surface.xScale(points.y(end));
    double ax = east(end, a) * xScale;
    double ay = (points.y(a) - points.y(end)) * surface.yScale();
    double dx = east(a, b) * xScale;
    double dy = (points.y(b) - points.y(a)) * surface.yScale();
    double square = dx * dx + dy * dy;
    double fraction =
        square == 0 ? 0 : Math.max(0, Math.min(1, -(ax * dx + ay * dy) / square)) + 0.0;
    return new Gap(
        end, part, segment, fraction, Math.hypot(ax + fraction * dx, ay + fraction * dy));
  }
}
