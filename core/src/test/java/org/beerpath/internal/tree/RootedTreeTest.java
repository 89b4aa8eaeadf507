package org.beerpath.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RootedTreeTest {
  /** The nodes from u to v, found by climbing. */
  private static List<Integer> path(int[] parent, int u, int v) {
    List<Integer> up = new ArrayList<>();
    List<Integer> down = new ArrayList<>();
    int a = u;
    int b = v;
    while (a != b) {
      if (a > b) {
        up.add(a);
        a = parent[a];
      } else {
        down.add(b);
        b = parent[b];
      }
    }
    up.add(a);
    Collections.reverse(down);
    up.addAll(down);
    return up;
  }

  @ParameterizedTest
  @EnumSource
  void queriesAgreeWithClimbing(Trees kind) {
    Random random = new Random(1);
    for (int n : new int[] {1, 2, 3, 7, 31, 32, 33, 65, 300}) {
      int[] parent = kind.inPreorder(n, random);
      RootedTree tree = new RootedTree(parent);
      for (int i = 0; i < Math.min(n * n, 200); i++) {
        int u = random.nextInt(n);
        int v = random.nextInt(n);
        int w = random.nextInt(n);
        List<Integer> path = path(parent, u, v);
        assertThat(tree.level(u)).isEqualTo(path(parent, u, 0).size() - 1);
        assertThat(tree.lca(u, v)).isEqualTo(Collections.min(path));
        assertThat(inSubtree(tree, u, v)).isEqualTo(path(parent, u, 0).contains(v));
        assertThat(closestOnPath(tree, u, v, w) == w).isEqualTo(path.contains(w));
        if (u != v) {
          int second = inSubtree(tree, v, u) ? tree.branchTowards(u, v) : parent[u];
          assertThat(second).isEqualTo(path.get(1));
        }
        List<Integer> towards = path(parent, w, u);
        int closest = Collections.min(path, Comparator.comparing(x -> rank(towards, x)));
        assertThat(closestOnPath(tree, u, v, w)).isEqualTo(closest);
      }
    }
  }

  private static boolean inSubtree(RootedTree tree, int node, int root) {
    return tree.lca(node, root) == root;
  }

  /**
   * Lemma 2's closest-colour query: the node nearest to v on the path between two ends. It is the
   * median of the three; two of their pairwise ancestors are equal and cancel.
   */
  private static int closestOnPath(RootedTree tree, int end1, int end2, int v) {
    return tree.lca(end1, end2) ^ tree.lca(end1, v) ^ tree.lca(end2, v);
  }

  private static int rank(List<Integer> path, int node) {
    return path.contains(node) ? path.indexOf(node) : Integer.MAX_VALUE;
  }

  @ParameterizedTest
  @EnumSource
  void inPreorderEachNodeHangsFromThePathToTheOneBefore(Trees kind) {
    int[] parent = kind.inPreorder(200, new Random(2));
    assertThat(parent[0]).isEqualTo(NONE);
    for (int v = 1; v < parent.length; v++) {
      assertThat(path(parent, v - 1, 0)).contains(parent[v]);
    }
  }
}
