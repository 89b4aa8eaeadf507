package org.beerpath.outerplanar;

import static org.beerpath.outerplanar.Clusters.GATES;
import static org.beerpath.outerplanar.Triangulation.ROOT;

import org.beerpath.graph.IntList;
import org.beerpath.graph.Storage;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;

/**
 * Computes the trips from each vertex to the gates of its cluster, and between those gates. It is
 * the single-source pass, confined to a cluster and run for the five gates side by side.
 */
final class GateTrips {
  private final Triangulation faces;
  private final TripTable edges;
  private final Clusters clusters;
  private final TripTable ofVertices;
  private final TripTable betweenGates;

  /** By node: its row in {@link #rows}. Valid for the members and top gates of one cluster. */
  private final int[] row;

  private final TripTable rows;
  private final Trip trip = new Trip();

  GateTrips(Triangulation faces, TripTable edges, Clusters clusters, Storage storage) {
    this.faces = faces;
    this.edges = edges;
    this.clusters = clusters;
    ofVertices = storage.trips(GATES * faces.vertexCount());
    betweenGates = TripTable.scratch(GATES * GATES * clusters.count());
    row = new int[faces.size()];
    int[] first = new int[clusters.count()];
    int[] size = new int[clusters.count()];
    int[] next = new int[faces.size()];
    int largest = 0;
    for (int v = faces.size() - 1; v >= ROOT; v--) {
      int cluster = clusters.ofVertex(faces.vertexOf(v));
      next[v] = first[cluster];
      first[cluster] = v;
      largest = Math.max(largest, ++size[cluster]);
    }
    rows = TripTable.scratch(GATES * (largest + 2));
    IntList members = new IntList();
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      members.clear();
      for (int v = first[cluster]; v != 0; v = next[v]) {
        members.add(v);
      }
      fill(cluster, members);
    }
  }

  /** Entry {@code GATES * vertex + gate}. */
  TripTable ofVertices() {
    return ofVertices;
  }

  /** Entry {@link #between}. */
  TripTable betweenGates() {
    return betweenGates;
  }

  static int between(int cluster, int from, int to) {
    return GATES * (GATES * cluster + from) + to;
  }

  private void fill(int cluster, IntList members) {
    row[clusters.gate(cluster, 0)] = 0;
    row[clusters.gate(cluster, 1)] = GATES;
    for (int i = 0; i < members.size(); i++) {
      row[members.get(i)] = GATES * (i + 2);
    }
    for (int gate = 0; gate < GATES; gate++) {
      climb(cluster, gate);
    }
    int top = clusters.top(cluster);
    int exit = clusters.exit(cluster);
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      // The climb has done the gates of the exit face for that face and its ancestors.
      boolean onSpine = v == top || (v <= exit && faces.dual().inSubtree(exit, v));
      for (int gate = 0; gate < GATES; gate++) {
        if (gate < 2 || !onSpine) {
          reach(v, faces.elder(v), faces.parent(v), gate);
        } else {
          rows.read(row[v] + gate, trip);
        }
        ofVertices.set(GATES * faces.vertexOf(v) + gate, trip);
      }
    }
    for (int from = 0; from < GATES; from++) {
      for (int to = 0; to < GATES; to++) {
        rows.read(row[clusters.gate(cluster, from)] + to, trip);
        betweenGates.set(between(cluster, from, to), trip);
      }
    }
  }

  /** Fills a gate's column for its own face or edge, and for all the faces above that. */
  private void climb(int cluster, int gate) {
    int source = clusters.gate(cluster, gate);
    for (int other = gate < 2 ? 0 : 2; other < (gate < 2 ? 2 : GATES); other++) {
      int node = clusters.gate(cluster, other);
      edges.read(faces.slot(source, node), trip);
      rows.set(row[node] + gate, trip);
    }
    if (gate >= 2) {
      for (int v = clusters.exit(cluster); v != clusters.top(cluster); v = faces.parent(v)) {
        int p = faces.parent(v);
        reach(faces.end(p, 1 - faces.side(v)), faces.elder(v), p, gate);
      }
    }
  }

  /** Reaches the third vertex of a face from the two whose edge lies towards the gate. */
  private void reach(int third, int a, int b, int gate) {
    trip.clear();
    trip.offerJoin(rows, row[a] + gate, edges, faces.slot(a, third));
    trip.offerJoin(rows, row[b] + gate, edges, faces.slot(b, third));
    rows.set(row[third] + gate, trip);
  }
}
