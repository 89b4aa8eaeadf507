package org.beerpath.io.internal.format.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * Takes the attributes of stores from the columns that the user asked for, or that the network's
 * other stores have. All other columns are left unread, as they may be private.
 */
final class AttributeMapper {
  private final List<String> names;
  private final List<Integer> shown = new ArrayList<>();
  private final List<Integer> unshown = new ArrayList<>();
  private final List<Integer> operators;
  private final List<Integer> streets;

  /** Those that no condition names. */
  private final List<AccessColumn> access;

  AttributeMapper(Source source, Columns columns) throws InputException {
    names = columns.names();
    ReadOptions options = source.options();
    List<String> toShow = new ArrayList<>(options.showsAllAttributes() ? names : List.of());
    List<String> toRead = new ArrayList<>();
    for (String name : options.showsAllAttributes() ? List.<String>of() : options.attributes()) {
      toShow.addAll(find(name, "the option `attributes`", source, columns));
    }
    for (String name : options.neededAttributes()) {
      toRead.addAll(find(name, "choosing or charging at stores", source, columns));
    }
    source
        .knownAttributes()
        .forEach((key, isShown) -> (isShown ? toShow : toRead).addAll(Texts.spellings(key, names)));
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (!name.isEmpty() && (toShow.contains(name) || toRead.contains(name))) {
        (toShow.contains(name) ? shown : unshown).add(column);
      }
    }
    operators = usual("operator");
    streets = usual("address");
    access = AccessColumn.allOf(columns).stream().filter(c -> !toRead.contains(c.name)).toList();
  }

  /** A column that one of several files lacks is refused later, if all of them do. */
  private List<String> find(String name, String purpose, Source source, Columns columns)
      throws InputException {
    List<String> found = Texts.spellings(name, names);
    if (found.isEmpty() && !source.sharesColumns()) {
      throw columns.lacks(name, purpose);
    }
    return found;
  }

  private List<Integer> usual(String entry) {
    List<String> folded = names.stream().map(Texts::fold).toList();
    return Names.VOCABULARY.words(entry).stream().map(folded::indexOf).filter(i -> i >= 0).toList();
  }

  /** Returns a row's attributes, with its operator and address if it has no name. */
  Attributes read(Cells row, boolean named) {
    access.forEach(column -> column.count(row));
    Attributes attributes =
        shown.isEmpty() && unshown.isEmpty()
            ? Attributes.NONE
            : Attributes.of(values(row, shown), values(row, unshown));
    return named ? attributes : attributes.describedBy(first(row, operators), first(row, streets));
  }

  /** What the user should know of the rows that were read. */
  List<String> notes() {
    return access.stream().flatMap(column -> column.note().stream()).toList();
  }

  private Map<String, String> values(Cells row, List<Integer> columns) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int column : columns) {
      if (row.has(column)) { // two columns of one name make a list
        values.merge(names.get(column), row.text(column), (a, b) -> a + ";" + b);
      }
    }
    return values;
  }

  private static @Nullable String first(Cells row, List<Integer> columns) {
    for (int column : columns) {
      if (!Texts.isMissing(row.text(column))) {
        return row.text(column);
      }
    }
    return null;
  }
}
