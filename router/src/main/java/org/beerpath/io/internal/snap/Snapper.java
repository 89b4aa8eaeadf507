package org.beerpath.io.internal.snap;

import static org.beerpath.io.internal.snap.Nearest.NOTHING;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Snaps a coordinate to the nearest point along a road, by the rules of {@link Handicaps}. The
 * result depends on neither weights nor the order of calls. Safe for any number of threads.
 *
 * <p>The grid costs as much to build as many scans of the roads, so the first few snaps scan
 * instead: one route from a saved file never builds it. Both end in {@link Nearest}, and so agree.
 */
public final class Snapper {
  private static final double LEAST_LIMIT_M = 1000;
  private static final double FRAGMENT_HANDICAP_M = 500;
  private static final int EDGES_IN_LIMIT = 10;
  private static final int SCANS = 8;

  /** Points that go through each stage together. Their segments still fit the nearest cache. */
  private static final int BLOCK = 32;

  private final Network network;
  private final Ruler ruler;
  private final Handicaps handicaps;
  private final Lazy<SegmentGrid> grid;
  private final Lazy<Junctions> junctions;
  private final AtomicInteger scans = new AtomicInteger();

  public Snapper(Network network) {
    this.network = network;
    ruler = new Ruler(network.geometry().kind());
    double ofFragment = ruler.isGeographic() ? FRAGMENT_HANDICAP_M : 2 * meanSpan(network);
    handicaps = new Handicaps(network, new Roads(network), new Fragments(network), ofFragment);
    grid = new Lazy<>(() -> GridBuilder.build(band(0, Double.POSITIVE_INFINITY), ruler));
    junctions = new Lazy<>(() -> new Junctions(network, roads(), ruler));
  }

  /**
   * How far a coordinate may lie from a road unless the user says: ten mean edges, so that it grows
   * with a coarse network, and at least a kilometre or, on a plane, a hundredth of the extent.
   */
  public static double defaultLimit(Network network) {
    double least = LEAST_LIMIT_M;
    if (network.geometry().kind() != Coordinates.GEOGRAPHIC) {
      double[] box = network.geometry().bounds();
      least = box.length == 0 ? 0 : Math.max(box[2] - box[0], box[3] - box[1]) / 100;
    }
    double limit = Math.max(least, EDGES_IN_LIMIT * meanSpan(network));
    return Double.isFinite(limit)
        ? BigDecimal.valueOf(limit).round(new MathContext(1, RoundingMode.HALF_UP)).doubleValue()
        : Double.MAX_VALUE;
  }

