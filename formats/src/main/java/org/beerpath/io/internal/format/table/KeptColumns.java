package org.beerpath.io.internal.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The user's own columns of a table, which go into the answers as they are. */
final class KeptColumns {
  private final Table table;
  private final int[] indexes;

  /** Takes those of these names and positions that the table has. */
  KeptColumns(Table table, List<String> wanted) {
    this.table = table;
    indexes =
        wanted.stream().mapToInt(table.columns()::named).filter(i -> i >= 0).distinct().toArray();
  }

  /** Returns their names, as the table spells them. */
  List<String> names() {
    return IntStream.of(indexes).mapToObj(table.columns()::label).toList();
  }

  /** Returns their cells in the current row. */
  List<String> cells() {
    if (indexes.length == 0) {
      return List.of();
    }
    String[] cells = new String[indexes.length];
    Arrays.setAll(cells, i -> table.text(indexes[i]));
    return Arrays.asList(cells);
  }
}
