package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.internal.format.columns.InputKind;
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
    return rows(weightName == null ? file : file.with(file.options().withWeight(weightName)), true);
  }

  /** Returns the edges that a file names, each with the weight NaN; any weights are ignored. */
  public static List<WeightChange> readEnds(Source source) throws IOException {
    return rows(source, false);
  }

  private static List<WeightChange> rows(Source source, boolean weighted) throws IOException {
    try (Table table = Table.open(source, InputKind.EDGES)) {
      EdgeColumns edge = new EdgeColumns(table);
      List<WeightChange> changes = new ArrayList<>();
      while (edge.next()) {
        changes.add(
            new WeightChange(
                edge.source(), edge.target(), weighted ? edge.weight() : Double.NaN, table.line()));
        if (weighted && !edge.isWeighted()) {
          throw edge.unknownColumns();
        }
      }
      return changes;
    }
  }
}
