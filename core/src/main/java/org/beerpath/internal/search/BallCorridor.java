package org.beerpath.internal.search;

import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Adjacency;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.MinHeap;

/**
 * The corridor of a trip with no index: a ball grows round each end as far as the bound, and the
 * corridor is where their distances add up to no more than it. Keys are vertices.
 */
final class BallCorridor implements Corridor {
  private final BidirectionalSearch balls;
  private final IntList vertices = new IntList();
  private final MinHeap heap = new MinHeap();

  BallCorridor(BidirectionalSearch balls) {
    this.balls = balls;
  }

  @Override
  public int key(int vertex) {
    return vertex;
  }

  @Override
  public double start(AccessLists from, AccessLists to) {
    return balls.run(from, to, 0, Frontier.Walks.RELAXED);
  }

  @Override
  public double widen(double travel, int[][] wanted) {
    double wider = Math.min(balls.forward().growTo(travel), balls.backward().growTo(travel));
    IntList reached = balls.forward().reached();
    vertices.clear();
    for (int i = 0; i < reached.size(); i++) {
      int state = reached.get(i);
      double through = balls.forward().weight(state) + balls.backward().weight(state);
      if (through <= travel) {
        vertices.add(Frontier.vertex(state));
      } else {
        wider = Math.min(wider, through);
      }
    }
    vertices.sort();
    return wider;
  }

  @Override
  public IntList keys() {
    return vertices;
  }

  /** Dijkstra's algorithm, on the corridor alone. */
  @Override
  public void spread(double[] row, boolean backward) {
    Adjacency arcs = (backward ? balls.backward() : balls.forward()).openArcs();
    for (int slot = 0; slot < row.length; slot++) {
      if (row[slot] < Double.POSITIVE_INFINITY) {
        heap.push(slot, row[slot]);
      }
    }
    while (!heap.isEmpty()) {
      double weight = heap.minKey();
      int slot = heap.pop();
      int v = vertices.get(slot);
      for (int arc = arcs.begin(v); weight == row[slot] && arc < arcs.end(v); arc++) {
        int next = vertices.search(arcs.neighbour(arc));
        if (next >= 0 && weight + arcs.weight(arc) < row[next]) {
          row[next] = weight + arcs.weight(arc);
          heap.push(next, row[next]);
        }
      }
    }
  }

  @Override
  public long work() {
    return (long) balls.forward().reached().size() + balls.backward().reached().size();
  }
}
