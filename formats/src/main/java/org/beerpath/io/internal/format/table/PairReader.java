package org.beerpath.io.internal.format.table;

import static org.beerpath.io.internal.format.columns.Field.ENDS;
import static org.beerpath.io.internal.format.columns.Field.ENDS_LAT_LON;
import static org.beerpath.io.internal.format.columns.Field.ENDS_NAMED;
import static org.beerpath.io.internal.format.columns.Field.ENDS_Y_X;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.hours.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * Streams the trips of a pairs file, in constant memory. A place is its cell's text, or its two
 * coordinates, and is empty where its cell is. A row of empty cells is a trip too.
 */
public final class PairReader extends PlaceTable {

  private final int depart;

  /** The column of dates that goes with a column of bare times, or -1. */
  private final int date;

  /** Whether a row of four numbers is two points that were typed without quotes. */
  private final boolean unquoted;

  private final boolean startsUnquoted;
  private final List<PlaceColumns> unquotedEnds;
  private List<PlaceColumns> ends = List.of(PlaceColumns.id(0), PlaceColumns.id(1));
  private String from = "";
  private String to = "";

  /** The column that says how many times a trip counts, or -1. */
  private int weight = -1;

  private PairReader(Table table, List<String> keep) throws InputException {
    super(table, keep);
    Columns columns = table.columns();
    boolean named = !columns.takeFirst(List.of(ENDS, ENDS_LAT_LON, ENDS_Y_X, ENDS_NAMED)).isEmpty();
    TableRow first = table.first();
    if (!named
        && (table.hasHeader()
            || (first.width() != 0 && first.width() != 2 && !isTwoPoints(first)))) {
      List<Field> roles = ColumnAdvice.fractions(columns, table.sample()) < 4 ? ENDS : ENDS_LAT_LON;
      throw table.unknownColumns("from,to", roles.toArray(Field[]::new));
    }
    for (String name : keep) {
      if (columns.named(name) < 0) {
        throw columns.lacks(name, "the option `keep`");
      }
    }

    int times = columns.find(Field.DEPART);
    depart = times == columns.find(Field.SOURCE) ? -1 : times; // a "departure" may be a place
    date = columns.fitting("DEPART_DATE");
    unquoted = !named || columns.width() == 2;
    startsUnquoted = isTwoPoints(first);

    int start = columns.find(Field.SOURCE) == 1 || columns.find(Field.SOURCE_NAME) == 1 ? 2 : 0;
    unquotedEnds = List.of(PlaceColumns.pair(start), PlaceColumns.pair(2 - start));
  }

  private static boolean isTwoPoints(TableRow row) {
    return row.width() == 4 && PointColumns.areAt(row, 0) && PointColumns.areAt(row, 2);
  }

  /**
   * Opens a file and reads its header. {@link #start} comes next.
   *
   * @param keep names or positions of columns that go into the answers
   */
  public static PairReader open(Source source, List<String> keep) throws IOException {
    return Table.open(source, InputKind.PAIRS, table -> new PairReader(table, keep));
  }

  /** Like {@link #open}, for trips that count as many times as a column says. */
  public static PairReader openWeighted(Source source, String column) throws IOException {
    return Table.open(
        source,
        InputKind.PAIRS,
        table -> {
          PairReader reader = new PairReader(table, List.of());
          reader.weight = table.columns().named(column);
          if (reader.weight < 0) {
            throw table.columns().lacks(column, "the option `trip-weight`");
          }
          return reader;
        });
  }

  /**
   * Chooses the columns that suit a network. Ids with a usual name come first, and then points; a
   * column such as "start station id" serves only where points cannot, and names come last.
   */
  public void start(Coordinates network) throws InputException {
    Columns columns = table.columns();
    boolean plainIds = ENDS.stream().allMatch(columns::hasPlainly);
    List<Field> form =
        columns.takeFirst(
            plainIds || network == Coordinates.NONE
                ? List.of(ENDS, ENDS_NAMED, ENDS_LAT_LON, ENDS_Y_X)
                : network == Coordinates.PLANAR
                    ? List.of(ENDS_Y_X, ENDS, ENDS_NAMED, ENDS_LAT_LON)
                    : List.of(ENDS_LAT_LON, ENDS_Y_X, ENDS, ENDS_NAMED));
    if (form.equals(ENDS)
        && network == Coordinates.GEOGRAPHIC
        && !columns.hasChoices()
        && columns.has(ENDS_LAT_LON)) {
      table.source.note(
          "trips go by their ids, and not by their coordinates; for those, give "
              + columns.option(Field.SOURCE_LAT, columns.find(Field.SOURCE_LAT)));
    }
    List<PlaceColumns> found = new ArrayList<>();
    for (int end = 0; end < 2 && !form.isEmpty(); end++) {
      found.add(
          form.size() == 2
              ? PlaceColumns.id(columns.find(form.get(end)))
              : PlaceColumns.of(table, -1, form.get(2 * end + 1), form.get(2 * end), network));
    }
    ends = found.isEmpty() ? ends : found;
  }

  /** Moves to the next trip, and returns whether there is one. */
  public boolean next() throws InputException {
    if (!table.nextEvenIfEmpty()) {
      return false;
    }
    boolean points =
        unquoted && table.row().width() > 2 && (startsUnquoted || isTwoPoints(table.row()));
    table.checkWidth(points ? 4 : unquoted ? 2 : table.columns().width());
    from = (points ? unquotedEnds : ends).get(0).read(table);
    to = (points ? unquotedEnds : ends).get(1).read(table);
    return true;
  }

  /** Returns where the current trip starts. */
  public String from() {
    return from;
  }

  /** Returns where the current trip ends. */
  public String to() {
    return to;
  }

  /** Returns how many times the current trip counts, which must be from 0 to {@code most}. */
  public double weight(double most) throws InputException {
    double value = weight < 0 ? 1 : table.number(weight);
    if (value >= 0 && value <= most) {
      return value;
    }
    String fault = value < 0 ? "is negative" : value > most ? "is too large" : "is not a number";
    throw table.error(
        table.text(weight).isEmpty()
            ? "the trip's weight is missing"
            : "the trip's weight " + Texts.quote(table.text(weight)) + " " + fault);
  }

  /** Returns whether the file has a column for the time of leaving. */
  public boolean hasDepartures() {
    return depart >= 0;
  }

  /**
   * Returns the current trip's time of leaving, or null if it has none.
   *
   * @param parser throws an {@link IllegalArgumentException} for a text that is no time
   */
  public @Nullable LocalDateTime departure(Function<String, LocalDateTime> parser)
      throws InputException {
    String time = table.text(depart);
    boolean dated =
        date != depart && !Texts.isMissing(table.text(date)) && Timestamps.lacksDate(time);
    try {
      return Texts.isMissing(time)
          ? null
          : parser.apply(dated ? table.text(date) + " " + time : time);
    } catch (IllegalArgumentException notOne) {
      throw table.error(
          notOne.getMessage()
              + "; it is in the column "
              + Texts.quote(table.columns().label(depart)));
    }
  }
}
