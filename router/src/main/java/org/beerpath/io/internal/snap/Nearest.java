package org.beerpath.io.internal.snap;

import java.util.function.IntPredicate;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best of the segments that it is offered for a point: the least distance plus handicap,
 * and then the lowest edge. So neither the order of offers nor a repeated one matters. It serves
 * one thread, for one point after another.
 */
final class Nearest {
  /**
   * The low bits of a score that give way to the number of its segment, when the two are sorted.
   */
  private static final long SEGMENT_BITS = Integer.MAX_VALUE;

  private static final long ONE = Double.doubleToRawLongBits(1);

  /** Keeps rounding from hiding a segment that ties with the best. */
  private static final double SLACK = 1 + 1e-9;

  private final Handicaps handicaps;
  private final Level level;
  private final double limit;
  private final IntPredicate closed;
  private final boolean onGround;

  private double x;
  private double y;
  private double xScale;
  private double yScale;
  private boolean lastResort;

  /** Whether the handicaps that are stored with the segments apply, unless an edge is closed. */
  private boolean usual;

  /** Whether the distance to a road is all that counts. */
  private boolean plain;

  // The best segment so far, if the score is finite.
  private int owner;
  private long span;
  private double score;
  private double distance;
  private double fraction;
  private double reach;

  /** The fraction of the segment that was measured last. */
  private double along;

  Nearest(Handicaps handicaps, Level level, double limit, IntPredicate closed) {
    this.handicaps = handicaps;
    this.level = level;
    this.limit = limit;
    this.closed = closed;
    onGround = level.isGround() && !level.hasFloors();
  }

  /** Forgets all offers, and takes a new point. */
  void start(double newX, double newY, Ruler ruler, boolean withLastResorts) {
    x = newX;
    y = newY;
    xScale = ruler.xScale(newY);
    yScale = ruler.yScale();
    lastResort = withLastResorts;
    usual = onGround && !lastResort && !plain;
    score = Double.POSITIVE_INFINITY;
    reach = limit * SLACK;
  }

  /** From now on no road has a handicap, and a junction with no road is passed over. */
  Nearest byDistanceAlone() {
    plain = true;
    return this;
  }

  /** Goes on with the same point under another longitude, such as 181 for -179. */
  void moveTo(double newX) {
    x = newX;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  double xScale() {
    return xScale;
  }

  double yScale() {
    return yScale;
  }

  /** No segment that is farther than this can win. */
  double reach() {
    return reach;
  }

  /**
   * Offers a range of a list of segments. A pass with no branch finds the two lowest scores. The
   * first is mostly the answer, and the second then shows that no other needs a closer look.
   */
  void offer(LineSegments segments, int[] list, int from, int to) {
    long first = Long.MAX_VALUE;
    long second = Long.MAX_VALUE;
    for (int i = from; i < to; i++) {
      double least = away(segments, list[i]) + (usual ? segments.handicap(list[i]) : 0);
      long key = (Double.doubleToRawLongBits(least) & (Long.MAX_VALUE - SEGMENT_BITS)) | list[i];
      long lower = negativePart(key - first);
      second += negativePart(key - lower - second);
      first += lower;
    }
    if (mayWin(first)) {
      weigh(segments, (int) (first & SEGMENT_BITS));
      for (int i = mayWin(second) ? from : to; i < to; i++) {
        weigh(segments, list[i]);
      }
    }
  }

  private boolean mayWin(long key) {
    return Double.longBitsToDouble(key & ~SEGMENT_BITS) <= score;
  }

  private static long negativePart(long value) {
    return value & value >> 63;
  }

  /** The distance to a segment. It leaves in {@link #along} where on the segment that is. */
  private double away(LineSegments segments, int segment) {
    double startX = (segments.x(segment) - x) * xScale;
    double startY = (segments.y(segment) - y) * yScale;
    double runX = segments.runX(segment) * xScale;
    double runY = segments.runY(segment) * yScale;
    double run = runX * runX + runY * runY + Double.MIN_NORMAL; // never 0
    along = clamp(-(startX * runX + startY * runY) / run);
    double offX = startX + along * runX;
    double offY = startY + along * runY;
    return Math.sqrt(offX * offX + offY * offY);
  }

  /**
   * Limits a value to the range 0 to 1. It works on the bits, which order as the values do, and has
   * no branch.
   */
  private static double clamp(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long excess = bits - negativePart(bits) - ONE;
    return Double.longBitsToDouble(ONE + negativePart(excess));
  }

  /** Keeps a segment if it beats the best so far. */
  private void weigh(LineSegments segments, int segment) {
    double away = away(segments, segment);
    if (away > reach) {
      return;
    }
    double total = away + handicap(segments, segment);
    int rival = segments.owner(segment);
    boolean ties =
        total == score && (rival != owner ? rival < owner : segments.span(segment) < span);
    if ((total < score || ties) && away <= limit && total < Double.POSITIVE_INFINITY) {
      owner = rival;
      span = segments.span(segment);
      score = total;
      distance = away;
      fraction = along;
      reach = (total < limit ? total : limit) * SLACK;
    }
  }

  private double handicap(LineSegments segments, int segment) {
    int road = segments.owner(segment);
    if (plain) {
      return road < 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return usual && (road < 0 || !closed.test(road))
        ? segments.handicap(segment)
        : handicaps.of(road, level, closed, lastResort);
  }

  /** The nearest point of the best segment, or null if none was within the limit. */
  @Nullable Snap snap(Network network) {
    if (score == Double.POSITIVE_INFINITY) {
      return null;
    }
    int edge = owner;
    int position = LineSegments.position(span, fraction);
    int junction = Ids.ABSENT;
    if (position == 0) {
      junction = edge < 0 ? ~edge : network.sourceJunction(edge);
    } else if (position == Snap.END) {
      junction = network.targetJunction(edge);
    }
    return new Snap(
        junction, edge, position, distance, lastResort ? Double.POSITIVE_INFINITY : score);
  }
}
