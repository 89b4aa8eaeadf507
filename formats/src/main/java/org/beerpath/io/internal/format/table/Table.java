package org.beerpath.io.internal.format.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Cells;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.Field;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/** A cursor over the data rows of a delimited text, in constant memory. */
final class Table implements Closeable, Cells {
  private static final int HEAD = 1 << 16;

  /** How long a writer may pause between its first lines, and still have them judged together. */
  private static final int PAUSE_MILLIS = 50;

  /**
   * The table that a reader expects.
   *
   * @param isHeader whether the names of a row are enough for it
   */
  record Layout(InputKind kind, Predicate<Columns> isHeader, boolean mayHaveOneColumn) {}

  private final Source source;
  private final InputKind kind;
  private final Reader text;
  private final CsvDialect dialect;
  private final RowReader rows;
  private final boolean spaced;
  private final Map<Integer, Column> numbers = new HashMap<>();
  private Columns columns;
  private List<TableRow> sample;
  private long headerLine;
  private TableRow row = new TableRow(0, new String[0]);

  private Table(Source source, Reader in, Layout wanted) throws IOException {
    this.source = source;
    kind = wanted.kind();
    char[] head = new char[HEAD];
    int length = readHead(source, in, head, wanted);
    text = in;
    dialect = CsvDialect.detect(source, wholeLines(head, length), wanted);
    rows = new RowReader(source, new String(head, 0, length), in, dialect.delimiter());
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

  /** Fills the head, but stops early where a writer has sent a row and waits for its answer. */
  private static int readHead(Source source, Reader in, char[] head, Layout wanted)
      throws IOException {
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
    return length;
  }

  private static boolean pauses(Reader in) throws IOException {
    for (int i = 0; i < PAUSE_MILLIS && !in.ready(); i++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    return !in.ready();
  }

  private static String wholeLines(char[] head, int length) {
    String start = new String(head, 0, length);
    int end = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    return length == HEAD && end > 0 ? start.substring(0, end) : start;
  }

  static Table open(Source source, Layout wanted) throws IOException {
    Reader in = source.text();
    try {
      return new Table(source, in, wanted);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  boolean hasHeader() {
    return headerLine > 0;
  }

  List<String> names() {
    return columns.names();
  }

  Columns columns() {
    return columns;
  }

  /** Returns the comments among the first rows. */
  List<String> comments() {
    return dialect.comments();
  }

  /** Returns the first few rows of data. */
  List<TableRow> sample() {
    return sample;
  }

  /** Returns the first row of data, which has no cells if there is none. */
  TableRow first() {
    return sample.isEmpty() ? new TableRow(0, new String[0]) : sample.get(0);
  }

  /** Returns whether the first row has text where the next ones all have numbers. */
  boolean startsWithName(int column) {
    return sample.size() > 1
        && !first().cell(column).isEmpty()
        && Double.isNaN(Numbers.parse(first().cell(column)))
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

  private void useFirstRowAsHeader() {
    columns = new Columns(source, kind, first().cells(), columns.width());
    headerLine = first().line();
    sample = sample.subList(1, sample.size());
  }

  /** Takes the first row for a header of unknown names, and says what its columns are read as. */
  void skipUnknownHeader(String meaning) {
    useFirstRowAsHeader();
    source.note("the columns " + Texts.list(names()) + " were read as " + meaning);
  }

  /** Returns the reader for the numbers of a column, which has seen the sample. */
  Column numbers(int column) {
    Column known = numbers.get(column);
    if (known == null) {
      Decimals decimals = new Decimals(source, dialect.delimiter());
      sample.forEach(r -> decimals.observe(r.cell(column)));
      known = new Column(column, decimals);
      numbers.put(column, known);
    }
    return known;
  }

  /** Like {@link #numbers}, for degrees. They have no thousands, so any mark is the decimal one. */
  Column degrees(int column) {
    return new Column(column, Decimals.withoutThousands(source));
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
      if (next.line() > headerLine && !next.isComment(spaced) && !CsvDialect.isHint(next)) {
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
    return row.cell(column);
  }

  @Override
  public double number(int column) throws InputException {
    return numbers(column).value();
  }

  @Override
  public long line() {
    return row.line();
  }

  /** Returns a cell of the current row that must not be empty. */
  String required(int column, String what) throws InputException {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      throw error("the " + what + " is missing");
    }
    return cell;
  }

  /** Refuses a row with cells past the last column: its values may have slipped sideways. */
  void checkWidth(int width) throws InputException {
    if (row.width() > width) {
      throw error(
          "expected "
              + width
              + (width == 1 ? " cell" : " cells")
              + " but found "
              + row.width()
              + "; a value that holds the delimiter needs quotes");
    }
  }

  void note(String message) {
    source.note(message);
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
    if (!hasHeader() && startsWithNames()) {
      useFirstRowAsHeader();
    }
    return source.error(
        hasHeader() ? headerLine : first().line(),
        "expected the columns "
            + expected
            + ", but found "
            + (hasHeader()
                ? Texts.list(names())
                : sample.isEmpty() ? "nothing" : Texts.list(first().cells()))
            + ColumnAdvice.of(columns, sample, roles));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** The numbers in one column of the current row. */
  final class Column {
    private final int index;
    private final Decimals decimals;

    private Column(int index, Decimals decimals) {
      this.index = index;
      this.decimals = decimals;
    }

    boolean exists() {
      return index >= 0;
    }

    String text() {
      return row.cell(index);
    }

    /** Returns the number, or NaN where there is none. */
    double value() throws InputException {
      return decimals.parse(text(), row.line());
    }

    double weight() throws InputException {
      return Numbers.checkWeight(value(), text(), source, row.line());
    }

    double coordinate() throws InputException {
      double value = value();
      if (!Double.isFinite(value)) {
        throw error(
            text().isEmpty()
                ? "a coordinate is missing"
                : "the coordinate " + Texts.quote(text()) + " is not a number");
      }
      return value;
    }
  }
}
