package org.beerpath.io.internal.format.columns;

import java.util.List;
import java.util.Map;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;

/** The values of one row, feature or element, each known by its index in {@link Columns}. */
public interface Cells {
  /** Returns a value, which is empty if the row has none or the column is -1. */
  String text(int column);

  /** Returns a value as a number, or NaN. */
  default double number(int column) throws InputException {
    return Numbers.parse(text(column));
  }

  /** Returns a value that must be a weight. */
  default double weight(int column, Source source) throws InputException {
    return Numbers.checkWeight(number(column), text(column), source, line());
  }

  /** Returns whether the row has a value in a column. */
  default boolean has(int column) {
    return !text(column).isEmpty();
  }

  /** Returns the members of a value such as "pub;restaurant". */
  default List<String> list(int column) {
    return has(column) ? StoreRow.splitCategories(text(column)) : List.of();
  }

  /** Returns the row's line, counted from 1, or 0 if the file has no lines. */
  long line();

  /**
   * The cells of an element that has its values by name.
   *
   * @param lists the values that are lists already, and so are not split
   */
  record Named(
      List<String> names, Map<String, String> values, Map<String, List<String>> lists, long line)
      implements Cells {
    @Override
    public String text(int column) {
      return column < 0 ? "" : values.getOrDefault(names.get(column), "");
    }

    @Override
    public List<String> list(int column) {
      List<String> list = lists.get(names.get(column));
      return list != null ? list : Cells.super.list(column);
    }
  }
}
