package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.outerplanar.Triangulation.ROOT;

import java.util.Arrays;
import org.beerpath.internal.graph.IndexedSource;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;

/**
 * Single source in O(n) with no heap (the paper's Section 7). Each face's third vertex is reached
 * from the edge that lies towards the source: first for the faces above the source, then for all
 * others in preorder, which reads the tables from end to end.
 */
final class DualTreeSweep extends IndexedSource {
  private final Triangulation faces;
  private final TripTable edges;

  /** By node: the distance, then the beer distance. */
  private final double[] weights;

  DualTreeSweep(QueryEngine engine, Triangulation faces, TripTable edges, int source) {
    super(engine, source);
    this.faces = faces;
    this.edges = edges;
    weights = new double[2 * faces.size()];
    Arrays.fill(weights, Double.POSITIVE_INFINITY);
    int s = faces.nodeOf(source);
    weights[2 * s] = 0;
    weights[2 * s + 1] = edges.beer(Triangulation.loopSlot(s));
    for (int v = s; v >= ROOT; v = faces.parent(v)) {
      relax(v, faces.elderSlot(v), faces.elder(v));
      relax(v, faces.parentSlot(v), faces.parent(v));
    }
    for (int v = ROOT; v < faces.size(); v++) {
      // Most faces of a forest lie in other components than the source, and need no work.
      if (isReached(faces.elder(v)) || isReached(faces.parent(v))) {
        relax(faces.elder(v), faces.elderSlot(v), v);
        relax(faces.parent(v), faces.parentSlot(v), v);
      }
    }
  }

  private boolean isReached(int node) {
    return weights[2 * node] < Double.POSITIVE_INFINITY;
  }

  private void relax(int from, int slot, int to) {
    double d = edges.distance(slot);
    double beer = Trip.joinedBeer(weights[2 * from], weights[2 * from + 1], d, edges.beer(slot));
    weights[2 * to] = Math.min(weights[2 * to], weights[2 * from] + d);
    weights[2 * to + 1] = Math.min(weights[2 * to + 1], beer);
  }

  @Override
  public double distance(int t) {
    return weights[2 * faces.nodeOf(t)];
  }

  @Override
  public double beerDistance(int t) {
    return weights[2 * faces.nodeOf(t) + 1];
  }
}
