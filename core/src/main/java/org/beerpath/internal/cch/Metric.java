package org.beerpath.internal.cch;

import java.io.IOException;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.Diameter;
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

  private final Graph graph;

  /** At least the greatest finite distance. It decides whether weights are narrow. */
  private final double diameter;

  /** The greatest weight that {@link #canAdd} allows. */
  private final double headroom;

  private final TripTable[] arcs;
  private final TripTable loops;
  private final ArcWeights weights;

  private Metric(
      Graph graph, double diameter, ArcWeights weights, TripTable[] arcs, TripTable loops) {
    this.graph = graph;
    this.diameter = diameter;
    this.arcs = arcs;
    this.loops = loops;
    this.weights = weights;
    headroom =
        loops.isNarrow()
            ? (Values.NARROW_INFINITY - 1 - graph.greatestCost()) / 2 - diameter
            : Double.POSITIVE_INFINITY;
  }

  static Metric of(Graph graph, Hierarchy tree) {
    double diameter = Diameter.upperBound(graph);
    return withStores(
        graph, tree, diameter, ArcWeights.of(graph, tree, Values.fitNarrow(graph, diameter)));
  }

  /** For a graph that differs only in its stores. It shares all that concerns plain walks. */
  Metric withStoresOf(Graph changed, Hierarchy tree) {
    boolean sameWidth = Values.fitNarrow(changed, diameter) == isNarrow();
    return sameWidth ? withStores(changed, tree, diameter, weights) : of(changed, tree);
  }

  private static Metric withStores(
      Graph graph, Hierarchy tree, double diameter, ArcWeights weights) {
    Customization trips = new Customization(graph, tree, weights);
    return new Metric(graph, diameter, weights, trips.arcs(), trips.loops());
  }

  public static Metric read(ArrayReader in, Graph graph, Hierarchy tree) throws IOException {
    double diameter = Double.longBitsToDouble(in.readLong());
    ArrayReader.require(diameter >= 0, "its diameter is impossible");
    boolean narrow = Values.fitNarrow(graph, diameter);
    ArcWeights weights = ArcWeights.read(in, graph, tree, narrow);
    int rankCount = Math.max(1, graph.stores().size());
    TripTable[] arcs = new TripTable[graph.directions()];
    for (int direction = 0; direction < arcs.length; direction++) {
      arcs[direction] = TripTable.read(in, weights.plain(direction), rankCount);
    }
    TripTable loops = TripTable.read(in, Values.of(tree.size(), narrow), rankCount);
    return new Metric(graph, diameter, weights, arcs, loops);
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

  void write(ArrayWriter out) throws IOException {
    out.writeLong(Double.doubleToLongBits(diameter));
    weights.write(out);
    for (TripTable table : arcs) {
      table.write(out);
    }
    loops.write(out);
  }

  public Graph graph() {
    return graph;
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
    return weights;
  }

  long sizeInBytes() {
    long stores = arcs[UP].sizeInBytes() - arcs[UP].distances().sizeInBytes();
    return weights.sizeInBytes() + arcs.length * stores + loops.sizeInBytes();
  }
}
