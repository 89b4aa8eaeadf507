package org.beerpath.internal.label;

import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.StoreSet;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.Kernel;

/**
 * Answers one pair. If both ends have labels, that is a scan of the two and needs no scratch space;
 * any other pair takes a {@link MergedQuery} from a pool. Safe for any number of threads.
 *
 * <p>The methods that take keys and a number of hubs serve {@link BulkQueries}, which has those
 * already.
 */
final class PairQueries {
  private final Hierarchy tree;
  private final Metric metric;
  private final Kernel kernel;
  private final StoreSet stores;
  private final CommonHubs clusters;
  private final HubLabels forward;
  private final HubLabels backward;
  private final AccessNodes leaving;
  private final AccessNodes arriving;
  private final Pool<MergedQuery> merged;

  PairQueries(LabelSet index, Pool<MergedQuery> merged) {
    this.merged = merged;
    tree = index.tree();
    metric = index.metric();
    kernel = index.kernel();
    stores = metric.graph().stores();
    clusters = index.clusters();
    forward = index.labels(Metric.UP);
    backward = index.labels(Metric.DOWN);
    leaving = index.access(Metric.UP);
    arriving = index.access(Metric.DOWN);
  }

  /** How many ancestors two vertices share; 0 if they lie in different components. */
  int hubs(int s, long from, int t, long to) {
    int hubs = clusters.count(AccessNodes.cluster(from), AccessNodes.cluster(to));
    return hubs != CommonHubs.UNKNOWN ? hubs : tree.commonAncestors(tree.node(s), tree.node(t));
  }

  double distance(int s, int t) {
    long from = leaving.key(s);
    long to = arriving.key(t);
    int hubs = hubs(s, from, t, to);
    if (hubs == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (AccessNodes.hasLabel(from | to)) {
      int a = AccessNodes.address(from);
      int b = AccessNodes.address(to);
      return kernel.leastSum(
          forward.weights(a), forward.offset(a), backward.weights(b), backward.offset(b), hubs);
    }
    MergedQuery query = merged.take();
    double distance = query.distance(s, t, hubs);
    merged.release(query);
    return distance;
  }

  double beerDistance(int s, int t) {
    long from = leaving.key(s);
    long to = arriving.key(t);
    return beerDistance(s, from, t, to, hubs(s, from, t, to));
  }

  double beerDistance(int s, long from, int t, long to, int hubs) {
    if (hubs == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (AccessNodes.hasLabel(from | to)) {
      int a = AccessNodes.address(from);
      int b = AccessNodes.address(to);
      return kernel.beer(
          forward.weights(a), forward.offset(a), backward.weights(b), backward.offset(b), hubs);
    }
    MergedQuery query = merged.take();
    double beer = query.beerDistance(s, t, hubs);
    merged.release(query);
    return beer;
  }

  void trip(int s, int t, Trip out) {
    long from = leaving.key(s);
    long to = arriving.key(t);
    trip(s, from, t, to, hubs(s, from, t, to), out);
  }

  void trip(int s, long from, int t, long to, int hubs, Trip out) {
    if (hubs == 0) {
      out.clear();
    } else if (AccessNodes.hasLabel(from | to)) {
      tripByLabels(AccessNodes.address(from), AccessNodes.address(to), hubs, out);
    } else {
      MergedQuery query = merged.take();
      query.trip(s, t, hubs, out);
      merged.release(query);
    }
  }

  private void tripByLabels(int a, int b, int hubs, Trip out) {
    kernel.trip(forward.page(a), forward.block(a), backward.page(b), backward.block(b), hubs, out);
    out.nameStore(stores);
  }

  /**
   * The number of hubs with which one {@link MergedQuery} answers a pair of places, or 0 if it
   * cannot. That needs the same hubs for each pair of their vertices, which all but close places
   * have.
   */
  int hubs(AccessLists from, AccessLists to, int place) {
    int common = 0;
    for (int i = from.begin(place); i < from.end(place); i++) {
      long start = leaving.key(from.vertex(i));
      for (int j = to.begin(place); j < to.end(place); j++) {
        long end = arriving.key(to.vertex(j));
        int hubs = hubs(from.vertex(i), start, to.vertex(j), end);
        if (hubs == 0
            || (common != 0 && hubs != common)
            || !(AccessNodes.reaches(start, hubs) && metric.canAdd(from.weight(i)))
            || !(AccessNodes.reaches(end, hubs) && metric.canAdd(to.weight(j)))) {
          return 0;
        }
        common = hubs;
      }
    }
    return common;
  }

  boolean appendPath(int s, int t, Walk walk) {
    int hubs = tree.commonAncestors(tree.node(s), tree.node(t));
    MergedQuery query = merged.take();
    boolean found = hubs > 0 && query.appendPath(s, t, hubs, walk);
    merged.release(query);
    return found;
  }
}
