package org.beerpath.io.internal.snap;

import static it.unimi.dsi.fastutil.HashCommon.murmurHash3;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Network;

/**
 * A network's edges gathered into roads. Edges that join the same junctions by the same shape are
 * <em>twins</em>, such as the two directions of a street, and count as one road for snapping. A
 * straight edge between two copies of a junction is no road. Immutable.
 */
public final class Roads {
  private static final int NONE = -1;

  private final Network network;
  private final int[] firstEdge;
  private final int[] nextTwin;
  private final BitSet reversed = new BitSet();

  /** Takes linear time. */
  public Roads(Network network) {
    this.network = network;
    int edges = network.edges().count();
    nextTwin = new int[edges];
    Arrays.fill(nextTwin, NONE);
    IntArrayList firsts = new IntArrayList();
    // An open-addressing table of the latest edge of each road so far, plus one.
    int[] latest = new int[edges + edges / 2 + 1];
    for (int edge = 0; edge < edges; edge++) {
      if (joinsCopies(edge)) {
        continue;
      }
      int slot = (int) (((hash(edge) >>> Integer.SIZE) * latest.length) >>> Integer.SIZE);
      while (latest[slot] != 0 && !areTwins(edge, latest[slot] - 1)) {
        slot = slot + 1 == latest.length ? 0 : slot + 1;
      }
      int twin = latest[slot] - 1;
      latest[slot] = edge + 1;
      if (twin == NONE) {
        firsts.add(edge);
      } else {
        nextTwin[twin] = edge;
        reversed.set(edge, reversed.get(twin) == follows(edge, twin, false));
      }
    }
    firstEdge = firsts.toIntArray();
  }

  private boolean joinsCopies(int edge) {
    return network.sourceJunction(edge) == network.targetJunction(edge)
        && network.edges().source(edge) != network.edges().target(edge)
        && network.geometry().bendCount(edge) == 0;
  }

  /** A sum over an edge's ends and bends, which is the same in either direction. */
  private long hash(int edge) {
    Geometry geometry = network.geometry();
    long hash =
        murmurHash3((long) network.sourceJunction(edge))
            + murmurHash3((long) network.targetJunction(edge));
    for (int i = geometry.bendCount(edge) - 1; i >= 0; i--) {
      long x = Double.hashCode(geometry.bendX(edge, i) + 0.0);
      hash += murmurHash3(31 * x + Double.hashCode(geometry.bendY(edge, i) + 0.0));
    }
    return hash;
  }

  private boolean areTwins(int edge, int other) {
    return follows(edge, other, false) || follows(edge, other, true);
  }

  /** Whether an edge has the ends and the bends of another, in their order or else backward. */
  private boolean follows(int edge, int other, boolean backward) {
    Geometry geometry = network.geometry();
    int start = 2 * other + (backward ? 1 : 0);
    if (network.sourceJunction(edge) != network.endJunction(start)
        || network.targetJunction(edge) != network.endJunction(start ^ 1)) {
      return false;
    }
    int count = geometry.bendCount(edge);
    boolean alike = count == geometry.bendCount(other);
    for (int i = 0; alike && i < count; i++) {
      int j = backward ? count - 1 - i : i;
      alike =
          geometry.bendX(edge, i) == geometry.bendX(other, j)
              && geometry.bendY(edge, i) == geometry.bendY(other, j);
    }
    return alike;
  }

  public int count() {
    return firstEdge.length;
  }

  /** The lowest edge of a road. Roads are numbered in the order of these. */
  public int firstEdge(int road) {
    return firstEdge[road];
  }

  /** The next higher edge of the same road, or -1. */
  public int nextTwin(int edge) {
    return nextTwin[edge];
  }

  /** Whether an edge runs against the first edge of its road. */
  public boolean isReversed(int edge) {
    return reversed.get(edge);
  }
}
