package org.beerpath.io.internal.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/** Suggests what a mistyped name may have meant, and finds ids that look alike. */
public final class NearIds {
  private static final int SUGGESTIONS = 3;

  // A hint is not worth more than a moment.
  private static final int MAX_SCANNED = 1_000_000;
  private static final int MAX_LENGTH = 64;

  private NearIds() {}

  public static String hint(Ids ids, String text) {
    if (ids.isConsecutive() && ids.size() > 0) {
      return "; the ids run from " + ids.get(0) + " to " + ids.get(ids.size() - 1);
    }
    return hint(ids.size(), ids::get, text);
  }

  /** A clause that lists the nearest names, or nothing if none is near. Case counts for little. */
  public static String hint(int count, IntFunction<String> names, String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty() || wanted.length() > MAX_LENGTH) {
      return "";
    }
    int least = wanted.length() < 5 ? 1 : 2;
    int[][] table = new int[wanted.length() + 1][wanted.length() + least + 1];
    List<String> nearest = new ArrayList<>();
    for (int i = 0; i < Math.min(count, MAX_SCANNED); i++) {
      String name = names.apply(i);
      String folded = name.toLowerCase(Locale.ROOT);
      int edits = wanted.length() >= 3 && folded.contains(wanted) && !folded.equals(wanted) ? 1 : 3;
      if (Math.abs(folded.length() - wanted.length()) <= least) {
        edits = Math.min(edits, edits(wanted, folded, table));
      }
      if (edits < least) {
        least = edits;
        nearest.clear();
      }
      if (edits == least && nearest.size() < SUGGESTIONS) {
        nearest.add('"' + name + '"');
      }
    }
    return nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?";
  }

  /**
   * Returns a warning if some ids differ only by case, character width, a final full stop or the
   * ".0" that pandas adds. It takes linear time, and as much memory again as the ids.
   */
  public static Optional<String> lookAlikes(Ids ids) {
    ListedIds looks = new ListedIds();
    int count = 0;
    String example = "";
    for (int id = 0; id < ids.size() && !ids.isConsecutive(); id++) {
      int known = looks.size();
      int look = looks.add(look(ids.get(id)));
      // Up to the first pair, each id has a new look, so the two are numbered alike.
      if (look < known && count++ == 0) {
        example = shown(ids.get(look)) + ", " + shown(ids.get(id));
      }
    }
    String more = count > 1 ? "; " + (count - 1) + " more look like another id" : "";
    String note = "ids are text, so " + example + " are two different vertices" + more;
    return count == 0 ? Optional.empty() : Optional.of(note);
  }

  private static String look(String id) {
    String plain = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.substring(
        0, plain.length() - (plain.endsWith(".0") ? 2 : plain.endsWith(".") ? 1 : 0));
  }

  private static String shown(String id) {
    return "'"
        + id.substring(0, Math.min(id.length(), MAX_LENGTH)).replaceAll("\\p{Cc}", "?")
        + "'";
  }

  /**
   * Levenshtein's distance, with a swap of neighbours as one edit.
   *
   * @param table room for the distance between each prefix of a and each prefix of b
   */
  private static int edits(String a, String b, int[][] table) {
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int least = Math.min(replace, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        table[i][j] = swapped ? Math.min(least, table[i - 2][j - 2] + 1) : least;
      }
    }
    return table[a.length()][b.length()];
  }
}
