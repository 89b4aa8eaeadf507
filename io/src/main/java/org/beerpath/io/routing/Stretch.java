package org.beerpath.io.routing;

import org.beerpath.io.snap.Spot;

/** A part of a network's edge, travelled from one position to another. */
record Stretch(int edge, int from, int to) {
  /** This part's share of a weight or length of the whole edge. */
  double shareOf(double whole) {
    return from == to ? 0 : whole * ((double) Math.abs(to - from) / Spot.END);
  }
}
