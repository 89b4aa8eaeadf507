package org.beerpath.io.internal.format.table;

import java.util.Comparator;
import java.util.List;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Where a table has a point: as lat and lon, as x and y, or in one cell. An absent column is -1.
 */
record PointColumns(Table table, int x, int y, int geometry, boolean areDegrees) {
  /** Returns the columns that the header or the user names; with none, no row has a point. */
  static PointColumns named(Table table) throws InputException {
    Columns columns = table.columns();
    // A usual name in any form comes before words that merely fit.
    List<Field> form =
        columns.takeFirst(
            Field.POINTS.stream()
                .sorted(Comparator.comparing(f -> !f.stream().allMatch(columns::hasPlainly)))
                .toList());
    if (form.size() == 2) {
      int x = columns.find(form.get(0));
      return new PointColumns(table, x, columns.find(form.get(1)), -1, form.equals(Field.LON_LAT));
    }
    int cell =
        form.isEmpty()
            ? columns.take(Field.GEOMETRY, cellOfPoints(columns, table.sample()))
            : columns.find(Field.GEOMETRY);
    boolean latLon = table.sample().stream().anyMatch(row -> Polylines.isLatLon(row.text(cell)));
    return new PointColumns(table, -1, -1, cell, latLon);
  }

  /** Returns the column, or -1, whose name could mean a point and whose values are all points. */
  static int cellOfPoints(Columns columns, List<TableRow> sample) {
    for (int column : columns.allFitting("<MAYBE_POINT>")) {
      List<String> cells =
          sample.stream().map(row -> row.text(column)).filter(c -> !Texts.isMissing(c)).toList();
      if (!cells.isEmpty() && cells.stream().allMatch(Polylines::isPoint)) {
        return column;
      }
    }
    return -1;
  }

  /** Returns whether a row with no header has a point at a column: two numbers, not both whole. */
  static boolean areAt(TableRow row, int column) {
    return row.isNumber(column)
        && row.isNumber(column + 1)
        && (row.isFraction(column) || row.isFraction(column + 1));
  }

  boolean exist() {
    return x >= 0 || geometry >= 0;
  }

  /** Returns whether the current row has a point. Half of one is none. */
  boolean isPresent() {
    return geometry >= 0
        ? !Texts.isMissing(table.text(geometry)) && !table.text(geometry).endsWith(" EMPTY")
        : !Texts.isMissing(table.text(x)) && !Texts.isMissing(table.text(y));
  }

  /** Returns x and y of the current row. */
  double[] read() throws InputException {
    if (geometry >= 0) {
      return Polylines.point(table.text(geometry), table.source, table.line());
    }
    double[] point = {table.coordinate(x, areDegrees), table.coordinate(y, areDegrees)};
    if (areDegrees) {
      Degrees.check(point[0], point[1], table.source, table.line());
    }
    return point;
  }
}
