package org.beerpath.outerplanar;

import static org.beerpath.outerplanar.Clusters.GATES;
import static org.beerpath.outerplanar.Clusters.TOP_PORTAL;

import org.beerpath.graph.Storage;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;

/**
 * Answers for vertices of different clusters, with three joins and linear space: from each vertex
 * to the portal of its cluster, from there to the separator between them, and across that.
 *
 * <p>A label is the 2x2 matrix of trips from the ends of a cluster's facing portal (rows) to the
 * ends of its separator (columns). The graph is undirected, so the far half is the transpose.
 */
final class FarOracle {
  private final Clusters clusters;
  private final Separators separators;
  private final TripTable toGates;

  /** By level: entry {@code 4 * cluster + 2 * row + column}. */
  private final TripTable[] labels;

  FarOracle(
      Triangulation faces,
      TripTable edges,
      Clusters clusters,
      Separators separators,
      Storage storage) {
    this.clusters = clusters;
    this.separators = separators;
    GateTrips gates = new GateTrips(faces, edges, clusters, storage);
    toGates = gates.ofVertices();
    labels = new TripTable[separators.levelCount()];
    for (int level = 0; level < labels.length; level++) {
      labels[level] = storage.trips(4 * clusters.count());
      label(level, gates.betweenGates());
    }
  }

  /** Spreads outwards from each separator: first up to the top of its piece, then down. */
  private void label(int level, TripTable between) {
    Trip trip = new Trip();
    for (int c = clusters.count() - 1; c > 0; c--) {
      int parent = clusters.parent(c);
      int parting = separators.level(c, parent);
      if (parting == level) {
        for (int entry = 0; entry < 4; entry++) {
          between.read(GateTrips.between(c, entry / 2, entry % 2), trip);
          labels[level].set(4 * c + entry, trip);
          labels[level].set(4 * parent + entry, trip);
        }
      } else if (parting > level && separators.facing(level, c) != TOP_PORTAL) {
        cross(level, c, TOP_PORTAL, parent, between, trip);
      }
    }
    for (int c = 1; c < clusters.count(); c++) {
      int parent = clusters.parent(c);
      if (separators.level(c, parent) > level && separators.facing(level, c) == TOP_PORTAL) {
        cross(level, parent, clusters.portalInParent(c), c, between, trip);
      }
    }
  }

  /** Labels the neighbour that lies behind a portal of a labelled cluster. */
  private void cross(
      int level, int cluster, int portal, int neighbour, TripTable between, Trip trip) {
    int facing = separators.facing(level, cluster);
    for (int entry = 0; entry < 4; entry++) {
      int from = GateTrips.between(cluster, portal + entry / 2, facing);
      trip.clear();
      trip.offerJoin(between, from, labels[level], 4 * cluster + entry % 2);
      trip.offerJoin(between, from + 1, labels[level], 4 * cluster + 2 + entry % 2);
      labels[level].set(4 * neighbour + entry, trip);
    }
  }

  /** Sets the trip from a vertex to end 0 or 1 of its separator of a level. */
  void toSeparator(int vertex, int level, int end, Trip out) {
    int cluster = clusters.ofVertex(vertex);
    int gate = GATES * vertex + separators.facing(level, cluster);
    out.clear();
    out.offerJoin(toGates, gate, labels[level], 4 * cluster + end);
    out.offerJoin(toGates, gate + 1, labels[level], 4 * cluster + 2 + end);
  }

  void trip(int s, int t, Trip out) {
    int level = separators.level(clusters.ofVertex(s), clusters.ofVertex(t));
    Trip near = new Trip();
    Trip far = new Trip();
    out.clear();
    for (int end = 0; end < 2; end++) {
      toSeparator(s, level, end, near);
      toSeparator(t, level, end, far);
      out.offerJoin(near, far);
    }
  }

  /** As {@link #trip}, but reads no store. */
  double beerDistance(int s, int t) {
    int a = clusters.ofVertex(s);
    int b = clusters.ofVertex(t);
    int level = separators.level(a, b);
    int gateA = GATES * s + separators.facing(level, a);
    int gateB = GATES * t + separators.facing(level, b);
    TripTable label = labels[level];
    double best = Double.POSITIVE_INFINITY;
    for (int end = 0; end < 2; end++) {
      double beer =
          Trip.joinedBeer(
              distance(gateA, label, 4 * a + end),
              beer(gateA, label, 4 * a + end),
              distance(gateB, label, 4 * b + end),
              beer(gateB, label, 4 * b + end));
      best = Math.min(best, beer);
    }
    return best;
  }

  /** Fills entries {@code 2 * vertex + end} with the weights of {@link #toSeparator}. */
  void multiplyOut(int level, int vertexCount, TripTable out) {
    TripTable label = labels[level];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      int cluster = clusters.ofVertex(vertex);
      int facing = separators.facing(level, cluster);
      if (facing != Separators.ALONE) {
        int gate = GATES * vertex + facing;
        for (int end = 0; end < 2; end++) {
          int column = 4 * cluster + end;
          out.setWeights(
              2 * vertex + end, distance(gate, label, column), beer(gate, label, column));
        }
      }
    }
  }

  private double distance(int gate, TripTable label, int column) {
    return Math.min(
        toGates.distance(gate) + label.distance(column),
        toGates.distance(gate + 1) + label.distance(column + 2));
  }

  private double beer(int gate, TripTable label, int column) {
    return Math.min(
        toGates.joinedBeer(gate, label, column), toGates.joinedBeer(gate + 1, label, column + 2));
  }
}
