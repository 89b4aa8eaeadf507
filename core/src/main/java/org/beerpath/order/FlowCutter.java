package org.beerpath.order;

/**
 * Hamann and Strasser's FlowCutter ("Graph Bisection with Pareto Optimization", 2018), for vertex
 * cuts. Two shores grow from the ends of an axis, with a maximum flow between them. The smaller one
 * takes in a vertex of its cut, if possible one that adds no flow. That passes ever better balanced
 * cuts, in O(m) for each unit of flow.
 */
final class FlowCutter {
  private final Piece piece;
  private final Axis axis;
  private final Shore source;
  private final Shore target;
  private int flow;

  /** No vertex before this one is free of both shores. */
  private int firstFree;

  FlowCutter(Piece piece, Axis axis) {
    this.piece = piece;
    this.axis = axis;
    source = new Shore(piece);
    target = new Shore(piece);
  }

  /** Returns a cut of at most {@code limit} vertices that beats {@code known}, or else that one. */
  Cut run(int limit, Cut known) {
    int n = piece.size();
    source.take(axis.source());
    target.take(axis.target());
    flow = target.saturate(source, limit);
    source.saturate(target, limit);
    Cut best = known;
    while (flow <= limit && Cut.cost(flow, (n - flow) / 2, n) < best.cost()) {
      best = better(better(best, source), target);
      Shore smaller = source.reach() <= target.reach() ? source : target;
      if (2 * smaller.reach() + flow >= n || !grow(smaller, limit)) {
        break;
      }
    }
    return best;
  }

  private Cut better(Cut best, Shore shore) {
    double cost = Cut.cost(flow, shore.reach(), piece.size());
    return cost < best.cost() ? new Cut(shore.cut(), cost) : best;
  }

  private boolean grow(Shore shore, int limit) {
    Shore other = shore == source ? target : source;
    shore.takeAllReached();
    int pierced = shore.bestToPierce(other, axis.lean(), shore == source ? -1 : 1);
    boolean onCut = pierced != Shore.NONE;
    if (!onCut) {
      // The shores touch everywhere, as they do at a hub. What hangs from the cut can go either
      // way.
      while (firstFree < piece.size() && (shore.borders(firstFree) || other.borders(firstFree))) {
        firstFree++;
      }
      if (firstFree == piece.size()) {
        return false;
      }
      pierced = firstFree;
    }
    shore.take(pierced);
    if (other.hasEntered(pierced)) {
      if (onCut) {
        other.augmentTowards(pierced, shore);
        flow++;
      }
      flow += other.saturate(shore, limit - flow);
    }
    if (flow <= limit) {
      shore.saturate(other, 0);
    }
    return true;
  }
}
