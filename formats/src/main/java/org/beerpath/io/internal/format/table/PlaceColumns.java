package org.beerpath.io.internal.format.table;

import java.math.BigDecimal;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.text.Numbers;

/**
 * Where a table has a place: in one cell, as two coordinates, or both. The coordinates are in the
 * order in which places are typed, and an absent column is -1.
 */
record PlaceColumns(int single, int first, int second, boolean degrees) {
  static PlaceColumns id(int column) {
    return new PlaceColumns(column, -1, -1, false);
  }

  /** Returns two coordinates that stand side by side. */
  static PlaceColumns pair(int first) {
    return new PlaceColumns(-1, first, first + 1, false);
  }

  /**
   * Takes the columns of a point in the order that a network's places have: {@code lat,lon} on the
   * globe, and {@code x,y} on a plane.
   *
   * @param east the longitude or x
   */
  static PlaceColumns of(Table table, int single, Field east, Field north, Coordinates network)
      throws InputException {
    int x = table.columns().find(east);
    int y = table.columns().find(north);
    boolean degrees = east.name().endsWith("LON");
    if (degrees && network == Coordinates.PLANAR) {
      throw table.error(
          "its places are in degrees, but the network has plain x and y; give both in one system");
    }
    return degrees || network == Coordinates.GEOGRAPHIC
        ? new PlaceColumns(single, y, x, true)
        : new PlaceColumns(single, x, y, false);
  }

  /**
   * Returns the place in the current row: its point if it has one, else its id. A cell that is no
   * place is passed on as it is, so that one bad row does not stop the others.
   */
  String read(Table table) throws InputException {
    boolean point = !table.text(first).isEmpty() || !table.text(second).isEmpty();
    return point ? plain(table, first) + "," + plain(table, second) : table.text(single);
  }

  private String plain(Table table, int column) throws InputException {
    double value = table.number(column, degrees);
    return !Double.isFinite(value) || value == Numbers.parse(table.text(column))
        ? table.text(column)
        : BigDecimal.valueOf(value).toPlainString();
  }
}
