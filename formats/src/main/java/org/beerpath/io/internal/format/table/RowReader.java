package org.beerpath.io.internal.format.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text split at one delimiter by FastCSV. A row of empty cells is one; a blank line
 * is not.
 */
final class RowReader implements Rows {
  /** The delimiter that stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  /**
   * A row that is put after the text. FastCSV lets an open quote run to the end of its input; if
   * this row is then swallowed too, rows were lost. U+FFFF is not a character, so no text has it.
   */
  private static final String END = "\uffff";

  private final Source source;
  private final Reader text;
  private final boolean spaced;
  private final Iterator<CsvRecord> records;
  private long line;

  /** Reads a head that was taken from a text, and then the rest of it. */
  RowReader(Source source, String head, Reader text, char delimiter) {
    this.source = source;
    this.text = text;
    spaced = delimiter == SPACES;
    CsvRecordHandler handler =
        CsvRecordHandler.builder()
            .maxFields(InputLimits.COLUMNS)
            .maxFieldSize(InputLimits.LINE_LENGTH)
            .maxRecordSize(InputLimits.LINE_LENGTH)
            .build();
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .maxBufferSize(InputLimits.LINE_LENGTH)
            .build(handler, new Ended(head, text, spaced))
            .iterator();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  @Override
  public @Nullable TableRow next() throws InputException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        String last = record.getField(record.getFieldCount() - 1);
        if (last.equals(END)) {
          return null;
        } else if (last.endsWith(END)) {
          throw source.error(line, "a quote is opened and never closed");
        }
        String[] cells = cells(record);
        if (cells.length > 0 || (!spaced && record.getFieldCount() > 1)) {
          return new TableRow(line, cells);
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw source.error(line + 1, "cannot be read", e);
    } catch (CsvParseException e) {
      if (e.getCause() instanceof Error error) {
        throw error; // FastCSV wraps even a lack of memory
      }
      if (String.valueOf(e.getCause()).contains("closing quote")) {
        throw source.error(
            line + 1, "text follows a closing quote; within quotes, write \" as \"\"");
      }
      throw source.error(
          line + 1,
          "a row is %s or %s cells; is a quote left open?"
              .formatted(InputLimits.TOO_LONG, InputLimits.COLUMNS));
    }
  }

  private String[] cells(CsvRecord record) {
    String[] cells = new String[record.getFieldCount()];
    int count = 0;
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      String cell = Texts.clean(record.getField(i));
      if (!cell.isEmpty()) {
        cells[count++] = cell;
        width = count;
      } else if (!spaced) {
        cells[count++] = cell;
      }
    }
    return width == cells.length ? cells : Arrays.copyOf(cells, width);
  }

  /** The head, the text and the end row, with tabs as spaces where both separate cells. */
  private static final class Ended extends FilterReader {
    private final Deque<Reader> parts = new ArrayDeque<>();
    private final boolean spaced;

    Ended(String head, Reader in, boolean spaced) {
      super(in);
      this.spaced = spaced;
      parts.addAll(List.of(new StringReader(head), in, new StringReader("\n" + END)));
    }

    /** Reads from one part only, so it never waits for a pipe while it has text to give. */
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = parts.element().read(into, offset, length);
      while (count < 0 && parts.size() > 1) {
        parts.remove();
        count = parts.element().read(into, offset, length);
      }
      for (int i = offset; spaced && i < offset + count; i++) {
        into[i] = into[i] == '\t' ? ' ' : into[i];
      }
      return count;
    }
  }
}
