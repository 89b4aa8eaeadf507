package org.beerpath.io.internal.format.table;

import java.math.BigDecimal;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Numbers;

/** Where a table has a place: in one cell, as two coordinates, or both. */
final class PlaceColumns {
  private final Table table;
  private final int single;
  private final Table.Column first;
  private final Table.Column second;

  /** Takes columns, or -1 for none. The coordinates are in the order in which places are typed. */
  PlaceColumns(Table table, int single, int first, int second) {
    this(table, single, table.numbers(first), table.numbers(second));
  }

  private PlaceColumns(Table table, int single, Table.Column first, Table.Column second) {
    this.table = table;
    this.single = single;
    this.first = first;
    this.second = second;
  }

  /**
   * Takes the columns of a point in the order that a network's places have: {@code lat,lon} on the
   * globe, and {@code x,y} on a plane.
   *
   * @param east the longitude or x
   */
  static PlaceColumns of(Table table, int single, Field east, Field north, Coordinates network)
      throws InputException {
    Columns columns = table.columns();
    int x = columns.find(east);
    int y = columns.find(north);
    boolean degrees = east.name().endsWith("LON");
    if (degrees && network == Coordinates.PLANAR) {
      throw table.error(
          "its places are in degrees, but the network has plain x and y; give both in one system");
    }
    return degrees || network == Coordinates.GEOGRAPHIC
        ? new PlaceColumns(table, single, table.degrees(y), table.degrees(x))
        : new PlaceColumns(table, single, x, y);
  }

  /**
   * Returns the place in the current row: its point if it has one, else its id. A cell that is no
   * place is passed on as it is, so that one bad row does not stop the others.
   */
  String read() throws InputException {
    if (!first.exists() || (first.text().isEmpty() && second.text().isEmpty())) {
      return table.text(single);
    }
    return plain(first) + "," + plain(second);
  }

  private static String plain(Table.Column column) throws InputException {
    double value = column.value();
    return !Double.isFinite(value) || value == Numbers.parse(column.text())
        ? column.text()
        : BigDecimal.valueOf(value).toPlainString();
  }
}
