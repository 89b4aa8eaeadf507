package org.beerpath.internal.cch;

import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.TripTable;
import org.jspecify.annotations.Nullable;

/**
 * The answers from one source, by a {@link DownwardSweep}. Stores take a second sweep, on demand.
 */
public final class PhastTree implements SingleSource {
  private final QueryEngine engine;
  private final Hierarchy tree;
  private final TripTable arcs;
  private final int source;
  private final UpwardSearch search;
  private final TripTable trips;
  private volatile int @Nullable [] ranks;

  /** The engine unpacks the paths. */
  public PhastTree(QueryEngine engine, Hierarchy tree, Metric metric, Kernel kernel, int source) {
    this.engine = engine;
    this.tree = tree;
    this.source = source;
    arcs = metric.arcs(Metric.DOWN);
    DownwardSweep sweep = new DownwardSweep(tree, metric, kernel, tree.node(source));
    search = sweep.search();
    trips = sweep.toAll();
  }

  @Override
  public double distance(int t) {
    return trips.distance(tree.node(t));
  }

  @Override
  public double beerDistance(int t) {
    return trips.beer(tree.node(t));
  }

  @Override
  public int store(int t) {
    int[] known = ranks;
    return beerDistance(t) == Double.POSITIVE_INFINITY
        ? Trip.NO_STORE
        : engine.graph().stores().vertex((known == null ? findRanks() : known)[tree.node(t)]);
  }

  private synchronized int[] findRanks() {
    int[] found = ranks;
    if (found == null) {
      found = new int[tree.size()];
      for (int v = 0; v < found.length; v++) {
        found[v] = lowestRank(v, found);
      }
      ranks = found;
    }
    return found;
  }

  /** The lowest store over all the ways in which the sweep can have reached v's beer distance. */
  private int lowestRank(int v, int[] above) {
    double beer = trips.beer(v);
    boolean bySearch = search.hasPassed(v) && search.beer(tree.depth(v)) == beer;
    int rank = bySearch ? search.rank(tree.depth(v)) : Integer.MAX_VALUE;
    for (int arc = tree.begin(v); arc < tree.end(v); arc++) {
      int head = tree.head(arc);
      if (trips.beer(head) + arcs.distance(arc) == beer) {
        rank = Math.min(rank, above[head]);
      }
      if (trips.distance(head) + arcs.beer(arc) == beer) {
        rank = Math.min(rank, arcs.store(arc));
      }
    }
    return rank;
  }

  @Override
  public void appendBeerPath(int t, Walk walk, Trip out) {
    out.set(distance(t), beerDistance(t), store(t));
    engine.appendLegs(source, out.store(), t, walk);
  }
}
