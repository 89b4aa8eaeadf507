package org.beerpath.internal.order;

/**
 * Hamann and Strasser's FlowCutter ("Graph Bisection with Pareto Optimization", 2018), for vertex
 * cuts. Two sides grow from the ends of an axis, with a maximum flow between them. The smaller one
 * takes in a vertex of its cut, if possible one that adds no flow. That passes ever better balanced
 * cuts, in O(m) for each unit of flow.
 */
final class FlowCutter {
  private final Subgraph subgraph;
  private final Axis axis;
  private final CutSide source;
  private final CutSide target;
  private int flow;

  /** Every vertex before this one belongs to a side or borders one. */
  private int firstFree;

  FlowCutter(Subgraph subgraph, Axis axis) {
    this.subgraph = subgraph;
    this.axis = axis;
    source = new CutSide(subgraph);
    target = new CutSide(subgraph);
  }

  /** Returns a cut of at most {@code limit} vertices that beats {@code known}, or else that one. */
  Cut run(int limit, Cut known) {
    int n = subgraph.size();
    source.take(axis.source());
    target.take(axis.target());
    flow = target.saturate(source, limit);
    source.saturate(target, limit);
    Cut best = known;
    while (flow <= limit && Cut.cost(flow, (n - flow) / 2, n) < best.cost()) {
      best = better(better(best, source), target);
      CutSide smaller = source.reach() <= target.reach() ? source : target;
      if (2 * smaller.reach() + flow >= n || !grow(smaller, limit)) {
        break;
      }
    }
    return best;
  }

  private Cut better(Cut best, CutSide side) {
    double cost = Cut.cost(flow, side.reach(), subgraph.size());
    return cost < best.cost() ? new Cut(side.cut(), cost) : best;
  }

  private boolean grow(CutSide side, int limit) {
    CutSide other = side == source ? target : source;
    side.takeAllReached();
    int pierced = side.bestToPierce(other, axis.lean(), side == source ? -1 : 1);
    boolean onCut = pierced != CutSide.NONE;
    if (!onCut) {
      // The sides touch everywhere, as they do at a hub. What hangs from the cut can go either
      // way.
      while (firstFree < subgraph.size() && (side.borders(firstFree) || other.borders(firstFree))) {
        firstFree++;
      }
      if (firstFree == subgraph.size()) {
        return false;
      }
      pierced = firstFree;
    }
    side.take(pierced);
    if (other.hasEntered(pierced)) {
      if (onCut) {
        other.augmentTowards(pierced, side);
        flow++;
      }
      flow += other.saturate(side, limit - flow);
    }
    if (flow <= limit) {
      side.saturate(other, 0);
    }
    return true;
  }
}
