package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.internal.format.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads new weights for edges, in the form of an edge list. */
public final class WeightChanges {
  private WeightChanges() {}

  /** A new weight for the edges between two ids; infinity closes them. */
  public record WeightChange(String source, String target, double weight, long line) {}

  /**
   * Returns the changes in the order of the file.
   *
   * @param weightName the column of weights, or null for one with a usual name
   */
  public static List<WeightChange> read(Source file, @Nullable String weightName)
      throws IOException {
    Source source = weightName == null ? file : file.with(file.options().withWeight(weightName));
    try (Table table = EdgeColumns.open(source)) {
      EdgeColumns columns = new EdgeColumns(table, source);
      List<WeightChange> changes = new ArrayList<>();
      while (columns.next()) {
        changes.add(
            new WeightChange(
                columns.source(), columns.target(), columns.weight(), table.row().line()));
        if (!columns.isWeighted()) {
          throw columns.unknownColumns();
        }
      }
      return changes;
    }
  }

  /** Returns the edges that a file names, each with the weight NaN; any weights are ignored. */
  public static List<WeightChange> readEnds(Source source) throws IOException {
    try (Table table = EdgeColumns.open(source)) {
      EdgeColumns columns = new EdgeColumns(table, source);
      List<WeightChange> edges = new ArrayList<>();
      while (columns.next()) {
        edges.add(
            new WeightChange(columns.source(), columns.target(), Double.NaN, table.row().line()));
      }
      return edges;
    }
  }
}
