package org.beerpath.io.internal.format.osm;

import org.beerpath.io.internal.format.text.Degrees;

/** The part of a way from one junction to the next. It becomes one edge, or several copies. */
final class Stretch {
  final long way;
  final Passage passage;

  /** Lon and lat of each point, with both ends. */
  final double[] line;

  int from;
  int to;

  /** Seconds along the way and against it; infinity for a direction that is closed. */
  double forward;

  double backward;

  /** The way's access, unless a gate on it or the roads that lead to it allow less. */
  Permission access;

  /** Whether places are kept from snapping to this stretch. */
  boolean hidden;

  Stretch(long way, Passage passage, double[] line, int from, int to) {
    assert line.length % 2 == 0 && from >= 0 && to >= 0;
    this.way = way;
    this.passage = passage;
    this.line = line;
    this.from = from;
    this.to = to;
    access = passage.access();
    hidden = passage.hidden();
  }

  /** Returns a part of this stretch, which takes a share of its time. */
  Stretch part(double[] partLine, int start, int end, double share) {
    Stretch part = new Stretch(way, passage, partLine, start, end);
    part.forward = Double.isFinite(forward) ? share * forward : forward;
    part.backward = Double.isFinite(backward) ? share * backward : backward;
    part.access = access;
    return part;
  }

  boolean isPrivate() {
    return access == Permission.PRIVATE;
  }

  boolean isStreet() {
    return passage.role() == Passage.Role.STREET;
  }

  static double metres(double[] line) {
    double metres = 0;
    for (int i = 2; i < line.length; i += 2) {
      metres += Degrees.metres(line[i - 2], line[i - 1], line[i], line[i + 1]);
    }
    return metres;
  }
}