  /** The mean straight distance between the ends of an edge, from an even sample. */
  private static double meanSpan(Network network) {
    Geometry at = network.geometry();
    Ruler ruler = new Ruler(at.kind());
    double sum = 0;
    int count = 0;
    int edges = network.edges().count();
    for (int edge = 0; edge < edges; edge += 1 + edges / 10_000) {
      if (network.isDrawn(edge)) {
        int u = network.sourceJunction(edge);
        int v = network.targetJunction(edge);
        sum += ruler.distance(at.x(u), at.y(u), at.x(v), at.y(v));
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }

  public Roads roads() {
    return handicaps.roads();
  }

  /** Built when directions are first asked for. */
  public Junctions junctions() {
    return junctions.get();
  }

  public Fragments fragments() {
    return handicaps.fragments();
  }

  /** Builds the grid now, ahead of many snaps. */
  public void prepare() {
    grid.get();
  }

  /**
   * Snaps a place on some level.
   *
   * @param closed the edges that are a last resort for now
   * @return null if no road lies within the limit
   */
  public @Nullable Snap snap(double x, double y, Level level, double limit, IntPredicate closed) {
    return snap(x, y, limit, segments -> new Nearest(segments, handicaps, level, limit, closed));
  }

  /**
   * The first edge of the road that is nearest to a point, be it a motorway, a tunnel or closed; -1
   * if none lies within the limit.
   */
  public int nearestRoad(double x, double y, double limit) {
    Snap snap =
        snap(
            x,
            y,
            limit,
            all -> new Nearest(all, handicaps, Level.GROUND, limit, e -> false).byDistanceAlone());
    return snap == null ? -1 : snap.edge();
  }

  private @Nullable Snap snap(
      double x, double y, double limit, Function<LineSegments, Nearest> judge) {
    if (!isPossible(x, y)) {
      return null;
    }
    boolean scan = !grid.isComputed() && scans.incrementAndGet() <= SCANS;
    SegmentGrid cells = scan ? GridBuilder.oneLeaf(band(y, limit)) : grid.get();
    Nearest nearest = judge.apply(cells.segments());
    return search(cells, nearest, ruler.wrap(x), y, cells.home(ruler.wrap(x), y), NOTHING);
  }

  /** Like {@link #snap} for so many places on the ground, as x and then y, and faster. */
  public @Nullable Snap[] snapAll(double[] points, int count, double limit, IntPredicate closed) {
    @Nullable Snap[] snaps = new Snap[count];
    if (!grid.isComputed() && scans.get() + count <= SCANS) {
      Arrays.setAll(
          snaps, i -> snap(points[2 * i], points[2 * i + 1], Level.GROUND, limit, closed));
      return snaps;
    }
    SegmentGrid cells = grid.get();
    Nearest nearest = new Nearest(cells.segments(), handicaps, Level.GROUND, limit, closed);
    long[] homes = new long[Math.min(count, BLOCK)];
    int[] sizes = new int[homes.length];
    int[] guesses = new int[homes.length];
    for (int first = 0; first < count; first += BLOCK) {
      int size = Math.min(BLOCK, count - first);
      cells.homes(points, first, size, homes);
      for (int i = 0; i < size; i++) {
        sizes[i] = cells.size(homes[i]);
      }
      for (int i = 0, at = 2 * first; i < size; i++, at += 2) {
        guesses[i] = cells.guess(homes[i], sizes[i], points[at], points[at + 1], ruler.yScale());
      }
      for (int i = 0; i < size; i++) {
        double x = points[2 * (first + i)];
        double y = points[2 * (first + i) + 1];
        if (isPossible(x, y)) {
          long home = ruler.wrap(x) == x ? homes[i] : cells.home(ruler.wrap(x), y);
          snaps[first + i] = search(cells, nearest, ruler.wrap(x), y, home, guesses[i]);
        }
      }
    }
    return snaps;
  }

  private boolean isPossible(double x, double y) {
    return ruler.isGeographic()
        ? Math.abs(y) <= 90 && Math.abs(x) <= Ruler.FULL_TURN
        : Double.isFinite(x) && Double.isFinite(y);
  }

  /** The segments of all that lies within a distance of some height. */
  private LineSegments band(double y, double distance) {
    double half = 1.001 * distance / ruler.yScale();
    return LineSegments.of(
        network, roads(), handicaps, Math.nextDown(y - half), Math.nextUp(y + half));
  }

  /** A good guess, offered first, lets the search dismiss most other segments at once. */
  private @Nullable Snap search(
      SegmentGrid cells, Nearest nearest, double x, double y, long home, int guess) {
    Snap snap = null;
    for (int pass = 0; pass < 2 && snap == null; pass++) {
      nearest.start(x, y, ruler, /* withLastResorts= */ pass > 0);
      if (guess != NOTHING) {
        nearest.offer(guess);
      }
      cells.search(nearest, home);
      if (ruler.isGeographic()) {
        nearest.moveTo(x - Ruler.FULL_TURN);
        cells.search(nearest);
        nearest.moveTo(x + Ruler.FULL_TURN);
        cells.search(nearest);
      }
      snap = nearest.snap(network);
    }
    return snap;
  }
}
