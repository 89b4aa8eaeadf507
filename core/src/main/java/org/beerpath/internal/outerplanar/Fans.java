package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.outerplanar.Triangulation.ROOT;

import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.tree.RangeMinimum;

/**
 * Trips along the chain of a fan, in O(1) (the paper's Lemmas 7 to 10). The <em>fan</em> of a
 * vertex c is the faces around it, and its <em>chain</em> is their edges opposite c.
 *
 * <p>In the dual tree, the fan is c's own face and two paths that descend from it. The first face
 * of such a path is its <em>head</em>. The others form a <em>run</em>: nodes whose elder is c.
 * Their edges to their parents are the chain, which ends with the edge from the head to its own
 * elder.
 *
 * <pre>
 *              c
 *        /   /   \    \
 *       v - u - head - elder(head)
 * </pre>
 *
 * The trip to the end of the chain is stored for each node. Any other stretch of a long run is a
 * range sum, plus the least detour to a store from one of its edges.
 */
final class Fans {
  /** Runs up to this length are walked, which is faster and needs no tables. */
  private static final int SHORT = 8;

  private final Triangulation faces;
  private final TripTable edges;
  private final TripTable toEnd;

  /** By node: its place in a list of all long runs, each from the top; -1 if its run is short. */
  private final int[] place;

  /** By place: the slot of the edge from that node to its parent. */
  private final int[] chainSlot;

  private final RangeSums lengths;
  private final RangeMinimum detours;

  Fans(Triangulation faces, OuterplanarTables tables) {
    this.faces = faces;
    edges = tables.edges();
    int n = faces.size();
    toEnd = tables.toChainEnd();
    place = new int[n];
    Trip trip = new Trip();
    for (int v = ROOT + 1; v < n; v++) {
      int p = faces.parent(v);
      if (faces.continuesRun(v)) {
        trip.clear();
        edges.offerJoin(faces.parentSlot(p), toEnd, p, trip);
      } else {
        edges.read(faces.elderSlot(p), trip);
      }
      toEnd.set(v, trip);
    }
    chainSlot = new int[placeLongRuns()];
    double[] weights = new double[chainSlot.length];
    for (int v = ROOT + 1; v < n; v++) {
      if (place[v] >= 0) {
        chainSlot[place[v]] = faces.parentSlot(v);
        weights[place[v]] = edges.distance(faces.parentSlot(v));
      }
    }
    lengths = new RangeSums(weights);
    detours = new RangeMinimum(chainSlot.length, this::detour, at -> edges.store(chainSlot[at]));
  }

  /** Fills {@link #place}, and returns how many places there are. */
  private int placeLongRuns() {
    // place first holds the length of the run from each node down.
    for (int v = place.length - 1; v > ROOT; v--) {
      place[v]++;
      if (faces.continuesRun(v)) {
        place[faces.parent(v)] = place[v];
      }
    }
    int used = 0;
    for (int v = ROOT + 1; v < place.length; v++) {
      int length = place[v];
      if (faces.continuesRun(v)) {
        place[v] = place[faces.parent(v)] < 0 ? -1 : place[faces.parent(v)] + 1;
      } else if (length > SHORT) {
        place[v] = used;
        used += length;
      } else {
        place[v] = -1;
      }
    }
    return used;
  }

  /** What a stop adds to the edge at a place. */
  private double detour(int at) {
    double beer = edges.beer(chainSlot[at]);
    return beer == Double.POSITIVE_INFINITY ? beer : beer - edges.distance(chainSlot[at]);
  }

  /** By node: the trip along the chain from its parent to the elder of its head. */
  TripTable toEnd() {
    return toEnd;
  }

  /**
   * Sets the trip along the chain from a node's parent to the parent of a higher node of its run.
   */
  void along(int node, int higher, Trip out) {
    int first = faces.parent(node);
    if (place[node] < 0) {
      edges.read(faces.parentSlot(first), out);
      for (int v = first; v != higher; ) {
        v = faces.parent(v);
        edges.extend(out, faces.parentSlot(v));
      }
      return;
    }
    double length = lengths.sum(place[higher], place[first]);
    int best = detours.argMin(place[higher], place[first]);
    double beer = length + detour(best);
    out.set(
        length,
        beer,
        beer < Double.POSITIVE_INFINITY ? edges.store(chainSlot[best]) : Trip.NO_STORE);
  }

  /** Like {@link #along}, but returns only the distance, and so reads fewer tables. */
  double lengthAlong(int node, int higher) {
    int v = faces.parent(node);
    double length = edges.distance(faces.parentSlot(v));
    for (int walked = 1; v != higher; walked++) {
      if (walked == SHORT) {
        return lengths.sum(place[higher], place[faces.parent(node)]);
      }
      v = faces.parent(v);
      length += edges.distance(faces.parentSlot(v));
    }
    return length;
  }

  /** The size without the {@link OuterplanarTables}, which the engine counts. */
  long sizeInBytes() {
    return Bytes.of(place, chainSlot) + lengths.sizeInBytes() + detours.sizeInBytes();
  }
}
