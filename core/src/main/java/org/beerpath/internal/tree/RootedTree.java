package org.beerpath.internal.tree;

import org.beerpath.internal.graph.Bytes;

/**
 * The paper's tree queries (Lemma 1), each in O(1) after O(n) preparation. Nodes are numbered in
 * preorder, so the root is 0. Then for u &lt; v, the least parent of a node in (u, v] is their
 * lowest common ancestor, and the last node with that parent is its child towards v.
 */
public final class RootedTree {
  /** The parent of a root. */
  public static final int NONE = -1;

  private final int[] parent;
  private final int[] level;
  private final RangeMinimum leastParent;

  /** Takes over the parents of a tree that is numbered in preorder. */
  public RootedTree(int[] parent) {
    this.parent = parent;
    level = new int[parent.length];
    for (int v = 1; v < parent.length; v++) {
      level[v] = level[parent[v]] + 1;
    }
    leastParent = new RangeMinimum(parent.length, v -> parent[v]);
  }

  /** Returns the size of each node's subtree, in a forest in which parents precede children. */
  public static int[] subtreeSizes(int[] parent) {
    int[] size = new int[parent.length];
    for (int v = parent.length - 1; v >= 0; v--) {
      assert parent[v] < v : "parents precede children";
      size[v]++;
      if (parent[v] != NONE) {
        size[parent[v]] += size[v];
      }
    }
    return size;
  }

  /** Returns a preorder number for each node of a forest in which parents precede children. */
  public static int[] preorder(int[] parent) {
    int[] room = subtreeSizes(parent);
    // room turns from the size of a subtree into the next free number in it.
    int[] number = new int[parent.length];
    int next = 0;
    for (int v = 0; v < parent.length; v++) {
      if (parent[v] == NONE) {
        number[v] = next;
        next += room[v];
      } else {
        number[v] = room[parent[v]];
        room[parent[v]] += room[v];
      }
      room[v] = number[v] + 1;
    }
    return number;
  }

  /** Returns the parents of the same forest under new numbers. */
  public static int[] renumber(int[] parent, int[] number) {
    int[] renumbered = new int[parent.length];
    for (int v = 0; v < parent.length; v++) {
      renumbered[number[v]] = parent[v] == NONE ? NONE : number[parent[v]];
    }
    return renumbered;
  }

  /** The number of edges between a node and the root. */
  public int level(int node) {
    return level[node];
  }

  public int lca(int u, int v) {
    return u == v ? u : parent[branchTowards(Math.min(u, v), Math.max(u, v))];
  }

  /** For u &lt; v: the child of their lowest common ancestor that has v in its subtree. */
  public int branchTowards(int u, int v) {
    return leastParent.argMin(u + 1, v);
  }

  /** Brings what a query reads near a node into the cache. The result means nothing. */
  public int touch(int node) {
    return parent[node] + leastParent.touch(node);
  }

  public long sizeInBytes() {
    return Bytes.of(parent, level) + leastParent.sizeInBytes();
  }
}
