package org.beerpath.io.internal.format.table;

import java.util.Comparator;
import java.util.List;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/** Where a table has a point: as lat and lon, as x and y, or in one cell. */
final class PointColumns {
  private static final List<Field> DEGREES = List.of(Field.LON, Field.LAT);
  private static final List<List<Field>> FORMS =
      List.of(DEGREES, List.of(Field.X, Field.Y), List.of(Field.GEOMETRY));

  private final Table table;
  private final Source source;
  private final Table.Column x;
  private final Table.Column y;
  private final int geometry;
  private final boolean geographic;

  PointColumns(Table table, Source source, int x, int y, int geometry, boolean geographic) {
    this.table = table;
    this.source = source;
    this.x = geographic ? table.degrees(x) : table.numbers(x);
    this.y = geographic ? table.degrees(y) : table.numbers(y);
    this.geometry = geometry;
    this.geographic = geographic;
  }

  /** Returns the columns that the header or the user names; with none, no row has a point. */
  static PointColumns named(Table table, Source source) throws InputException {
    Columns columns = table.columns();
    // A usual name in any form comes before words that merely fit.
    List<Field> form =
        columns.takeFirst(
            FORMS.stream()
                .sorted(Comparator.comparing(f -> !f.stream().allMatch(columns::hasPlainly)))
                .toList());
    if (form.size() == 2) {
      return new PointColumns(
          table,
          source,
          columns.find(form.get(0)),
          columns.find(form.get(1)),
          -1,
          form.equals(DEGREES));
    }
    int cell = form.isEmpty() ? -1 : columns.find(Field.GEOMETRY);
    boolean latLon = table.sample().stream().anyMatch(row -> Polylines.isLatLon(row.cell(cell)));
    return new PointColumns(table, source, -1, -1, cell, latLon);
  }

  static boolean areIn(Columns names) {
    return FORMS.stream().anyMatch(form -> names.has(form.toArray(Field[]::new)));
  }

  /** Returns whether a row with no header has a point at a column: two numbers, not both whole. */
  static boolean areAt(TableRow row, int column) {
    return row.isNumber(column)
        && row.isNumber(column + 1)
        && (row.isFraction(column) || row.isFraction(column + 1));
  }

  boolean exist() {
    return x.exists() || geometry >= 0;
  }

  boolean areDegrees() {
    return geographic;
  }

  /** Returns whether the current row has a point. Half of one is none. */
  boolean isPresent() {
    return geometry >= 0
        ? !Texts.isMissing(table.text(geometry)) && !table.text(geometry).endsWith(" EMPTY")
        : !Texts.isMissing(x.text()) && !Texts.isMissing(y.text());
  }

  /** Returns x and y of the current row. */
  double[] read() throws InputException {
    if (geometry >= 0) {
      return Polylines.point(table.text(geometry), source, table.line());
    }
    double[] point = {x.coordinate(), y.coordinate()};
    if (geographic) {
      Degrees.check(point[0], point[1], source, table.line());
    }
    return point;
  }
}
