package org.beerpath.io.internal.query;

import org.beerpath.io.internal.snap.Snap;

/** A part of a network's edge, travelled from one position to another, which may be the lesser. */
public record EdgePart(int edge, int from, int to) {
  /** How much of the edge this is, from 0 to 1. */
  public double share() {
    return (double) Math.abs(to - from) / Snap.END;
  }

  public boolean isForward() {
    return from <= to;
  }
}
