package org.beerpath.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beerpath.io.Point;
import org.beerpath.io.Status;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.beerpath.io.input.Coordinates;

/**
 * Writes trips and stores as CSV. Text that a spreadsheet would run as a formula gets an apostrophe
 * before it; negative numbers and coordinates do not. Immutable.
 */
public final class Csv {
  private static final String NUMBER = "[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+";
  private static final Pattern NUMBERS = Pattern.compile(NUMBER + "(?: *+, *+" + NUMBER + ")?+");
  private static final List<String> HEADER =
      List.of("from", "to", "status", "distance", "beer_distance", "store", "path");

  private final boolean paths;
  private final boolean verbatim;

  private Csv(boolean paths, boolean verbatim) {
    this.paths = paths;
    this.verbatim = verbatim;
  }

  /** Returns the writer of the columns from, to, status, distance, beer_distance and store. */
  public static Csv standard() {
    return new Csv(false, false);
  }

  /** Adds or drops the column path: the beer path as a JSON array of ids. */
  public Csv withPaths(boolean wanted) {
    return new Csv(wanted, verbatim);
  }

  /** Says whether text is written as it is, even if a spreadsheet would run it. */
  public Csv withVerbatimText(boolean wanted) {
    return new Csv(paths, wanted);
  }

  private interface Records {
    void write(CsvWriter csv) throws IOException;
  }

  private static void write(Writer out, Records records) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      records.write(csv);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  /** Writes the header of trips. */
  public void writeHeader(Writer out) throws IOException {
    write(out, csv -> csv.writeRecord(paths ? HEADER : HEADER.subList(0, HEADER.size() - 1)));
  }

  /** Writes all rows, with no header. */
  public void writeRows(Trips trips, Writer out) throws IOException {
    writeRows(trips, 0, trips.size(), out);
  }

  /** Writes the rows from {@code start} up to but not including {@code end}, with no header. */
  public void writeRows(Trips trips, int start, int end, Writer out) throws IOException {
    write(out, csv -> rows(trips, start, end, csv));
  }

  private void rows(Trips trips, int start, int end, CsvWriter csv) throws IOException {
    String[] cells = new String[paths ? HEADER.size() : HEADER.size() - 1];
    String[] stores = new String[end - start];
    for (int row = start; row < end; row++) { // apart from the rest, so that cache misses overlap
      stores[row - start] = trips.store(row).map(store -> text(store.id())).orElse("");
    }
    for (int row = start; row < end; row++) {
      Status status = trips.status(row);
      cells[0] = text(trips.from(row));
      cells[1] = text(trips.to(row));
      cells[2] = status.label();
      cells[3] = Decimal.of(trips.distance(row));
      cells[4] = Decimal.of(trips.beerDistance(row));
      cells[5] = stores[row - start];
      if (paths) {
        cells[6] = status == Status.OK ? array(trips.path(row)) : "";
      }
      csv.writeRecord(cells);
    }
  }

  private static String array(List<String> ids) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.generator(text)) {
      Json.strings(json, ids);
    }
    return text.toString();
  }

  /**
   * Writes stores with a header, as a stores file with two more columns: the snap distance, and a
   * state of ok, closed, not_snapped or cut_off.
   */
  public void writeStores(List<Store> stores, Coordinates kind, Writer out) throws IOException {
    boolean planar = kind == Coordinates.PLANAR;
    write(
        out,
        csv -> {
          csv.writeRecord(
              "id",
              "name",
              "category",
              planar ? "x" : "lon",
              planar ? "y" : "lat",
              "snap",
              "state");
          for (Store store : stores) {
            Optional<Point> point = store.point();
            csv.writeRecord(
                text(store.id()),
                text(store.name().orElse("")),
                text(String.join(";", store.categories())),
                point.map(at -> Json.coordinate(at.x(), kind)).orElse(""),
                point.map(at -> Json.coordinate(at.y(), kind)).orElse(""),
                planar
                    ? Decimal.of(store.snapDistance())
                    : Decimal.rounded(store.snapDistance(), 2),
                state(store));
          }
        });
  }

  private static String state(Store store) {
    if (!store.isOpen()) {
      return "closed";
    }
    if (Double.isInfinite(store.snapDistance())) {
      return "not_snapped";
    }
    return store.isStranded() ? "cut_off" : "ok";
  }

  private String text(String cell) {
    if (verbatim || cell.isEmpty() || Character.isLetterOrDigit(cell.charAt(0))) {
      return cell;
    }
    String bare = cell.stripLeading();
    boolean formula =
        "\t\r".indexOf(cell.charAt(0)) >= 0
            || (!bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0);
    return formula && !NUMBERS.matcher(bare).matches() ? "'" + cell : cell;
  }
}
