package org.beerpath.io.internal.format.table;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.Columns;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * How a table was saved, judged from its first rows.
 *
 * @param header the row of column names, if there is one
 * @param sample the first rows of data
 * @param comments the first comments, each as one text
 * @param titles how many rows above the header are neither blank nor comments
 * @param known how many of the header's names are known
 */
record CsvDialect(
    char delimiter,
    @Nullable TableRow header,
    List<TableRow> sample,
    List<String> comments,
    int titles,
    int known) {
  /** A semicolon comes before the comma, since its files have commas in their numbers. */
  private static final String DELIMITERS = "\t;,| ";

  /** Stands for the delimiter where a file has cells of its own, as a workbook does. */
  static final char CELLS = '\t';

  private static final int SAMPLE_ROWS = 200;
  private static final int HEADER_ROWS = 40;

  /**
   * Tries each delimiter. The one that shows a header with the most known names wins; with no
   * header, the first that splits most rows.
   */
  static CsvDialect detect(Source source, String head, InputKind wanted) {
    boolean single = wanted.mayHaveOneColumn();
    String delimiters =
        head.matches("(?s)sep=[^\\w\"\r\n][\r\n].*") ? head.substring(4, 5) : DELIMITERS;
    // Most files start with a plain header, which spares the search below.
    String top = head.lines().findFirst().orElse("");
    for (int i = 0; i < delimiters.length(); i++) {
      char delimiter = delimiters.charAt(i);
      if (delimiter != RowReader.SPACES && top.indexOf(delimiter) >= 0) {
        CsvDialect plain = withHeader(source, delimiter, rows(source, head, delimiter), wanted, 1);
        if (plain != null && plain.known >= Math.max(2, Math.min(3, plain.names().size()))) {
          return plain;
        }
      }
    }
    CsvDialect named = null;
    CsvDialect split = null;
    for (int i = 0; i < delimiters.length(); i++) {
      char delimiter = delimiters.charAt(i);
      boolean spaced = delimiter == RowReader.SPACES;
      List<TableRow> rows = rows(source, head, delimiter);
      CsvDialect headed = withHeader(source, delimiter, rows, wanted, HEADER_ROWS);
      if (headed != null && (named == null || headed.beats(named))) {
        named = headed;
      }
      List<TableRow> data = data(rows, spaced);
      // Where one column is enough, spaces are part of an id unless they part two numbers.
      long wide =
          data.stream()
              .filter(
                  r -> r.width() > 1 && !(spaced && single && !(r.isNumber(0) && r.isNumber(1))))
              .count();
      boolean splits = wide > 0 && (2 * wide > data.size() || (single && delimiter == ','));
      if (splits
          && (split == null || (spaced && !single && data.stream().allMatch(CsvDialect::isEdge)))) {
        split = headless(delimiter, rows);
      }
    }
    if (named != null) {
      return named;
    }
    return split != null ? split : headless(',', rows(source, head, ','));
  }

  /** Finds the header among the first rows of a file that has cells of its own. */
  static CsvDialect ofCells(Source source, Rows reader, InputKind wanted) throws InputException {
    List<TableRow> rows = new ArrayList<>();
    sample(reader, rows);
    CsvDialect headed = withHeader(source, CELLS, rows, wanted, HEADER_ROWS);
    return headed != null ? headed : headless(CELLS, rows);
  }

  private static CsvDialect headless(char delimiter, List<TableRow> rows) {
    boolean spaced = delimiter == RowReader.SPACES;
    return new CsvDialect(delimiter, null, data(rows, spaced), comments(rows, spaced), 0, 0);
  }

  private static List<String> comments(List<TableRow> rows, boolean spaced) {
    return rows.stream()
        .filter(row -> row.isComment(spaced))
        .map(row -> String.join(" ", row.cells()))
        .toList();
  }

  /** Whether a row, split at spaces, is two ids and a value that may itself hold commas. */
  private static boolean isEdge(TableRow row) {
    return (row.text(0) + row.text(1)).chars().noneMatch(c -> DELIMITERS.indexOf(c) >= 0)
        && (row.text(2).startsWith("{") || (row.width() == 3 && row.isNumber(2)));
  }

  /** An id of two words, such as "Junction X", must not displace a header above it. */
  private boolean beats(CsvDialect other) {
    boolean below = header != null && other.header != null && header.line() > other.header.line();
    return score() > other.score() && !(below && delimiter == RowReader.SPACES);
  }

  /** Ranks headers by known names, then by width; a lone name goes with commas. */
  private int score() {
    List<String> names = names();
    if (delimiter == RowReader.SPACES && names.size() > known && known < 2) {
      return 0;
    }
    return 4 * known + (names.size() > 1 ? 2 : 0) + (delimiter == ',' ? 1 : 0);
  }

  private static @Nullable CsvDialect withHeader(
      Source source, char delimiter, List<TableRow> rows, InputKind wanted, int within) {
    boolean spaced = delimiter == RowReader.SPACES;
    CsvDialect best = null;
    for (int i = 0; i < Math.min(rows.size(), within); i++) {
      TableRow row = rows.get(i);
      boolean commented = row.isComment(spaced);
      if (row.text(0).equals("#") && spaced) {
        row = new TableRow(row.line(), row.cells().subList(1, row.width()).toArray(String[]::new));
      }
      List<String> names = row.cells();
      Columns columns = new Columns(source, wanted, names);
      if (!wanted.isHeader(columns)) {
        continue;
      }
      int known = columns.known();
      if (spaced && 2 * known <= names.size() && names.size() < 3) {
        continue;
      }
      List<TableRow> above = data(rows.subList(0, i), spaced);
      List<TableRow> below = data(rows.subList(i + 1, rows.size()), spaced);
      boolean prose =
          (commented || spaced) && !below.isEmpty() && below.get(0).width() != row.width();
      if (!prose && !isData(row, known, above, below) && (best == null || known > best.known)) {
        best = new CsvDialect(delimiter, row, below, comments(rows, spaced), above.size(), known);
      }
      if (best != null && best.known == best.names().size() && best.known > 1) {
        break;
      }
    }
    return best;
  }

  /** In a graph whose vertices are letters, "u,v,3" and a later "s,t" are edges, not names. */
  private static boolean isData(
      TableRow row, int known, List<TableRow> above, List<TableRow> below) {
    int numbers = (int) IntStream.range(0, row.width()).filter(row::isNumber).count();
    if (numbers > 0 && (row.width() <= 4 || known < 3)) {
      return true;
    }
    if (row.width() > 2) {
      return row.text(2).startsWith("{");
    }
    boolean letters = row.cells().stream().allMatch(cell -> cell.length() == 1);
    boolean reused =
        below.stream()
            .anyMatch(r -> row.cells().contains(r.text(0)) || row.cells().contains(r.text(1)));
    boolean follows = !above.isEmpty() && above.get(above.size() - 1).width() == row.width();
    return letters && (reused || follows || row.cells().equals(List.of("s", "t")));
  }

  /** Returns the names of the columns, or none where there is no header. */
  List<String> names() {
    return header == null ? List.of() : header.cells();
  }

  private static List<TableRow> data(List<TableRow> rows, boolean spaced) {
    return rows.stream().filter(row -> !row.isComment(spaced) && !isHint(row)).toList();
  }

  /** Excel's first line "sep=;". */
  static boolean isHint(TableRow row) {
    return row.line() == 1 && row.width() == 1 && row.text(0).matches("sep=.?");
  }

  private static List<TableRow> rows(Source source, String head, char delimiter) {
    List<TableRow> rows = new ArrayList<>();
    try {
      sample(new RowReader(source, head, Reader.nullReader(), delimiter), rows);
      return rows;
    } catch (InputException e) {
      return rows; // the head ends inside a quote; if the file does, reading it will say so
    }
  }

  private static void sample(Rows reader, List<TableRow> into) throws InputException {
    for (TableRow row = reader.next();
        row != null && into.size() < SAMPLE_ROWS;
        row = reader.next()) {
      if (row.width() > 0) {
        into.add(row);
      }
    }
  }
}
