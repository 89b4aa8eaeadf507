package org.beerpath.io.internal.format.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;

/** A cursor over the lines of a text that are not blank, as words between spaces. */
public final class WordLines implements Closeable {
  private static final int MOST_WORDS = 256;

  private final Source source;
  private final Metered text;
  private final BufferedReader in;
  private final char blank;

  private final List<String> words = new ArrayList<>();
  private String line = "";
  private long number;

  public WordLines(Source source) throws IOException {
    this(source, ' ');
  }

  /** Opens a text in which one more character counts as a space. */
  public WordLines(Source source, char blank) throws IOException {
    this.source = source;
    this.blank = blank;
    text = new Metered(source.text(), this::tooLong);
    in = new BufferedReader(text);
  }

  /** Moves to the next line that does not start with this character. */
  public boolean nextExcept(char comment) throws IOException {
    while (next()) {
      if (words.get(0).charAt(0) != comment) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line. */
  public boolean next() throws IOException {
    words.clear();
    while (words.isEmpty() && readLine()) {
      for (int start = 0, end = 0; end <= line.length() && words.size() < MOST_WORDS; end++) {
        if (end == line.length() || line.charAt(end) <= ' ' || line.charAt(end) == '\u00a0') {
          if (end > start) {
            words.add(line.substring(start, end));
          }
          start = end + 1;
        }
      }
    }
    return !words.isEmpty();
  }

  private boolean readLine() throws IOException {
    number++;
    text.restart();
    String next = in.readLine();
    line = next == null ? "" : next.replace(blank, ' ');
    if (line.length() > InputLimits.LINE_LENGTH) {
      throw tooLong();
    }
    return next != null;
  }

  private InputException tooLong() {
    return error("the line is " + InputLimits.TOO_LONG);
  }

  /** Returns the line, without the space around it. */
  public String text() {
    return line.strip();
  }

  public int size() {
    return words.size();
  }

  /** Splits a line with too few words at its tabs, keeping empty cells, if that gives so many. */
  public void fillEmptyCells(int width) {
    if (words.size() < width) {
      List<String> cells =
          Stream.of(line.stripLeading().split("\t", width + 1)).map(Texts::clean).toList();
      if (cells.size() == width || (cells.size() > width && cells.get(width).isEmpty())) {
        words.clear();
        words.addAll(cells.subList(0, width));
      }
    }
  }

  /** Returns a word that must be a weight. */
  public double weight(int index) throws InputException {
    return Numbers.weight(index < size() ? word(index) : "", source, number) + 0.0;
  }

  /** Refuses a line that does not have this form, in which capitals stand for any word. */
  public void expect(String... form) throws InputException {
    boolean fits = words.size() == form.length;
    for (int i = 0; fits && i < form.length; i++) {
      fits = Character.isUpperCase(form[i].charAt(0)) || form[i].equals(words.get(i));
    }
    if (!fits) {
      String found = Texts.quote(String.join(" ", words));
      throw error("expected '" + String.join(" ", form) + "' but found " + found);
    }
  }

  public String word(int index) {
    return words.get(index);
  }

  /** Returns a word that must be a whole number from min to max. */
  public int integer(int index, int min, int max, String what) throws InputException {
    String text = words.get(index);
    long value = 0;
    for (int i = 0; i < text.length() && value <= max; i++) {
      char c = text.charAt(i);
      value = c >= '0' && c <= '9' ? 10 * value + (c - '0') : Long.MAX_VALUE;
    }
    if (text.isEmpty() || value < min || value > max) {
      throw error(
          what + " " + Texts.quote(text) + " is not a whole number from " + min + " to " + max);
    }
    return (int) value;
  }

  public long number() {
    return number;
  }

  public InputException error(String cause) {
    return source.error(number, cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
