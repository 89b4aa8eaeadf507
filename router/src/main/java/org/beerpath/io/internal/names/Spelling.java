package org.beerpath.io.internal.names;

import java.util.List;
import java.util.Locale;
import org.beerpath.io.internal.format.text.Texts;

/** Folds names, so that case, accents and punctuation do not count. */
final class Spelling {
  /** Letters that Unicode does not split into a plain letter and an accent, and their stand-ins. */
  private static final String ODD = "ßæœþøłđðħıŧς";

  private static final List<String> PLAIN =
      List.of("ss", "ae", "oe", "th", "o", "l", "d", "d", "h", "i", "t", "σ");

  private Spelling() {}

  /** The words of a name, each after one space: "Café d'Or" gives " cafe dor". */
  static String words(String name) {
    String lower = Texts.unaccented(name).toLowerCase(Locale.ROOT);
    StringBuilder words = new StringBuilder();
    boolean gap = true;
    for (int c : lower.codePoints().toArray()) {
      if (Character.isLetterOrDigit(c)) {
        int odd = ODD.indexOf(c);
        words.append(gap ? " " : "").append(odd < 0 ? Character.toString(c) : PLAIN.get(odd));
        gap = false;
      } else if (c != '\'' && c != '’') {
        gap = true;
      }
    }
    return words.toString();
  }

  /** The words of a name, and also as it is typed with no umlaut keys, if that differs. */
  static List<String> spellings(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String typed =
        lower
            .replace("ä", "ae")
            .replace("ö", "oe")
            .replace("ø", "oe")
            .replace("ü", "ue")
            .replace("å", "aa");
    return typed.equals(lower) ? List.of(words(name)) : List.of(words(name), words(typed));
  }

  /** Words run together, as "Land Strasse" is "Landstrasse"; but "1 23" is not "12 3". */
  static String key(String words) {
    StringBuilder key = new StringBuilder();
    for (int i = 1; i < words.length(); i++) {
      if (words.charAt(i) != ' '
          || (Character.isDigit(words.charAt(i - 1)) && Character.isDigit(words.charAt(i + 1)))) {
        key.append(words.charAt(i));
      }
    }
    return key.toString();
  }
}
