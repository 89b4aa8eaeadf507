package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StopCosts;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.StoreRow.Axes;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.StopCost;
import org.jspecify.annotations.Nullable;

/** Reads stores: {@code id[,name][,category]} or {@code lat,lon[,name][,category]}. */
public final class StoreTableReader {
  private static final Table.Layout LAYOUT =
      new Table.Layout(
          InputKind.STORES,
          names -> names.has(Field.ID) || names.has(Field.STORE_ID) || PointColumns.areIn(names),
          true);

  private final Table table;
  private final PointColumns points;
  private final int id;
  private final int name;
  private final int category;
  private final int hours;
  private final int width;

  private StoreTableReader(Table table, Source source) throws InputException {
    this.table = table;
    Columns columns = table.columns();
    PointColumns found = PointColumns.named(table, source);
    int key = columns.find(columns.find(Field.ID) >= 0 ? Field.ID : Field.STORE_ID);
    boolean inOrder = !table.hasHeader() && !found.exist() && key < 0;
    boolean located = inOrder && PointColumns.areAt(table.first(), 0);
    int next = located ? 2 : 1;
    if (inOrder
        ? !fitsOrder(next + 2)
        : !found.exist() && (key < 0 || hasHalfPoint(table.names()))) {
      boolean plain = columns.has(Field.X) || columns.has(Field.Y);
      throw ColumnAdvice.fractions(columns, table.sample()) < 2 && !hasHalfPoint(table.names())
          ? table.unknownColumns("id or lat,lon", Field.ID)
          : table.unknownColumns(
              "id or lat,lon", plain ? Field.Y : Field.LAT, plain ? Field.X : Field.LON);
    }
    points =
        located
            ? new PointColumns(
                table, source, columns.take(Field.LON, 1), columns.take(Field.LAT, 0), -1, true)
            : found;
    id = columns.take(Field.ID, inOrder && !located ? 0 : key);
    name = take(Field.NAME, inOrder ? next : -1);
    category = take(Field.CATEGORY, inOrder ? next + 1 : -1);
    hours = columns.take(Field.HOURS);
    width = inOrder ? Math.max(next + 2, columns.width()) : columns.width();
    columns.refuseUnused();
  }

  private int take(Field field, int position) throws InputException {
    Columns columns = table.columns();
    int column = columns.find(field);
    if (column < 0 && position >= columns.width()) {
      return position; // the first rows end before it, but a later one may not
    }
    return columns.take(field, column < 0 ? position : column);
  }

  /** Half a point, names with no place, or unknown columns must not pass for stores at vertices. */
  private boolean fitsOrder(int columns) {
    TableRow first = table.first();
    return (first.width() <= columns || table.columns().hasChoices())
        && Texts.indexOf("name", first.cells()) < 0
        && !(first.width() > 1 && hasHalfPoint(first.cells()))
        && !(table.startsWithName(1) && (table.startsWithName(0) || table.startsWithName(2)));
  }

  private static boolean hasHalfPoint(List<String> names) {
    return Field.LAT.usual(names) >= 0 || Field.LON.usual(names) >= 0;
  }

  /** Returns the stores in the order of the file. */
  public static List<StoreRow> read(Source source, StopCost stopCost) throws IOException {
    try (Table table = Table.open(source, LAYOUT)) {
      StoreTableReader reader = new StoreTableReader(table, source);
      StopCosts costs = new StopCosts(stopCost, source);
      String costName = costs.column();
      Table.Column cost =
          table.numbers(costName == null ? -1 : Texts.indexOf(costName, table.names()));
      List<StoreRow> stores = new ArrayList<>();
      while (table.next()) {
        table.checkWidth(reader.width);
        stores.add(
            reader.row(
                costs.read(
                    cost.text(), cost.exists() ? cost.value() : 0, "the store", table.line())));
      }
      costs.finish(table.names(), source::report);
      return stores;
    }
  }

  private StoreRow row(double cost) throws InputException {
    Axes axes = points.areDegrees() ? Axes.DEGREES : Axes.UNSTATED;
    if (!points.exist()) {
      table.required(id, "id");
    }
    boolean isPoint = points.exist() && points.isPresent();
    double[] point = isPoint ? points.read() : new double[] {Double.NaN, Double.NaN};
    return new StoreRow(
        cell(id),
        isPoint ? axes : points.exist() ? Axes.MISSING : Axes.NONE,
        point[0],
        point[1],
        cell(name),
        StoreRow.splitCategories(Objects.requireNonNullElse(cell(category), "")),
        cell(hours),
        cost,
        table.line());
  }

  /** Other words for an absent value, such as "None", could be somebody's name. */
  private @Nullable String cell(int column) {
    String text = table.text(column);
    return text.isEmpty() || text.equals("\\N") ? null : text;
  }
}
