package org.beerpath.internal.outerplanar;

import java.util.Arrays;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.tree.RootedTree;

/**
 * A maximal outerplanar graph that contains the user's, and its dual tree, which joins the
 * triangular faces that share an edge. It depends on neither weights nor stores.
 *
 * <p>The embedding's circle is cut open and closed again by two sentinels, which no real edge
 * touches. Every other vertex v is then the apex of one face, whose third edge is v's
 * <em>base</em>. So one number, a <em>node</em>, names a vertex, a face and a base. The sentinels
 * are nodes 0 and 1, and the others follow in preorder of the dual tree. Components, and graphs of
 * under three vertices, are no special case.
 *
 * <pre>
 *   left(v) ------- right(v)     base of v: a side of parent(v)
 *          \   v   /
 *           \     /              the two sides of v: bases of its children, if any
 *              v
 * </pre>
 *
 * One end of a base is the node's parent. The other is a higher ancestor, called its
 * <em>elder</em>. Tables of edges have three <em>slots</em> for each node: its closed walk and its
 * two sides.
 *
 * <p>The class is not final so that a test can count how often a query reads it.
 */
class Triangulation {
  static final int ROOT = 2;

  private static final int RECORD = 4;
  private static final int ELDER_AND_SIDE = 1;
  private static final int HEAD = 2;
  private static final int VERTEX = 3;

  private final int[] nodeOf;

  /**
   * Four ints a node, which a path reads together: its parent; 2 x its elder, plus 1 if it lies on
   * its parent's right side; its {@link #head}; its vertex.
   */
  private final int[] nodes;

  private final RootedTree dual;

  /**
   * Goes round the circle with a stack of the vertices that no edge spans yet, linked by {@code
   * reach}. A vertex's farthest edge backwards pops those that it spans, and each becomes the apex
   * of a face. Faces close in postorder, so they are numbered downwards.
   */
  Triangulation(Graph graph, Embedding embedding) {
    int n = graph.vertexCount();
    // Places are positions + 1, with the sentinels at 0 and n + 1.
    int[] reach = reaches(graph, embedding);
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
    assert next == ROOT - 1 : "every vertex is the apex of one face";
    nodeAt[n + 1] = 1;
    int[] parent = new int[n + 2];
    parent[0] = RootedTree.NONE;
    nodes = new int[RECORD * (n + 2)];
    for (int v = ROOT; v < n + 2; v++) {
      int left = nodeAt[leftPlace[v]];
      int right = nodeAt[rightPlace[v]];
      parent[v] = Math.max(left, right);
      nodes[RECORD * v] = parent[v];
      nodes[RECORD * v + ELDER_AND_SIDE] = 2 * Math.min(left, right) + (left > right ? 1 : 0);
      nodes[RECORD * v + HEAD] = continuesRun(v) ? head(parent[v]) : parent[v];
    }
    dual = new RootedTree(parent);
    nodeOf = new int[n];
    for (int vertex = 0; vertex < n; vertex++) {
      nodeOf[vertex] = nodeAt[embedding.position(vertex) + 1];
    }
    for (int vertex = 0; vertex < n; vertex++) {
      nodes[RECORD * nodeOf[vertex] + VERTEX] = vertex;
    }
  }

  /** By place: the earliest place that it has an edge to, counting the circle's own. */
  private static int[] reaches(Graph graph, Embedding embedding) {
    int[] reach = new int[graph.vertexCount() + 2];
    Arrays.setAll(reach, place -> place - 1);
    for (int e = 0; e < graph.edgeCount(); e++) {
      int tail = embedding.position(graph.tail(e)) + 1;
      int head = embedding.position(graph.head(e)) + 1;
      int later = Math.max(tail, head);
      reach[later] = Math.min(reach[later], Math.min(tail, head));
    }
    reach[reach.length - 1] = 0;
    return reach;
  }

  /** The number of nodes, sentinels included. */
  int size() {
    return nodes.length / RECORD;
  }

  int slotCount() {
    return loopSlot(size());
  }

  int vertexCount() {
    return nodeOf.length;
  }

  int nodeOf(int vertex) {
    return nodeOf[vertex];
  }

  int vertexOf(int node) {
    return nodes[RECORD * node + VERTEX];
  }

  /** Returns the parent of each face, or {@code NONE} for the root face and the sentinels. */
  int[] parents() {
    int[] parents = new int[size()];
    Arrays.setAll(parents, v -> v > ROOT ? parent(v) : RootedTree.NONE);
    return parents;
  }

  RootedTree dual() {
    return dual;
  }

  int parent(int node) {
    return nodes[RECORD * node];
  }

  int elder(int node) {
    return nodes[RECORD * node + ELDER_AND_SIDE] >> 1;
  }

  /** The side of its parent on which a node lies: 0 for left, 1 for right. */
  int side(int node) {
    return nodes[RECORD * node + ELDER_AND_SIDE] & 1;
  }

  /** Whether a node is in its parent's run: both have one elder, and the parent is not the root. */
  boolean continuesRun(int node) {
    return parent(node) > ROOT && elder(parent(node)) == elder(node);
  }

  /** The parent of the highest node of a node's run; see {@link Fans}. */
  int head(int node) {
    return nodes[RECORD * node + HEAD];
  }

  /** End 0 (left) or 1 (right) of a node's base. */
  int end(int node, int which) {
    return side(node) == which ? elder(node) : parent(node);
  }

  /** The slot of the closed walk from a node to itself. */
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
    // The elder precedes the parent, so the sign tells them apart without a branch.
    int toParent = (elder(later) - Math.min(a, b)) >>> (Integer.SIZE - 1);
    return a == b ? loopSlot(a) : sideSlot(later, side(later) ^ toParent);
  }

  long sizeInBytes() {
    return Bytes.of(nodeOf, nodes) + dual.sizeInBytes();
  }
}
