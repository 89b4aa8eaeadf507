package org.beerpath.io.internal.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Numbers;

/** Suggests the options that would make a table of unknown columns readable, by its first rows. */
final class ColumnAdvice {
  private ColumnAdvice() {}

  /** Returns a clause for a refusal. Roles that have a column already are left out. */
  static String of(Columns columns, List<TableRow> sample, Field... roles) throws InputException {
    BitSet taken = new BitSet();
    List<Field> missing = new ArrayList<>();
    for (Field role : roles) {
      int column = columns.find(role);
      if (column >= 0 && !taken.get(column)) {
        taken.set(column);
      } else {
        missing.add(role);
      }
    }
    if (columns.width() > roles.length
        && !List.of(roles).contains(Field.ID)
        && startsWithKey(sample)) {
      taken.set(0);
    }
    List<Field> fields = new ArrayList<>();
    List<Integer> offered = new ArrayList<>();
    for (Field role : missing) {
      int column =
          IntStream.range(0, columns.width())
              .filter(i -> !taken.get(i))
              .boxed()
              .min(Comparator.comparingInt(i -> misfit(role, sample, i)))
              .orElse(-1);
      if (column >= 0 && (role != Field.WEIGHT || misfit(role, sample, column) < 2)) {
        taken.set(column);
        fields.add(role);
        offered.add(column);
      } else if (role != Field.WEIGHT) {
        return "";
      }
    }
    return fields.isEmpty() ? "" : "; name them, as in " + columns.options(fields, offered);
  }

  /** Returns how many columns have a fraction in the first rows, as coordinates do. */
  static long fractions(Columns columns, List<TableRow> sample) {
    return IntStream.range(0, columns.width()).filter(i -> misfit(Field.X, sample, i) == 0).count();
  }

  /** From 0 for a column that suits a role, to 2 for one that cannot serve it. */
  private static int misfit(Field role, List<TableRow> sample, int column) {
    boolean fraction = sample.stream().anyMatch(row -> row.isFraction(column));
    if (role != Field.WEIGHT && !role.isAxis()) {
      return fraction ? 1 : 0;
    }
    return fraction ? 0 : sample.stream().anyMatch(row -> row.isNumber(column)) ? 1 : 2;
  }

  /** Whether the first column numbers or names the rows: all differ, and none is an end too. */
  private static boolean startsWithKey(List<TableRow> sample) {
    boolean counts =
        IntStream.range(1, sample.size())
            .allMatch(
                i ->
                    Numbers.parse(sample.get(i).text(0))
                        == Numbers.parse(sample.get(i - 1).text(0)) + 1);
    Set<String> keys = sample.stream().map(row -> row.text(0)).collect(Collectors.toSet());
    boolean ends = sample.stream().anyMatch(row -> keys.contains(row.text(1)));
    boolean laterEnds =
        sample.stream()
            .anyMatch(row -> sample.stream().anyMatch(r -> r.text(1).equals(row.text(2))));
    return keys.size() == sample.size() && (!ends || (counts && laterEnds));
  }
}
