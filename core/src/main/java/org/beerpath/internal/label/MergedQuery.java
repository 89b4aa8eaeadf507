package org.beerpath.internal.label;

import org.beerpath.internal.cch.ArcLengths;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.cch.Unpacker;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.StoreSet;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.Values;

/**
 * Answers a pair at any budget, from a {@link MergedLabel} for each end. With no labels at all,
 * this is the elimination tree query. {@code hubs} is the pair's number of common ancestors, and at
 * least 1. One thread at a time.
 */
final class MergedQuery {
  private final Kernel kernel;
  private final StoreSet stores;
  private final MergedLabel forward;
  private final MergedLabel backward;
  private final Unpacker unpacker;

  private final IntList upArcs = new IntList();
  private final IntList downArcs = new IntList();

  MergedQuery(LabelSet index) {
    kernel = index.kernel();
    stores = index.metric().graph().stores();
    forward = new MergedLabel(index, Metric.UP);
    backward = new MergedLabel(index, Metric.DOWN);
    unpacker = new Unpacker(index.metric().weights());
  }

  MergedLabel forward() {
    return forward;
  }

  MergedLabel backward() {
    return backward;
  }

  double distance(int s, int t, int hubs) {
    merge(s, t, hubs);
    return kernel.leastSum(forward.row(), 0, backward.row(), 0, hubs);
  }

  double beerDistance(int s, int t, int hubs) {
    merge(s, t, hubs);
    return kernel.beer(forward.row(), 0, backward.row(), 0, hubs);
  }

  void trip(int s, int t, int hubs, Trip out) {
    merge(s, t, hubs);
    join(hubs, out);
  }

  /**
   * For places in which every pair of vertices has the same hubs, and every vertex reaches them.
   */
  void trip(AccessLists from, AccessLists to, int place, int hubs, Trip out) {
    forward.list(from, place, hubs);
    backward.list(to, place, hubs);
    merge();
    join(hubs, out);
  }

  private void merge(int s, int t, int hubs) {
    forward.list(s, hubs);
    backward.list(t, hubs);
    merge();
  }

  private void merge() {

    forward.merge();
    backward.merge();
  }

  /** Scans the two rows, and then asks for the stores of just the hubs that give the best. */
  private void join(int hubs, Trip out) {
    Values up = forward.row();
    Values down = backward.row();
    double beer = kernel.beer(up, 0, down, 0, hubs);
    int rank = Integer.MAX_VALUE;
    for (int hub = 0;
        beer < Double.POSITIVE_INFINITY && (hub = kernel.nextHub(up, down, hub, hubs, beer)) < hubs;
        hub++) {
      int k = Blocks.distanceAt(hub);
      boolean early = up.get(k + Blocks.LANES) + down.get(k) == beer;
      boolean late = up.get(k) + down.get(k + Blocks.LANES) == beer;
      rank = early ? Math.min(rank, forward.rank(hub)) : rank;
      rank = late ? Math.min(rank, backward.rank(hub)) : rank;
    }
    out.set(kernel.leastSum(up, 0, down, 0, hubs), beer, rank);
    out.nameStore(stores);
  }

  boolean appendPath(int s, int t, int hubs, Walk walk) {
    boolean found = findArcs(s, t, hubs);
    if (found) {
      unpacker.append(upArcs, downArcs, walk);
    }
    return found;
  }

  /** The length of the path that {@link #appendPath} takes; NaN if there is none. */
  double length(int s, int t, int hubs, ArcLengths lengths) {
    return findArcs(s, t, hubs) ? lengths.sum(upArcs, downArcs) : Double.NaN;
  }

  private boolean findArcs(int s, int t, int hubs) {
    AccessSearch fromStart = forward.withWalks(s, hubs);
    AccessSearch fromEnd = backward.withWalks(t, hubs);
    Values up = forward.row();
    Values down = backward.row();
    double distance = kernel.leastSum(up, 0, down, 0, hubs);
    if (distance == Double.POSITIVE_INFINITY) {
      return false;
    }
    int hub = 0;
    while (up.get(Blocks.distanceAt(hub)) + down.get(Blocks.distanceAt(hub)) != distance) {
      hub++;
    }
    upArcs.clear();
    downArcs.clear();
    fromStart.trace(hub, upArcs);
    fromEnd.trace(hub, downArcs);
    return true;
  }
}
