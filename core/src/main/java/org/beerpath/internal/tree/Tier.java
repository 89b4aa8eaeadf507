package org.beerpath.internal.tree;

import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Tier k of the Alon-Schieber construction: any upward path is at most 2k + 3 stored values, and
 * O(n x {@link #rounds}) values are stored.
 *
 * <p>Each <em>round</em> cuts every tree at the joints of a {@link Skeleton}, and the next round
 * goes on with the pieces. A path is answered by the first round that separates its ends, in three
 * parts: up to a joint, along the forest of joints by tier k - 1, and from a joint up to the end.
 *
 * <p>Tier 0 cuts at a centroid, so it has no middle part and log n rounds. Tier k cuts a tree into
 * pieces whose size is about the number of rounds that tier k - 1 would need for it. So tier 1 has
 * log* n rounds, tier 2 has log** n, and so on.
 */
final class Tier {
  /** Trees of this size are walked. */
  private static final int SMALL = 4;

  /**
   * Pieces are larger by this factor, so that each lower tier stores a fraction of the one above.
   */
  private static final int THINNING = 4;

  private final int[] parent;
  private final int[] edge;
  private final List<Round> rounds = new ArrayList<>();

  /** The pieces of all rounds, each under the piece that it was cut from. */
  private final RootedTree pieces;

  /** By node: the smallest piece that held it. */
  private final int[] lastPiece;

  /** By node: the joint at or above it, the sum up to that, and the sum from the joint below. */
  @SuppressWarnings("ArrayRecordComponent") // private, and never compared
  private record Round(
      Skeleton skeleton, int[] jointAbove, int[] up, int[] down, @Nullable Tier middle) {}

  /**
   * Plans the sums of a forest in which parents precede children.
   *
   * @param edge by node: the slot of the value on the edge to its parent
   * @param join takes a lower and an upper slot, and returns a new slot for their join
   */
  Tier(int k, int[] parent, int[] edge, IntBinaryOperator join) {
    this.parent = parent;
    this.edge = edge;
    int n = parent.length;
    int[] link = parent.clone();
    boolean[] cut = new boolean[n];
    IntList pieceParent = new IntList();
    pieceParent.add(NONE);
    lastPiece = new int[n];
    namePieces(link, cut, pieceParent);
    for (int size = largestTree(parent); size > SMALL; size = limit(k, size) - 1) {
      Skeleton skeleton = new Skeleton(link, limit(k, size));
      rounds.add(planRound(k, link, skeleton, join));
      for (int v = 0; v < n; v++) {
        cut[v] |= skeleton.isJoint(v);
        if (link[v] != NONE && (cut[v] || cut[link[v]])) {
          link[v] = NONE;
        }
      }
      namePieces(link, cut, pieceParent);
    }
    int[] parents = pieceParent.toArray();
    int[] number = RootedTree.preorder(parents);
    pieces = new RootedTree(RootedTree.renumber(parents, number));
    for (int v = 0; v < n; v++) {
      lastPiece[v] = number[lastPiece[v]];
    }
  }

  /** How many rounds tier k needs for trees of a size: the k-th inverse of Ackermann's function. */
  static int rounds(int k, int treeSize) {
    int count = 0;
    for (int size = treeSize; size > SMALL; size = limit(k, size) - 1) {
      count++;
    }
    return count;
  }

  private static int limit(int k, int size) {
    int half = size / 2 + 1;
    return k == 0 ? half : Math.min(half, THINNING * rounds(k - 1, size));
  }

  static int largestTree(int[] parent) {
    return Arrays.stream(RootedTree.subtreeSizes(parent)).max().orElse(0);
  }

  /** Makes each tree of {@code link} a new piece, under the piece that held it. */
  private void namePieces(int[] link, boolean[] cut, IntList pieceParent) {
    for (int v = 0; v < link.length; v++) {
      if (link[v] != NONE) {
        lastPiece[v] = lastPiece[link[v]];
      } else if (!cut[v]) {
        pieceParent.add(lastPiece[v]);
        lastPiece[v] = pieceParent.size() - 1;
      }
    }
  }

  private Round planRound(int k, int[] link, Skeleton skeleton, IntBinaryOperator join) {
    int n = link.length;
    int[] jointAbove = new int[n];
    int[] up = new int[n];
    int[] jointEdge = new int[skeleton.jointCount()];
    for (int v = 0; v < n; v++) {
      int p = link[v];
      jointAbove[v] = p == NONE ? NONE : jointAbove[p];
      if (jointAbove[v] != NONE) {
        up[v] = skeleton.isJoint(p) ? edge[v] : join.applyAsInt(edge[v], up[p]);
      }
      if (skeleton.isJoint(v)) {
        jointAbove[v] = skeleton.jointBelow(v);
        jointEdge[jointAbove[v]] = up[v];
      }
    }
    int[] down = new int[n];
    for (int v = n - 1; v >= 0; v--) {
      int p = link[v];
      if (p != NONE && skeleton.jointBelow(v) != NONE && !skeleton.isJoint(p)) {
        down[p] = skeleton.isJoint(v) ? edge[v] : join.applyAsInt(down[v], edge[v]);
      }
    }
    Tier middle = k == 0 ? null : new Tier(k - 1, skeleton.jointParents(), jointEdge, join);
    return new Round(skeleton, jointAbove, up, down, middle);
  }

  /** Names, from the bottom up, the slots that make the path from a node to an ancestor. */
  void ascend(int node, int ancestor, IntConsumer slots) {
    if (node == ancestor) {
      return;
    }
    int parting = pieces.level(pieces.lca(lastPiece[node], lastPiece[ancestor])) - 1;
    if (parting == rounds.size()) {
      for (int v = node; v != ancestor; v = parent[v]) {
        slots.accept(edge[v]);
      }
      return;
    }
    Round round = rounds.get(parting);
    if (!round.skeleton.isJoint(node)) {
      slots.accept(round.up[node]);
    }
    if (round.middle != null) {
      round.middle.ascend(round.jointAbove[node], round.skeleton.jointBelow(ancestor), slots);
    }
    if (!round.skeleton.isJoint(ancestor)) {
      slots.accept(round.down[ancestor]);
    }
  }

  /** Without the parents, which belong to the caller. */
  long sizeInBytes() {
    long bytes = Bytes.of(edge, lastPiece) + pieces.sizeInBytes();
    for (Round round : rounds) {
      bytes += round.skeleton.sizeInBytes() + Bytes.of(round.jointAbove, round.up, round.down);
      bytes += round.middle == null ? 0 : round.middle.sizeInBytes();
    }
    return bytes;
  }
}
