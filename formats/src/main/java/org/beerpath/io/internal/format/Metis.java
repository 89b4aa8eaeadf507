package org.beerpath.io.internal.format;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.internal.format.text.Numbers;

/**
 * Recognises a METIS graph, which would otherwise pass for an edge list. Its first line is {@code
 * VERTICES EDGES [FORMAT [WEIGHTS]]}, and line i after it lists the neighbours of vertex i. The
 * sign is that the lists agree: each vertex is a neighbour of its neighbours.
 */
final class Metis {
  static final String REFUSAL =
      "is a METIS graph, which lists neighbours and not edges; if it has no weights, convert it with:"
          + " awk '!/^%/ && n++ { for (i = 1; i <= NF; i++) if ($i >= n) print n - 1, $i }' in.graph";

  private static final Pattern START = Pattern.compile("\\s*+(%|\\d++[ \\t]++\\d)");
  private static final Pattern HEADER =
      Pattern.compile("(\\d{1,9})\\s+(\\d{1,10})(?:\\s+([01]{1,3})(?:\\s+(\\d{1,3}))?)?");

  private Metis() {}

  /** Tests the start of a file, or all of it if {@code whole}. */
  static boolean matches(String head, boolean whole) {
    if (!START.matcher(head).lookingAt()) {
      return false;
    }
    List<String> lines =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("%"))
            .dropWhile(String::isEmpty)
            .toList();
    Matcher header = HEADER.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!header.matches()) {
      return false;
    }
    int vertices = Integer.parseInt(header.group(1));
    // The digits of FORMAT say whether there are sizes of vertices, their weights, and edges'
    // weights.
    int format = header.group(3) == null ? 0 : Integer.parseInt(header.group(3), 2);
    int weights = header.group(4) == null ? 1 : Integer.parseInt(header.group(4));
    int skipped = (format >> 2) + ((format & 2) == 0 ? 0 : weights);
    List<IntSet> neighbours = new ArrayList<>();
    for (String line : lines.subList(1, Math.max(1, lines.size() - (whole ? 0 : 1)))) {
      IntSet listed = new IntOpenHashSet();
      String[] words = line.isEmpty() ? new String[0] : line.split("\\s+", -1);
      for (int i = skipped; i < words.length; i += 1 + (format & 1)) {
        double vertex = Numbers.parse(words[i]);
        if (!(vertex >= 1 && vertex <= vertices && neighbours.size() < vertices)) {
          return false;
        }
        listed.add((int) vertex - 1);
      }
      neighbours.add(listed);
    }
    return agree(neighbours, whole ? 2 * Long.parseLong(header.group(2)) : -1);
  }

  /** A file's start may show no two neighbours; then lists of many lengths are the sign. */
  private static boolean agree(List<IntSet> neighbours, long arcs) {
    long mutual = 0;
    for (int u = 0; u < neighbours.size(); u++) {
      for (int v : neighbours.get(u).toIntArray()) {
        if (v == u || (v < neighbours.size() && !neighbours.get(v).contains(u))) {
          return false;
        }
        mutual += v < neighbours.size() ? 1 : 0;
      }
    }
    return arcs >= 0
        ? mutual == arcs && arcs > 0
        : mutual > 8 || neighbours.stream().map(IntSet::size).distinct().count() > 3;
  }
}
