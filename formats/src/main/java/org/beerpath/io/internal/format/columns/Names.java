package org.beerpath.io.internal.format.columns;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.format.text.Vocabulary;

/** Matches the names of columns against the resource columns.txt, which is read on first use. */
public final class Names {
  public static final Vocabulary VOCABULARY = new Vocabulary(Names.class, "columns.txt");

  /** A longer name is prose, and matching it against patterns would be slow. */
  private static final int LONGEST = 80;

  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"
              + "|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern PART = Pattern.compile("<([A-Z_]+)>");
  private static final Map<Field, List<String>> USUAL = new EnumMap<>(Field.class);
  private static final Set<String> ALL_USUAL = new HashSet<>();

  /** Compiled on first use: most files need none, and one route should start quickly. */
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  static {
    for (Field field : Field.values()) {
      USUAL.put(field, VOCABULARY.words("usual." + field));
      ALL_USUAL.addAll(usual(field));
    }
  }

  private Names() {}

  /** Returns a field's usual names, folded and best first. */
  static List<String> usual(Field field) {
    return Objects.requireNonNull(USUAL.get(field));
  }

  /** Returns whether a folded name is a usual one of any field. */
  static boolean isUsual(String folded) {
    return ALL_USUAL.contains(folded);
  }

  /** Splits a name into words: "PULocationID" gives "pu location id". A number gives none. */
  static String words(String name) {
    if (name.length() > LONGEST || name.chars().noneMatch(Character::isLetter)) {
      return "";
    }
    return BREAK.matcher(Texts.unaccented(name)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** Returns whether words fit a pattern, in which {@code <NAME>} is any line of that entry. */
  static boolean fits(String words, String pattern) {
    return !words.isEmpty()
        && COMPILED
            .computeIfAbsent(pattern, p -> Pattern.compile(expand(p)))
            .matcher(words)
            .matches();
  }

  private static String expand(String pattern) {
    return PART.matcher(pattern)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    "(" + expand(String.join("|", VOCABULARY.lines(part.group(1)))) + ")"));
  }
}
