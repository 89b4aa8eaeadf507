package org.beerpath.internal.cch;

import static org.beerpath.internal.binary.ArrayReader.require;
import static org.beerpath.internal.tree.RootedTree.NONE;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.kernel.UpwardArcs;
import org.beerpath.internal.tree.RangeMinimum;
import org.beerpath.internal.tree.RootedTree;

/**
 * The elimination tree and the arcs of a customizable contraction hierarchy (Dibbelt, Strasser and
 * Wagner, 2016). It depends on neither weights nor stores.
 *
 * <p>Vertices are renumbered as nodes, in preorder. The arcs of a node lead to ancestors, highest
 * first, so its last arc leads to its parent; its other heads are heads of that parent too. On one
 * root path a depth names a node, so queries keep their state in short rows, by depth.
 */
public final class Hierarchy {
  /** Depths fit a char, with one value to spare. */
  static final int MAX_HEIGHT = Character.MAX_VALUE - 1;

  private final int[] vertex;
  private final int[] node;
  private final int[] first;
  private final int[] head;
  private final int[] subtreeSize;
  private final char[] depth;
  private final char[] headDepth;
  private final UpwardArcs arcs;
  private final int height;
  private final RangeMinimum shallowest;

  public Hierarchy(int[] vertex, int[] first, int[] head) {
    this.vertex = vertex;
    this.first = first;
    this.head = head;
    node = new int[vertex.length];
    depth = new char[vertex.length];
    int[] parent = new int[vertex.length];
    int deepest = 0;
    for (int v = 0; v < vertex.length; v++) {
      node[vertex[v]] = v;
      parent[v] = parent(v);
      int level = parent[v] == NONE ? 0 : depth[parent[v]] + 1;
      depth[v] = (char) level;
      deepest = Math.max(deepest, level);
    }
    height = deepest + 1;
    subtreeSize = RootedTree.subtreeSizes(parent);
    headDepth = new char[head.length];
    for (int arc = 0; arc < head.length; arc++) {
      headDepth[arc] = depth[head[arc]];
    }
    arcs = new UpwardArcs(first, depth, headDepth);
    shallowest = new RangeMinimum(vertex.length, this::depth);
  }

  public static Hierarchy read(ArrayReader in) throws IOException {
    int[] vertex = in.readInts();
    int[] first = in.readInts();
    int[] head = in.readInts();
    int n = vertex.length;
    require(first.length == n + 1, "its order has the wrong length");
    require(first[0] == 0 && first[n] == head.length, "its arcs have the wrong count");
    boolean[] seen = new boolean[n];
    int[] rootPath = new int[Math.min(n, MAX_HEIGHT)];
    int length = 0;
    for (int v = 0; v < n; v++) {
      require(vertex[v] >= 0 && vertex[v] < n && !seen[vertex[v]], "its order repeats a vertex");
      seen[vertex[v]] = true;
      require(first[v] <= first[v + 1] && first[v + 1] <= head.length, "its arcs are not in order");
      int parent = first[v] == first[v + 1] ? NONE : head[first[v + 1] - 1];
      while (length > 0 && rootPath[length - 1] != parent) {
        length--;
      }
      require(first[v] == first[v + 1] || length > 0, "its tree is not in preorder");
      require(length < MAX_HEIGHT, "its tree is too deep");
      require(parent == NONE || headsAreShared(first, head, v, parent), "its tree lacks an arc");
      rootPath[length++] = v;
    }
    return new Hierarchy(vertex, first, head);
  }

  private static boolean headsAreShared(int[] first, int[] head, int v, int parent) {
    int arc = first[v];
    int last = first[v + 1] - 1;
    for (int above = first[parent]; above < first[parent + 1] && arc < last; above++) {
      if (head[above] == head[arc]) {
        arc++;
      }
    }
    return arc == last;
  }

  void write(ArrayWriter out) throws IOException {
    out.write(vertex);
    out.write(first);
    out.write(head);
  }

  public int size() {
    return vertex.length;
  }

  public int arcCount() {
    return head.length;
  }

