package org.beerpath.io.internal.format.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.PointText;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * The numbers of one column, written with a decimal point or a decimal comma.
 *
 * <p>Most values show which mark they use. One such as 1,234 does not, and is read as the column's
 * other values show; it is refused where they show nothing, or contradict how it was read.
 */
final class Decimals {
  private static final char UNKNOWN = 0;
  private static final Pattern GROUP_SPACE =
      Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(?!\\d))"); // after NFKC, every space is U+0020
  private static final Pattern COMMA_GROUPS = Pattern.compile("-?\\d{1,3}(,\\d{3}){1,9}(\\.\\d*)?");
  private static final Pattern POINT_GROUPS = Pattern.compile("-?\\d{1,3}(\\.\\d{3}){1,9}(,\\d*)?");

  /** One to three digits that do not start with 0, a mark, and exactly three digits. */
  private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Matcher ambiguous = AMBIGUOUS.matcher(""); // reused, so a cell allocates nothing
  private final Source source;
  private final boolean semicolons;

  private boolean sawPoint;
  private boolean sawComma;

  /** The first ambiguous value that was read as a fraction for want of evidence. */
  private String guessed = "";

  private long guessedLine;

  Decimals(Source source, char delimiter) {
    this.source = source;
    semicolons = delimiter == ';';
  }

  /**
   * Reads a number that is below a thousand, as degrees are, so that any mark is decimal; or an
   * angle such as 50°30'N.
   */
  static double parseSmall(String cell) {
    double plain = Numbers.parse(cell);
    plain = Double.isNaN(plain) ? Numbers.parse(tidy(cell).replace(',', '.')) : plain;
    return Double.isNaN(plain) && !cell.isEmpty() ? PointText.angle(cell) : plain;
  }

  static boolean looksNumeric(String cell) {
    return Double.isFinite(Numbers.parse(withMark(tidy(cell), markOf(tidy(cell)))));
  }

  /** Takes a value as evidence of the column's decimal mark. */
  void observe(String cell) {
    String text = tidy(cell);
    if (!isAmbiguous(text) && looksNumeric(text)) {
      char mark = markOf(text);
      sawPoint |= mark == '.';
      sawComma |= mark == ',';
    }
  }

  /** Returns the value of a cell, or NaN if it is not a number. */
  double parse(String cell, long line) throws InputException {

    if (!sawComma) {
      double plain = Numbers.parse(cell);
      if (!Double.isNaN(plain)) {
        if (!sawPoint && cell.indexOf('.') >= 0) {
          plainPoint(cell, line);
        }
        return plain;
      }
    }
    String text = tidy(cell);
    observe(text);
    if (sawComma && guessed.indexOf('.') >= 0) {
      throw ambiguous(guessed, guessedLine);
    }
    char mark = markOf(text);
    if (isAmbiguous(text)) {
      if (sawPoint != sawComma) {
        // 1.234 among decimal commas is a thousand only where a spreadsheet wrote the file.
        if (mark == '.' && sawComma && !semicolons) {
          throw ambiguous(cell, line);
        }
        mark = sawPoint ? '.' : ',';
      } else if (sawPoint || (mark == ',' && !semicolons)) {
        throw ambiguous(cell, line);
      } else {
        guess(text, line);
      }
    }
    return Numbers.parse(withMark(text, mark));
  }

  private void plainPoint(String cell, long line) throws InputException {
    sawPoint = !isAmbiguous(cell);
    if (guessed.indexOf(',') >= 0) {
      throw ambiguous(guessed, guessedLine);
    } else if (!sawPoint) {
      guess(cell, line);
    }
  }

  private void guess(String text, long line) throws InputException {
    if (guessed.isEmpty()) {
      guessed = text;
      guessedLine = line;
    } else if (markOf(guessed) != markOf(text)) {
      throw ambiguous(text, line);
    }
  }

  private InputException ambiguous(String cell, long line) {
    return source.error(
        line,
        Texts.quote(cell)
            + " may have a thousands separator or a decimal mark; write numbers as 1234.5");
  }

  private static String tidy(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
    return GROUP_SPACE.matcher(text).replaceAll("");
  }

  private boolean isAmbiguous(String text) {
    return ambiguous.reset(text).matches();
  }

  /** The last mark is the decimal one, unless it occurs twice and so separates thousands. */
  private static char markOf(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0) {
      return UNKNOWN;
    }
    char mark = text.charAt(last);
    if (text.indexOf(mark) == last) {
      return mark;
    }
    return mark == '.' ? ',' : '.';
  }

  private static String withMark(String text, char mark) {
    if (mark == ',') {
      return (POINT_GROUPS.matcher(text).matches() ? text.replace(".", "") : text)
          .replace(',', '.');
    }
    return COMMA_GROUPS.matcher(text).matches() ? text.replace(",", "") : text;
  }
}
