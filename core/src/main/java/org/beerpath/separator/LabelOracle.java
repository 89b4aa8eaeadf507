package org.beerpath.separator;

import static org.beerpath.tree.RootedTree.NONE;

import org.beerpath.graph.Storage;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;

/**
 * The fast path, for complete labels: one scan of two label prefixes for each pair of {@link
 * Anchors}. Vertices are the user's, and {@code hubs} is positive, from {@link Anchors#hubs}.
 */
final class LabelOracle {
  private final Anchors anchors;
  private final Labels forward;
  private final Labels backward;

  /** At {@code 2 * vertex + anchor}: the trip from the vertex to its anchor. */
  private final TripTable leaving;

  /** Likewise, from the anchor to the vertex. */
  private final TripTable arriving;

  LabelOracle(Hierarchy tree, Metric metric, Labels forward, Labels backward, Storage storage) {
    this.forward = forward;
    this.backward = backward;
    anchors = new Anchors(tree, forward.plan());
    leaving = ramps(tree, metric.arcs(Metric.UP), storage);
    arriving = metric.isDirected() ? ramps(tree, metric.arcs(Metric.DOWN), storage) : leaving;
  }

  /** All that this adds to the labels. */
  static long bytesNeeded(Hierarchy tree, Metric metric, Storage storage) {
    return Anchors.sizeInBytes(tree) + metric.wayCount() * storage.bytesOfTrips(2 * tree.size());
  }

  /** The recurrence of {@link Labelling}, for just two ancestors. */
  private TripTable ramps(Hierarchy tree, TripTable arcs, Storage storage) {
    LabelPlan plan = forward.plan();
    TripTable ramps = storage.trips(2 * tree.size());
    Trip trip = new Trip();
    for (int v = 0; v < tree.size(); v++) {
      int vertex = tree.vertex(v);
      for (int anchor = 0; anchor < 2; anchor++) {
        trip.clear();
        if (plan.hasLabel(v) && anchor == 0) {
          trip.set(0, Double.POSITIVE_INFINITY, Trip.NO_STORE);
        }
        for (int arc = tree.begin(v); !plan.hasLabel(v) && arc < tree.end(v); arc++) {
          int head = tree.head(arc);
          if (!plan.hasLabel(head)) {
            trip.offerJoin(arcs, arc, ramps, 2 * tree.vertex(head) + anchor);
          } else if (plan.address(head) == anchors.address(vertex, anchor)) {
            trip.offerJoin(
                0,
                Double.POSITIVE_INFINITY,
                Trip.NO_STORE,
                arcs.distance(arc),
                arcs.beer(arc),
                arcs.store(arc));
          }
        }
        ramps.set(2 * vertex + anchor, trip);
      }
    }
    return ramps;
  }

  int hubs(int s, int t) {
    return anchors.hubs(s, t);
  }

  private int anchorCount(int vertex) {
    return anchors.address(vertex, 1) == NONE ? 1 : 2;
  }

  private int shared(int vertex, int anchor, int hubs) {
    return anchor == 0 ? hubs : Math.min(hubs, anchors.upperLength(vertex));
  }

  /** Starts to load what a query will read. The caller must use the number, or the reads vanish. */
  int touch(int s, int t, int hubs) {
    return touch(forward, leaving, s, hubs) + touch(backward, arriving, t, hubs);
  }

  private int touch(Labels labels, TripTable ramps, int vertex, int hubs) {
    int sum = labels.touch(anchors.address(vertex, 0), hubs);
    if (anchorCount(vertex) == 2) {
      sum += labels.touch(anchors.address(vertex, 1), shared(vertex, 1, hubs));
    }
    return sum + (int) (ramps.distance(2 * vertex) + ramps.beer(2 * vertex));
  }

  double distance(int s, int t, int hubs) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < anchorCount(s); i++) {
      for (int j = 0; j < anchorCount(t); j++) {
        int from = anchors.address(s, i);
        int to = anchors.address(t, j);
        double between =
            Rows.leastSum(
                forward.page(from).distances(),
                forward.offset(from),
                backward.page(to).distances(),
                backward.offset(to),
                shared(t, j, shared(s, i, hubs)));
        best = Math.min(best, leaving.distance(2 * s + i) + arriving.distance(2 * t + j) + between);
      }
    }
    return best;
  }

  double beerDistance(int s, int t, int hubs) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < anchorCount(s); i++) {
      for (int j = 0; j < anchorCount(t); j++) {
        int from = anchors.address(s, i);
        int to = anchors.address(t, j);
        double beer =
            Rows.beer(
                forward.page(from),
                forward.offset(from),
                backward.page(to),
                backward.offset(to),
                shared(t, j, shared(s, i, hubs)),
                leaving.distance(2 * s + i) + arriving.distance(2 * t + j),
                leaving.joinedBeer(2 * s + i, arriving, 2 * t + j));
        best = Math.min(best, beer);
      }
    }
    return best;
  }

  void trip(int s, int t, int hubs, Trip out) {
    out.clear();
    for (int i = 0; i < anchorCount(s); i++) {
      for (int j = 0; j < anchorCount(t); j++) {
        int length = shared(t, j, shared(s, i, hubs));
        offer(2 * s + i, anchors.address(s, i), 2 * t + j, anchors.address(t, j), length, out);
      }
    }
  }

  /** The store lies on a ramp or in one of the two labels; only a winner's is read. */
  private void offer(int onRamp, int from, int offRamp, int to, int length, Trip out) {
    TripTable up = forward.page(from);
    TripTable down = backward.page(to);
    int i = forward.offset(from);
    int j = backward.offset(to);
    double between = Rows.leastSum(up.distances(), i, down.distances(), j, length);
    double early = Rows.leastSum(up.beers(), i, down.distances(), j, length);
    double late = Rows.leastSum(up.distances(), i, down.beers(), j, length);
    double ramps = leaving.distance(onRamp) + arriving.distance(offRamp);
    double onRamps = leaving.joinedBeer(onRamp, arriving, offRamp);
    double beer = Trip.joinedBeer(ramps, onRamps, between, Math.min(early, late));
    int store;
    if (beer >= out.beer()) {
      store = out.store();
    } else if (beer == onRamps + between) {
      boolean first = onRamps == leaving.beer(onRamp) + arriving.distance(offRamp);
      store = first ? leaving.store(onRamp) : arriving.store(offRamp);
    } else if (early <= late) {
      store = forward.store(from, Rows.placeOfSum(up.beers(), i, down.distances(), j, early));
    } else {
      store = backward.store(to, Rows.placeOfSum(up.distances(), i, down.beers(), j, late));
    }
    out.set(Math.min(out.distance(), ramps + between), Math.min(out.beer(), beer), store);
  }
}
