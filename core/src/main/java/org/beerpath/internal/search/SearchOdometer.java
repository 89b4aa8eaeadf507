package org.beerpath.internal.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Adjacency;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.MinHeap;
import org.beerpath.internal.graph.Odometer;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.Walk;

/** Measures on any graph, by one run of Dijkstra's algorithm for each row. */
public final class SearchOdometer implements Odometer {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Graph graph;
  private final IntToDoubleFunction edgeLength;
  private final Ties ties;
  private final Lazy<Adjacency> outgoing;
  private final Lazy<Adjacency> incoming;
  private final Pool<Search> searches = new Pool<>(Search::new);

  public SearchOdometer(Graph graph, IntToDoubleFunction edgeLength, Ties ties) {
    this.graph = graph;
    this.edgeLength = edgeLength;
    this.ties = ties;
    outgoing = new Lazy<>(() -> new Adjacency(graph, false));
    incoming = graph.isDirected() ? new Lazy<>(() -> new Adjacency(graph, true)) : outgoing;
  }

  @Override
  public Table table(Places many, boolean backward) {
    double heaviest = heaviestLink(many);
    return (list, place, limit) -> {
      Search search = searches.take();
      search.run((backward ? incoming : outgoing).get(), list, place, limit, heaviest);
      Ways ways = new Ways(new double[many.size()], new double[many.size()]);
      for (int other = 0; other < many.size(); other++) {
        search.arrive(many, other, ways);
      }
      searches.release(search);
      return ways;
    };
  }

  /**
   * The shortest of the best ways between the only places of two lists. Ties must go to the
   * shortest, and there must be such a way within the limit.
   */
  public Walk path(Places from, Places to, double limit) {
    Search search = searches.take();
    search.run(outgoing.get(), from, 0, limit, heaviestLink(to));
    IntList backwards = new IntList();
    int v = to.links().vertex(search.arrive(to, 0, new Ways(new double[1], new double[1])));
    for (; search.parentEdge[v] != Walk.NO_EDGE; v = otherEnd(backwards.last(), v)) {
      backwards.add(search.parentEdge[v]);
    }
    searches.release(search);
    Walk walk = new Walk(graph, v);
    while (!backwards.isEmpty()) {
      int edge = backwards.pop();
      walk.add(edge, otherEnd(edge, walk.lastVertex()));
    }
    return walk.finish();
  }

  private static double heaviestLink(Places list) {
    AccessLists links = list.links();
    return IntStream.range(0, links.begin(links.size())).mapToDouble(links::weight).max().orElse(0);
  }

  private int otherEnd(int edge, int end) {
    return graph.tail(edge) ^ graph.head(edge) ^ end;
  }

  /** A vertex is queued again if a tie changes its length. One thread at a time. */
  private final class Search {
    private final double[] weight = new double[graph.vertexCount()];
    private final double[] length = new double[weight.length];
    private final int[] parentEdge = new int[weight.length];
    private final IntList touched = new IntList();

    /** An item is twice a vertex, plus 1 if its length was within the limit when it was queued. */
    private final MinHeap queue = new MinHeap();

    private double limit;
    private int withinLimit;

    Search() {
      Arrays.fill(weight, NEVER);
    }

    void run(Adjacency arcs, Places list, int place, double longest, double heaviestLink) {
      while (!touched.isEmpty()) {
        weight[touched.pop()] = NEVER;
      }
      queue.clear();
      limit = longest;
      withinLimit = 0;
      AccessLists links = list.links();
      for (int i = links.begin(place); i < links.end(place); i++) {
        relax(links.vertex(i), links.weight(i), list.lengths()[i], Walk.NO_EDGE);
      }
      // A short way to a place may yet lose to a long one, until the search is past its last link.
      double radius = 0;
      while (!queue.isEmpty() && (withinLimit > 0 || queue.minKey() <= radius)) {
        double reached = queue.minKey();
        int item = queue.pop();
        int v = item >> 1;
        withinLimit -= item & 1;
        radius = (item & 1) == 1 ? reached + heaviestLink : radius;
        for (int arc = arcs.begin(v); reached == weight[v] && arc < arcs.end(v); arc++) {
          double sum = reached + arcs.weight(arc);
          if (sum <= weight[arcs.neighbour(arc)]) {
            double longer = length[v] + edgeLength.applyAsDouble(arcs.edge(arc));
            relax(arcs.neighbour(arc), sum, longer, arcs.edge(arc));
          }
        }
      }
    }

    private void relax(int v, double sum, double itsLength, int edge) {
      double kept = sum == weight[v] ? ties.of(length[v], itsLength) : itsLength;
      if (sum < weight[v] || (sum == weight[v] && Double.compare(kept, length[v]) != 0)) {
        if (weight[v] == NEVER) {
          touched.add(v);
        }
        weight[v] = sum;
        length[v] = kept;
        parentEdge[v] = edge;
        int within = kept > limit ? 0 : 1;
        withinLimit += within;
        queue.push(2 * v + within, sum);
      }
    }

    /** Writes the way to a place at its position, and returns the access node that it takes. */
    int arrive(Places list, int place, Ways ways) {
      double[] weights = ways.weights();
      double[] lengths = ways.lengths();
      weights[place] = NEVER;
      int taken = -1;
      for (int i = list.links().begin(place); i < list.links().end(place); i++) {
        int v = list.links().vertex(i);
        double sum = weight[v] + list.links().weight(i);
        double itsLength = length[v] + list.lengths()[i];
        if (sum <= weights[place]) {
          taken = sum < weights[place] || itsLength < lengths[place] ? i : taken;
          lengths[place] = sum < weights[place] ? itsLength : ties.of(lengths[place], itsLength);
          weights[place] = sum;
        }
      }
      return taken;
    }
  }
}
