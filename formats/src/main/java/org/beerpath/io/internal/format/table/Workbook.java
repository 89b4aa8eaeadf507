package org.beerpath.io.internal.format.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.columns.InputKind;
import org.beerpath.io.internal.format.columns.Layers;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet of an .xlsx workbook, streamed by fastexcel from the packed bytes in
 * memory. A cell is read as its value, not as it is displayed; a formula as its last result.
 */
final class Workbook implements Rows {
  /** Excel keeps so many digits, and the rest of what it saves is the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  /** The serial number of the year 10000. */
  private static final int LAST_DAY = 2_958_465;

  /** The formats of dates that are built in for East Asian locales, and have no pattern. */
  private static final Pattern BUILT_IN_DATE = Pattern.compile("2[7-9]|3[0-6]|5[0-8]");

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** What a cell's format says of its number. */
  private enum Style {
    NUMBER,
    /** With leading zeros, as an id or a postcode. */
    PADDED,
    DATE,
    TIME
  }

  private final Source source;
  private final Iterator<Row> rows;
  private final Map<Integer, Style> styles = new HashMap<>();
  private long line;

  private Workbook(Source source, Sheet sheet) throws IOException {
    this.source = source;
    rows = sheet.openStream().iterator();
  }

  /** Opens the sheet that the user names, or else the first that has the columns of its kind. */
  static Opened open(Source source, InputKind kind) throws IOException {
    byte[] packed;
    try (InputStream in = source.bytes()) {
      packed = in.readNBytes(InputLimits.WORKBOOK_BYTES + 1);
    }
    boolean styled = WorkbookCheck.hasStyles(source, packed);
    try {
      // It holds nothing but memory, so nothing is left to close.
      ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(styled, true));
      Map<String, Sheet> sheets = new LinkedHashMap<>();
      book.getSheets().forEach(sheet -> sheets.put(String.valueOf(sheet.getName()), sheet));
      Sheet sheet = Objects.requireNonNull(sheets.get(choose(source, kind, sheets)));
      return new Opened(new Workbook(source, sheet), dialect(source, sheet, kind));
    } catch (IOException | RuntimeException e) { // the library checks little, and fails in any way
      throw source.error(0, "the workbook is damaged", e);
    }
  }

  private static String choose(Source source, InputKind kind, Map<String, Sheet> sheets)
      throws IOException {
    if (sheets.isEmpty() || sheets.size() > InputLimits.LAYERS) {
      throw source.error("must have from 1 to " + InputLimits.LAYERS + " sheets");
    }
    List<String> headed = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    for (Map.Entry<String, Sheet> sheet : sheets.entrySet()) {
      if (sheet.getValue().getVisibility() == SheetVisibility.VISIBLE) {
        CsvDialect dialect = dialect(source, sheet.getValue(), kind);
        if (dialect.header() != null || !dialect.sample().isEmpty()) {
          (dialect.header() != null ? headed : filled).add(sheet.getKey());
        }
      }
    }
    List<String> suitable = headed.isEmpty() ? filled : headed;
    int namesake = Texts.indexOf(kind.label(), suitable); // a sheet called "Stores" is the stores
    Layers layers = new Layers(source, kind, "sheet", List.copyOf(sheets.keySet()), suitable);
    List<String> chosen =
        namesake >= 0 && source.options().layers().isEmpty()
            ? layers.record(List.of(suitable.get(namesake)))
            : layers.namedOrBest();
    if (chosen.size() > 1) {
      throw source.error("one sheet is read at a time; " + layers.option() + " chooses");
    }
    return chosen.get(0);
  }

  private static CsvDialect dialect(Source source, Sheet sheet, InputKind kind) throws IOException {
    return CsvDialect.ofCells(source, new Workbook(source, sheet), kind);
  }

  @Override
  public @Nullable TableRow next() throws InputException {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        line = Math.max(line + 1, row.getRowNum());
        TableRow cells =
            TableRow.trimmed(line, row.stream().map(this::text).toArray(String[]::new));
        if (cells.width() > 0) { // an empty row is saved only if it was formatted
          return cells;
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw source.error(line + 1, "the sheet is damaged", e);
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    } else if (cell.getValue() instanceof BigDecimal number) {
      return number(cell, number.doubleValue());
    } else if (cell.getValue() == null && cell.getRawValue() == null && cell.getFormula() != null) {
      return "=" + cell.getFormula(); // never calculated, and so refused where a number is needed
    }
    String text = cell.getText();
    if (text.contains("_x")) {
      text =
          ESCAPE
              .matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
    }
    return Texts.clean(text);
  }

  private String number(Cell cell, double value) {
    Integer id = cell.getDataFormatId();
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    Style style = id == null ? Style.NUMBER : styles.computeIfAbsent(id, n -> style(n, format));
    if ((style == Style.DATE || style == Style.TIME) && value >= 0 && value <= LAST_DAY) {
      LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      if (value < 1) {
        return time.toLocalTime().toString();
      }
      return style == Style.DATE && value == Math.rint(value)
          ? time.toLocalDate().toString()
          : time.toString();
    }
    String raw = cell.getRawValue();
    if (raw.chars().allMatch(Character::isDigit)) {
      return "0".repeat(style == Style.PADDED ? Math.max(0, format.length() - raw.length()) : 0)
          + raw;
    }
    return Double.isFinite(value)
        ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
        : raw;
  }

  private static Style style(int id, String format) {
    String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("h") || codes.contains("s")) {
      return Style.TIME;
    } else if (codes.matches("(?s).*[ymd].*") || BUILT_IN_DATE.matcher("" + id).matches()) {
      return Style.DATE;
    }
    return format.matches("0{2,32}") ? Style.PADDED : Style.NUMBER;
  }
}
