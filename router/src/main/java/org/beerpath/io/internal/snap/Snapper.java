package org.beerpath.io.internal.snap;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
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
 * <p>The map is cut into {@link Tiles}, and a tile's {@link SegmentGrid} is built when a snap first
 * needs it, in a few milliseconds. So one route from a saved file looks at a tile or two.
 */
public final class Snapper {
  private static final double LEAST_LIMIT_M = 1000;
  private static final double FRAGMENT_HANDICAP_M = 500;
  private static final int EDGES_IN_LIMIT = 10;
  private static final int NO_TILE = -1;

  /** The segments of a tile. */
  private static final int TILE_SIZE = 8192;

  /** Points that go through each stage together. Their segments still fit the nearest cache. */
  private static final int BLOCK = 32;

  private final Network network;
  private final Ruler ruler;
  private final Handicaps handicaps;
  private final Lazy<Junctions> junctions;
  private final Tiles tiles;
  private final AtomicReferenceArray<@Nullable SegmentGrid> grids;

  /** Takes linear time. */
  public Snapper(Network network) {
    this(network, TILE_SIZE);
  }

  Snapper(Network network, int tileSize) {
    this(
        network,
        ForkJoinTask.adapt(() -> new Fragments(network)).fork(),
        new Roads(network),
        tileSize);
  }

  private Snapper(Network network, ForkJoinTask<Fragments> fragments, Roads roads, int tileSize) {
    this(network, roads, TileCutter.cut(network, roads, tileSize), fragments.join());
  }

  private Snapper(Network network, Roads roads, Tiles tiles, Fragments fragments) {
    this.network = network;
    this.tiles = tiles;
    ruler = new Ruler(network.geometry().kind());
    double ofFragment = ruler.isGeographic() ? FRAGMENT_HANDICAP_M : 2 * meanSpan(network);
    handicaps = new Handicaps(network, roads, fragments, ofFragment);
    grids = new AtomicReferenceArray<>(tiles.count());
    junctions = new Lazy<>(() -> new Junctions(network, roads, ruler));
  }

  /** Writes all that takes a pass over the whole network to find. */
  public void write(ArrayWriter out) throws IOException {
    roads().write(out);
    tiles.write(out);
    fragments().write(out);
  }

  public static Snapper read(ArrayReader in, Network network) throws IOException {
    return new Snapper(
        network, Roads.read(in, network), Tiles.read(in, network), Fragments.read(in, network));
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

  /** Builds all grids now, ahead of many snaps. */
  public void prepare() {
    IntStream.range(0, tiles.count()).parallel().forEach(this::grid);
  }

  /** Lets go of the grids, which are most of the snapper's memory, until they are needed again. */
  public void release() {
    IntStream.range(0, tiles.count()).forEach(tile -> grids.set(tile, null));
  }

  /** Threads that race may each build the same grid, which is cheaper than making them wait. */
  private SegmentGrid grid(int tile) {
    SegmentGrid grid = grids.get(tile);
    if (grid == null) {
      grid = GridBuilder.build(tiles, tile, handicaps, ruler);
      grids.set(tile, grid);
    }
    return grid;
  }

  /**
   * Snaps a place on some level.
   *
   * @param closed the edges that are a last resort for now
   * @return null if no road lies within the limit
   */
  public @Nullable Snap snap(double x, double y, Level level, double limit, IntPredicate closed) {
    return snap(x, y, new Nearest(handicaps, level, limit, closed));
  }

  /**
   * The first edge of the road that is nearest to a point, be it a motorway, a tunnel or closed; -1
   * if none lies within the limit.
   */
  public int nearestRoad(double x, double y, double limit) {
    Snap snap =
        snap(x, y, new Nearest(handicaps, Level.GROUND, limit, e -> false).byDistanceAlone());
    return snap == null ? -1 : snap.edge();
  }

  private @Nullable Snap snap(double x, double y, Nearest nearest) {
    if (!isPossible(x, y)) {
      return null;
    }
    double wrapped = ruler.wrap(x);
    int tile = tiles.home(wrapped, y);
    return search(nearest, wrapped, y, tile, grid(tile).home(wrapped, y));
  }

  /** Like {@link #snap} for so many places on the ground, as x and then y, and faster. */
  public @Nullable Snap[] snapAll(double[] points, int count, double limit, IntPredicate closed) {
    @Nullable Snap[] snaps = new Snap[count];
    Nearest nearest = new Nearest(handicaps, Level.GROUND, limit, closed);
    long[] homes = new long[BLOCK + 1]; // the last keeps what is read ahead
    int[] tileOf = new int[homes.length];
    SegmentGrid[] cells = new SegmentGrid[homes.length];

    for (int first = 0; first < count; first += BLOCK) {
      int size = Math.min(BLOCK, count - first);
      for (int i = 0, at = 2 * first; i < size; i++, at += 2) {
        tileOf[i] = tiles.home(points[at], points[at + 1]);
        cells[i] = grid(tileOf[i]);
      }
      SegmentGrid.homes(cells, points, first, size, homes);
      homes[BLOCK] = SegmentGrid.readAhead(cells, homes, size);
      for (int i = 0; i < size; i++) {
        double x = points[2 * (first + i)];
        double y = points[2 * (first + i) + 1];
        snaps[first + i] =
            isPossible(x, y) && ruler.wrap(x) == x
                ? search(nearest, x, y, tileOf[i], homes[i])
                : snap(x, y, nearest);
      }
    }
    return snaps;
  }

  private boolean isPossible(double x, double y) {
    return ruler.isGeographic()
        ? Math.abs(y) <= 90 && Math.abs(x) <= Ruler.FULL_TURN
        : Double.isFinite(x) && Double.isFinite(y);
  }

  private @Nullable Snap search(Nearest nearest, double x, double y, int tile, long home) {
    SegmentGrid cells = grid(tile);
    Snap snap = null;
    for (int pass = 0; pass < 2 && snap == null; pass++) {
      nearest.start(x, y, ruler, /* withLastResorts= */ pass > 0);

      cells.search(nearest, home);
      if (!tiles.encloses(tile, nearest)) {
        searchAround(nearest, x, tile);
      }
      if (ruler.isGeographic() && tiles.inReach(nearest, x - Ruler.FULL_TURN)) {
        searchAround(nearest, x - Ruler.FULL_TURN, NO_TILE);
      }
      if (ruler.isGeographic() && tiles.inReach(nearest, x + Ruler.FULL_TURN)) {
        searchAround(nearest, x + Ruler.FULL_TURN, NO_TILE);
      }
      snap = nearest.snap(network);
    }
    return snap;
  }

  /** Searches the tiles in reach of the point under some longitude, but for one that is done. */
  private void searchAround(Nearest nearest, double x, int done) {
    nearest.moveTo(x);
    tiles.around(
        nearest,
        tile -> {
          if (tile != done) {
            grid(tile).search(nearest, grid(tile).home(x, nearest.y()));
          }
        });
  }
}
