package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.DOWN;
import static org.beerpath.internal.cch.Metric.UP;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.IntList;

/** A length beside each plain weight of a hierarchy, which spares unpacking it. Immutable. */
public final class ArcLengths {
  /** By direction and arc. An undirected graph has one array for both. */
  private final double[][] lengths = new double[2][];

  private ArcLengths(HierarchyEngine engine) {
    lengths[UP] = new double[engine.tree().arcCount()];
    lengths[DOWN] = engine.graph().isDirected() ? new double[lengths[UP].length] : lengths[UP];
  }

  /**
   * The length of the walk into which each arc unpacks. Parts lie after their shortcut, so that
   * takes one pass from the last arc to the first.
   */
  public static ArcLengths ofParts(HierarchyEngine engine, IntToDoubleFunction edgeLength) {
    ArcLengths all = new ArcLengths(engine);
    double[] up = all.lengths[UP];
    double[] down = all.lengths[DOWN];
    for (int arc = up.length - 1; arc >= 0; arc--) {
      for (int direction = 0; direction < engine.graph().directions(); direction++) {
        if (engine.weights().plain(direction).get(arc) < Double.POSITIVE_INFINITY) {
          Column parts = engine.weights().parts(direction);
          int toTail = (int) parts.get(2 * arc);
          int toHead = (int) parts.get(2 * arc + 1);
          all.lengths[direction][arc] =
              toTail < 0
                  ? edgeLength.applyAsDouble(~toTail)
                  : direction == UP ? down[toTail] + up[toHead] : down[toHead] + up[toTail];
        }
      }
    }
    return all;
  }

  /**
   * The least length of all the walks that have each arc's weight. It visits every lower triangle,
   * as {@link FullCustomization} does.
   */
  public static ArcLengths least(HierarchyEngine engine, IntToDoubleFunction edgeLength) {
    ArcLengths all = new ArcLengths(engine);
    Graph graph = engine.graph();
    Hierarchy tree = engine.tree();
    Column[] weights = {engine.weights().plain(UP), engine.weights().plain(DOWN)};
    double[] up = all.lengths[UP];
    double[] down = all.lengths[DOWN];
    Arrays.fill(up, Double.POSITIVE_INFINITY);
    Arrays.fill(down, Double.POSITIVE_INFINITY);
    for (int e = 0; e < graph.edgeCount(); e++) {
      int from = tree.node(graph.tail(e));
      int to = tree.node(graph.head(e));
      int direction = from > to ? UP : DOWN;
      if (from != to && graph.weight(e) == weights[direction].get(tree.arcBetween(from, to))) {
        offer(all.lengths[direction], tree.arcBetween(from, to), edgeLength.applyAsDouble(e));
      }
    }
    for (int v = tree.size() - 1; v >= 0; v--) {
      for (int i = tree.begin(v); i < tree.end(v); i++) {
        double upward = weights[UP].get(i);
        double downward = weights[DOWN].get(i);
        for (int j = tree.begin(v), k = tree.begin(tree.head(i)); j < i; j++, k++) {
          k = tree.nextArcTo(k, j);
          if (downward + weights[UP].get(j) == weights[UP].get(k)) {
            offer(up, k, down[i] + up[j]);
          }
          if (weights[DOWN].get(j) + upward == weights[DOWN].get(k)) {
            offer(down, k, down[j] + up[i]);
          }
        }
      }
    }
    return all;
  }

  private static void offer(double[] lengths, int arc, double length) {
    if (length < lengths[arc]) {
      lengths[arc] = length;
    }
  }

  double get(int direction, int arc) {
    return lengths[direction][arc];
  }

  /** The length of a walk up one list of arcs and down another. */
  public double sum(IntList up, IntList down) {
    double sum = 0;
    for (int i = 0; i < up.size(); i++) {
      sum += lengths[UP][up.get(i)];
    }
    for (int i = 0; i < down.size(); i++) {
      sum += lengths[DOWN][down.get(i)];
    }
    return sum;
  }
}
