package org.beerpath.separator;

import java.util.Arrays;
import org.beerpath.graph.Bytes;
import org.beerpath.graph.IntList;
import org.beerpath.graph.QueryEngine;

/**
 * Rules out most stores of a k-best query. Stores that are neighbours in preorder are near each
 * other, and form a group around a centre. By the triangle inequality, a stop at a store costs at
 * least a stop at its centre less the round trip between the two.
 */
final class StoreGroups {
  /** Covers the rounding of a bound. */
  private static final double SLACK = 1 + 1e-9;

  private final QueryEngine engine;
  private final int groupSize;
  private final int[] stores;
  private final int[] centres;
  private final double[] roundTrip;

  /** Takes two distance queries for each store. */
  StoreGroups(QueryEngine engine, Hierarchy tree, int[] unsorted) {
    this.engine = engine;
    stores =
        Arrays.stream(tree.inPreorder(unsorted))
            .mapToInt(key -> unsorted[Hierarchy.position(key)])
            .toArray();
    groupSize = Math.max(2, (int) Math.sqrt(stores.length) / 3);
    centres = new int[(stores.length + groupSize - 1) / groupSize];
    Arrays.setAll(centres, g -> stores[Math.min(g * groupSize + groupSize / 2, stores.length - 1)]);
    roundTrip = new double[stores.length];
    for (int i = 0; i < stores.length; i++) {
      int centre = centres[i / groupSize];
      roundTrip[i] = engine.distance(centre, stores[i]) + engine.distance(stores[i], centre);
    }
  }

  /** At least what {@link #sizeInBytes} will be. */
  static long bytesNeeded(int storeCount) {
    return 3 * Bytes.HEADER + 16L * storeCount;
  }

  /**
   * See {@link QueryEngine#contenders}. The centres are stores, so their k-th best is a limit too.
   */
  int[] contenders(int s, int t, int k, double limit) {
    double[] viaCentre = new double[centres.length];
    double[] second = new double[centres.length];
    engine.legs(s, t, centres, viaCentre, second);
    Arrays.setAll(viaCentre, g -> viaCentre[g] + second[g]);
    double[] sorted = viaCentre.clone();
    Arrays.sort(sorted);
    double bound = k <= sorted.length ? Math.min(limit, sorted[k - 1]) : limit;
    IntList contenders = new IntList();
    for (int g = 0; g < centres.length; g++) {
      for (int i = g * groupSize; i < Math.min(stores.length, (g + 1) * groupSize); i++) {
        if (viaCentre[g] <= (bound + roundTrip[i]) * SLACK) {
          contenders.add(stores[i]);
        }
      }
    }
    return contenders.toArray();
  }

  long sizeInBytes() {
    return Bytes.of(stores, centres) + Bytes.of(roundTrip);
  }
}
