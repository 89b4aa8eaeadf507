package org.beerpath.io.internal.snap;

import static it.unimi.dsi.fastutil.HashCommon.murmurHash3;
import static org.beerpath.internal.binary.ArrayReader.require;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.BitSet;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Longs;
import org.beerpath.io.internal.model.Network;

/**
 * A network's edges gathered into roads. Edges that join the same junctions by the same shape are
 * <em>twins</em>, such as the two directions of a street, and count as one road for snapping. A
 * straight edge between two copies of a junction is no road. Immutable.
 */
public final class Roads {
  private static final int NONE = -1;

  private final Network network;
  private final Longs firstEdge;

  /** By edge: how much higher its next twin is, or 0 if it has none. */
  private final Longs toTwin;

  private final BitSet reversed;

  private Roads(Network network, Longs firstEdge, Longs toTwin, BitSet reversed) {
    this.network = network;
    this.firstEdge = firstEdge;
    this.toTwin = toTwin;
    this.reversed = reversed;
  }

  /** Takes linear time. */
  public Roads(Network network) {
    this.network = network;
    int edges = network.edges().count();
    int[] gaps = new int[edges];
    IntArrayList firsts = new IntArrayList();
    reversed = new BitSet();
    // An open-addressing table of the latest edge of each road so far, plus one.
    int[] latest = new int[edges + edges / 2 + 1];
    for (int edge = 0, slot = 0; edge < edges; edge++) {
      if (joinsCopies(edge)) {
        continue;
      }
      if (!network.edges().isWayBack(edge)) { // else it has the slot of the edge before
        slot = (int) (((hash(edge) >>> Integer.SIZE) * latest.length) >>> Integer.SIZE);
        while (latest[slot] != 0 && !areTwins(edge, latest[slot] - 1)) {
          slot = slot + 1 == latest.length ? 0 : slot + 1;
        }
      }
      int twin = latest[slot] - 1;
      latest[slot] = edge + 1;
      if (twin == NONE) {
        firsts.add(edge);
      } else {
        gaps[twin] = edge - twin;
        reversed.set(edge, reversed.get(twin) == follows(edge, twin, false));
      }
    }
    firstEdge = Longs.of(firsts.size(), firsts::getInt);
    toTwin = Longs.of(edges, edge -> gaps[edge]);
  }

  void write(ArrayWriter out) throws IOException {
    firstEdge.write(out);
    toTwin.write(out);
    out.write(reversed.toByteArray());
  }

  static Roads read(ArrayReader in, Network network) throws IOException {
    int edges = network.edges().count();
    Roads roads = new Roads(network, Longs.read(in), Longs.read(in), in.readBits(edges));
    require(
        roads.firstEdge.isWithin(0, edges)
            && roads.toTwin.size() == edges
            && roads.toTwin.isWithin(0, edges),
        "a road of no edge");
    return roads;
  }

  private boolean joinsCopies(int edge) {
    return network.sourceJunction(edge) == network.targetJunction(edge)
        && network.edges().source(edge) != network.edges().target(edge)
        && network.geometry().bendCount(edge) == 0;
  }

  /** A sum over an edge's ends and bends, which is the same in either direction. */
  private long hash(int edge) {
    long hash =
        murmurHash3((long) network.sourceJunction(edge))
            + murmurHash3((long) network.targetJunction(edge));
    double[] line = network.line(edge);
    for (int i = 2; i + 2 < line.length; i += 2) {
      hash +=
          murmurHash3(31L * Double.hashCode(line[i] + 0.0) + Double.hashCode(line[i + 1] + 0.0));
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
    return firstEdge.size();
  }

  /** The lowest edge of a road. Roads are numbered in the order of these. */
  public int firstEdge(int road) {
    return firstEdge.getInt(road);
  }

  /** The next higher edge of the same road, or -1. */
  public int nextTwin(int edge) {
    int gap = toTwin.getInt(edge);
    return gap > 0 && gap < toTwin.size() - edge ? edge + gap : NONE;
  }

  /** Whether an edge runs against the first edge of its road. */
  public boolean isReversed(int edge) {
    return reversed.get(edge);
  }
}
