package org.beerpath.internal.cch;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.kernel.Values;
import org.jspecify.annotations.Nullable;

/**
 * The plain weights of a {@link Hierarchy}, which no store affects. In each direction, an arc has
 * the shortest walk between its ends through its tail's subtree. An undirected graph has one table
 * for both directions. Immutable.
 *
 * <p>Each arc has two ints of <em>parts</em>, which say how its walk is made:
 *
 * <pre>
 *   an edge:     ~(its number)                the XOR of its two vertices
 *   a shortcut:  a lower node's arc to tail   that node's arc to head
 * </pre>
 *
 * It also has a <em>relaxed</em> weight, for which stop edges are open and weigh nothing.
 */
public final class ArcWeights {
  /** By direction. With no stop edges, the relaxed weights are the plain ones. */
  private final Values[] plain;

  private final Values[] relaxed;
  private final int[][] parts;

  private ArcWeights(Values[] plain, Values[] relaxed, int[][] parts) {
    this.plain = plain;
    this.relaxed = relaxed;
    this.parts = parts;
  }

  /** Takes time linear in the hierarchy's triangles. */
  public static ArcWeights of(Graph graph, Hierarchy tree, boolean narrow) {
    int[][] parts = new int[graph.directions()][2 * tree.arcCount()];
    Values[] plain = new Values[parts.length];
    Values[] relaxed = graph.edges().hasStopEdges() ? new Values[parts.length] : plain;
    IntStream.range(0, relaxed == plain ? 1 : 2)
        .parallel()
        .forEach(
            pass -> {
              double[][] weights = customize(graph, tree, pass == 0 ? parts : null);
              Arrays.setAll(pass == 0 ? plain : relaxed, i -> pack(weights[i], narrow, pass > 0));
            });
    return new ArcWeights(plain, relaxed, parts);
  }

  /**
   * Goes from the lowest node up. A node is the bottom of a <em>lower triangle</em> with each pair
   * of its arcs, and offers their sum to the arc between their heads. Only a strictly shorter walk
   * replaces an earlier one, so zero weights add no detours. With no parts, the weights are
   * relaxed.
   */
  private static double[][] customize(Graph graph, Hierarchy tree, int @Nullable [][] parts) {
    double[][] weights = new double[graph.directions()][tree.arcCount()];
    for (int direction = 0; direction < weights.length; direction++) {
      Arrays.fill(weights[direction], Double.POSITIVE_INFINITY);
      if (parts != null) {
        Arrays.fill(parts[direction], ~0);
      }
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      int from = tree.node(graph.tail(e));
      int to = tree.node(graph.head(e));
      if (from != to) {
        double weight = graph.weight(e);
        boolean opens = parts == null && Double.isInfinite(weight) && graph.edges().isStopEdge(e);
        int direction = from > to ? Metric.UP : weights.length - 1;
        int ends = graph.tail(e) ^ graph.head(e);
        offer(weights, parts, direction, tree.arcBetween(from, to), opens ? 0 : weight, ~e, ends);
      }
    }
    double[] up = weights[Metric.UP];
    double[] down = weights[weights.length - 1];
    for (int v = tree.size() - 1; v >= 0; v--) {
      for (int i = tree.begin(v); i < tree.end(v); i++) {
        for (int j = tree.begin(v), k = tree.begin(tree.head(i)); j < i; j++, k++) {
          k = tree.nextArcTo(k, j);
          offer(weights, parts, Metric.UP, k, down[i] + up[j], i, j);
          offer(weights, parts, weights.length - 1, k, down[j] + up[i], i, j);
        }
      }
    }
    return weights;
  }

  private static void offer(
      double[][] weights,
      int @Nullable [][] parts,
      int direction,
      int arc,
      double weight,
      int first,
      int second) {
    if (weight < weights[direction][arc]) {
      weights[direction][arc] = weight;
      if (parts != null) {
        parts[direction][2 * arc] = first;
        parts[direction][2 * arc + 1] = second;
      }
    }
  }

  /**
   * A plain walk that is too heavy for an int is on no shortest path. A relaxed one may be, as
   * stops join what is otherwise apart, so it is cut down to a weight that fits.
   */
  private static Values pack(double[] weights, boolean narrow, boolean isBound) {
    Values packed = Values.of(weights.length, narrow);
    double most = narrow && isBound ? Values.NARROW_INFINITY - 1 : Double.MAX_VALUE;
    for (int arc = 0; arc < weights.length; arc++) {
      boolean cut = weights[arc] > most && weights[arc] < Double.POSITIVE_INFINITY;
      packed.set(arc, cut ? most : weights[arc]);
    }
    return packed;
  }

  static ArcWeights read(ArrayReader in, Graph graph, Hierarchy tree, boolean narrow)
      throws IOException {
    int[][] parts = new int[graph.directions()][];
    Values[] plain = new Values[parts.length];
    Values[] relaxed = graph.edges().hasStopEdges() ? new Values[parts.length] : plain;
    for (int direction = 0; direction < parts.length; direction++) {
      plain[direction] = Values.read(in, narrow, tree.arcCount());
      parts[direction] = readParts(in, tree, Math.max(1, graph.edgeCount()));
      if (relaxed != plain) {
        relaxed[direction] = Values.read(in, narrow, tree.arcCount());
      }
    }
    return new ArcWeights(plain, relaxed, parts);
  }

  /** Parts lie after their shortcut, so unpacking ends. */
  private static int[] readParts(ArrayReader in, Hierarchy tree, int edgeCount) throws IOException {
    int[] parts = in.readInts();
    ArrayReader.require(parts.length == 2L * tree.arcCount(), "its shortcuts have the wrong count");
    boolean valid = true;
    for (int arc = 0; arc < tree.arcCount(); arc++) {
      int a = parts[2 * arc];
      int b = parts[2 * arc + 1];
      valid &= a < 0 ? ~a < edgeCount : arc < b && b < a && a < tree.arcCount();
    }
    ArrayReader.require(valid, "a shortcut cannot be unpacked");
    return parts;
  }

  void write(ArrayWriter out) throws IOException {
    for (int direction = 0; direction < parts.length; direction++) {
      plain[direction].write(out);
      out.write(parts[direction]);
      if (relaxed != plain) {
        relaxed[direction].write(out);
      }
    }
  }

  Values plain(int direction) {
    return plain[Math.min(direction, plain.length - 1)];
  }

  Values relaxed(int direction) {
    return relaxed[Math.min(direction, plain.length - 1)];
  }

  int[] parts(int direction) {
    return parts[Math.min(direction, plain.length - 1)];
  }

  long sizeInBytes() {
    return Bytes.of(parts) + (relaxed == plain ? 1L : 2L) * plain.length * plain[0].sizeInBytes();
  }
}
