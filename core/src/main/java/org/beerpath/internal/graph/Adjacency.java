package org.beerpath.internal.graph;

/** The open arcs of a graph by vertex: those of v are {@code begin(v)} to {@code end(v) - 1}. */
public final class Adjacency {
  private final int[] first;
  private final int[] neighbour;
  private final int[] edge;
  private final double[] weight;

  /** Lists the arcs that leave each vertex or, if {@code backward}, those that enter it. */
  public Adjacency(Graph graph, boolean backward) {
    int n = graph.vertexCount();
    boolean atTail = !graph.isDirected() || !backward;
    boolean atHead = !graph.isDirected() || backward;
    first = new int[n + 2];
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (isUseful(graph, e)) {
        first[graph.tail(e) + 2] += atTail ? 1 : 0;
        first[graph.head(e) + 2] += atHead ? 1 : 0;
      }
    }
    for (int v = 2; v < first.length; v++) {
      first[v] += first[v - 1];
    }
    neighbour = new int[first[n + 1]];
    edge = new int[neighbour.length];
    weight = new double[neighbour.length];
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (isUseful(graph, e)) {
        if (atTail) {
          add(graph.tail(e), graph.head(e), e, graph.weight(e));
        }
        if (atHead) {
          add(graph.head(e), graph.tail(e), e, graph.weight(e));
        }
      }
    }
  }

  private static boolean isUseful(Graph graph, int edge) {
    return graph.tail(edge) != graph.head(edge) && graph.weight(edge) < Double.POSITIVE_INFINITY;
  }

  private void add(int from, int to, int number, double length) {
    int arc = first[from + 1]++;
    neighbour[arc] = to;
    edge[arc] = number;
    weight[arc] = length;
  }

  public int begin(int vertex) {
    return first[vertex];
  }

  public int end(int vertex) {
    return first[vertex + 1];
  }

  public int neighbour(int arc) {
    return neighbour[arc];
  }

  public int edge(int arc) {
    return edge[arc];
  }

  public double weight(int arc) {
    return weight[arc];
  }

  /** The first of the lightest edges from a vertex to a neighbour; {@link Walk#NO_EDGE} if none. */
  public int lightestEdge(int from, int to) {
    int best = -1;
    for (int arc = begin(from); arc < end(from); arc++) {
      best = neighbour[arc] == to && (best < 0 || weight[arc] < weight[best]) ? arc : best;
    }
    return best < 0 ? Walk.NO_EDGE : edge[best];
  }

  public long sizeInBytes() {
    return Bytes.of(first, neighbour, edge) + Bytes.of(weight);
  }
}
