package org.beerpath.internal.cch;

import java.io.IOException;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;

/**
 * The weights of a {@link Hierarchy} with its stores. In each direction, an arc holds the best trip
 * between its ends through its tail's subtree; the distances are those of the {@link ArcWeights}. A
 * node's <em>loop</em> is its best closed walk with a stop, within its own subtree. Stores are
 * given by rank. An undirected graph has one table for both directions.
 */
public final class Metric {
  /** The direction from a node to its ancestors: that of a trip's first half. */
  public static final int UP = 0;

  public static final int DOWN = 1;

  /** The greatest weight that {@link #canAdd} allows. */
  private final double headroom;

  private final TripTable[] arcs;
  private final TripTable loops;
  private final HierarchyEngine plain;

  /** Takes about as long as a full customization. The engine must be compact. */
  public Metric(HierarchyEngine plain) {
    this.plain = plain;
    Customization trips =
        new Customization(graph(), plain.tree(), plain.weights(), plain.usesIntegers());
    arcs = trips.arcs();
    loops = trips.loops();
    headroom =
        isNarrow()
            ? (Values.NARROW_INFINITY - 1 - graph().greatestCost()) / 2 - plain.diameter()
            : Double.POSITIVE_INFINITY;
  }

  /** Passes over the metric of version 1 or 2, whose paths were vertices. It is computed again. */
  public static void skipEarlier(ArrayReader in, Graph graph, int version) throws IOException {
    boolean narrow =
        version == 1
            ? in.readBoolean()
            : Values.fitNarrow(graph, Double.longBitsToDouble(in.readLong()));
    for (int table = 0; table <= graph.directions(); table++) {
      in.skipArray(Values.bytesPerWeight(narrow)); // distances
      in.skipArray(Values.bytesPerWeight(narrow)); // beer distances
      in.skipArray(Integer.BYTES); // stores
      if (table < graph.directions()) {
        in.skipArray(Integer.BYTES); // parts, which the loops lack
      }
    }
  }

  public Graph graph() {
    return plain.graph();
  }

  public boolean isNarrow() {
    return loops.isNarrow();
  }

  /** Whether the tables' width still holds every answer if such a weight is added at each end. */
  public boolean canAdd(double weight) {
    return weight == (int) weight ? weight <= headroom : !isNarrow();
  }

  public TripTable arcs(int direction) {
    return arcs[Math.min(direction, arcs.length - 1)];
  }

  public TripTable loops() {
    return loops;
  }

  public ArcWeights weights() {
    return plain.weights();
  }

  /** Without what it shares with the plain weights. */
  public long sizeInBytes() {
    long bytes = loops.sizeInBytes();
    for (int direction = 0; direction < arcs.length; direction++) {
      Values shared = weights().plain(direction).base();
      bytes +=
          arcs[direction].sizeInBytes()
              - (shared.isNarrow() == isNarrow() ? shared.sizeInBytes() : 0);
    }
    return bytes;
  }
}
