package org.beerpath.io.internal.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  static String hint(int count, IntFunction<String> names, String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    if (wanted.isEmpty() || wanted.length() > MAX_LENGTH) {
      return "";
    }
    int least = wanted.length() < 5 ? 1 : 2;
    List<String> nearest = new ArrayList<>();
    for (int i = 0; i < Math.min(count, MAX_SCANNED); i++) {
      String name = names.apply(i);
      String folded = name.toLowerCase(Locale.ROOT);
      int edits = wanted.length() >= 3 && folded.contains(wanted) && !folded.equals(wanted) ? 1 : 3;
      if (Math.abs(folded.length() - wanted.length()) <= least) {
        edits = Math.min(edits, edits(wanted, folded));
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
   * ".0" that pandas adds. It sorts one long for each id.
   */
  public static Optional<String> lookAlikes(Ids ids) {
    long[] hashed = new long[ids.isConsecutive() ? 0 : ids.size()];
    Arrays.setAll(hashed, i -> (long) look(ids.get(i)).hashCode() << 32 | i);
    Arrays.sort(hashed);
    int count = 0;
    int earlier = 0;
    int later = Integer.MAX_VALUE;
    for (int start = 0, end = 0; start < hashed.length; start = end) {
      while (end < hashed.length && hashed[end] >> 32 == hashed[start] >> 32) {
        end++;
      }
      Map<String, Integer> firstByLook = new HashMap<>();
      for (int i = start; end - start > 1 && i < end; i++) {
        int id = (int) hashed[i];
        Integer first = firstByLook.putIfAbsent(look(ids.get(id)), id);
        count += first == null ? 0 : 1;
        if (first != null && id < later) {
          earlier = first;
          later = id;
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "ids are text, so "
                + shown(ids.get(earlier))
                + ", "
                + shown(ids.get(later))
                + " are two different vertices"
                + (count > 1 ? "; " + (count - 1) + " more look like another id" : ""));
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

  /** Levenshtein's distance, with a swap of neighbours as one edit. */
  private static int edits(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] spare = older;
      older = last;
      last = row;
      row = spare;
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
