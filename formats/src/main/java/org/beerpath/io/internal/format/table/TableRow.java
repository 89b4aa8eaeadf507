package org.beerpath.io.internal.format.table;

import java.util.Arrays;
import java.util.List;
import org.beerpath.io.internal.format.columns.Cells;

/** The cleaned cells of one row, without the empty ones at its end. */
final class TableRow implements Cells {
  private final long line;
  private final String[] cells;

  TableRow(long line, String[] cells) {
    this.line = line;
    this.cells = cells;
  }

  @Override
  public long line() {
    return line;
  }

  int width() {
    return cells.length;
  }

  /** Returns a cell, which is empty for a column that is absent (-1) or past the row's end. */
  String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  @Override
  public String text(int column) {
    return cell(column);
  }

  List<String> cells() {
    return Arrays.asList(cells);
  }

  boolean isNumber(int column) {
    return Decimals.looksNumeric(cell(column));
  }

  /** Whether a cell is a number with a fraction, as a coordinate is. */
  boolean isFraction(int column) {
    return isNumber(column) && (cell(column).contains(".") || cell(column).contains(","));
  }

  /** A comment starts with # or %, and a fence with ```; but "#12" is somebody's id. */
  boolean isComment(boolean spaced) {
    String first = cell(0);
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
