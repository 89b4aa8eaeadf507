package org.beerpath.io.internal.query;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.beerpath.internal.detour.Candidates;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.StoreSet;
import org.beerpath.io.internal.model.StoreTable;
import org.jspecify.annotations.Nullable;

/**
 * Every store that lies on the network, open or not, in the order in which ties are broken: by the
 * vertex at which a trip stops, then the cheapest, then by id. A position in this order is a
 * <em>candidate</em> of the search. Immutable.
 */
public final class StoreOrder {
  /** In place of a candidate. */
  static final int NONE = -1;

  // By candidate. Costs are in steps.
  private final int[] stores;
  private final int[] vertices;
  private final double[] costs;
  private final CutGraph cuts;

  /** For each vertex, its first candidate. */
  private final Int2IntOpenHashMap firstAt;

  private @Nullable Candidates sorted;

  StoreOrder(CutGraph cuts) {
    this.cuts = cuts;
    StoreTable table = cuts.network().stores();
    stores = IntStream.range(0, table.size()).filter(s -> cuts.storeVertex(s) >= 0).toArray();
    IntArrays.quickSort(
        stores,
        (a, b) -> {
          int order = Integer.compare(cuts.storeVertex(a), cuts.storeVertex(b));
          order = order != 0 ? order : Double.compare(cuts.stopCost(a), cuts.stopCost(b));
          return order != 0 ? order : table.get(a).id().compareTo(table.get(b).id());
        });
    vertices = Arrays.stream(stores).map(cuts::storeVertex).toArray();
    costs = Arrays.stream(stores).mapToDouble(cuts::stopCost).toArray();
    firstAt = new Int2IntOpenHashMap(stores.length, 0.25f);
    for (int candidate = stores.length - 1; candidate >= 0; candidate--) {
      firstAt.put(vertices[candidate], candidate);
    }
  }

  /** The number of a candidate's store. */
  public int store(int candidate) {
    return stores[candidate];
  }

  double cost(int candidate) {
    return costs[candidate];
  }

  /** The first candidate of a set of stores at a store's vertex, or {@link #NONE}. */
  int firstOf(BitSet members, int vertex) {
    for (int at = firstAt.get(vertex); at < stores.length && vertices[at] == vertex; at++) {
      if (members.get(stores[at])) {
        return at;
      }
    }
    return NONE;
  }

  int[] candidatesOf(BitSet members) {
    return IntStream.range(0, stores.length).filter(c -> members.get(stores[c])).toArray();
  }

  /** Some of the stores, as a graph holds them. */
  StoreSet storeSet(BitSet members) {
    int[] kept = candidatesOf(members);
    return new StoreSet(
        Arrays.stream(kept).map(c -> vertices[c]).toArray(),
        Arrays.stream(kept).mapToDouble(c -> cuts.step().toUnits(costs[c])).toArray());
  }

  /** The same for every engine on these cuts, as changes keep its order. It is sorted once. */
  synchronized Candidates sortedFor(QueryEngine engine) {
    sorted = sorted != null ? sorted : Candidates.of(engine, vertices, costs);
    return sorted;
  }
}
