package org.beerpath.io.internal.query;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerStop;
import org.beerpath.BeerStores;
import org.beerpath.io.internal.model.Lazy;
import org.beerpath.io.internal.model.StoreTable;

/**
 * The stores that count for a query, by the vertices at which a trip stops for them. Of several at
 * one vertex the cheapest is named, and of equally cheap ones the one whose id sorts first.
 */
final class Selection {
  private final BitSet members;

  /** The stores, by vertex and then as they are preferred. */
  private final int[] stores;

  /** Each vertex once, ascending, with the cost of its first store. */
  private final int[] vertices;

  private final double[] costs;

  /** The stores at {@code vertices[i]} are {@code stores[first[i]..first[i+1]-1]}. */
  private final int[] first;

  /** For each vertex, its i. A table as small as the selection stays in the cache. */
  private final Int2IntOpenHashMap slots;

  private final Lazy<BeerStores> candidates;

  /** Takes usable stores, in O(n log n). */
  Selection(CutGraph cuts, BitSet members) {
    this.members = members;
    StoreTable table = cuts.network().stores();
    Integer[] sorted = new Integer[members.cardinality()];
    for (int i = 0, store = -1; i < sorted.length; i++) {
      store = members.nextSetBit(store + 1);
      sorted[i] = store;
    }
    Arrays.sort(
        sorted,
        (a, b) -> {
          int order = Integer.compare(cuts.storeVertex(a), cuts.storeVertex(b));
          order = order != 0 ? order : Double.compare(cuts.stopCost(a), cuts.stopCost(b));
          return order != 0 ? order : table.get(a).id().compareTo(table.get(b).id());
        });
    stores = new int[sorted.length];
    first = new int[sorted.length + 1];
    slots = new Int2IntOpenHashMap(sorted.length, 0.25f);
    for (int i = 0; i < sorted.length; i++) {
      stores[i] = sorted[i];
      slots.putIfAbsent(cuts.storeVertex(stores[i]), slots.size());
      first[slots.size()] = i + 1;
    }
    vertices = new int[slots.size()];
    costs = new double[slots.size()];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = cuts.storeVertex(stores[first[i]]);
      costs[i] = cuts.stopCost(stores[first[i]]);
    }
    candidates =
        new Lazy<>(
            () ->
                BeerStores.of(
                    Arrays.stream(stores).map(cuts::storeVertex).toArray(),
                    Arrays.stream(stores).mapToDouble(cuts::stopCost).toArray()));
  }

  /** Callers leave the set as it is. */
  BitSet members() {
    return members;
  }

  /** The store to name at a vertex where the core stops; {@link Answers#NO_STORE} for none. */
  int storeAt(int vertex) {
    return vertex == BeerIndex.NO_STORE ? Answers.NO_STORE : stores[first[slots.get(vertex)]];
  }

  /** Up to so many of the stores at such a vertex, the preferred first. */
  int[] storesAt(int vertex, int limit) {
    int slot = slots.get(vertex);
    int count = Math.min(limit, first[slot + 1] - first[slot]);
    return Arrays.copyOfRange(stores, first[slot], first[slot] + count);
  }

  /** Every store, for an errand. Of two at one vertex the dearer may be the one that is open. */
  BeerStores candidates() {
    return candidates.get();
  }

  /** The store at a position among the candidates. */
  int candidate(int position) {
    return stores[position];
  }

  /** A graph's edges with these stores. */
  BeerGraph on(BeerGraph graph) {
    return graph.withStores(vertices, costs);
  }

  /** An index with these stores: the given one, or one that shares its order and distances. */
  BeerIndex indexFrom(BeerIndex index) {
    BeerGraph graph = index.graph();
    boolean same = Arrays.equals(vertices, graph.stores());
    for (int i = 0; same && i < vertices.length; i++) {
      same = graph.stopCost(vertices[i]) == costs[i];
    }
    return same ? index : index.update(on(graph));
  }

  /** The best stops among these stores, by an index that has others. It tries each. */
  List<BeerStop> bestStops(BeerIndex index, int s, int t, int k, double maxDetour) {
    return index.bestStops(s, t, k, maxDetour, vertices, costs);
  }
}
