package org.beerpath.io.internal.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One search for the places that fit the start of a text. Each typed word must start a word of the
 * place's name or of its town's. It scans the distinct names, which are few enough to need no tree.
 */
final class Suggestions {
  private static final int MOST_WORDS = 16;

  /** Fewer letters are found inside too many names. */
  private static final int LEAST_INSIDE = 3;

  /** How a name fits, from the best. */
  private enum Fit {
    WHOLE,
    START,
    WORDS,
    WITH_TOWN,
    INSIDE
  }

  private record Found(Named place, Fit fit, double distance) {}

  /** Stores and streets rank alike here, so that the nearest of either comes first. */
  private static final Comparator<Found> BEST_FIRST =
      Comparator.comparing(Found::fit)
          .thenComparingInt(found -> found.place.isTown() ? found.place.rank() : Integer.MAX_VALUE)
          .thenComparingDouble(Found::distance)
          .thenComparingInt(found -> found.place.name().length());

  /** Each with the space before it, so that it is found only at the start of a word. */
  private final String[] words;

  private final String key;
  private final int limit;
  private final ToDoubleFunction<Named> distance;
  private final Map<String, Integer> wordsInTown = new HashMap<>();
  private final List<Found> best = new ArrayList<>();

  Suggestions(String typed, int limit, ToDoubleFunction<Named> distance) {
    String folded = Spelling.words(typed);
    words = Arrays.stream(folded.split("(?= )")).limit(MOST_WORDS).toArray(String[]::new);
    key = Spelling.key(folded);
    this.limit = limit;
    this.distance = distance;
  }

  List<Named> among(List<NameList> lists) {
    if (!key.isEmpty()) {
      lists.forEach(list -> list.entries().forEach(this::weigh));
    }
    return best.stream().map(Found::place).toList();
  }

  private void weigh(NameList.Entry entry) {
    int all = (1 << words.length) - 1;
    int inName = wordsIn(entry.words());
    int at = entry.key().indexOf(key);
    boolean inside = at > 0 && key.length() >= LEAST_INSIDE;
    if (inName == 0 && at != 0 && !inside) {
      return;
    }
    Fit start = entry.key().length() == key.length() ? Fit.WHOLE : Fit.START;
    for (Named place : entry.places()) {
      if (at == 0 || inName == all) {
        offer(place, at == 0 ? start : Fit.WORDS);
      } else if (inName != 0 && (inName | wordsIn(place.town())) == all) {
        offer(place, Fit.WITH_TOWN);
      } else if (inside) {
        offer(place, Fit.INSIDE);
      }
    }
  }

  /** A bit for each typed word that starts one of these. */
  private int wordsIn(String name) {
    int found = 0;
    for (int i = 0; i < words.length; i++) {
      found |= name.contains(words[i]) ? 1 << i : 0;
    }
    return found;
  }

  private int wordsIn(@Nullable Named town) {
    return town == null
        ? 0
        : wordsInTown.computeIfAbsent(
            town.name(), name -> wordsIn(String.join("", Spelling.spellings(name))));
  }

  /** Keeps the best so far in order. A place with two spellings is offered twice, and kept once. */
  private void offer(Named place, Fit fit) {
    Found found = new Found(place, fit, distance.applyAsDouble(place));
    int at = best.size();
    while (at > 0 && BEST_FIRST.compare(found, best.get(at - 1)) < 0) {
      at--;
    }
    if (at < limit && best.subList(0, at).stream().noneMatch(kept -> kept.place.equals(place))) {
      best.removeIf(kept -> kept.place.equals(place));
      best.add(at, found);
      best.subList(Math.min(limit, best.size()), best.size()).clear();
    }
  }
}
