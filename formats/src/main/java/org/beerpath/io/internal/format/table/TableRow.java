package org.beerpath.io.internal.format.table;

import java.util.Arrays;
import java.util.List;
import org.beerpath.io.internal.format.columns.Cells;

/** The cleaned cells of one row, without the empty ones at its end. */
@SuppressWarnings("ArrayRecordComponent")
record TableRow(long line, String[] values) implements Cells {
  static final TableRow EMPTY = new TableRow(0, new String[0]);

  /** Returns the row of some cleaned cells, which may end with empty ones. */
  static TableRow trimmed(long line, String[] cells) {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return new TableRow(line, width == cells.length ? cells : Arrays.copyOf(cells, width));
  }

  int width() {
    return values.length;
  }

  /** Returns a cell, which is empty for a column that is absent (-1) or past the row's end. */
  @Override
  public String text(int column) {
    return column >= 0 && column < values.length ? values[column] : "";
  }

  List<String> cells() {
    return Arrays.asList(values);
  }

  boolean isNumber(int column) {
    return Decimals.looksNumeric(text(column));
  }

  /** Whether a cell is a number with a fraction, as a coordinate is. */
  boolean isFraction(int column) {
    return isNumber(column) && (text(column).contains(".") || text(column).contains(","));
  }

  /** A comment starts with # or %, and a fence with ```; but "#12" is somebody's id. */
  boolean isComment(boolean spaced) {
    String first = text(0);
    if (first.isEmpty()) {
      return false;
    }
    char mark = first.charAt(0);
    if (mark == '#' || mark == '%') {
      boolean bare = first.length() == 1 || first.charAt(1) == ' ' || first.charAt(1) == mark;
      return bare || (spaced && !Character.isDigit(first.charAt(1)));
    }
    return mark == '`' && first.startsWith("```");
  }
}
