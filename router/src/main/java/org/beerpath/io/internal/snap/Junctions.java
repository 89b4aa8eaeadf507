package org.beerpath.io.internal.snap;

import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Network;

/**
 * The roads that meet at each junction, as someone who stands there sees them. An <em>arm</em> is
 * one end of a road, whichever way its traffic runs. Arms are numbered junction by junction,
 * clockwise from north, and take six bytes each. Nothing here depends on weights or closures.
 * Immutable.
 */
public final class Junctions {
  /** In place of an arm. */
  public static final int NONE = -1;

  /** A road's heading is taken this far along it, past the kinks with which maps join roads. */
  private static final double SIGHT_M = 15;

  private final Network network;
  private final Roads roads;

  /** The arms of junction j are {@code start[j]..start[j+1]-1}. */
  private final int[] start;

  /** By arm: an end of the road's first edge, as {@link Network#endJunction} numbers them. */
  private final int[] ends;

  /** By arm: twice its bearing, plus one if an edge leaves by it from the junction's own vertex. */
  private final short[] codes;

  /** Takes linear time. */
  Junctions(Network network, Roads roads, Ruler ruler) {
    this.network = network;
    this.roads = roads;
    start = new int[network.junctionCount() + 1];
    ends = new int[2 * roads.count()];
    codes = new short[ends.length];
    for (int i = 0; i < ends.length; i++) {
      start[network.endJunction(2 * roads.firstEdge(i / 2) + i % 2)]++;
    }
    for (int junction = 0; junction < network.junctionCount(); junction++) {
      start[junction + 1] += start[junction];
    }
    double sight = ruler.isGeographic() ? SIGHT_M : 0;
    for (int road = 0; road < roads.count(); road++) {
      int edge = roads.firstEdge(road);
      double[] line = network.line(edge);
      for (int end = 2 * edge; end <= 2 * edge + 1; end++) {
        int junction = network.endJunction(end);
        int arm = --start[junction];
        ends[arm] = end;
        int bearing = ruler.bearing(line, end % 2 == 1, sight);
        codes[arm] = (short) (2 * bearing + (hasEdgeFrom(end, junction) ? 1 : 0));
      }
    }
    for (int junction = 0; junction < network.junctionCount(); junction++) {
      Arrays.quickSort(
          start[junction], start[junction + 1], (a, b) -> codes[a] - codes[b], this::swap);
    }
  }

  private void swap(int one, int other) {
    IntArrays.swap(ends, one, other);
    short code = codes[one];
    codes[one] = codes[other];
    codes[other] = code;
  }

  public int firstArm(int junction) {
    return start[junction];
  }

  public int armCount(int junction) {
    return start[junction + 1] - start[junction];
  }

  /** The first edge of an arm's road. */
  public int edge(int arm) {
    return ends[arm] / 2;
  }

  /** Away from the junction, as {@link Ruler#bearing} gives it. */
  public int bearing(int arm) {
    return codes[arm] >> 1;
  }

  /** Whether a trip may take an arm from a vertex of its junction, which knows the banned turns. */
  public boolean mayEnter(int arm, int vertex) {
    return vertex < network.junctionCount()
        ? (codes[arm] & 1) == 1
        : hasEdgeFrom(ends[arm], vertex);
  }

  private boolean hasEdgeFrom(int end, int vertex) {
    Edges edges = network.edges();
    for (int twin = end / 2; twin >= 0; twin = roads.nextTwin(twin)) {
      boolean leaves = roads.isReversed(twin) == (end % 2 == 1);
      if (!edges.directed() || (leaves && edges.source(twin) == vertex)) {
        return true;
      }
    }
    return false;
  }

  /** The arm at an end of any edge, given its junction; {@link #NONE} if it only joins copies. */
  public int armAt(int junction, int end) {
    int edge = end / 2;
    int side = roads.isReversed(edge) ? 1 - end % 2 : end % 2;
    // Most edges are the first of their road or come next, so most searches end in the first round.
    for (int least = edge - 1; ; least = NONE) {
      for (int arm = start[junction]; arm < start[junction + 1]; arm++) {
        int twin = ends[arm] % 2 == side && edge(arm) >= least ? edge(arm) : NONE;
        while (twin != NONE && twin < edge) {
          twin = roads.nextTwin(twin);
        }
        if (twin == edge) {
          return arm;
        }
      }
      if (least == NONE) {
        return NONE;
      }
    }
  }
}
