package org.beerpath.order;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Chooses the separator of a connected piece: the best flow cut along a few axes. */
final class Cuts {
  /** A piece this small takes any cut, however poor. */
  private static final int ALWAYS_ORDERED = 512;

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
    int n = piece.size();
    // A vertex that is adjacent to all others is in every separator.
    int[] hubs = new int[n];
    int count = 0;
    for (int v = 0; v < n; v++) {
      if (piece.degree(v) == n - 1) {
        hubs[count++] = v;
      }
    }
    return count > 0 ? Arrays.copyOf(hubs, count) : new Cuts(piece).search().vertices();
  }

  /** Planar graphs have separators below 3 sqrt(n), by Lipton and Tarjan. */
  private int greatestCut() {
    return Math.max(ALWAYS_ORDERED, (int) (3 * Math.sqrt(piece.size())));
  }

  /**
   * Cuts near the top are in every label and in most queries, so they get the most tries. More than
   * these made the labels of roads less than 1% smaller.
   */
  private int axisCount() {
    return piece.size() >= 10_000 ? 3 : piece.size() >= 100 ? 2 : 1;
  }

  private Cut search() {
    Cut best = new FlowCutter(piece, nextAxis()).run(greatestCut(), Cut.NONE);
    boolean large = piece.size() > 2 * ALWAYS_ORDERED;
    if (best.vertices().length == 0 || (large && !best.isBalanced())) {
      throw new TooDenseException(
          String.format(
              Locale.ROOT,
              "the graph has no small separators: %,d vertices do not split a part of %,d",
              greatestCut(),
              piece.size()));
    }
    Axis[] axes = new Axis[axisCount() - 1];
    Arrays.setAll(axes, i -> nextAxis());
    if (piece.size() >= PARALLEL_SIZE) {
      Cut first = best;
      return IntStream.range(0, axes.length)
          .parallel()
          .mapToObj(i -> new FlowCutter(piece, axes[i]).run(greatestCut(), first))
          .reduce(first, Cut::better);
    }
    for (Axis axis : axes) {
      best = new FlowCutter(piece, axis).run(greatestCut(), best);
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
