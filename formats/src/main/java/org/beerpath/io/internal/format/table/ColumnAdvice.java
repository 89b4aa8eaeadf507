package org.beerpath.io.internal.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Suggests the options that would make a table of unknown columns readable, by its first rows. It
 * never offers a column whose name or values rule it out; it rather offers nothing.
 */
record ColumnAdvice(Columns columns, List<TableRow> sample) {
  private static final Pattern DATE_OR_TIME =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}([ T].*)?|\\d\\d?:\\d\\d(:\\d\\d)?( ?[AP]M)?");

  /** Returns a clause for a refusal. Roles that have a column already are left out. */
  static String of(Columns columns, List<TableRow> sample, Field... roles) throws InputException {
    ColumnAdvice advice = new ColumnAdvice(columns, sample);
    String clause = advice.clause(List.of(roles));
    if (!clause.isEmpty() || columns.has(Field.LAT) || columns.has(Field.LON)) {
      return clause;
    }
    // Numbers too great for degrees may be projected, and then x is usually first.
    return advice.clause(
        Stream.of(roles)
            .map(role -> Field.valueOf(role.name().replace("LAT", "X").replace("LON", "Y")))
            .toList());
  }

  private String clause(List<Field> roles) throws InputException {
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
    boolean keyed = columns.width() > roles.size() && !roles.contains(Field.ID) && startsWithKey();
    List<Field> fields = new ArrayList<>();
    List<Integer> offered = new ArrayList<>();
    for (Field role : missing) {
      List<Integer> named = columns.allFitting(wording(role));
      int column =
          possible(role).stream()
              .filter(i -> !taken.get(i) && !(keyed && i == 0 && !named.contains(0)))
              .min(
                  Comparator.comparing((Integer i) -> !named.contains(i))
                      .thenComparing(i -> hasFraction(i) != isNumeric(role)))
              .orElse(-1);
      if (column >= 0) {
        taken.set(column);
        fields.add(role);
        offered.add(column);
      } else if (role != Field.WEIGHT) {
        return "";
      }
    }
    return fields.isEmpty() ? "" : "; name them, as in " + columns.options(fields, offered);
  }

  /** A pattern for the names that speak for a role. */
  private static String wording(Field role) {
    if (role.name().startsWith("SOURCE")) {
      return "<OF_START>";
    }
    return role.name().startsWith("TARGET")
        ? "<OF_END>"
        : role == Field.WEIGHT ? "<MAYBE_WEIGHT>" : "";
  }

  private static boolean isNumeric(Field role) {
    return role == Field.WEIGHT || role.isAxis();
  }

  /** Returns the columns that could serve a role. */
  List<Integer> possible(Field role) {
    Set<Integer> excluded =
        Set.copyOf(
            columns.allFitting(
                role == Field.WEIGHT
                    ? "<NO_WEIGHT>"
                    : role.isAxis() ? "<NO_AXIS>" : role == Field.ID ? "<NO_PLACE>" : "<NO_END>"));
    List<Integer> own = columns.allFitting(wording(role));
    List<Integer> opposite =
        role.name().matches("(SOURCE|TARGET).*")
            ? columns.allFitting("<OF_START>|<OF_END>")
            : List.of();
    return IntStream.range(0, columns.width())
        .filter(i -> !excluded.contains(i) && (own.contains(i) || !opposite.contains(i)))
        .filter(i -> valuesFit(role, i))
        .boxed()
        .toList();
  }

  private boolean valuesFit(Field role, int column) {
    List<String> cells =
        sample.stream().map(row -> row.text(column)).filter(c -> !Texts.isMissing(c)).toList();
    // A bad cell, or a header of unknown names, does not rule the column out.
    long fitting = cells.stream().filter(cell -> fits(role, cell)).count();
    return sample.isEmpty() || (fitting > 0 && 2 * fitting >= cells.size());
  }

  private static boolean fits(Field role, String cell) {
    if (role.name().endsWith("LAT") || role.name().endsWith("LON")) {
      return Math.abs(Decimals.parseSmall(cell)) <= (role.name().endsWith("LAT") ? 90 : 180);
    }
    return isNumeric(role) ? Decimals.looksNumeric(cell) : !DATE_OR_TIME.matcher(cell).matches();
  }

  private boolean hasFraction(int column) {
    return sample.stream().anyMatch(row -> row.isFraction(column));
  }

  /** Returns how many columns could be coordinates, and have a fraction in the first rows. */
  static long fractions(Columns columns, List<TableRow> sample) {
    ColumnAdvice advice = new ColumnAdvice(columns, sample);
    return advice.possible(Field.X).stream().filter(advice::hasFraction).count();
  }

  /** Whether the first column numbers or names the rows: all differ, and none is an end too. */
  private boolean startsWithKey() {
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
