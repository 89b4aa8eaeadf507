package org.beerpath.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Hands out the tables of one index, all of one width, and counts their bytes. */
public final class Storage {
  private final boolean narrow;
  private final List<TripTable> tables = new ArrayList<>();

  private Storage(boolean narrow) {
    this.narrow = narrow;
  }

  /**
   * Runs a computation with 32-bit values if the weights are whole, and again with doubles if some
   * value then does not fit. A bound known in advance would be the total weight, which sends most
   * large graphs to doubles for nothing.
   */
  public static <T> T fill(Graph graph, Function<Storage, T> computation) {
    try {
      return computation.apply(new Storage(graph.isIntegral()));
    } catch (Values.TooWide e) {
      return computation.apply(new Storage(false));
    }
  }

  public boolean isNarrow() {
    return narrow;
  }

  /** What one weight takes. */
  public int bytesPerValue() {
    return narrow ? Integer.BYTES : Double.BYTES;
  }

  public TripTable trips(int size) {
    return table(size, size);
  }

  /** A table that keeps no stores. */
  public TripTable weights(int size) {
    return table(size, 0);
  }

  private TripTable table(int size, int storeCount) {
    TripTable table =
        new TripTable(Values.of(size, narrow), true, Values.of(size, narrow), new int[storeCount]);
    tables.add(table);
    return table;
  }

  public long sizeInBytes() {
    return tables.stream().mapToLong(TripTable::sizeInBytes).sum();
  }
}
