package org.beerpath.internal.range;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.Odometer;
import org.beerpath.internal.graph.Odometer.Places;
import org.beerpath.internal.graph.Odometer.Table;
import org.beerpath.internal.graph.Odometer.Ways;

/**
 * Stores at which a trip can fill up, numbered from 0, with the legs between them. A store's legs
 * are measured when a search first leaves it, and kept for later trips. Safe for any number of
 * threads.
 */
public final class Chargers {
  /** Once so many legs are kept, at 20 bytes each, all are forgotten. */
  private static final int MOST_KEPT = 4_000_000;

  /** The best ways from one place to each store, of those that are no longer than a limit. */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(double limit, int[] stores, double[] weights, double[] lengths) {}

  private final Places stores;
  private final Odometer relaxed;
  private final Table arriving;
  private final Table leaving;
  private final Table bounds;
  private final AtomicReferenceArray<Row> rows;
  private final AtomicLong kept = new AtomicLong();

  /** Prepares three tables of the stores. Ties of {@code exact} must go to the shortest. */
  public Chargers(Places stores, Odometer exact, Odometer relaxed) {
    this.stores = stores;
    this.relaxed = relaxed;
    arriving = exact.table(stores, false);
    leaving = exact.table(stores, true);
    bounds = relaxed.table(stores, true);
    rows = new AtomicReferenceArray<>(stores.size());
  }

  public int size() {
    return stores.size();
  }

  /** The legs from a store, among which are all those within a limit. */
  Row legsFrom(int store, double limit) {
    Row row = rows.get(store);
    if (row == null || row.limit < limit) {
      row = legsFrom(stores, store, limit);
      if (limit < Double.POSITIVE_INFINITY) {
        keep(store, row);
      }
    }
    return row;
  }

  private void keep(int store, Row row) {
    if (kept.addAndGet(row.stores.length) > MOST_KEPT) {
      kept.set(row.stores.length);
      IntStream.range(0, size()).forEach(other -> rows.set(other, null));
    }
    rows.set(store, row);
  }

  Row legsFrom(Places list, int place, double limit) {
    Ways ways = arriving.measure(list, place, limit);
    int[] near =
        IntStream.range(0, size())
            .filter(s -> ways.weights()[s] < Double.POSITIVE_INFINITY && ways.lengths()[s] <= limit)
            .toArray();
    Row row = new Row(limit, near, new double[near.length], new double[near.length]);
    for (int i = 0; i < near.length; i++) {
      row.weights[i] = ways.weights()[near[i]];
      row.lengths[i] = ways.lengths()[near[i]];
    }
    return row;
  }

  /** The best way from each store to the only place of a list. */
  Ways legsTo(Places place, double limit) {
    return leaving.measure(place, 0, limit);
  }

  /** By store: a weight that no trip from it to the only place of a list can beat. */
  double[] boundsTo(Places place) {
    return bounds.measure(place, 0, Double.POSITIVE_INFINITY).weights();
  }

  /** Likewise between two places, for trips that pass a vertex. */
  double bound(Places from, Places to) {
    return relaxed.table(to, false).measure(from, 0, Double.POSITIVE_INFINITY).weights()[0];
  }
}
