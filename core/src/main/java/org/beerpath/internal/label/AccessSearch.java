package org.beerpath.internal.label;

import java.util.function.IntPredicate;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.cch.UpwardSearch;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.TripTable;

/**
 * Finds a node's access nodes by an {@link UpwardSearch} that stops below the labels. A labelled
 * node is its own. They are numbered from the lowest on. One thread at a time.
 */
final class AccessSearch {
  private final Hierarchy tree;
  private final TripTable arcs;
  private final TripTable loops;
  private final LabelPlan plan;
  private final HubLabels labels;
  private final UpwardSearch search;
  private final IntPredicate hasLabel;
  private final IntList nodes = new IntList();

  AccessSearch(
      Hierarchy tree,
      Metric metric,
      Kernel kernel,
      int direction,
      LabelPlan plan,
      HubLabels labels) {
    this.tree = tree;
    this.plan = plan;
    this.labels = labels;
    arcs = metric.arcs(direction);
    loops = metric.loops();
    search = new UpwardSearch(tree, metric, kernel, direction);
    hasLabel = plan::hasLabel;
  }

  void run(int start) {
    search.run(start, hasLabel);
    nodes.clear();
    if (plan.hasLabel(start)) {
      nodes.add(start);
      return;
    }
    int highest = search.passed(search.top()); // its arcs lead to all that was reached
    for (int arc = tree.end(highest) - 1; arc >= tree.begin(highest); arc--) {
      int depth = tree.headDepth(arc);
      if (Math.min(search.distance(depth), search.beer(depth)) < Double.POSITIVE_INFINITY) {
        nodes.add(tree.head(arc));
      }
    }
  }

  /** Drops each access node that the lower ones reach as well, in both weights and in the store. */
  void prune() {
    int kept = 0;
    Trip own = new Trip();
    Trip viaLower = new Trip();
    for (int i = 0; i < count(); i++) {
      int v = nodes.get(i);
      int depth = tree.depth(v);
      own.clear();
      own.offerJoin(distance(i), beer(i), rank(i), 0, loops.beer(v), loops.store(v));
      viaLower.clear();
      for (int j = 0; j < kept; j++) {
        int lower = address(j);
        viaLower.offerJoin(
            distance(j),
            beer(j),
            rank(j),
            labels.distance(lower, depth),
            labels.beer(lower, depth),
            labels.rank(lower, depth));
      }
      if (own.distance() < viaLower.distance()
          || Trip.isBetter(own.beer(), own.store(), viaLower.beer(), viaLower.store())) {
        nodes.set(kept++, v);
      }
    }
    nodes.truncate(kept);
  }

  /** The search itself, which has the trips to the start's unlabelled ancestors. */
  UpwardSearch below() {
    return search;
  }

  int labelledAncestors() {
    return search.top();
  }

  int count() {
    return nodes.size();
  }

  int address(int node) {
    return plan.address(nodes.get(node));
  }

  int depth(int node) {
    return tree.depth(nodes.get(node));
  }

  double distance(int node) {
    return search.distance(depth(node));
  }

  double beer(int node) {
    return search.beer(depth(node));
  }

  int rank(int node) {
    return beer(node) < Double.POSITIVE_INFINITY ? search.rank(depth(node)) : 0;
  }

  /** Appends the arcs of a shortest walk to the ancestor at a depth, lowest first. */
  void trace(int hub, IntList out) {
    if (hub >= search.top()) {
      search.trace(hub, out);
      return;
    }
    int best = 0;
    for (int i = 1; i < count() && depth(i) >= hub; i++) {
      best = distanceBy(i, hub) < distanceBy(best, hub) ? i : best;
    }
    search.trace(depth(best), out);
    for (int v = nodes.get(best); tree.depth(v) > hub; v = tree.head(out.last())) {
      out.add(firstArc(v, hub));
    }
  }

  private double distanceBy(int node, int hub) {
    return distance(node) + labels.distance(address(node), hub);
  }

  /** The arc by which a labelled node's label got its distance to a hub. */
  private int firstArc(int v, int hub) {
    double wanted = labels.distance(plan.address(v), hub);
    int arc = tree.begin(v);
    while (tree.headDepth(arc) < hub
        || arcs.distance(arc) + labels.distance(plan.address(tree.head(arc)), hub) != wanted) {
      arc++;
    }
    return arc;
  }
}
