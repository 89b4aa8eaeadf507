package org.beerpath.internal.cch;

import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.Arrays;
import java.util.Locale;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.order.Subgraph;
import org.beerpath.internal.tree.RootedTree;

/**
 * Finds the hierarchy of an order as symbolic Cholesky factorization does (Liu, 1990): the tree by
 * path compression, then the arcs into each node by climbing from its lower neighbours. Arcs are
 * counted before any is stored.
 */
final class Elimination {
  private final Subgraph graph;
  private final int[] vertex;
  private final int[] node;
  private final int[] parent;

  private interface ArcVisitor {
    void visit(int tail, int head);
  }

  private Elimination(Subgraph graph, int[] order) {
    this.graph = graph;
    int[] rank = inverse(order);
    int[] parentByRank = tree(graph, order, rank);
    int[] number = RootedTree.preorder(parentByRank);
    parent = RootedTree.renumber(parentByRank, number);
    node = new int[order.length];
    Arrays.setAll(node, v -> number[rank[v]]);
    vertex = inverse(node);
  }

  /**
   * Eliminates an order from its end.
   *
   * @throws Refusal past {@code maxArcs}, or if the tree is too deep
   */
  static Hierarchy of(Subgraph graph, int[] order, long maxArcs) {
    return new Elimination(graph, order).hierarchy(maxArcs);
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  private static int[] tree(Subgraph graph, int[] order, int[] rank) {
    int[] parent = new int[order.length];
    int[] top = new int[order.length];
    for (int u = order.length - 1; u >= 0; u--) {
      parent[u] = NONE;
      top[u] = u;
      for (int arc = graph.begin(order[u]); arc < graph.end(order[u]); arc++) {
        int v = rank[graph.neighbour(arc)];
        while (v > u) {
          int next = top[v];
          top[v] = u;
          if (next == v) {
            parent[v] = u;
            break;
          }
          v = next;
        }
      }
    }
    return parent;
  }

  private Hierarchy hierarchy(long maxArcs) {
    int n = vertex.length;
    int[] first = new int[n + 2];
    if (!forEachArc((tail, head) -> first[tail + 2]++, maxArcs)) {
      throw new Refusal(
          String.format(
              Locale.ROOT, "a hierarchy needs more than the %,d arcs that fit in memory", maxArcs));
    }
    for (int v = 2; v < first.length; v++) {
      first[v] += first[v - 1];
    }
    int[] heads = new int[first[n + 1]];
    forEachArc((tail, head) -> heads[first[tail + 1]++] = head, maxArcs);
    Hierarchy hierarchy = new Hierarchy(vertex, Arrays.copyOf(first, n + 1), heads);
    if (hierarchy.height() > Hierarchy.MAX_HEIGHT) {
      throw new Refusal("the graph has no small separators: its hierarchy is too deep");
    }
    return hierarchy;
  }

  /** Goes by ascending head, and gives up with false soon after {@code maxArcs}. */
  private boolean forEachArc(ArcVisitor visitor, long maxArcs) {
    int[] lastHead = new int[vertex.length];
    Arrays.fill(lastHead, NONE);
    long count = 0;
    for (int u = 0; u < vertex.length && count <= maxArcs; u++) {
      for (int arc = graph.begin(vertex[u]); arc < graph.end(vertex[u]); arc++) {
        for (int v = node[graph.neighbour(arc)]; v > u && lastHead[v] != u; v = parent[v]) {
          lastHead[v] = u;
          visitor.visit(v, u);
          count++;
        }
      }
    }
    return count <= maxArcs;
  }
}
