package org.beerpath.io.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;

/** Reads the sources or the targets of a matrix. */
public final class PlaceList extends PlaceTable {

  /**
   * The rows of a file, in its order.
   *
   * @param places each an id, {@code lat,lon} or {@code x,y}
   * @param kept each row's cells in the columns that are kept
   */
  public record Listed(List<String> places, List<List<String>> kept) {}

  private final List<Field> axes;
  private final int id;

  /** The column that holds whole points, or -1. */
  private final int pointCell;

  private final boolean bare;

  private PlaceList(Table table, List<String> keep) throws InputException {
    super(table, keep);
    Columns columns = table.columns();

    axes = columns.takeFirst(List.of(Field.LON_LAT, Field.X_Y));
    bare =
        table.names().size() <= 1 && !columns.hasChoices() && PointColumns.areAt(table.first(), 0);
    int found = columns.find(Field.ID) >= 0 ? columns.find(Field.ID) : columns.placeId();
    boolean free = axes.isEmpty() && !columns.isChosen(Field.ID);
    pointCell = free ? PointColumns.cellOfPoints(columns, table.sample()) : -1;
    if (free) {
      found =
          IntStream.of(found, columns.find(Field.STORE_ID), columns.find(Field.NAME), pointCell)
              .filter(column -> column >= 0)
              .findFirst()
              .orElse(-1);
    }
    id = found < 0 && !table.hasHeader() && axes.isEmpty() ? 0 : found;
    if (!bare && axes.isEmpty() && (id < 0 || (found < 0 && table.first().width() > 1))) {
      throw ColumnAdvice.fractions(columns, table.sample()) < 2
          ? table.unknownColumns("id or lat,lon", Field.ID)
          : table.unknownColumns("id or lat,lon", Field.LAT, Field.LON);
    }
  }

  /**
   * Opens a file and reads its header.
   *
   * @param keep names or positions of columns that go into the answers, if the file has them
   */
  public static PlaceList open(Source source, InputKind kind, List<String> keep)
      throws IOException {
    return Table.open(source, kind, table -> new PlaceList(table, keep));
  }

  /** Returns whether the file has a column with this name or position. */
  public boolean has(String column) {
    return table.columns().named(column) >= 0;
  }

  /** Returns the names of all its columns. */
  public List<String> names() {
    return table.names();
  }

  /**
   * Reads the rows. A point comes before an id, unless the network or the user has no use for it.
   */
  public Listed read(Coordinates network) throws InputException {
    Columns names = table.columns();
    boolean byId =
        axes.isEmpty()
            || (id >= 0
                && !names.isChosen(axes.toArray(Field[]::new))
                && (network == Coordinates.NONE || names.isChosen(Field.ID)));
    PlaceColumns columns =
        bare
            ? PlaceColumns.pair(0)
            : byId
                ? PlaceColumns.id(pointCell >= 0 && network != Coordinates.NONE ? pointCell : id)
                : PlaceColumns.of(table, id, axes.get(0), axes.get(1), network);
    Listed rows = new Listed(new ArrayList<>(), new ArrayList<>());
    while (table.next()) {
      table.checkWidth(bare ? 2 : table.hasHeader() || names.hasChoices() ? names.width() : 1);
      rows.places().add(columns.read(table));
      rows.kept().add(kept());
    }
    return rows;
  }
}
