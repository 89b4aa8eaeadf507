package org.beerpath.io.internal.format.columns;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beerpath.io.internal.format.text.Texts;

/**
 * A column of a table of stores that seems to say who may use each. Its codes are anyone's guess,
 * so it leaves no store out: it only gathers what a note needs to offer a condition.
 */
final class AccessColumn {
  private static final int VALUES_SHOWN = 4;

  final String name;
  private final int column;

  /** The first words of the values that let anyone in. */
  private final Set<String> admitting;

  private final Set<String> open = new LinkedHashSet<>();
  private final Set<String> others = new LinkedHashSet<>();
  private int rows;
  private int restricted;

  private AccessColumn(Columns columns, int column) {
    this.column = column;
    name = columns.names().get(column);
    boolean negative = Names.fits(columns.words().get(column), "<RESTRICTION>");
    admitting = Names.VOCABULARY.set(negative ? "unrestricted" : "public");
  }

  static List<AccessColumn> allOf(Columns columns) {
    return IntStream.range(0, columns.names().size())
        .filter(column -> Names.fits(columns.words().get(column), "<ACCESS>|<RESTRICTION>"))
        .mapToObj(column -> new AccessColumn(columns, column))
        .toList();
  }

  void count(Cells row) {
    rows++;
    String value = row.text(column);
    if (Texts.isMissing(value) || open.contains(value)) {
      return;
    }
    boolean admits =
        !others.contains(value) && admitting.contains(Texts.fold(value.split("[ _-]", 2)[0]));
    restricted += admits ? 0 : 1;
    Set<String> values = admits ? open : others;
    if (values.size() < VALUES_SHOWN) {
      values.add(value);
    }
  }

  /** The note, unless every store seems open to all. */
  List<String> note() {
    if (restricted == 0) {
      return List.of();
    }
    String condition =
        open.isEmpty()
            ? name + "!=" + others.iterator().next()
            : name + "=" + String.join(",", open);
    if (!condition.matches("[\\p{L}\\w.=:,-]{1,200}")) {
      condition = condition.matches("[^'`\\p{Cc}]{1,200}") ? "'" + condition + "'" : "KEY=VALUE";
    }
    return List.of(
        "the column %s looks like access, and %s stores have %s in it; they count unless the option `where %s` leaves them out"
            .formatted(
                Texts.quote(name), Texts.share(restricted, rows), Texts.list(others), condition));
  }
}
