package org.beerpath.internal.search;

import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;

/** A search from one source that has run to its end. It is only read from then on. */
final class SearchTree implements SingleSource {
  private final Frontier frontier;

  SearchTree(Frontier frontier, int source) {
    this.frontier = frontier;
    frontier.reset(Frontier.Walks.WITH_STOP);
    frontier.addSource(source, 0, Frontier.UNWATCHED);
    frontier.growTo(Double.POSITIVE_INFINITY);
  }

  @Override
  public double distance(int t) {
    return frontier.weight(Frontier.before(t));
  }

  @Override
  public double beerDistance(int t) {
    return frontier.weight(Frontier.after(t));
  }

  @Override
  public int store(int t) {
    boolean reached = beerDistance(t) < Double.POSITIVE_INFINITY;
    return reached ? frontier.store(Frontier.after(t)) : Trip.NO_STORE;
  }

  @Override
  public void appendBeerPath(int t, Walk walk, Trip out) {
    out.set(distance(t), beerDistance(t), store(t));
    if (out.store() != Trip.NO_STORE) {
      IntList vertices = new IntList();
      frontier.trace(Frontier.after(t), vertices);
      vertices.reverseFrom(0);
      frontier.append(vertices, out.store(), walk);
    }
  }
}
