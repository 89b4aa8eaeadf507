package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.outerplanar.Clusters.GATES;
import static org.beerpath.internal.outerplanar.Clusters.TOP_PORTAL;
import static org.beerpath.internal.outerplanar.OuterplanarTables.MATRIX;

import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.TwoHubProducts;
import org.beerpath.internal.kernel.Values;

/**
 * Answers for vertices of different {@link Clusters} in O(1), from linear space. One of the {@link
 * Separators} lies between the two. Each vertex goes to the portal of its cluster that faces the
 * separator, and from there to the separator's two ends, where the halves meet.
 *
 * <p>A cluster has a <em>label</em> for each level: the 2x2 matrix of trips from the ends of that
 * portal (rows) to the ends of the separator (columns). The graph is undirected, so the same label
 * serves both directions.
 */
final class FarOracle {
  private final Clusters clusters;
  private final Separators separators;
  private final TripTable toGates;

  private final TripTable labels;
  private final TwoHubProducts products;

  FarOracle(OuterplanarPlan plan, OuterplanarTables tables) {
    clusters = plan.clusters();
    separators = plan.separators();
    toGates = tables.toGates();
    labels = tables.toSeparators();
    TripTable betweenGates = new GateTrips(plan, tables).betweenGates();
    for (int level = 0; level < separators.levelCount(); level++) {
      labelLevel(level, betweenGates);
    }
    products = new TwoHubProducts(toGates, labels);
  }

  /** Where a cluster's label of a level starts. */
  private int label(int level, int cluster) {
    return MATRIX * separators.entry(level, cluster);
  }

  /** Where a vertex's two trips to the portal that faces its separator of a level start. */
  private int row(int level, int cluster, int vertex) {
    return GATES * vertex + separators.facing(level, cluster);
  }

  /** Labels outwards from each separator of a level: first its ancestors, then all the others. */
  private void labelLevel(int level, TripTable between) {
    Trip trip = new Trip();
    for (int c = clusters.count() - 1; c > 0; c--) {
      int parent = clusters.parent(c);
      int parting = separators.level(c, parent);
      if (parting == level) {
        for (int entry = 0; entry < MATRIX; entry++) {
          between.read(GateTrips.between(c, entry / 2, entry % 2), trip);
          labels.set(label(level, c) + entry, trip);
          labels.set(label(level, parent) + entry, trip);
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
    for (int entry = 0; entry < MATRIX; entry++) {
      int from = GateTrips.between(cluster, portal + entry / 2, facing);
      trip.clear();
      between.offerJoin(from, labels, label(level, cluster) + entry % 2, trip);
      between.offerJoin(from + 1, labels, label(level, cluster) + 2 + entry % 2, trip);
      labels.set(label(level, neighbour) + entry, trip);
    }
  }

  /** Whether two vertices lie in different clusters. */
  boolean applies(int s, int t) {
    // The first test is always true. It starts to fetch the trips to the gates now, where the query
    // would fetch them only after the clusters have arrived. That saves 10% of a single query
    // for a store, and 17% of one for a weight in the smallest index.
    return (touchWeights(s) | touchWeights(t)) >= 0 && clusters.ofVertex(s) != clusters.ofVertex(t);
  }

  double distance(int s, int t) {
    int a = clusters.ofVertex(s);
    int b = clusters.ofVertex(t);
    int level = separators.level(a, b);
    return products.distance(row(level, a, s), label(level, a), row(level, b, t), label(level, b));
  }

  double beerDistance(int s, int t) {
    int a = clusters.ofVertex(s);
    int b = clusters.ofVertex(t);
    int level = separators.level(a, b);
    return products.beerDistance(
        row(level, a, s), label(level, a), row(level, b, t), label(level, b));
  }

  void trip(int s, int t, Trip out) {
    int a = clusters.ofVertex(s);
    int b = clusters.ofVertex(t);
    int level = separators.level(a, b);
    products.trip(row(level, a, s), label(level, a), row(level, b, t), label(level, b), out);
  }

  /** Brings what {@link #trip} reads of a vertex into the cache; see {@link Prefetch}. */
  long touch(int vertex) {
    return clusters.ofVertex(vertex) + toGates.touch(GATES * vertex + GATES / 2);
  }

  /** The same for {@link #beerDistance}. Never negative. */
  long touchWeights(int vertex) {
    return clusters.ofVertex(vertex) + toGates.touchWeights(GATES * vertex + GATES / 2);
  }

  /** Brings the labels of a pair into the cache, once {@link #touch} has brought its clusters. */
  long touchLabels(int s, int t) {
    int a = clusters.ofVertex(s);
    int b = clusters.ofVertex(t);
    int level = separators.level(a, b);
    return a == b
        ? 0
        : labels.touch(label(level, a))
            + labels.touch(label(level, b))
            + separators.facing(level, a)
            + separators.facing(level, b);
  }

  int bytesPerRecord() {
    return products.bytesPerRecord();
  }

  /** A level of {@link VertexLabels}: each vertex's record for its separator. */
  Values records(int level, int vertexCount) {
    Values records = products.newRecords(vertexCount);
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      int cluster = clusters.ofVertex(vertex);
      // A cluster that has no separator at this level is never asked for it, so any portal will do.
      int row = GATES * vertex + Math.max(TOP_PORTAL, separators.facing(level, cluster));
      products.multiply(row, label(level, cluster), records, vertex);
    }
    return records;
  }
}
