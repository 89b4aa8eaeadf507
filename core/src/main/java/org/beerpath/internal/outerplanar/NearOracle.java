package org.beerpath.internal.outerplanar;

import java.util.function.IntConsumer;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.tree.PathSums;

/**
 * Answers for nodes of one cluster, as a path sum over the dual tree with O(alpha) joins.
 *
 * <p>The value of an upward path is the 2x2 matrix of trips from the ends of its lowest base to the
 * ends of its highest (left, then right). Both vertices climb to the face at which they meet, and
 * are joined across it. The matrix of a single dual edge is four slots of the triangulation, so it
 * is not stored.
 */
final class NearOracle {
  /** The trips from one vertex to the two ends of a base. */
  record BaseTrips(Trip toElder, Trip toParent) {}

  /** Finds the trips from a node's vertex to the base of one of its ancestors. */
  interface Climb {
    BaseTrips toBase(int node, int ancestor);
  }

  private final Triangulation faces;
  private final TripTable edges;
  private final PathSums plan;

  /** The matrices of the plan's slots, from the first that is not a single dual edge. */
  private final TripTable sums;

  NearOracle(OuterplanarPlan whole, OuterplanarTables tables) {
    faces = whole.faces();
    plan = whole.withinClusters();
    edges = tables.edges();
    sums = tables.pathSums();
  }

  /** Computes the sums, before any query. It writes no other table, so any thread may run it. */
  void fill() {
    Row[] rows = {new Row(), new Row()};
    // A slot may be the target of several joins in a row. The product so far stays in the rows:
    // if the distances are shared, the slot holds those of the finished product.
    int[] lastTarget = {-1};
    plan.evaluate(
        (target, lower, upper) -> {
          for (int i = 0; i < 2; i++) {
            if (lower != lastTarget[0]) {
              table(lower).read(entry(lower, i, 0), rows[i].ends[0]);
              table(lower).read(entry(lower, i, 1), rows[i].ends[1]);
            }
            rows[i].accept(upper);
            sums.set(entry(target, i, 0), rows[i].ends[0]);
            sums.set(entry(target, i, 1), rows[i].ends[1]);
          }
          lastTarget[0] = target;
        });
  }

  private TripTable table(int slot) {
    return slot < faces.size() ? edges : sums;
  }

  private int entry(int slot, int row, int column) {
    return slot < faces.size()
        ? faces.slot(faces.end(slot, row), faces.end(faces.parent(slot), column))
        : OuterplanarTables.MATRIX * (slot - faces.size()) + 2 * row + column;
  }

  /** Sets {@code out} to the trip between two nodes of one cluster. */
  void trip(int s, int t, Trip out) {
    joinClimbs(faces, edges, this::climb, s, t, out);
  }

  /**
   * Sets {@code out} to the trip between two nodes. Each climbs to a side of the <em>apex</em>, the
   * face at which they meet. The best way passes the apex's own vertex, or else its base.
   */
  static void joinClimbs(
      Triangulation faces, TripTable edges, Climb climb, int s, int t, Trip out) {
    if (s == t) {
      edges.read(Triangulation.loopSlot(s), out);
      return;
    }
    int first = Math.min(s, t);
    int branch = faces.dual().branchTowards(first, Math.max(s, t));
    int apex = faces.parent(branch);
    BaseTrips late = climb.toBase(Math.max(s, t), branch);
    if (first == apex) {
      out.set(late.toParent);
      return;
    }
    // In preorder, the earlier node lies under the apex's first child.
    BaseTrips early = climb.toBase(first, apex + 1);
    out.clear();
    out.offerJoin(early.toParent, late.toParent);
    edges.extend(early.toElder, faces.baseSlot(apex));
    out.offerJoin(early.toElder, late.toElder);
  }

  private BaseTrips climb(int node, int ancestor) {
    Row row = new Row();
    edges.read(Triangulation.sideSlot(node, 0), row.ends[0]);
    edges.read(Triangulation.sideSlot(node, 1), row.ends[1]);
    plan.ascend(node, ancestor, row);
    return new BaseTrips(row.ends[faces.side(ancestor)], row.ends[1 - faces.side(ancestor)]);
  }

  /** The trips from one vertex to the ends of a base; accepting a slot multiplies by its matrix. */
  private final class Row implements IntConsumer {
    private Trip[] ends = {new Trip(), new Trip()};
    private Trip[] spare = {new Trip(), new Trip()};

    @Override
    public void accept(int slot) {
      Trip[] product = spare;
      for (int column = 0; column < 2; column++) {
        product[column].clear();
        table(slot).offerAfter(ends[0], entry(slot, 0, column), product[column]);
        table(slot).offerAfter(ends[1], entry(slot, 1, column), product[column]);
      }
      spare = ends;
      ends = product;
    }
  }
}
