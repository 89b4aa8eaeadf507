package org.beerpath.separator;

import static org.beerpath.tree.RootedTree.NONE;

import org.beerpath.graph.Bytes;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;

/**
 * For complete labels, in one direction: all that a query must know of a vertex before it reads a
 * label, in half a cache line.
 *
 * <p>A labelled vertex is its own anchor. A piece of the fringe hangs from at most two labelled
 * nodes, its vertices' anchors: anchor 0 is the lower, and anchor 1 an ancestor of that. A ramp is
 * the trip between a vertex and an anchor. By the user's vertex, eight ints:
 *
 * <pre>
 *   0     the block of anchor 0 | the length of anchor 1's label, or 0
 *   1     anchor 0's two depths, from {@link BlockMinima#withinBlocks}
 *   2, 3  the addresses of the two labels; NONE where there is no such anchor
 *   4-7   if they are narrow: the distance and the beer distance of each ramp
 * </pre>
 */
final class Anchors {
  private static final int STRIDE = 8;

  /** With an array's header, this starts each record on a half line. */
  private static final int START = 4;

  private final Labels labels;
  private final int[] records;

  /** At {@code 2 * vertex + anchor}. Narrow weights are in the records instead. */
  private final TripTable ramps;

  Anchors(Hierarchy tree, TripTable arcs, Labels labels, BlockMinima blocks, boolean narrow) {
    this.labels = labels;
    records = new int[at(tree.size())];
    int[] depths = blocks.withinBlocks(tree);
    TripTable table = TripTable.scratch(2 * tree.size(), narrow);
    Trip trip = new Trip();
    for (int v = 0; v < tree.size(); v++) {
      place(tree, v, blocks, depths);
      for (int anchor = 0; anchor < 2; anchor++) {
        int ramp = 2 * tree.vertex(v) + anchor;
        findRamp(tree, arcs, table, v, anchor, trip);
        table.set(ramp, trip);
        if (narrow) {
          records[at(tree.vertex(v)) + 4 + 2 * anchor] = table.distances().ints()[ramp];
          records[at(tree.vertex(v)) + 5 + 2 * anchor] = table.beers().ints()[ramp];
        }
      }
    }
    ramps = narrow ? table.storesAlone() : table;
  }

  static long sizeInBytes(int vertexCount, boolean narrow) {
    int rampBytes = Integer.BYTES + (narrow ? 0 : 2 * Double.BYTES);
    return 4 * Bytes.HEADER + (long) Integer.BYTES * at(vertexCount) + 2L * rampBytes * vertexCount;
  }

  private static int at(int vertex) {
    return START + STRIDE * vertex;
  }

  private void place(Hierarchy tree, int v, BlockMinima blocks, int[] depths) {
    LabelPlan plan = labels.plan();
    int at = at(tree.vertex(v));
    int lower = plan.hasLabel(v) ? v : tree.parent(v);
    if (lower == NONE) {
      records[at + 2] = NONE;
      records[at + 3] = NONE;
    } else if (!plan.hasLabel(lower)) {
      System.arraycopy(records, at(tree.vertex(lower)), records, at, 4);
    } else {
      int upper = lower != v && tree.end(v) - tree.begin(v) == 2 ? tree.head(tree.begin(v)) : NONE;
      records[at] =
          (blocks.block(lower) << Character.SIZE) | (upper == NONE ? 0 : tree.depth(upper) + 1);
      records[at + 1] = depths[lower];
      records[at + 2] = plan.address(lower);
      records[at + 3] = upper == NONE ? NONE : plan.address(upper);
    }
  }

  /** The recurrence of {@link Labelling}, for one ancestor. */
  private void findRamp(
      Hierarchy tree, TripTable arcs, TripTable known, int v, int anchor, Trip out) {
    LabelPlan plan = labels.plan();
    out.clear();
    if (plan.hasLabel(v)) {
      out.set(anchor == 0 ? 0 : Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Trip.NO_STORE);
      return;
    }
    // Arcs come highest first, so an arc to the anchor itself comes before any join.
    for (int arc = tree.begin(v); arc < tree.end(v); arc++) {
      int head = tree.head(arc);
      if (!plan.hasLabel(head)) {
        out.offerJoin(arcs, arc, known, 2 * tree.vertex(head) + anchor);
      } else if (plan.address(head) == address(tree.vertex(v), anchor)) {
        arcs.read(arc, out);
      }
    }
  }

  Labels labels() {
    return labels;
  }

  int block(int vertex) {
    return records[at(vertex)] >>> Character.SIZE;
  }

  int depths(int vertex) {
    return records[at(vertex) + 1];
  }

  int address(int vertex, int anchor) {
    return records[at(vertex) + 2 + anchor];
  }

  /** How many of a query's hubs are in the label of anchor 1; none if there is no such anchor. */
  int upperHubs(int vertex, int hubs) {
    return Math.min(hubs, (char) records[at(vertex)]);
  }

  int narrowDistance(int vertex, int anchor) {
    return records[at(vertex) + 4 + 2 * anchor];
  }

  int narrowBeer(int vertex, int anchor) {
    return records[at(vertex) + 5 + 2 * anchor];
  }

  double wideDistance(int vertex, int anchor) {
    return ramps.distances().doubles()[2 * vertex + anchor];
  }

  double wideBeer(int vertex, int anchor) {
    return ramps.beers().doubles()[2 * vertex + anchor];
  }

  int rampStore(int vertex, int anchor) {
    return ramps.store(2 * vertex + anchor);
  }
}
