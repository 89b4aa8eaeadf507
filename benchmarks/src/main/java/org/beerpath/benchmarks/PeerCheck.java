package org.beerpath.benchmarks;

import org.beerpath.BeerIndex;
import org.beerpath.Engine;

/** Fails a benchmark whose peer does not answer as we do. */
final class PeerCheck {
  private static final int PAIRS = 1000;

  /** A peer's beer distance. */
  interface Peer {
    double beerDistance(int s, int t);
  }

  private PeerCheck() {}

  /** {@code tolerance} is what the peer's own rounding may add or drop. */
  static void agree(String network, Peer peer, double tolerance) {
    BeerIndex index = SavedIndexes.get(network, Engine.AUTO, "default");
    Pairs pairs = new Pairs(index.graph().vertexCount());
    for (int i = 0; i < PAIRS; i++) {
      double ours = index.beerDistance(pairs.from[i], pairs.to[i]);
      double theirs = peer.beerDistance(pairs.from[i], pairs.to[i]);
      if (ours != theirs && !(Math.abs(ours - theirs) <= tolerance)) {
        throw new IllegalStateException(
            pairs.from[i] + " to " + pairs.to[i] + ": we say " + ours + ", the peer " + theirs);
      }
    }
  }
}
