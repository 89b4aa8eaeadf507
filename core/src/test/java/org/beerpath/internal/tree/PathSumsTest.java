package org.beerpath.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The semigroup here is that of the paths themselves: a value is its two ends, and a join fails
 * unless the parts meet in order. A plan that is right for it is right for every semigroup.
 */
class PathSumsTest {
  private static final int MILLION = 1_000_000;

  private static final class Paths {
    final PathSums plan;
    final int[] bottom;
    final int[] top;
    long preparingJoins;
    int at;
    int parts;

    Paths(int[] parent, double valuesPerNode) {
      plan = new PathSums(parent, v -> parent[v], valuesPerNode);
      top = Arrays.copyOf(parent, plan.slotCount());
      bottom = new int[top.length];
      Arrays.setAll(bottom, slot -> slot < parent.length ? slot : NONE);
      plan.evaluate(
          (target, lower, upper) -> {
            if (target < parent.length || bottom[lower] == NONE || top[lower] != bottom[upper]) {
              throw new AssertionError("slots " + lower + " and " + upper + " do not meet");
            }
            bottom[target] = bottom[lower];
            top[target] = top[upper];
            preparingJoins++;
          });
    }

    /** Checks a query, and returns how many values it joins. */
    int ascend(int node, int ancestor) {
      at = node;
      parts = 0;
      plan.ascend(
          node,
          ancestor,
          slot -> {
            at = bottom[slot] == at ? top[slot] : Integer.MIN_VALUE;
            parts++;
          });
      if (at != ancestor) {
        throw new AssertionError("wrong sum from " + node + " to " + ancestor);
      }
      return parts;
    }

    /** The most values joined over a sample of upward paths of every length. */
    int mostParts(RootedTree tree, int size, Random random) {
      int most = 0;
      for (int i = 0; i < 20_000; i++) {
        int node = random.nextInt(size);
        int other = Math.max(0, node - random.nextInt(1 << random.nextInt(21)));
        most = Math.max(most, ascend(node, tree.lca(node, other)));
      }
      return most;
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyUpwardPathOfSmallForestsIsRight(Trees kind) {
    Random random = new Random(1);
    for (int n = 1; n < 400; n += 1 + n / 6) {
      for (double valuesPerNode : new double[] {0.5, 1, 2, 4, 20}) {
        int[] parent = kind.parents(n, random);
        if (n % 2 == 0) {
          parent[random.nextInt(n)] = NONE;
        }
        Paths paths = new Paths(parent, valuesPerNode);
        int most = 0;
        for (int node = 0; node < n; node++) {
          for (int ancestor = node; ancestor != NONE; ancestor = parent[ancestor]) {
            most = Math.max(most, paths.ascend(node, ancestor));
          }
        }
        assertThat(most).isLessThanOrEqualTo((int) (5 + 20 / valuesPerNode));
      }
    }
  }

  /** The same limits hold at every size, so neither space nor time has a log factor. */
  @ParameterizedTest
  @EnumSource(names = {"PATH", "STAR", "CATERPILLAR", "RANDOM", "DEEP_RANDOM"})
  @Tag("slow")
  void linearSpaceGivesAFewJoinsUpToAMillionNodes(Trees kind) {
    Random random = new Random(2);
    int before = 0;
    for (int n = 100; n <= MILLION; n *= 100) {
      int[] parent = kind.inPreorder(n, random);
      Paths paths = new Paths(parent, 1);
      int most = paths.mostParts(new RootedTree(parent), parent.length, random);
      assertThat(paths.plan.slotCount() - n).as("stored values").isLessThanOrEqualTo(n);
      assertThat(paths.preparingJoins).as("joins to prepare").isLessThanOrEqualTo(2L * n);
      assertThat(paths.plan.sizeInBytes()).as("bytes").isLessThanOrEqualTo(24L * n);
      assertThat(most).as("values in a query").isLessThanOrEqualTo(n < MILLION ? 16 : before + 1);
      before = most;
    }
  }

  @Test
  void moreSpaceGivesFewerJoins() {
    Random random = new Random(3);
    int n = 200_000;
    int[] parent = Trees.PATH.parents(n, random);
    RootedTree tree = new RootedTree(parent);
    int before = Integer.MAX_VALUE;
    for (int valuesPerNode : new int[] {1, 2, 4, 16}) {
      Paths paths = new Paths(parent, valuesPerNode);
      assertThat(paths.plan.slotCount() - n).isLessThanOrEqualTo(2 * valuesPerNode * n);
      int most = paths.mostParts(tree, parent.length, random);
      assertThat(most).isLessThan(before);
      before = most;
    }
    assertThat(before).isLessThanOrEqualTo(3);
  }

  @Test
  void eachTierNeedsFarFewerRoundsThanTheOneBelow() {
    assertThat(Tier.rounds(0, Integer.MAX_VALUE)).isEqualTo(29);
    assertThat(Tier.rounds(1, Integer.MAX_VALUE)).isLessThanOrEqualTo(4);
    assertThat(Tier.rounds(2, Integer.MAX_VALUE)).isLessThanOrEqualTo(3);
  }
}
