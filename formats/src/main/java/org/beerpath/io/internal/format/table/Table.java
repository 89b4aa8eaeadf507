package org.beerpath.io.internal.format.table;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Archive;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Signs;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * A cursor over the data rows of a delimited text, a workbook or a JSON list of records. A text
 * takes constant memory.
 */
final class Table implements Closeable, Cells {
  private static final int HEAD = 1 << 16;

  /** How many bytes tell those three apart. */
  private static final int SIGN = 1 << 12;

  /** How long a writer may pause between its first lines, and still have them judged together. */
  private static final int PAUSE_MILLIS = 50;

  /** Reads the header of a table that is to stay open. */
  interface Opener<T> {
    T of(Table table) throws InputException;
  }

  final Source source;
  private final InputKind kind;
  final CsvDialect dialect;
  private final Rows rows;
  private final boolean spaced;
  private final Int2ObjectMap<Decimals> decimals = new Int2ObjectOpenHashMap<>();
  private Columns columns;
  private List<TableRow> sample;
  private long headerLine;
  private TableRow row = TableRow.EMPTY;

  private Table(Source source, Rows.Opened opened, InputKind wanted) {
    this.source = source;
    kind = wanted;
    dialect = opened.dialect();
    rows = opened.rows();
    spaced = dialect.delimiter() == RowReader.SPACES;
    sample = dialect.sample();
    TableRow header = dialect.header();
    headerLine = header == null ? 0 : header.line();
    int width =
        header != null ? header.width() : sample.stream().mapToInt(TableRow::width).max().orElse(0);
    columns = new Columns(source, kind, dialect.names(), width);
    if (dialect.titles() > 0) {
      source.note("the header is on line " + headerLine + "; the lines above it were skipped");
    }
    if (header == null && columns.hasChoices() && startsWithNames()) {
      useFirstRowAsHeader();
    }
  }

  /** Reads the head, but stops early where a writer has sent a row and waits for its answer. */
  private static String readHead(Source source, Reader in, InputKind wanted) throws IOException {
    char[] head = new char[HEAD];
    int length = 0;
    while (length < HEAD) {
      int count = in.read(head, length, HEAD - length);
      if (count < 0) {
        break;
      }
      length += count;
      if (source.isConversing() && head[length - 1] == '\n' && pauses(in)) {
        CsvDialect known = CsvDialect.detect(source, new String(head, 0, length), wanted);
        if (known.header() != null || !known.sample().isEmpty()) {
          break;
        }
      }
    }
    return new String(head, 0, length);
  }

