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
  /** In place of a segment. */
  static final int NOTHING = -1;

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

  /** Keeps a segment if it beats the best so far. */
  void offer(LineSegments segments, int segment) {
    double startX = (segments.x(segment) - x) * xScale;
    double startY = (segments.y(segment) - y) * yScale;
    double runX = segments.runX(segment) * xScale;
    double runY = segments.runY(segment) * yScale;
    double run = runX * runX + runY * runY + Double.MIN_NORMAL; // never 0
    double t = clamp(-(startX * runX + startY * runY) / run);
    double offX = startX + t * runX;
    double offY = startY + t * runY;
    double squared = offX * offX + offY * offY;
    double allowed = score * SLACK - (usual ? segments.handicap(segment) : 0);
    if (squared <= allowed * Math.abs(allowed)) {
      weigh(segments, segment, t, Math.sqrt(squared));
    }
  }

  /**
   * Limits a value to the range 0 to 1. It works on the bits, which order as the values do, and has
   * no branch.
   */
  private static double clamp(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long excess = (bits & ~(bits >> 63)) - ONE;
    return Double.longBitsToDouble(ONE + (excess & excess >> 63));
  }

  private void weigh(LineSegments segments, int segment, double t, double away) {
    double total = away + handicap(segments, segment);
    int rival = segments.owner(segment);
    boolean ties =
        total == score && (rival != owner ? rival < owner : segments.span(segment) < span);
    if ((total < score || ties) && away <= limit && total < Double.POSITIVE_INFINITY) {
      owner = rival;
      span = segments.span(segment);
      score = total;
      distance = away;
      fraction = t;
      reach = (total < limit ? total : limit) * SLACK;
    }
  }

  private float handicap(LineSegments segments, int segment) {
    int road = segments.owner(segment);
    if (plain) {
      return road < 0 ? Float.POSITIVE_INFINITY : 0;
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
