package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.UP;

import java.util.Arrays;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.kernel.Values;

/**
 * Computes the plain or the relaxed {@link ArcWeights}, from the lowest node up. A node is the
 * bottom of a <em>lower triangle</em> with each pair of its arcs, and offers their sum to the arc
 * between their heads. Only a strictly shorter walk replaces an earlier one, so zero weights add no
 * detours.
 */
final class FullCustomization {
  // By direction. Relaxed weights have no parts.
  private final double[][] weights;
  private final int[][] parts;

  FullCustomization(Graph graph, Hierarchy tree, boolean relaxed) {
    weights = new double[graph.directions()][tree.arcCount()];
    parts = new int[weights.length][relaxed ? 0 : 2 * tree.arcCount()];
    for (int direction = 0; direction < weights.length; direction++) {
      Arrays.fill(weights[direction], Double.POSITIVE_INFINITY);
      Arrays.fill(parts[direction], ArcWeights.NO_PARTS);
    }
    int downward = weights.length - 1;
    for (int e = 0; e < graph.edgeCount(); e++) {
      int from = tree.node(graph.tail(e));
      int to = tree.node(graph.head(e));
      if (from != to) {
        double weight = relaxed ? graph.relaxedWeight(e) : graph.weight(e);
        int ends = graph.tail(e) ^ graph.head(e);
        offer(from > to ? UP : downward, tree.arcBetween(from, to), weight, ~e, ends);
      }
    }
    double[] up = weights[UP];
    double[] down = weights[downward];
    for (int v = tree.size() - 1; v >= 0; v--) {
      for (int i = tree.begin(v); i < tree.end(v); i++) {
        for (int j = tree.begin(v), k = tree.begin(tree.head(i)); j < i; j++, k++) {
          k = tree.nextArcTo(k, j);
          offer(UP, k, down[i] + up[j], i, j);
          offer(downward, k, down[j] + up[i], i, j);
        }
      }
    }
  }

  private void offer(int direction, int arc, double weight, int first, int second) {
    if (weight < weights[direction][arc]) {
      weights[direction][arc] = weight;
      if (parts[direction].length > 0) {
        parts[direction][2 * arc] = first;
        parts[direction][2 * arc + 1] = second;
      }
    }
  }

  Column weights(int direction) {
    return new Column(new Values(weights[direction])).compact();
  }

  Column parts(int direction) {
    return new Column(new Values(parts[direction]));
  }
}
