package org.beerpath.io.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
      List.of("from", "to", "status", "distance", "beer_distance", "store");

  private final boolean paths;
  private final boolean visits;
  private final boolean detours;
  private final boolean lengths;
  private final boolean stops;
  private final boolean verbatim;
  private final List<String> kept;

  private Csv(
      boolean paths,
      boolean visits,
      boolean detours,
      boolean lengths,
      boolean stops,
      boolean verbatim,
      List<String> kept) {
    this.paths = paths;
    this.visits = visits;
    this.detours = detours;
    this.lengths = lengths;
    this.stops = stops;
    this.verbatim = verbatim;
    this.kept = kept;
  }

  /** Returns the writer of the columns from, to, status, distance, beer_distance and store. */
  public static Csv standard() {
    return new Csv(false, false, false, false, false, false, List.of());
  }

  /** Adds or drops the column path: the beer path as a JSON array of ids. */
  public Csv withPaths(boolean wanted) {
    return new Csv(wanted, visits, detours, lengths, stops, verbatim, kept);
  }

  /** Adds or drops the column visits: the stores of an errand as a JSON array of ids. */
  public Csv withVisits(boolean wanted) {
    return new Csv(paths, wanted, detours, lengths, stops, verbatim, kept);
  }

  /** Adds or drops the column detour. */
  public Csv withDetours(boolean wanted) {
    return new Csv(paths, visits, wanted, lengths, stops, verbatim, kept);
  }

  /** Adds or drops the columns length_m and direct_length_m, which are empty where unknown. */
  public Csv withLengths(boolean wanted) {
    return new Csv(paths, visits, detours, wanted, stops, verbatim, kept);
  }

  /** Adds or drops the columns stops and detours: JSON arrays of a trip's best stops, in order. */
  public Csv withStops(boolean wanted) {
    return new Csv(paths, visits, detours, lengths, wanted, verbatim, kept);
  }

  /** Says whether text is written as it is, even if a spreadsheet would run it. */
  public Csv withVerbatimText(boolean wanted) {
    return new Csv(paths, visits, detours, lengths, stops, wanted, kept);
  }

  /** Adds columns of the caller's own, after all others. */
  public Csv withKept(List<String> names) {
    return new Csv(paths, visits, detours, lengths, stops, verbatim, List.copyOf(names));
  }

  /** Returns the names of the columns. A kept name that is taken gets {@code input_} before it. */
  public List<String> columns() {
    Set<String> names = new LinkedHashSet<>(HEADER);
    if (paths) {
      names.add("path");
    }
    if (visits) {
      names.add("visits");
    }
    if (detours) {
      names.add("detour");
    }
    if (lengths) {
      names.addAll(List.of("length_m", "direct_length_m"));
    }
    if (stops) {
      names.addAll(List.of("stops", "detours"));
    }
    for (String name : kept) {
      String free = name;
      while (!names.add(free)) {
        free = "input_" + free;
      }
    }
    return List.copyOf(names);
  }

  private static void write(Writer out, Consumer<CsvWriter> records) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      records.accept(csv);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  /** Writes the header of trips. */
  public void writeHeader(Writer out) throws IOException {
    write(out, csv -> csv.writeRecord(columns().stream().map(this::text).toList()));
  }

  /** Writes all rows, with no header. */
  public void writeRows(Trips trips, Writer out) throws IOException {
    writeRows(trips, 0, trips.size(), out);
  }

  /** Writes the rows from {@code start} up to but not including {@code end}, with no header. */
  public void writeRows(Trips trips, int start, int end, Writer out) throws IOException {
    List<String> empty = Collections.nCopies(kept.size(), "");
    writeRows(trips, start, end, row -> empty, out);
  }

  /**
   * Like {@link #writeRows(Trips, int, int, Writer)}, with cells for the columns of {@link
   * #withKept}.
   *
   * @param keptCells gives a row's cells, one for each of those columns
   */
  public void writeRows(
      Trips trips, int start, int end, IntFunction<List<String>> keptCells, Writer out)
      throws IOException {
    write(out, csv -> rows(trips, start, end, keptCells, csv));
  }

  private void rows(
      Trips trips, int start, int end, IntFunction<List<String>> keptCells, CsvWriter csv) {
    String[] cells = new String[columns().size()];
    for (int row = start; row < end; row++) {
      Status status = trips.status(row);
      cells[0] = text(trips.from(row));
      cells[1] = text(trips.to(row));
      cells[2] = status.label();
      cells[3] = Decimal.of(trips.distance(row));
      cells[4] = Decimal.of(trips.beerDistance(row));
      cells[5] = trips.store(row).map(store -> text(store.id())).orElse("");
      int next = HEADER.size();
      if (paths) {
        cells[next++] = status == Status.OK ? array(trips.path(row)) : "";
      }
      if (visits) {
        cells[next++] =
            status == Status.OK ? array(trips.visits(row).stream().map(Store::id).toList()) : "";
      }
      if (detours) {
        cells[next++] = Decimal.of(trips.detour(row));
      }
      if (lengths) {
        cells[next++] = metres(trips.lengthM(row));
        cells[next++] = metres(trips.directLengthM(row));
      }
      if (stops) {
        boolean found = status == Status.OK;
        cells[next++] = found ? array(trips.stops(row).stream().map(Store::id).toList()) : "";
        cells[next++] = found ? numbers(trips.detours(row)) : "";
      }
      List<String> own = kept.isEmpty() ? kept : keptCells.apply(row);
      for (int i = 0; i < kept.size(); i++) {
        cells[next + i] = text(own.get(i));
      }
      csv.writeRecord(cells);
    }
  }

  private static String metres(OptionalDouble length) {
    return length.isPresent() ? Decimal.of(Decimal.round(length.getAsDouble(), 2)) : "";
  }

  private static String numbers(List<Double> values) {
    return values.stream().map(Decimal::of).collect(Collectors.joining(",", "[", "]"));
  }

  private static String array(List<String> ids) {
    return ids.stream()
        .map(id -> '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(id)) + '"')
        .collect(Collectors.joining(",", "[", "]"));
  }

  /**
   * Writes stores with a header, as a stores file with two more columns: the snap distance, and a
   * state of ok, closed, not_snapped or cut_off. The names of {@link #withKept} add attributes.
   */
  public void writeStores(List<Store> stores, Coordinates kind, Writer out) throws IOException {
    boolean planar = kind == Coordinates.PLANAR;
    List<String> own =
        List.of(("id name category " + (planar ? "x y" : "lon lat") + " snap state").split(" "));
    List<String> keys = kept.stream().filter(key -> !own.contains(key)).toList();
    write(
        out,
        csv -> {
          csv.writeRecord(Stream.concat(own.stream(), keys.stream().map(this::text)).toList());
          for (Store store : stores) {
            Optional<Point> point = store.point();
            Stream<String> cells =
                Stream.of(
                    text(store.id()),
                    text(store.name().orElse("")),
                    text(String.join(";", store.categories())),
                    point.map(at -> Decimal.of(Decimal.coordinate(at.x(), kind))).orElse(""),
                    point.map(at -> Decimal.of(Decimal.coordinate(at.y(), kind))).orElse(""),
                    Decimal.of(
                        planar ? store.snapDistance() : Decimal.round(store.snapDistance(), 2)),
                    state(store));
            Map<String, String> values = keys.isEmpty() ? Map.of() : store.attributes();
            csv.writeRecord(
                Stream.concat(cells, keys.stream().map(key -> text(values.getOrDefault(key, ""))))
                    .toList());
          }
        });
  }

  /** Writes a header and, for each store, its id, its name and its numbers. */
  void writeStoreRows(List<String> columns, List<StoreRows.Row> rows, Writer out)
      throws IOException {
    write(
        out,
        csv -> {
          csv.writeRecord(Stream.concat(Stream.of("id", "name"), columns.stream()).toList());
          for (StoreRows.Row row : rows) {
            Stream<String> names = Stream.of(row.store().id(), row.store().name().orElse(""));
            Stream<String> numbers = row.numbers().stream().map(Decimal::of);
            csv.writeRecord(Stream.concat(names.map(this::text), numbers).toList());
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
