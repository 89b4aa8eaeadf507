package org.beerpath.internal.cch;

import java.util.Arrays;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;

/**
 * Adds the stores to plain {@link ArcWeights}, from the lowest node up. A node joins its loop to
 * its arcs. It is then the bottom of a <em>lower triangle</em> with each pair of its arcs, and
 * offers their join to the arc between their heads; an arc there and back lowers its head's loop.
 * The time is the number of triangles.
 */
final class Customization {
  private final Hierarchy tree;
  private final TripTable up;
  private final TripTable down;
  private final TripTable loops;

  Customization(Graph graph, Hierarchy tree, ArcWeights weights, boolean narrow) {
    this.tree = tree;
    up = withNoStore(weights.plain(Metric.UP).flat(narrow));
    down = graph.isDirected() ? withNoStore(weights.plain(Metric.DOWN).flat(narrow)) : up;
    loops = withNoStore(Values.of(tree.size(), narrow));
    addStops(graph);
    for (int v = tree.size() - 1; v >= 0; v--) {
      eliminate(v);
    }
  }

  /** Beside an infinite beer distance the store's rank is 0, which no tie replaces. */
  private static TripTable withNoStore(Values distances) {
    Values beers = Values.of(distances.size(), distances.isNarrow());
    beers.fillInfinity(beers.size());
    return new TripTable(distances, false, beers, new int[beers.size()]);
  }

  /** A stop is an arc of weight (infinity, cost) from each entrance of its store. */
  private void addStops(Graph graph) {
    for (int rank = 0; rank < graph.stores().size(); rank++) {
      int store = graph.stores().vertex(rank);
      int to = tree.node(store);
      for (int entrance : graph.edges().entrances(store)) {
        int from = tree.node(entrance);
        if (from == to) {
          offer(loops, to, graph.costOfRank(rank), rank);
        } else {
          offer(from > to ? up : down, tree.arcBetween(from, to), graph.costOfRank(rank), rank);
        }
      }
    }
  }

  private void eliminate(int v) {
    int begin = tree.begin(v);
    for (int i = begin; i < tree.end(v); i++) {
      offerJoin(up, i, loops, v, up, i);
      offerJoin(down, i, down, i, loops, v);
      offerJoin(loops, tree.head(i), down, i, up, i);
      for (int j = begin, k = tree.begin(tree.head(i)); j < i; j++, k++) {
        k = tree.nextArcTo(k, j);
        offerJoin(up, k, down, i, up, j);
        if (down != up) {
          offerJoin(down, k, down, j, up, i);
        }
      }
    }
  }

  private static void offerJoin(
      TripTable table, int k, TripTable first, int i, TripTable second, int j) {
    offer(table, k, first.beer(i) + second.distance(j), first.store(i));
    offer(table, k, first.distance(i) + second.beer(j), second.store(j));
  }

  private static void offer(TripTable table, int k, double beer, int rank) {
    if (beer <= table.beer(k) && Trip.isBetter(beer, rank, table.beer(k), table.store(k))) {
      table.beers().set(k, beer);
      table.stores()[k] = rank;
    }
  }

  /** The tables of each direction that has values of its own. */
  TripTable[] arcs() {
    return Arrays.copyOf(new TripTable[] {up, down}, down == up ? 1 : 2);
  }

  TripTable loops() {
    return loops;
  }
}
