package org.beerpath.io.internal.query;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.detour.Question;
import org.beerpath.internal.detour.StoreDistances;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.jspecify.annotations.Nullable;

/**
 * Finds all stores of a set that lie within a detour, for very many trips: in a table of {@link
 * StoreDistances} if it may have one, and else by {@link DetourSearch}. Both give the same. Stores
 * go by their position in the set, and weights are in steps. Safe for any number of threads.
 */
public final class StoreScan {
  private final IndexedNetwork indexed;
  private final Selection selection;
  private final int[] stores;
  private final @Nullable StoreDistances table;

  /** Some of the stores, each with a value. One thread fills it again for each trip. */
  public static final class Hits {
    public final int[] stores;
    public final double[] values;
    public int size;
    private final int[] row;

    /** Makes room for a set of so many stores. */
    public Hits(int capacity) {
      stores = new int[capacity];
      values = new double[capacity];
      row = new int[capacity];
    }
  }

  /** Takes usable stores. It may find that the weights do not suit a table. */
  public StoreScan(IndexedNetwork indexed, BitSet members, boolean wantsTable) {
    this.indexed = indexed;
    selection = indexed.selectionOf(members);
    stores = members.stream().toArray();
    CutGraph cuts = indexed.cuts();
    int[] vertices = Arrays.stream(stores).map(cuts::storeVertex).toArray();
    double[] costs = Arrays.stream(stores).mapToDouble(cuts::stopCost).toArray();
    table =
        wantsTable
            ? StoreDistances.of(indexed.index().engine(), vertices, costs).orElse(null)
            : null;
  }

  public int size() {
    return stores.length;
  }

  /** The number of the store at a position. */
  public int store(int position) {
    return stores[position];
  }

  public boolean hasTable() {
    return table != null;
  }

  /**
   * Prepares the trip from {@code from[i]} to {@code to[i]}, whose distance is {@code direct[i]}.
   */
  public Block block(long[] from, long[] to, double[] direct) {
    return new Block(from, to, direct);
  }

  /** Some trips. Immutable. */
  public final class Block {
    private final AccessLists from;
    private final AccessLists to;
    private final double[] direct;

    private Block(long[] starts, long[] ends, double[] direct) {
      this.direct = direct;
      from = indexed.links().of(starts, 0, starts.length, Side.LEAVING);
      to = indexed.links().of(ends, 0, ends.length, Side.ARRIVING);
    }

    /** What a walk of some weight adds to a trip; 0 where its stop opens a shorter way. */
    public double detour(int trip, double weight) {
      double excess = weight - direct[trip];
      return excess > 0 ? excess : 0;
    }

    /** The detour by one store, or infinity. Only a scan with a table can say. */
    public double detourBy(int trip, int store) {
      int weight = Objects.requireNonNull(table).weight(from, to, trip, store);
      return weight < StoreDistances.NEVER ? detour(trip, weight) : Double.POSITIVE_INFINITY;
    }

    /** Lists the stores within a detour in ascending order, each with the trip's weight by it. */
    public void within(int trip, double detour, Hits out) {
      if (table == null) {
        search(trip, detour, out);
        return;
      }
      table.weights(from, to, trip, out.row, out.stores);
      int beyond = 1 + (int) Math.min(direct[trip] + detour, StoreDistances.NEVER - 1);
      int size = 0;
      for (int store = 0; store < stores.length; store++) {
        // No branch, which would be mispredicted as often as not.
        out.stores[size] = store;
        size += (out.row[store] - beyond) >>> (Integer.SIZE - 1);
      }
      for (int i = 0; i < size; i++) {
        out.values[i] = out.row[out.stores[i]];
      }
      out.size = size;
    }

    private void search(int trip, double detour, Hits out) {
      QueryEngine engine = indexed.index().engine();
      double limit = DetourSearch.limit(engine.graph(), direct[trip], detour);
      Question all = Question.best(selection.candidates(), Integer.MAX_VALUE, limit);
      List<Tour> tours = DetourSearch.best(engine, from.only(trip), to.only(trip), all);
      out.size = 0;
      for (Tour tour : tours) {
        int number = indexed.cuts().order().store(tour.first().candidate());
        int store = Arrays.binarySearch(stores, number);
        out.row[store] = out.size;
        out.stores[out.size++] = store;
      }
      Arrays.sort(out.stores, 0, out.size);
      for (int i = 0; i < out.size; i++) {
        out.values[i] = settled(tours.get(out.row[out.stores[i]]).weight(), direct[trip]);
      }
    }

    /** With no step, drops the digits that are only rounding, so that equal walks tie. */
    private double settled(double weight, double distance) {
      WeightStep step = indexed.cuts().step();
      return step.fits() || distance == Double.POSITIVE_INFINITY
          ? weight
          : distance + step.difference(weight, distance) - step.difference(distance, weight);
    }
  }
}
