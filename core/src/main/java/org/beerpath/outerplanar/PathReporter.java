package org.beerpath.outerplanar;

import org.beerpath.graph.IntList;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;
import org.beerpath.graph.Walk;

/**
 * Reports a path of L vertices in O(L) (the paper's Theorem 2). Two {@link ColumnDag}s climb from
 * its ends to the face at which they meet. Their beer values name the store, and their plain values
 * give a path of the triangulation, which {@link Shortcuts} unpacks. One query at a time; the two
 * nodes must be connected.
 */
final class PathReporter {
  private final Triangulation faces;
  private final TripTable edges;
  private final Shortcuts shortcuts;
  private final ColumnDag early;
  private final ColumnDag late;
  private final IntList nodes = new IntList(64);

  /** Where each half of the last shortest path ends: at one vertex, or at the ends of one edge. */
  private int earlyEnd;

  private int lateEnd;
  private long steps;

  PathReporter(Triangulation faces, TripTable edges, Fans fans, Shortcuts shortcuts) {
    this.faces = faces;
    this.edges = edges;
    this.shortcuts = shortcuts;
    early = new ColumnDag(faces, edges, fans);
    late = new ColumnDag(faces, edges, fans);
  }

  /** The columns and unpacking steps so far, each of constant cost. */
  long steps() {
    return steps;
  }

  /** Sets {@code out} to the trip between two nodes. */
  void trip(int s, int t, Trip out) {
    if (s == t) {
      edges.read(Triangulation.loopSlot(s), out);
      return;
    }
    int first = Math.min(s, t);
    int branch = faces.dual().branchTowards(first, Math.max(s, t));
    int apex = faces.parent(branch);
    late.climb(Math.max(s, t), branch);
    steps += late.columnCount();
    earlyEnd = apex;
    lateEnd = apex;
    if (first == apex) {
      out.set(late.toParent());
      return;
    }
    early.climb(first, apex + 1);
    steps += early.columnCount();
    out.clear();
    out.offerJoin(early.toParent(), late.toParent());
    double byApex = out.distance();
    early.toElder().extend(edges, faces.baseSlot(apex));
    out.offerJoin(early.toElder(), late.toElder());
    if (out.distance() < byApex) {
      earlyEnd = faces.elder(apex + 1);
      lateEnd = faces.elder(branch);
    }
  }

  /** Extends a walk that ends at s by a shortest path to t. */
  void appendPath(int s, int t, Walk walk) {
    if (s == t) {
      return;
    }
    trip(s, t, new Trip());
    // The stack lists the path from t back to s.
    nodes.clear();
    listHalf(t, s);
    nodes.reverseFrom(0);
    if (earlyEnd == lateEnd) {
      nodes.pop();
    }
    listHalf(s, t);
    steps += shortcuts.unpack(nodes.pop(), nodes, walk);
  }

  private void listHalf(int end, int other) {
    if (end > other) {
      late.descend(lateEnd, nodes);
    } else if (end == earlyEnd) {
      nodes.add(end);
    } else {
      early.descend(earlyEnd, nodes);
    }
  }
}