  private static boolean pauses(Reader in) throws IOException {
    for (int i = 0; i < PAUSE_MILLIS && !in.ready(); i++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    return !in.ready();
  }

  static Table open(Source source, InputKind kind) throws IOException {
    return open(source, kind, table -> table);
  }

  /** Opens a table for a reader, and closes it again if either refuses it. */
  static <T> T open(Source source, InputKind kind, Opener<T> reader) throws IOException {
    byte[] head = source.peek(SIGN);
    Rows.Opened opened =
        Archive.isOne(head)
            ? Workbook.open(source, kind)
            : Signs.isJson(Signs.preview(head))
                ? JsonRecords.open(source, kind)
                : openText(source, kind);
    try {
      return reader.of(new Table(source, opened, kind));
    } catch (IOException | RuntimeException e) {
      opened.rows().close();
      throw e;
    }
  }

  private static Rows.Opened openText(Source source, InputKind kind) throws IOException {
    Reader in = source.text();
    try {
      String head = readHead(source, in, kind);
      int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
      String wholeLines = head.length() == HEAD && end > 0 ? head.substring(0, end) : head;
      CsvDialect dialect = CsvDialect.detect(source, wholeLines, kind);
      return new Rows.Opened(new RowReader(source, head, in, dialect.delimiter()), dialect);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  boolean hasHeader() {
    return headerLine > 0 || hasRecords();
  }

  /**
   * Whether each row names its own cells, so that the header has no line and no row is a comment.
   */
  private boolean hasRecords() {
    return headerLine == 0 && dialect.header() != null;
  }

  List<String> names() {
    return columns.names();
  }

  Columns columns() {
    return columns;
  }

  /** Returns the first few rows of data. */
  List<TableRow> sample() {
    return sample;
  }

  /** Returns the first row of data, which has no cells if there is none. */
  TableRow first() {
    return sample.isEmpty() ? TableRow.EMPTY : sample.get(0);
  }

  /** Returns whether the first row has text where the next ones all have numbers. */
  boolean startsWithName(int column) {
    return sample.size() > 1
        && !first().text(column).isEmpty()
        && Double.isNaN(Numbers.parse(first().text(column)))
        && !first().isNumber(column)
        && sample.stream().skip(1).allMatch(r -> r.isNumber(column));
  }

  /** Returns whether the first row, in which no header was found, seems to be one all the same. */
  boolean startsWithNames() {
    TableRow first = first();
    List<String> words = first.cells().stream().filter(cell -> cell.length() > 1).toList();
    boolean numeric = IntStream.range(0, first.width()).anyMatch(first::isNumber);
    return !numeric
        && (IntStream.range(0, first.width()).anyMatch(this::startsWithName)
            || new Columns(source, kind, words).known() > 0);
  }

  void useFirstRowAsHeader() {
    columns = new Columns(source, kind, first().cells(), columns.width());
    headerLine = first().line();
    sample = sample.subList(1, sample.size());
  }

  /** Takes the first row for a header of unknown names, and says what its columns are read as. */
  void skipUnknownHeader(String meaning) {
    useFirstRowAsHeader();
    source.note("the columns " + Texts.list(names()) + " were read as " + meaning);
  }

  /** Moves to the next row of data. */
  boolean next() throws InputException {
    boolean more = nextEvenIfEmpty();
    while (more && row.width() == 0) {
      more = nextEvenIfEmpty();
    }
    return more;
  }

  /** Moves to the next row of data, or of empty cells. */
  boolean nextEvenIfEmpty() throws InputException {
    for (TableRow next = rows.next(); next != null; next = rows.next()) {
      if (hasRecords()
          || (next.line() > headerLine && !next.isComment(spaced) && !CsvDialect.isHint(next))) {
        row = next;
        return true;
      }
    }
    return false;
  }

  TableRow row() {
    return row;
  }

  @Override
  public String text(int column) {
    return row.text(column);
  }

  @Override
  public double number(int column) throws InputException {
    Decimals numbers = decimals.get(column);
    if (numbers == null) { // the first rows show which decimal mark the column has
      numbers = new Decimals(source, dialect.delimiter());
      for (TableRow early : sample) {
        numbers.observe(early.text(column));
      }
      decimals.put(column, numbers);
    }
    return numbers.parse(text(column), line());
  }

  /** Returns a cell as a number, or NaN. Degrees have no thousands, so they are never ambiguous. */
  double number(int column, boolean degrees) throws InputException {
    return degrees ? Decimals.parseSmall(text(column)) : number(column);
  }

  /** Returns a cell that must be a finite number. */
  double coordinate(int column, boolean degrees) throws InputException {
    double value = number(column, degrees);
    if (!Double.isFinite(value)) {
      throw error(
          text(column).isEmpty()
              ? "a coordinate is missing"
              : "the coordinate " + Texts.quote(text(column)) + " is not a number");
    }
    return value;
  }

  /**
   * Other words for an absent value than PostgreSQL's, such as "None", could be somebody's name.
   */
  @Override
  public boolean has(int column) {
    return !text(column).isEmpty() && !text(column).equals("\\N");
  }

  @Override
  public long line() {
    return row.line();
  }

  /** Returns a cell of the current row that must not be empty. */
  String required(int column, String what) throws InputException {
    String cell = row.text(column);
    if (cell.isEmpty()) {
      throw error("the " + what + " is missing");
    }
    return cell;
  }

  /** Refuses a row with cells past the last column: its values may have slipped sideways. */
  void checkWidth(int width) throws InputException {
    if (row.width() > width) {
      String cells = width == 1 ? "cell" : "cells";
      throw error(
          "expected %s %s but found %s; a value that holds the delimiter needs quotes"
              .formatted(width, cells, row.width()));
    }
  }

  InputException error(String cause) {
    return source.error(row.line(), cause);
  }

  /**
   * Returns the error for a table whose columns cannot be told apart.
   *
   * @param roles what the message offers to name
   */
  InputException unknownColumns(String expected, Field... roles) throws InputException {
    Columns asNames = new Columns(source, kind, first().cells());
    boolean namesEnds =
        !asNames.allFitting("<OF_START>").isEmpty() && !asNames.allFitting("<OF_END>").isEmpty();
    if (!hasHeader() && (namesEnds || startsWithNames())) {
      useFirstRowAsHeader();
    }
    List<String> cells = hasHeader() ? names() : first().cells();
    String found = hasHeader() || !sample.isEmpty() ? Texts.list(cells) : "nothing";
    String advice = ColumnAdvice.of(columns, sample, roles);
    return source.error(
        hasHeader() ? headerLine : first().line(),
        "expected the columns " + expected + ", but found " + found + advice);
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
