package org.beerpath.internal.cch;

import org.beerpath.internal.graph.IndexedSource;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.StoreSet;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;
import org.jspecify.annotations.Nullable;

/**
 * The answers from one source, by PHAST (Delling, Goldberg, Nowatzyk and Werneck, 2013). It carries
 * a whole {@link UpwardSearch} down the tree: a node's trip is the best over its arcs, or the
 * search's own. Nodes come in preorder, so one row by depth holds all that is still needed. Stores
 * take a second sweep, on demand.
 */
public final class PhastTree extends IndexedSource {
  private final StoreSet stores;
  private final Hierarchy tree;
  private final TripTable arcs;

  private final UpwardSearch search;
  private final TripTable trips;
  private volatile int @Nullable [] ranks;

  /** The engine unpacks the paths. */
  public PhastTree(QueryEngine engine, Hierarchy tree, Metric metric, Kernel kernel, int source) {
    super(engine, source);
    stores = engine.graph().stores();
    this.tree = tree;

    arcs = metric.arcs(Metric.DOWN);
    search = new UpwardSearch(tree, metric, kernel, Metric.UP);
    search.run(tree.node(source), v -> false);
    trips = TripTable.scratchWeights(tree.size(), metric.isNarrow());
    Values row = Blocks.newRow(tree.height(), metric.isNarrow());
    int done = 0;
    for (int depth = 0; depth <= tree.depth(tree.node(source)); depth++) {
      // A node that the search passed keeps the search's own trip, where that is better.
      int v = search.passed(depth);
      kernel.pull(row, tree.arcs(), done, v + 1, arcs, trips);
      trips.setWeights(
          v,
          Math.min(trips.distance(v), search.distance(depth)),
          Math.min(trips.beer(v), search.beer(depth)));
      row.set(Blocks.distanceAt(depth), trips.distance(v));
      row.set(Blocks.beerAt(depth), trips.beer(v));
      done = v + 1;
    }
    kernel.pull(row, tree.arcs(), done, tree.size(), arcs, trips);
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
        : stores.vertex((known == null ? findRanks() : known)[tree.node(t)]);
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
}
