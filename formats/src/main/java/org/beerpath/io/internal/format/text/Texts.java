package org.beerpath.io.internal.format.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' text: tidied for use, folded for comparison, and quoted for messages. */
public final class Texts {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 40;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  /** How databases, spreadsheets, R and pandas write a value that is absent. */
  private static final Set<String> MISSING =
      Set.of(
          "", "\\n", "null", "(null)", "<null>", "na", "n/a", "#n/a", "<na>", "nan", "none", "nil",
          "-", "?");

  private Texts() {}

  /** Drops the space around a value and composes its accents (NFC), so equal ids compare equal. */
  public static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    String trimmed = text.substring(start, end);
    for (int i = start; i < end; i++) {
      if (text.charAt(i) >= 0x300) { // the first combining mark
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\u3000' || c == '\uFEFF' || c == '\u200b';
  }

  /** Folds the name of a column or property: "Travel Time (s)" and "travel_time" are the same. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    for (char c : unaccented(name).toCharArray()) {
      if ((c == '(' || c == '[') && folded.length() > 0) {
        break;
      } else if (Character.isLetterOrDigit(c)) {
        folded.append(c);
      }
    }
    return folded.toString().toLowerCase(Locale.ROOT);
  }

  /** Drops accents, and writes wide letters as ordinary ones. */
  public static String unaccented(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
      }
    }
    return text;
  }

  /** Returns the index of a name that the user gave: as typed if possible, else folded; or -1. */
  public static int indexOf(String name, List<String> names) {
    int exact = names.indexOf(name);
    return exact >= 0 || fold(name).isEmpty()
        ? exact
        : names.stream().map(Texts::fold).toList().indexOf(fold(name));
  }

  /** Returns the names that are one which the user gave, in any case; failing that, folded. */
  public static List<String> spellings(String name, Collection<String> names) {
    String given = clean(name);
    String folded = fold(given);
    List<String> same = names.stream().filter(given::equalsIgnoreCase).toList();
    return !same.isEmpty() || folded.isEmpty()
        ? same
        : names.stream().filter(other -> fold(other).equals(folded)).toList();
  }

  /** Returns whether a value is empty, or a program's word for that, such as {@code NULL}. */
  public static boolean isMissing(String value) {
    return value.length() <= 6 && MISSING.contains(value.toLowerCase(Locale.ROOT));
  }

  /** Quotes a value for a message: short, on one line, and with no control characters. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Quotes the first few of some values. */
  public static String list(Collection<String> texts) {
    return texts.stream().limit(LONGEST_LIST).map(Texts::quote).collect(Collectors.joining(", "))
        + (texts.size() > LONGEST_LIST ? ", ..." : "");
  }

  /** Words a count and its total, as in "3 of 1,200". */
  public static String share(long count, long total) {
    return String.format(Locale.ROOT, "%,d of %,d", count, total);
  }
}
