package org.beerpath.io.internal.format.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** An open table of places, and the user's own columns of it, which go into the answers as is. */
public abstract class PlaceTable implements Closeable {
  final Table table;
  private final int[] kept;

  /** Keeps those of these names and positions that the table has. */
  PlaceTable(Table table, List<String> keep) {
    this.table = table;
    kept = keep.stream().mapToInt(table.columns()::named).filter(i -> i >= 0).distinct().toArray();
  }

  /** Returns the names of the columns that are kept, as the table spells them. */
  public List<String> keptNames() {
    return IntStream.of(kept).mapToObj(table.columns()::label).toList();
  }

  /** Returns the current row's cells in those columns. */
  public List<String> kept() {
    return kept.length == 0 ? List.of() : IntStream.of(kept).mapToObj(table::text).toList();
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
