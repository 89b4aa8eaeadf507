package org.beerpath.order;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beerpath.graph.IntList;

/** Chooses the separator of a connected piece: the best flow cut along a few axes. */
final class Cuts {
  /** A cut of this size is taken in a piece of any size. */
  private static final int SMALL_CUT = 512;

  /** From this size on, axes run side by side, as there are too few pieces to fill the cores. */
  private static final int PARALLEL_SIZE = 100_000;

  private final Piece piece;

  /** By vertex: the hops to the nearest end of an axis so far. */
  private final int[] clearance;

  private Cuts(Piece piece) {
    this.piece = piece;
    clearance = piece.hopsFrom(0);
  }

  static int[] best(Piece piece) {
    int[] hubs = hubs(piece);
    if (hubs.length > greatestCut(piece) && isLarge(piece)) {
      throw tooDense(piece);
    }
    return hubs.length > 0 ? hubs : new Cuts(piece).search().vertices();
  }

  /**
   * The vertices that are adjacent to all others, or to more than a cut may hold. They go first: a
   * shore that took one in would have a border too long to cut.
   */
  private static int[] hubs(Piece piece) {
    int least = Math.min(piece.size() - 1, greatestCut(piece));
    IntList hubs = new IntList();
    for (int v = 0; v < piece.size(); v++) {
      if (piece.degree(v) >= least) {
        hubs.add(v);
      }
    }
    return hubs.toArray();
  }

  /** Planar graphs have separators below 3 sqrt(n), by Lipton and Tarjan. */
  private static int greatestCut(Piece piece) {
    return Math.max(SMALL_CUT, (int) (3 * Math.sqrt(piece.size())));
  }

  /** A smaller piece takes any cut, however poor. */
  private static boolean isLarge(Piece piece) {
    return piece.size() > 2 * SMALL_CUT;
  }

  private static TooDenseException tooDense(Piece piece) {
    return new TooDenseException(
        String.format(
            Locale.ROOT,
            "the graph has no small separators: %,d vertices do not split a part of %,d",
            greatestCut(piece),
            piece.size()));
  }

  /**
   * Cuts near the top are in every label and in most queries, so they get the most tries. More than
   * these made the labels of roads less than 1% smaller.
   */
  private int axisCount() {
    return piece.size() >= 10_000 ? 3 : piece.size() >= 100 ? 2 : 1;
  }

  private Cut search() {
    int limit = isLarge(piece) ? greatestCut(piece) : piece.size();
    Cut best = new FlowCutter(piece, nextAxis()).run(limit, Cut.NONE);
    if (isLarge(piece) && !best.isBalanced()) {
      throw tooDense(piece);
    }
    Axis[] axes = new Axis[axisCount() - 1];
    Arrays.setAll(axes, i -> nextAxis());
    if (piece.size() >= PARALLEL_SIZE) {
      Cut first = best;
      return IntStream.range(0, axes.length)
          .parallel()
          .mapToObj(i -> new FlowCutter(piece, axes[i]).run(limit, first))
          .reduce(first, Cut::better);
    }
    for (Axis axis : axes) {
      best = new FlowCutter(piece, axis).run(limit, best);
    }
    return best;
  }

  /** From the vertex farthest from earlier axes' ends, to the vertex farthest from that. */
  private Axis nextAxis() {
    int source = farthest(clearance);
    int[] lean = piece.hopsFrom(source);
    int target = farthest(lean);
    int[] fromTarget = piece.hopsFrom(target);
    for (int v = 0; v < lean.length; v++) {
      clearance[v] = Math.min(clearance[v], Math.min(lean[v], fromTarget[v]));
      lean[v] -= fromTarget[v];
    }
    return new Axis(source, target, lean);
  }

  private static int farthest(int[] hops) {
    int best = 0;
    for (int v = 1; v < hops.length; v++) {
      if (hops[v] >= hops[best]) {
        best = v;
      }
    }
    return best;
  }
}
