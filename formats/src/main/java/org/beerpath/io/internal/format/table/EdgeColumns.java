package org.beerpath.io.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the columns of an edge list's two ends and weight, and reads them row by row. */
final class EdgeColumns {
  /** An entry of the Python dictionary that NetworkX's write_edgelist puts after the two ends. */
  private static final Pattern ENTRY =
      Pattern.compile("[{,] ?['\"]([^'\"]++)['\"] ?: ?(?:np\\.\\w++\\()?'?([^,}')]*+)");

  private final Table table;
  private final Source source;
  private final @Nullable String weightName;
  private final boolean dictionaries;
  private final int from;
  private final int to;
  private final int width;

  private final int weightIndex;
  private @Nullable Boolean weightedDictionaries;

  EdgeColumns(Table table) throws InputException {
    this.table = table;
    source = table.source;
    Optional<String> option = source.options().weight();
    weightName = option.orElse(InputKind.EDGES.choices(source.options()).get(Field.WEIGHT));
    dictionaries = !table.hasHeader() && table.first().text(2).startsWith("{");
    boolean named = !dictionaries && (table.hasHeader() || table.columns().hasChoices());
    width = dictionaries ? Integer.MAX_VALUE : named ? table.columns().width() : unnamedWidth();
    Columns columns = table.columns();
    int first = named ? columns.find(Field.SOURCE) : -1;
    int second = named ? columns.find(Field.TARGET) : -1;
    if (first < 0 && second < 0 && (dictionaries || width <= 3)) {
      first = 0;
      second = 1;
    } else if (first < 0 || second < 0) {
      throw unknownColumns();
    } else if (first == second) {
      throw source.error(
          "the column " + Texts.quote(columns.label(first)) + " cannot be both source and target");
    }
    from = columns.take(Field.SOURCE, first);
    to = columns.take(Field.TARGET, second);
    int found = dictionaries ? -1 : columns.takeWeight(true);
    boolean third = width == 3 && Math.max(from, to) == 1 && (!named || !table.hasHeader());
    weightIndex = found < 0 && third ? columns.take(Field.WEIGHT, 2) : found;
  }

  InputException unknownColumns() throws InputException {
    return table.unknownColumns("source,target,weight", Field.SOURCE, Field.TARGET, Field.WEIGHT);
  }

  private int unnamedWidth() throws InputException {
    TableRow first = table.first();
    int cells = first.width();
    boolean lacksSource =
        cells == 3 && Field.TARGET.usual(List.of(first.text(0))) >= 0 && table.startsWithNames();
    if (lacksSource
        || cells == 1
        || cells > 3
        || (cells == 2 && Field.WEIGHT.usual(words(first)) >= 0)) {
      throw unknownColumns();
    }
    boolean weighted = table.sample().stream().anyMatch(row -> row.width() == 3);
    if (cells == 3 && !first.isNumber(0) && !first.isNumber(1) && isWeightName(first.text(2))) {
      table.skipUnknownHeader("source, target and weight");
    } else if (!weighted && table.startsWithName(0) && table.startsWithName(1)) {
      table.skipUnknownHeader("source and target");
    }
    return weighted ? 3 : 2;
  }

  /** The cells of a row that are too long to be one-letter ids. */
  private static List<String> words(TableRow row) {
    return row.cells().stream().filter(cell -> cell.length() > 1).toList();
  }

  /** A bad weight in a first row of data must be refused, not skipped as if it were a header. */
  private boolean isWeightName(String cell) {
    if (Field.WEIGHT.usual(List.of(cell)) >= 0) {
      return true;
    }
    TableRow first = table.first();
    boolean reused =
        table.sample().stream()
            .skip(1)
            .anyMatch(r -> r.cells().contains(first.text(0)) || r.cells().contains(first.text(1)));
    return !reused
        && table.startsWithName(2)
        && Character.isLetter(cell.charAt(0))
        && !List.of("nan", "na", "null", "none").contains(Texts.fold(cell));
  }

  /** Moves to the next edge. */
  boolean next() throws InputException {
    if (!table.next()) {
      return false;
    }
    table.checkWidth(width);
    return true;
  }

  /** Returns whether the current row has either end. */
  boolean arePresent() {
    return table.has(from) || table.has(to);
  }

  String source() throws InputException {
    return table.required(from, "source");
  }

  String target() throws InputException {
    return table.required(to, "target");
  }

  /** Returns whether the edges have weights; for dictionaries, those that were read so far. */
  boolean isWeighted() {
    return weightIndex >= 0 || Boolean.TRUE.equals(weightedDictionaries);
  }

  /** Returns the column of weights, or -1. */
  int weightIndex() {
    return weightIndex;
  }

  boolean hasDictionaries() {
    return dictionaries;
  }

  /** Returns the weight of the current edge, which is 1 where edges have none. */
  double weight() throws InputException {
    if (dictionaries) {
      return dictionaryWeight();
    }
    return weightIndex >= 0 ? table.weight(weightIndex, source) : 1;
  }

  private double dictionaryWeight() throws InputException {
    TableRow row = table.row();
    List<String> keys = new ArrayList<>();
    List<String> values = new ArrayList<>();
    // The delimiter has split the dictionary: at its commas, or at its spaces.
    String text = String.join(", ", row.cells().subList(2, row.width()));
    Matcher entry = ENTRY.matcher(text.replace(",,", ",").replace(":,", ":"));
    while (entry.find()) {
      keys.add(entry.group(1));
      values.add(entry.group(2).strip());
    }
    int index = weightName == null ? Field.WEIGHT.usual(keys) : Texts.indexOf(weightName, keys);
    if (weightedDictionaries == null) {
      weightedDictionaries = index >= 0 || weightName != null;
    }
    if (weightedDictionaries != (index >= 0)) {
      throw table.error(
          index < 0 ? "the weight is missing" : "this edge has a weight, and the first has none");
    }
    return index < 0 ? 1 : Numbers.weight(values.get(index), source, row.line());
  }
}
