package org.beerpath.internal.outerplanar;

import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.outerplanar.NearOracle.BaseTrips;

/**
 * One half of the paper's DAG H (Lemmas 11 to 13): the best ways from a vertex up to the base of
 * one of its ancestors in the dual tree.
 *
 * <p>Every such way touches the base of each face between the two. A <em>column</em> is one of
 * those bases, and most are skipped: from a column, the next is the last base in the fan around its
 * elder end. That is the paper's closest-colour query, whose answer towards an ancestor is the
 * fan's head, or the ancestor if that comes first. No vertex lies in more than a few columns, so a
 * path of L vertices has O(L) of them.
 *
 * <p>The dynamic program over the columns has two forms. {@link #climb} carries distances, and
 * records its choices for {@link #descend}; {@link #climbWithBeer} carries trips. One query at a
 * time.
 */
final class ColumnDag {
  private final Triangulation faces;
  private final TripTable edges;
  private final Fans fans;

  /** By column: 2 x its node, plus 1 if its new vertex is best reached along the chain. */
  private final IntList columns = new IntList();

  private int start;
  private double toElder;
  private double toParent;

  ColumnDag(Triangulation faces, TripTable edges, Fans fans) {
    this.faces = faces;
    this.edges = edges;
    this.fans = fans;
  }

  /** The distance from the start to the elder end of the last column. */
  double toElder() {
    return toElder;
  }

  /** The distance from the start to the parent end of the last column. */
  double toParent() {
    return toParent;
  }

  /** Runs from a node's vertex to the base of {@code top}, its ancestor. */
  void climb(int node, int top) {
    start = node;
    columns.clear();
    columns.add(2 * node);
    double elder = edges.distance(faces.elderSlot(node));
    double parent = edges.distance(faces.parentSlot(node));
    int v = node;
    while (faces.head(v) >= top) {
      double byChain = parent + fans.toEnd().distance(v);
      v = faces.head(v);
      parent = elder;
      elder = step(v, elder, byChain);
    }
    toElder = elder;
    toParent = v == top ? parent : step(top, elder, parent + fans.lengthAlong(v, top));
  }

  /** Reaches the new vertex of a column from the fan's centre, or along its chain. */
  private double step(int column, double toCentre, double byChain) {
    double bySpoke = toCentre + edges.distance(faces.baseSlot(column));
    // Non-negative doubles compare as their bits do, so this sign picks the lesser with no branch.
    long gain = Double.doubleToRawLongBits(byChain) - Double.doubleToRawLongBits(bySpoke);
    columns.add(2 * column + (int) (gain >>> (Long.SIZE - 1)));
    return Math.min(bySpoke, byChain);
  }

  /** As {@link #climb}, but returns whole trips, and records nothing. */
  BaseTrips climbWithBeer(int node, int top) {
    Trip elder = new Trip();
    Trip parent = new Trip();
    edges.read(faces.elderSlot(node), elder);
    edges.read(faces.parentSlot(node), parent);
    Trip chain = new Trip();
    Trip next = new Trip();
    for (int v = node; v != top; ) {
      boolean wholeFan = faces.head(v) >= top;
      if (wholeFan) {
        fans.toEnd().read(v, chain);
      } else {
        fans.along(v, top, chain);
      }
      v = Math.max(faces.head(v), top);
      next.clear();
      edges.offerAfter(elder, faces.baseSlot(v), next);
      next.offerJoin(parent, chain);
      parent.set(wholeFan ? elder : next);
      if (wholeFan) {
        elder.set(next);
      }
    }
    return new BaseTrips(elder, parent);
  }

  /** Lists the nodes of the shortest path from an end of the last column back to the start. */
  void descend(int end, IntList nodes) {
    int at = end;
    nodes.add(at);
    for (int i = columns.size() - 1; i > 0; i--) {
      int below = columns.get(i - 1) >> 1;
      int centre = faces.elder(below);
      if (at == centre) {
        continue;
      }
      if ((columns.get(i) & 1) == 0) {
        at = centre;
        nodes.add(at);
      } else {
        int mark = nodes.size();
        for (int v = faces.parent(below); v != centre && v != at; v = faces.parent(v)) {
          nodes.add(v);
        }
        nodes.reverseFrom(mark);
        at = faces.parent(below);
      }
    }
    nodes.add(start);
  }
}
