package org.beerpath.io.internal.snap;

import java.util.Arrays;

/** A line with its length up to each point, so that a slice costs time in its own size. */
public final class MeasuredLine {
  private final Ruler ruler;
  private final double[] line;
  private final double[] lengths;

  MeasuredLine(Ruler ruler, double[] line) {
    this.ruler = ruler;
    this.line = line;
    lengths = new double[line.length / 2];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] =
          lengths[i - 1]
              + ruler.distance(line[2 * i - 2], line[2 * i - 1], line[2 * i], line[2 * i + 1]);
    }
  }

  private double length() {
    return lengths[lengths.length - 1];
  }

  /** The share of the line that lies before one of its points; 0 if it has no length. */
  double fractionAt(int point) {
    return length() > 0 ? lengths[point] / length() : 0;
  }

  /** The x and y of each point from one position to another, which may be the lesser. */
  public double[] slice(int from, int to) {
    if (from > to) {
      return Ruler.reversed(slice(to, from));
    }
    if (from == 0 && to == Snap.END) {
      return line;
    }
    assert 0 <= from && to <= Snap.END : "a position lies on its edge";
    double start = length() * from / Snap.END;
    double end = length() * to / Snap.END;
    int first = pointsUpTo(start);
    int inner = Math.max(0, pointsUpTo(Math.nextDown(end)) - first);
    double[] part = new double[2 * inner + 4];
    interpolate(start, part, 0);
    System.arraycopy(line, 2 * first, part, 2, 2 * inner);
    interpolate(end, part, 2 * inner + 2);
    return part;
  }

  /** How many points lie at or before a length, by binary search. The first always counts. */
  private int pointsUpTo(double along) {
    int next = Arrays.binarySearch(lengths, 1, lengths.length, Math.nextUp(along));
    return next < 0 ? ~next : next;
  }

  private void interpolate(double along, double[] out, int at) {
    int i = pointsUpTo(along) - 1;
    out[at] = line[2 * i];
    out[at + 1] = line[2 * i + 1];
    if (i + 1 < lengths.length && along > lengths[i]) {
      double fraction = (along - lengths[i]) / (lengths[i + 1] - lengths[i]);
      out[at] = ruler.wrap(out[at] + fraction * ruler.wrap(line[2 * i + 2] - line[2 * i]));
      out[at + 1] += fraction * (line[2 * i + 3] - line[2 * i + 1]);
    }
  }
}
