package org.beerpath.outerplanar;

import org.beerpath.graph.IntList;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;

/**
 * One half of the paper's DAG H: the columns from a vertex up to the base of one of its ancestors.
 *
 * <p>A column is the base of a node, an edge that every way upwards must touch. The next column is
 * the last one in the fan around the elder end: the closest-colour query, which towards an ancestor
 * is the later of that fan's head and the ancestor. No vertex is in more than two full steps'
 * columns, so a path of L vertices has O(L) of them. One query at a time.
 */
final class ColumnDag {
  private final Triangulation faces;
  private final TripTable edges;
  private final Fans fans;

  /** By column: 2 x its node, plus 1 if its new vertex is best reached along the chain. */
  private final IntList columns = new IntList();

  private final Trip toElder = new Trip();
  private final Trip toParent = new Trip();
  private final Trip chain = new Trip();
  private final Trip next = new Trip();
  private int start;

  ColumnDag(Triangulation faces, TripTable edges, Fans fans) {
    this.faces = faces;
    this.edges = edges;
    this.fans = fans;
  }

  /** The trip from the start to the elder end of the last column. */
  Trip toElder() {
    return toElder;
  }

  /** The trip from the start to the parent end of the last column. */
  Trip toParent() {
    return toParent;
  }

  int columnCount() {
    return columns.size();
  }

  /** Runs the dynamic program from a node's vertex to the base of {@code top}, its ancestor. */
  void climb(int node, int top) {
    start = node;
    columns.clear();
    columns.add(2 * node);
    edges.read(faces.elderSlot(node), toElder);
    edges.read(faces.parentSlot(node), toParent);
    int v = node;
    while (v != top && fans.head(v) >= top) {
      fans.toEnd().read(v, chain);
      v = fans.head(v);
      step(v);
      toParent.set(toElder);
      toElder.set(next);
    }
    if (v != top) {
      fans.along(v, top, chain);
      step(top);
      toParent.set(next);
    }
  }

  /** Reaches the new vertex of a column from the fan's centre, or along its chain. */
  private void step(int column) {
    next.clear();
    next.offerJoin(toElder, edges, faces.baseSlot(column));
    double bySpoke = next.distance();
    next.offerJoin(toParent, chain);
    columns.add(2 * column + (next.distance() < bySpoke ? 1 : 0));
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
