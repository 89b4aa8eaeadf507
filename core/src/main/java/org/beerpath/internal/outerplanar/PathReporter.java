package org.beerpath.internal.outerplanar;

import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.TripTable;

/**
 * Reports a path of L vertices in O(L) (the paper's Theorem 2). Two {@link ColumnDag}s climb from
 * its ends to the face at which they meet. Their beer values name the store, and their plain values
 * give a path of the triangulation, which {@link Shortcuts} unpacks. One query at a time; the two
 * nodes must be connected.
 */
final class PathReporter {
  private final Triangulation faces;
  private final TripTable edges;
  private final Fans fans;
  private final Shortcuts shortcuts;
  private final Prefetch prefetch = new Prefetch();

  /** The climbs from the end that comes first in preorder, and from the other. */
  private final ColumnDag early;

  private final ColumnDag late;
  private final IntList nodes = new IntList(64);

  /** Where each half of the last shortest path ends: at one vertex, or at the ends of one edge. */
  private int earlyEnd;

  private int lateEnd;

  PathReporter(Triangulation faces, TripTable edges, Fans fans, Shortcuts shortcuts) {
    this.faces = faces;
    this.edges = edges;
    this.fans = fans;
    this.shortcuts = shortcuts;
    early = new ColumnDag(faces, edges, fans);
    late = new ColumnDag(faces, edges, fans);
  }

  /** Sets {@code out} to the trip between two nodes. */
  void trip(int s, int t, Trip out) {
    NearOracle.joinClimbs(faces, edges, late::climbWithBeer, s, t, out);
  }

  /** Climbs from two nodes, and chooses where their halves of a shortest path end. */
  private void meet(int first, int last) {
    assert first < last;
    int branch = faces.dual().branchTowards(first, last);
    int apex = faces.parent(branch);
    late.climb(last, branch);
    earlyEnd = apex;
    lateEnd = apex;
    if (first != apex) {
      early.climb(first, apex + 1);
      double byBase = early.toElder() + edges.distance(faces.baseSlot(apex)) + late.toElder();
      if (byBase < early.toParent() + late.toParent()) {
        earlyEnd = faces.elder(apex + 1);
        lateEnd = faces.elder(branch);
      }
    }
  }

  /** A {@link Prefetch} of what a climb from a node reads first. It saves 8% of a beer path. */
  void touch(int node) {
    prefetch.keep(
        faces.parent(node)
            + faces.dual().touch(node)
            + edges.distances().touch(Triangulation.loopSlot(node))
            + fans.toEnd().distances().touch(node)
            + shortcuts.touch(node));
  }

  /** Extends a walk that ends at s by a shortest path to t. */
  void appendPath(int s, int t, Walk walk) {
    if (s == t) {
      return;
    }
    meet(Math.min(s, t), Math.max(s, t));
    // The stack lists the path from t back to s.
    nodes.clear();
    listHalf(t, s);
    nodes.reverseFrom(0);
    if (earlyEnd == lateEnd) {
      nodes.pop();
    }
    listHalf(s, t);
    shortcuts.unpack(nodes.pop(), nodes, walk);
  }

  /** Lists the half that belongs to one end of the path, from the meeting to that end. */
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
