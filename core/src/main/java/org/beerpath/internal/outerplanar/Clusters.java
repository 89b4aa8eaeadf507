package org.beerpath.internal.outerplanar;

import static org.beerpath.internal.outerplanar.Triangulation.ROOT;
import static org.beerpath.internal.tree.RootedTree.NONE;

import java.util.Arrays;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.tree.RangeMinimum;
import org.beerpath.internal.tree.Skeleton;

/**
 * Cuts the dual tree into O(n / log n) clusters of O(log n) faces, so that a log factor on each
 * cluster is linear space in all. Clusters form a binary tree, numbered in preorder.
 *
 * <p>A cluster meets its parent at the base of its <em>top</em> face. Its children, if any, hang on
 * the two sides of one face, its <em>exit</em>. Those three edges are its <em>portals</em>, and
 * their five vertices its <em>gates</em>. A portal has the number of the first of its two gates.
 *
 * <pre>
 *   0 ----- 1     portal 0, to the parent cluster
 *      ...
 *   2 ----- 4     portals 2 and 3, to the child clusters
 *     \ 3 /
 * </pre>
 */
final class Clusters {
  static final int GATES = 5;
  static final int TOP_PORTAL = 0;

  /** A cluster has at most this many faces for each bit of the vertex count. */
  private static final int FACES_PER_BIT = 5;

  private final Triangulation faces;
  private final int sizeLimit;
  private final int[] clusterOfVertex;
  private final int[] top;
  private final int[] exit;
  private final int[] parent;

  /** Clusters have at most {@code limit} faces. */
  Clusters(Triangulation faces, int limit) {
    this.faces = faces;
    int n = faces.size();
    sizeLimit = Math.min(limit, n);
    int[] link = faces.parents();
    Skeleton exits = new Skeleton(link, limit);
    int[] cluster = new int[n];
    IntList tops = new IntList();
    IntList exitFaces = new IntList();
    IntList parents = new IntList();
    for (int v = ROOT; v < n; v++) {
      if (v == ROOT || exits.isJoint(link[v])) {
        cluster[v] = tops.size();
        tops.add(v);
        exitFaces.add(v);
        parents.add(v == ROOT ? NONE : cluster[link[v]]);
      } else {
        cluster[v] = cluster[link[v]];
      }
      if (exits.isJoint(v)) {
        exitFaces.set(cluster[v], v);
      }
    }
    top = tops.toArray();
    exit = exitFaces.toArray();
    parent = parents.toArray();
    clusterOfVertex = new int[faces.vertexCount()];
    Arrays.setAll(clusterOfVertex, vertex -> cluster[faces.nodeOf(vertex)]);
  }

  static int defaultLimit(int vertexCount) {
    return FACES_PER_BIT * Math.max(1, RangeMinimum.log2(vertexCount));
  }

  int count() {
    return top.length;
  }

  /** No cluster has more faces. */
  int sizeLimit() {
    return sizeLimit;
  }

  /** In preorder, a cluster's first child comes right after it. */
  boolean hasChildren(int cluster) {
    return cluster + 1 < parent.length && parent[cluster + 1] == cluster;
  }

  int ofVertex(int vertex) {
    return clusterOfVertex[vertex];
  }

  int top(int cluster) {
    return top[cluster];
  }

  /** The exit face of a cluster, or its top face if it has no exit. */
  int exit(int cluster) {
    return exit[cluster];
  }

  int parent(int cluster) {
    return parent[cluster];
  }

  /** The portal of its parent under which a cluster hangs. */
  int portalInParent(int cluster) {
    return 2 + faces.side(top[cluster]);
  }

  /** The node at a gate. */
  int gate(int cluster, int gate) {
    return switch (gate) {
      case 0, 1 -> faces.end(top[cluster], gate);
      case 2 -> faces.end(exit[cluster], 0);
      case 3 -> exit[cluster];
      default -> faces.end(exit[cluster], 1);
    };
  }

  /** The dual tree without the edges between clusters. */
  int[] forest() {
    int[] link = faces.parents();
    for (int face : top) {
      link[face] = NONE;
    }
    return link;
  }

  long sizeInBytes() {
    return Bytes.of(clusterOfVertex, top, exit, parent);
  }
}
