package org.beerpath.outerplanar;

import java.util.Arrays;
import org.beerpath.graph.Bytes;
import org.beerpath.graph.Graph;
import org.beerpath.tree.RootedTree;

/**
 * A maximal outerplanar graph that contains the user's, and its dual tree. It depends on neither
 * weights nor stores.
 *
 * <p>The circle is cut open and closed again by two sentinels, nodes 0 and 1, which no real edge
 * touches. Every other node v is the apex of one face, over the base edge (left(v), right(v)). So a
 * node names a vertex, a face and that face's base, all numbered in preorder of the dual tree, and
 * components and graphs of under three vertices are no special case.
 *
 * <pre>
 *   left(v) ------- right(v)     base of v: a side of parent(v)
 *          \   v   /
 *           \     /              the two sides of v: bases of its children, if any
 *              v
 * </pre>
 *
 * One end of the base is the parent; the other is a higher ancestor, called the elder. Values on
 * the graph have three slots a node: its closed walk, its left side and its right side.
 */
final class Triangulation {
  static final int ROOT = 2;

  private final int[] nodeOf;
  private final int[] vertexOf;

  /** By node: 2 x its elder, plus 1 if it lies on its parent's right side. */
  private final int[] elderAndSide;

  private final RootedTree dual;

  /**
   * Scans the circle with a stack of the vertices that no edge spans yet. A vertex's farthest edge
   * backwards hides all that it spans, each behind a face. Faces close in postorder.
   */
  Triangulation(Graph graph, Embedding embedding) {
    int n = graph.vertexCount();
    // Places are positions + 1, with the sentinels at 0 and n + 1.
    int[] reach = new int[n + 2];
    Arrays.setAll(reach, place -> place - 1);
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = embedding.position(graph.tail(e)) + 1;
      int b = embedding.position(graph.head(e)) + 1;
      reach[Math.max(a, b)] = Math.min(reach[Math.max(a, b)], a == b ? a - 1 : Math.min(a, b));
    }
    reach[n + 1] = 0;
    int[] nodeAt = new int[n + 2];
    int[] leftPlace = new int[n + 2];
    int[] rightPlace = new int[n + 2];
    int next = n + 1;
    for (int place = 1; place <= n + 1; place++) {
      for (int top = place - 1; top > reach[place]; top = reach[top]) {
        leftPlace[next] = reach[top];
        rightPlace[next] = place;
        nodeAt[top] = next--;
      }
    }
    nodeAt[n + 1] = 1;
    int[] parent = new int[n + 2];
    parent[0] = RootedTree.NONE;
    elderAndSide = new int[n + 2];
    for (int v = ROOT; v < n + 2; v++) {
      int left = nodeAt[leftPlace[v]];
      int right = nodeAt[rightPlace[v]];
      parent[v] = Math.max(left, right);
      elderAndSide[v] = 2 * Math.min(left, right) + (left > right ? 1 : 0);
    }
    dual = new RootedTree(parent);
    nodeOf = new int[n];
    vertexOf = new int[n + 2];
    for (int vertex = 0; vertex < n; vertex++) {
      nodeOf[vertex] = nodeAt[embedding.position(vertex) + 1];
      vertexOf[nodeOf[vertex]] = vertex;
    }
  }

  /** The number of nodes, sentinels included. */
  int size() {
    return vertexOf.length;
  }

  int vertexCount() {
    return nodeOf.length;
  }

  int nodeOf(int vertex) {
    return nodeOf[vertex];
  }

  int vertexOf(int node) {
    return vertexOf[node];
  }

  RootedTree dual() {
    return dual;
  }

  int parent(int node) {
    return dual.parent(node);
  }

  int elder(int node) {
    return elderAndSide[node] >> 1;
  }

  /** The side of its parent on which a node lies: 0 for left, 1 for right. */
  int side(int node) {
    return elderAndSide[node] & 1;
  }

  /** End 0 (left) or 1 (right) of a node's base. */
  int end(int node, int which) {
    return side(node) == which ? elder(node) : parent(node);
  }

  static int loopSlot(int node) {
    return 3 * node;
  }

  /** The slot of the edge from a node to end 0 or 1 of its base. */
  static int sideSlot(int node, int which) {
    return 3 * node + 1 + which;
  }

  int elderSlot(int node) {
    return sideSlot(node, side(node));
  }

  int parentSlot(int node) {
    return sideSlot(node, 1 - side(node));
  }

  int baseSlot(int node) {
    return sideSlot(parent(node), side(node));
  }

  /** The slot of two nodes that are equal or adjacent. The later one has the other on its base. */
  int slot(int a, int b) {
    int later = Math.max(a, b);
    int toElder = elder(later) == Math.min(a, b) ? 0 : 1;
    return a == b ? loopSlot(a) : sideSlot(later, side(later) ^ toElder);
  }

  long sizeInBytes() {
    return Bytes.of(nodeOf, vertexOf, elderAndSide) + dual.sizeInBytes();
  }
}
