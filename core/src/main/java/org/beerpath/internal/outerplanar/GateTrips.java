package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.outerplanar.Clusters.GATES;

import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.tree.RootedTree;

/**
 * Computes the trips from each vertex to the gates of its cluster, and between those gates. It is
 * the pass of {@link DualTreeSweep}, confined to a cluster and run for the five gates side by side.
 */
final class GateTrips {
  private final Triangulation faces;
  private final TripTable edges;
  private final Clusters clusters;
  private final TripTable ofVertices;
  private final TripTable betweenGates;

  /** By node. In preorder, the subtree of v ends before {@code v + subtreeSize[v]}. */
  private final int[] subtreeSize;

  /**
   * By node of the current cluster, or of its top gates: where its trips start in the arrays below.
   */
  private final int[] row;

  private final double[] distance;
  private final double[] beer;
  private final int[] store;

  private final IntList members = new IntList();
  private final Trip trip = new Trip();

  /** Fills {@code tables.toGates()}, whose entry is {@code GATES * vertex + gate}. */
  GateTrips(OuterplanarPlan plan, OuterplanarTables tables) {
    faces = plan.faces();
    clusters = plan.clusters();
    edges = tables.edges();
    ofVertices = tables.toGates();
    betweenGates = TripTable.scratch(Math.multiplyExact(GATES * GATES, clusters.count()), false);
    subtreeSize = RootedTree.subtreeSizes(faces.parents());
    row = new int[faces.size()];
    distance = new double[GATES * (clusters.sizeLimit() + 2)];
    beer = new double[distance.length];
    store = new int[distance.length];
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      listMembers(cluster);
      fill(cluster);
      copyOut(cluster);
    }
  }

  /** The trips between the gates of each cluster, indexed by {@link #between}. */
  TripTable betweenGates() {
    return betweenGates;
  }

  static int between(int cluster, int from, int to) {
    return GATES * (GATES * cluster + from) + to;
  }

  /** Lists a cluster's faces: its top face's subtree, less what lies under its exit face. */
  private void listMembers(int cluster) {
    int top = clusters.top(cluster);
    int exit = clusters.hasChildren(cluster) ? clusters.exit(cluster) : -1;
    row[clusters.gate(cluster, 0)] = 0;
    row[clusters.gate(cluster, 1)] = GATES;
    members.clear();
    for (int v = top; v < top + subtreeSize[top]; v += v == exit ? subtreeSize[v] : 1) {
      row[v] = GATES * (members.size() + 2);
      members.add(v);
    }
    assert members.size() <= clusters.sizeLimit();
  }

  /**
   * Gates 0 and 1 are the ends of the top face's base, and gates 2 to 4 the corners of the exit
   * face. Each group starts from its own edges; the second then spreads up to the top face, and
   * both spread down to all members.
   */
  private void fill(int cluster) {
    int exit = clusters.exit(cluster);
    for (int gate = 0; gate < GATES; gate++) {
      int source = clusters.gate(cluster, gate);
      for (int other = gate < 2 ? 0 : 2; other < (gate < 2 ? 2 : GATES); other++) {
        int node = clusters.gate(cluster, other);
        edges.read(faces.slot(source, node), trip);
        set(row[node] + gate);
      }
    }
    for (int v = exit; v != clusters.top(cluster); v = faces.parent(v)) {
      int p = faces.parent(v);
      reach(faces.end(p, 1 - faces.side(v)), faces.elder(v), p, 2, GATES);
    }
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      // The climb has done the gates of the exit face for that face and its ancestors.
      boolean onSpine = v <= exit && exit < v + subtreeSize[v];
      reach(v, faces.elder(v), faces.parent(v), 0, onSpine ? 2 : GATES);
    }
  }

  /**
   * Gives a face's third vertex its trips to a range of gates, which lie beyond the edge (a, b).
   */
  private void reach(int third, int a, int b, int firstGate, int endGate) {
    int slotA = faces.slot(a, third);
    int slotB = faces.slot(b, third);
    double distanceA = edges.distance(slotA);
    double beerA = edges.beer(slotA);
    int storeA = edges.store(slotA);
    double distanceB = edges.distance(slotB);
    double beerB = edges.beer(slotB);
    int storeB = edges.store(slotB);
    for (int gate = firstGate; gate < endGate; gate++) {
      int i = row[a] + gate;
      int j = row[b] + gate;
      trip.clear();
      trip.offerJoin(distance[i], beer[i], store[i], distanceA, beerA, storeA);
      trip.offerJoin(distance[j], beer[j], store[j], distanceB, beerB, storeB);
      set(row[third] + gate);
    }
  }

  private void set(int entry) {
    distance[entry] = trip.distance();
    beer[entry] = trip.beer();
    store[entry] = trip.store();
  }

  private void copyOut(int cluster) {
    for (int i = 0; i < members.size(); i++) {
      int v = members.get(i);
      copyRow(v, ofVertices, GATES * faces.vertexOf(v));
    }
    for (int gate = 0; gate < GATES; gate++) {
      copyRow(clusters.gate(cluster, gate), betweenGates, between(cluster, gate, 0));
    }
  }

  private void copyRow(int node, TripTable table, int first) {
    for (int gate = 0; gate < GATES; gate++) {
      int entry = row[node] + gate;
      table.set(first + gate, distance[entry], beer[entry], store[entry]);
    }
  }
}
