package org.beerpath.io.internal.format.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;

/** Reads the sources or the targets of a matrix. */
public final class PlaceList implements Closeable {
  private static final List<Field> DEGREES = List.of(Field.LON, Field.LAT);
  private static final List<Field> PLAIN = List.of(Field.X, Field.Y);

  /** A list of ids may well start with "start" or "v", so only the plainest names are a header. */
  private static final List<String> ID_NAMES =
      List.of("source", "target", "from", "to", "sources", "targets");

  /**
   * The rows of a file, in its order.
   *
   * @param places each an id, {@code lat,lon} or {@code x,y}
   * @param kept each row's cells in the columns that are kept
   */
  public record Listed(List<String> places, List<List<String>> kept) {}

  private final Table table;
  private final KeptColumns kept;
  private final List<Field> axes;
  private final int id;
  private final boolean bare;

  private PlaceList(Table table, List<String> keep) throws InputException {
    this.table = table;
    Columns columns = table.columns();
    kept = new KeptColumns(table, keep);
    axes = columns.takeFirst(List.of(DEGREES, PLAIN));
    bare =
        table.names().size() <= 1 && !columns.hasChoices() && PointColumns.areAt(table.first(), 0);
    int found = columns.find(Field.ID) >= 0 ? columns.find(Field.ID) : otherId(columns);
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
    Table table = Table.open(source, new Table.Layout(kind, PlaceList::isHeader, true));
    try {
      return new PlaceList(table, keep);
    } catch (InputException e) {
      table.close();
      throw e;
    }
  }

  private static boolean isHeader(Columns names) {
    return names.has(Field.ID)
        || otherId(names) >= 0
        || names.has(Field.LON, Field.LAT)
        || names.has(Field.X, Field.Y);
  }

  private static int otherId(Columns columns) {
    return ID_NAMES.stream()
        .mapToInt(columns::named)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Returns whether the file has a column with this name or position. */
  public boolean has(String column) {
    return table.columns().named(column) >= 0;
  }

  /** Returns the names of all its columns. */
  public List<String> names() {
    return table.names();
  }

  /** Returns the names of the columns that are kept. */
  public List<String> keptNames() {
    return kept.names();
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
            ? new PlaceColumns(table, -1, 0, 1)
            : byId
                ? new PlaceColumns(table, id, -1, -1)
                : PlaceColumns.of(table, id, axes.get(0), axes.get(1), network);
    Listed rows = new Listed(new ArrayList<>(), new ArrayList<>());
    while (table.next()) {
      table.checkWidth(bare ? 2 : table.hasHeader() || names.hasChoices() ? names.width() : 1);
      rows.places().add(columns.read());
      rows.kept().add(kept.cells());
    }
    return rows;
  }

  @Override
  public void close() throws IOException {
    table.close();
  }
}