  /** The most nodes on a root path. */
  public int height() {
    return height;
  }

  public int vertex(int v) {
    return vertex[v];
  }

  public int node(int userVertex) {
    return node[userVertex];
  }

  public int depth(int v) {
    return depth[v];
  }

  public int parent(int v) {
    return begin(v) == end(v) ? NONE : head[end(v) - 1];
  }

  public int begin(int v) {
    return first[v];
  }

  public int end(int v) {
    return first[v + 1];
  }

  public int head(int arc) {
    return head[arc];
  }

  public int headDepth(int arc) {
    return headDepth[arc];
  }

  UpwardArcs arcs() {
    return arcs;
  }

  /** The first node after v's subtree. */
  public int subtreeEnd(int v) {
    return v + subtreeSize[v];
  }

  /** How many nodes a subtree has. */
  public int subtreeSize(int v) {
    return subtreeSize[v];
  }

  /** The arc from v to its ancestor at a depth; negative if there is none. */
  int arcTo(int v, int ancestorDepth) {
    return Arrays.binarySearch(headDepth, begin(v), end(v), (char) ancestorDepth);
  }

  /** The arc between the two ends of an edge. */
  int arcBetween(int u, int v) {
    int arc = arcTo(Math.max(u, v), depth[Math.min(u, v)]);
    if (arc < 0 || head[arc] != Math.min(u, v)) {
      // Reading a saved hierarchy leaves this slow check to here.
      throw new IllegalArgumentException("the index is damaged: an edge has no arc");
    }
    return arc;
  }

  /** The first arc, from one on, that has the same head as another. There must be one. */
  int nextArcTo(int from, int other) {
    int arc = from;
    while (headDepth[arc] != headDepth[other]) {
      arc++;
    }
    return arc;
  }

  /** How many ancestors two nodes share, themselves included: the least depth between them. */
  public int commonAncestors(int u, int v) {
    return u == v ? depth[u] + 1 : depth[shallowest.argMin(Math.min(u, v) + 1, Math.max(u, v))];
  }

  /** Sorts positions of an array of the user's vertices by node; see {@link #position}. */
  public long[] inPreorder(int[] vertices) {
    long[] keys = new long[vertices.length];
    Arrays.setAll(keys, i -> ((long) node[vertices[i]] << Integer.SIZE) | i);
    Arrays.sort(keys);
    return keys;
  }

  /** Takes an access node of a trip's start ({@link Metric#UP}) or of its end, and its position. */
  interface Seed {
    void at(int direction, int depth, double weight, int access);
  }

  /**
   * Passes each ancestor of the access nodes of two places once, in reverse preorder, and seeds
   * each access node before that. So a node has heard from all below it, and one row by depth
   * serves every branch.
   */
  void climb(AccessLists from, AccessLists to, Seed seed, IntConsumer pass) {
    int starts = from.end(0);
    int[] vertices = new int[starts + to.end(0)];
    Arrays.setAll(vertices, i -> i < starts ? from.vertex(i) : to.vertex(i - starts));
    long[] sources = inPreorder(vertices);
    for (int i = sources.length - 1; i >= 0; i--) {
      int v = nodeOf(sources[i]);
      int position = position(sources[i]);
      if (position < starts) {
        seed.at(Metric.UP, depth[v], from.weight(position), position);
      } else {
        seed.at(Metric.DOWN, depth[v], to.weight(position - starts), position - starts);
      }
      // An ancestor that comes no later than the next source is an ancestor of that one too.
      for (int next = i == 0 ? NONE : nodeOf(sources[i - 1]); v > next; v = parent(v)) {
        pass.accept(v);
      }
    }
  }

  public static int position(long key) {
    return (int) key;
  }

  public static int nodeOf(long key) {
    return (int) (key >> Integer.SIZE);
  }

  long sizeInBytes() {
    return Bytes.of(vertex, node, first, head, subtreeSize)
        + Bytes.of(depth)
        + Bytes.of(headDepth)
        + shallowest.sizeInBytes();
  }
}
