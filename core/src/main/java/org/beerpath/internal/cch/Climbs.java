package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.DOWN;
import static org.beerpath.internal.cch.Metric.UP;

import java.util.Arrays;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.Values;

/**
 * The elimination tree query between two places, in plain or in relaxed weights. It climbs from all
 * their access nodes at once, and lists each ancestor with its upward distance from the start and
 * to the end.
 *
 * <p>A node that is far beyond the trip's own distance relaxes no arcs, which spares a short trip
 * most of the top separators. One thread at a time.
 */
final class Climbs {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** In relaxed weights, the first climb serves trips of so many times the distance. */
  private static final double STRETCH = 1.5;

  private final Hierarchy tree;
  private final ArcWeights weights;
  private final Column[] arcs;
  private final double stretch;
  private final AccessLists[] ends = {AccessLists.of(0), AccessLists.of(0)};

  /** By direction and depth: what has arrived from below. Infinite between climbs. */
  private final double[][] rows;

  private final IntList nodes = new IntList();

  /** For each of the nodes, its distance in each direction. */
  private double[] distances = new double[64];

  /** The least distance of a node that relaxed no arcs. All below it are right. */
  private double covered;

  /** The position of the ancestor at which a shortest walk turns downwards. */
  private int top;

  private double best;

  Climbs(Hierarchy tree, ArcWeights weights, boolean relaxed) {
    arcs =
        relaxed
            ? new Column[] {weights.relaxed(UP), weights.relaxed(DOWN)}
            : new Column[] {weights.plain(UP), weights.plain(DOWN)};
    stretch = relaxed ? STRETCH : 1;
    this.tree = tree;
    this.weights = weights;
    rows = new double[2][tree.height()];
    Arrays.fill(rows[UP], NEVER);
    Arrays.fill(rows[DOWN], NEVER);
  }

  /** Returns the distance between the only places of two lists. */
  double start(AccessLists from, AccessLists to) {
    ends[UP] = from;
    ends[DOWN] = to;
    return climb(0);
  }

  /** Makes all distances up to a bound right, and returns up to where they are. */
  double cover(double bound) {
    if (bound >= covered) {
      climb(STRETCH * STRETCH * bound);
    }
    return covered;
  }

  private double climb(double atLeast) {
    nodes.clear();
    covered = NEVER;
    best = NEVER;
    tree.climb(
        ends[UP],
        ends[DOWN],
        (direction, depth, weight, access) ->
            rows[direction][depth] = Math.min(rows[direction][depth], weight),
        v -> pass(v, atLeast));
    return best;
  }

  private void pass(int v, double atLeast) {
    double through = rows[UP][tree.depth(v)] + rows[DOWN][tree.depth(v)];
    if (through <= best) {
      best = through;
      top = nodes.size();
    }
    double farthest = Math.max(atLeast, stretch * best);
    if (2 * nodes.size() == distances.length) {
      distances = Arrays.copyOf(distances, 2 * distances.length);
    }
    for (int direction = UP; direction <= DOWN; direction++) {
      double[] row = rows[direction];
      double distance = row[tree.depth(v)];
      row[tree.depth(v)] = NEVER;
      distances[2 * nodes.size() + direction] = distance;
      if (distance > farthest || distance == NEVER) {
        covered = Values.lesser(distance, covered);
        continue;
      }
      Column column = arcs[direction];
      for (int arc = tree.begin(v), end = tree.end(v); arc < end; arc++) {
        int head = tree.headDepth(arc);
        row[head] = Math.min(distance + column.get(arc), row[head]);
      }
    }
    nodes.add(v);
  }

  /** The number of ancestors. They are listed in reverse preorder. */
  int size() {
    return nodes.size();
  }

  int node(int position) {
    return nodes.get(position);
  }

  /** The distance from the start to an ancestor, along upward arcs. */
  double up(int position) {
    return distances[2 * position + UP];
  }

  /** The distance from an ancestor to the end, along downward arcs. */
  double down(int position) {
    return distances[2 * position + DOWN];
  }

  /** The shortest walk of the last climb, which must have found one in plain weights. */
  Walk walk(Graph graph) {
    IntList up = new IntList();
    IntList down = new IntList();
    Walk walk = new Walk(graph, tree.vertex(trace(UP, up)));
    trace(DOWN, down);
    new Unpacker(weights).append(up, down, walk);
    return walk;
  }

  /** Lists the arcs from an access node to the top, lowest first, and returns that node. */
  private int trace(int direction, IntList out) {
    int at = top;
    for (int from = 0; from > 0 || !startsAt(direction, at); from++) {
      double distance = distances[2 * from + direction];
      int arc =
          distance <= distances[2 * at + direction]
              ? tree.arcTo(node(from), tree.depth(node(at)))
              : -1;
      if (arc >= 0
          && tree.head(arc) == node(at)
          && distance + arcs[direction].get(arc) == distances[2 * at + direction]) {
        out.add(arc);
        at = from;
        from = -1;
      }
    }
    out.reverseFrom(0);
    return node(at);
  }

  /** Whether the distance of an ancestor is that of an access node. */
  private boolean startsAt(int direction, int position) {
    AccessLists place = ends[direction];
    for (int i = 0; i < place.end(0); i++) {
      if (place.weight(i) == distances[2 * position + direction]
          && tree.node(place.vertex(i)) == node(position)) {
        return true;
      }
    }
    return false;
  }
}
