package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.columns.StoreMapper;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.StoreRow;
import org.beerpath.io.internal.format.text.StoreRow.Axes;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.FormulaGuard;
import org.beerpath.io.internal.model.StopCost;

/** Reads stores: {@code id[,name][,category]} or {@code lat,lon[,name][,category]}. */
public final class StoreTableReader {

  private static final List<double[]> NOWHERE = List.of(new double[] {Double.NaN, Double.NaN});

  private final Table table;
  private final PointColumns points;
  private final int id;
  private final StoreMapper mapper;
  private final int width;

  private StoreTableReader(Table table, StopCost stopCost) throws InputException {
    this.table = table;
    Columns columns = table.columns();
    PointColumns found = PointColumns.named(table);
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
                table, columns.take(Field.LON, 1), columns.take(Field.LAT, 0), -1, true)
            : found;
    id = columns.take(Field.ID, inOrder && !located ? 0 : key);
    mapper = new StoreMapper(table.source, stopCost);
    mapper.use(Field.ID, List.of(id));
    mapper.use(Field.NAME, List.of(take(Field.NAME, inOrder ? next : -1)));
    mapper.use(Field.CATEGORY, List.of(take(Field.CATEGORY, inOrder ? next + 1 : -1)));
    mapper.use(Field.HOURS, List.of(columns.take(Field.HOURS)));
    mapper.useAttributes(columns);
    String cost = stopCost.column();
    mapper.use(
        Field.WEIGHT, cost == null ? List.of() : List.of(Texts.indexOf(cost, table.names())));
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
    try (Table table = Table.open(source, InputKind.STORES)) {
      return new StoreTableReader(table, stopCost).read();
    }
  }

  private record Unguarded(Cells row) implements Cells {
    @Override
    public String text(int column) {
      return FormulaGuard.remove(row.text(column));
    }

    @Override
    public double number(int column) throws InputException {
      return row.number(column);
    }

    @Override
    public long line() {
      return row.line();
    }
  }

  private List<StoreRow> read() throws InputException {
    List<StoreRow> stores = new ArrayList<>();
    // A list of stores that beerpath wrote guards its cells against formulas.
    boolean guarded = table.names().containsAll(List.of("snap", "state"));
    Cells cells = guarded ? new Unguarded(table) : table;
    while (table.next()) {
      table.checkWidth(width);
      if (!points.exist()) {
        table.required(id, "id");
      }
      if (points.isPresent()) {
        Axes axes = points.areDegrees() ? Axes.DEGREES : Axes.UNSTATED;
        stores.addAll(mapper.read(cells, axes, List.of(points.read())));
      } else {
        stores.addAll(mapper.read(cells, points.exist() ? Axes.MISSING : Axes.NONE, NOWHERE));
      }
    }
    mapper.finish(table.names(), table.source::report);
    return stores;
  }
}
