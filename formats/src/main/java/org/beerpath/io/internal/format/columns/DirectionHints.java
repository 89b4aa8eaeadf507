package org.beerpath.io.internal.format.columns;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Notices signs that a file which states no direction has one: a column that looks like it, or
 * edges that are listed once for each direction. It holds 8 bytes for each edge.
 */
final class DirectionHints {

  /** The "N" of "N Main Street", or the direction in which a carriageway runs on the map. */
  private static final String COMPASS = "(?i)([nsew]{1,2}|north|south|east|west)(b| ?bound)?";

  /** A column with more distinct values than this holds something else, such as bearings. */
  private static final int MOST_CODES = 8;

  private static final int MOST_COLUMNS = 16;

  private final Source source;
  private final Columns columns;
  private final Map<Integer, Set<String>> valuesByColumn = new LinkedHashMap<>();

  /** Each edge as its lower end, its higher end, and a last bit for which is its source. */
  private final LongStream.Builder edges = LongStream.builder();

  DirectionHints(Source source, Columns columns, int oneway, int directed) {
    this.source = source;
    this.columns = columns;
    List<String> words = columns.words();
    for (int i = 0; i < words.size() && valuesByColumn.size() < MOST_COLUMNS; i++) {
      if (i != oneway && i != directed && looksLikeOne(words.get(i))) {
        valuesByColumn.put(i, new LinkedHashSet<>());
      }
    }
  }

  static boolean looksLikeOne(String words) {
    return Names.fits(words, "<MAYBE_DIRECTION>");
  }

  void observe(Cells row) {
    valuesByColumn.forEach(
        (column, values) -> {
          if (values.size() <= MOST_CODES && !DirectionCodes.isUnstated(row.text(column))) {
            values.add(row.text(column));
          }
        });
  }

  void ends(int u, int v) {
    if (u != v) {
      edges.add((long) Math.min(u, v) << 32 | (long) Math.max(u, v) << 1 | (u < v ? 0 : 1));
    }
  }

  void report() {
    valuesByColumn.forEach(this::reportColumn);
    String share = mostlyPaired();
    if (!share.isEmpty()) {
      source.note(
          share
              + " edges are listed in reverse too, but each was read as two-way;"
              + " if each goes one way, give the option `directed`");
    }
  }

  /** Words how many edges are listed in reverse too, if most are. It can be asked once. */
  String mostlyPaired() {
    long[] sorted = edges.build().toArray();
    int count = sorted.length;
    Arrays.sort(sorted);
    int paired = 0;
    for (int start = 0, end = 0; start < count; start = end) {
      while (end < count && sorted[end] >> 1 == sorted[start] >> 1) {
        end++;
      }
      paired += sorted[start] != sorted[end - 1] ? end - start : 0;
    }
    return 2L * paired > count ? Texts.share(paired, count) : "";
  }

  private void reportColumn(int column, Set<String> values) {
    if (values.size() > MOST_CODES || values.stream().allMatch(v -> v.matches(COMPASS))) {
      return;
    }
    String name = columns.label(column);
    DirectionCodes codes = new DirectionCodes(source, name, false);
    values.forEach(codes::observe);
    boolean paired = Texts.fold(name).endsWith("backward");
    if (paired
        ? values.stream().noneMatch(DirectionCodes::isClosed)
        : !saysTwoWay(name) && values.stream().allMatch(v -> codes.meaning(v) == Direction.BOTH)) {
      return;
    }
    boolean readable =
        paired || (!saysTwoWay(name) && values.stream().allMatch(v -> codes.meaning(v) != null));
    String rewritten =
        readable ? "" : "with " + Texts.list(values) + " rewritten as yes (one-way), no or -1, ";
    source.note(
        "the column %s looks like a direction, but all edges were read as two-way; %s%s uses it"
            .formatted(Texts.quote(name), rewritten, columns.option(Field.ONEWAY, column)));
  }

  /** In such a column, yes and no mean the opposite of what they do in {@code oneway}. */
  private static boolean saysTwoWay(String name) {
    return Texts.fold(name).matches(".*(twoway|bidirectional).*");
  }
}
