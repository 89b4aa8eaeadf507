package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.tree.RootedTree;

/**
 * The centroid decomposition of the tree of {@link Clusters}. Each level cuts every remaining piece
 * of the tree at the portal that halves it best, which is that piece's <em>separator</em>. The tree
 * is binary, so neither part has much over two thirds, and there are O(log n) levels.
 *
 * <p>A cluster's <em>code</em> has a bit for each level, highest first, that says in which part it
 * fell. So one XOR finds the level whose separator lies between two clusters.
 */
final class Separators {
  /** In place of a portal, where a cluster is a whole piece and so has no separator. */
  static final byte ALONE = -1;

  private final long[] code;

  /** By level and cluster: see {@link #facing(int, int)}. */
  private final byte[][] facing;

  Separators(Clusters clusters) {
    int n = clusters.count();
    code = new long[n];
    List<byte[]> levels = new ArrayList<>();
    int[] link = new int[n];
    Arrays.setAll(link, clusters::parent);
    for (int pieces = 1; pieces < n; ) {
      byte[] portals = new byte[n];
      pieces += cutPieces(clusters, link, Long.MIN_VALUE >>> levels.size(), portals);
      levels.add(portals);
    }
    facing = levels.toArray(byte[][]::new);
  }

  /** Makes one level: cuts {@code link}, sets {@code bit} below each cut, and counts the cuts. */
  private int cutPieces(Clusters clusters, int[] link, long bit, byte[] portals) {
    int n = link.length;
    int[] size = RootedTree.subtreeSizes(link);
    int[] root = new int[n];
    int[] cut = new int[n];
    for (int c = 0; c < n; c++) {
      int r = link[c] == NONE ? c : root[link[c]];
      root[c] = r;
      if (r == c || Math.abs(2 * size[c] - size[r]) < Math.abs(2 * size[cut[r]] - size[r])) {
        cut[r] = c;
      }
    }
    int cuts = 0;
    for (int c = 0; c < n; c++) {
      if (size[root[c]] == 1) {
        portals[c] = ALONE;
      } else if (c == cut[root[c]]) {
        for (int child = c; link[child] != NONE; child = link[child]) {
          portals[link[child]] = (byte) clusters.portalInParent(child);
        }
        code[c] |= bit;
        link[c] = NONE;
        cuts++;
      } else if (link[c] != NONE) {
        code[c] |= code[link[c]] & bit;
      }
    }
    return cuts;
  }

  int levelCount() {
    return facing.length;
  }

  long code(int cluster) {
    return code[cluster];
  }

  /** The level that separates two clusters; 64, which is no level, if they are the same. */
  int level(int a, int b) {
    return Long.numberOfLeadingZeros(code[a] ^ code[b]);
  }

  /** Numbers the pairs of a level and a cluster, level by level. */
  int entry(int level, int cluster) {
    return level * code.length + cluster;
  }

  int entryCount() {
    return Math.multiplyExact(levelCount(), code.length);
  }

  /** The portal through which a cluster reaches its separator of a level. */
  int facing(int level, int cluster) {
    return facing[level][cluster];
  }

  long sizeInBytes() {
    return Bytes.of(code) + Arrays.stream(facing).mapToLong(Bytes::of).sum();
  }
}
