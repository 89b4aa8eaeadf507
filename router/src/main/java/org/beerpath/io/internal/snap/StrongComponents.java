package org.beerpath.io.internal.snap;

import java.util.Arrays;
import org.beerpath.io.internal.model.Network;

/** The strongly connected components of a network's junctions, by Tarjan's search on a stack. */
final class StrongComponents {
  private static final int NONE = -1;

  // The arcs that the search has yet to take from a junction are a chain.
  private final int[] firstArc;
  private final int[] nextArc;
  private final int[] head;

  /** The junctions that have been seen and have no component yet, from index 1. */
  private final int[] open;

  /** For each junction: 0 until it is seen, and then the least index in open that it reaches. */
  private final int[] low;

  private final int[] path;
  private final int[] sizes;

  private StrongComponents(Network network) {
    int count = network.junctionCount();
    int ways = network.edges().directed() ? 1 : 2;
    firstArc = new int[count];
    Arrays.fill(firstArc, NONE);
    nextArc = new int[ways * network.edges().count()];
    head = new int[nextArc.length];
    for (int edge = 0; edge < network.edges().count(); edge++) {
      int u = network.sourceJunction(edge);
      int v = network.targetJunction(edge);
      addArc(ways * edge, u, v);
      if (ways == 2) {
        addArc(2 * edge + 1, v, u);
      }
    }
    open = new int[count + 1];
    low = new int[count];
    path = new int[count];
    sizes = new int[count];
  }

  private void addArc(int arc, int from, int to) {
    head[arc] = to;
    nextArc[arc] = firstArc[from];
    firstArc[from] = arc;
  }

  /** The number of junctions in the component of each, in linear time. */
  static int[] sizes(Network network) {
    StrongComponents components = new StrongComponents(network);
    for (int root = 0; root < network.junctionCount(); root++) {
      if (components.low[root] == 0) {
        components.search(root);
      }
    }
    return components.sizes;
  }

  private void search(int root) {
    int opened = 1;
    int depth = 0;
    open[opened] = root;
    low[root] = opened;
    path[depth] = root;
    while (depth >= 0) {
      int v = path[depth];
      int arc = firstArc[v];
      if (arc == NONE) {
        depth--;
        opened = open[low[v]] == v ? close(low[v], opened) : opened;
      } else if (low[head[arc]] == 0) { // the arc is taken again when the search comes back
        open[++opened] = head[arc];
        low[head[arc]] = opened;
        path[++depth] = head[arc];
      } else {
        low[v] = Math.min(low[v], low[head[arc]]);
        firstArc[v] = nextArc[arc];
      }
    }
  }

  /** Makes a component of the last open junctions, and returns how many stay open. */
  private int close(int first, int last) {
    for (int i = first; i <= last; i++) {
      sizes[open[i]] = last - first + 1;
      low[open[i]] = Integer.MAX_VALUE;
    }
    return first - 1;
  }
}
