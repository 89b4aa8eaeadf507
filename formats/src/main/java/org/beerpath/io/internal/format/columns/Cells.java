package org.beerpath.io.internal.format.columns;

import java.util.List;
import java.util.Map;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Numbers;

/** One row, feature or element, by the indexes of {@link Columns}. */
public interface Cells {
  /** Returns a value, which is empty if the row has none or the column is -1. */
  String text(int column);

  /** Returns a value as a number, or NaN. */
  default double number(int column) throws InputException {
    return Numbers.parse(text(column));
  }

  long line();

  /** Returns the cells of an element that has its values by name. */
  static Cells of(List<String> names, Map<String, String> values, long line) {
    return new Cells() {
      @Override
      public String text(int column) {
        return column < 0 ? "" : values.getOrDefault(names.get(column), "");
      }

      @Override
      public long line() {
        return line;
      }
    };
  }
}
