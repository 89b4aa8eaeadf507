package org.beerpath.io.internal.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Places grouped by their folded names. Immutable. */
final class NameList {
  /** One spelling, as {@link Spelling#words} and as {@link Spelling#key}, and all that have it. */
  record Entry(String words, String key, List<Named> places) {}

  private final Map<String, Entry> byKey = new LinkedHashMap<>();

  NameList(List<Named> places) {
    Map<String, List<Entry>> folded = new HashMap<>();
    for (Named place : places) {
      folded.computeIfAbsent(place.name(), this::entriesOf).forEach(e -> e.places.add(place));
    }
  }

  private List<Entry> entriesOf(String name) {
    List<Entry> entries = new ArrayList<>(1);
    for (String words : Spelling.spellings(name)) {
      if (!words.isEmpty()) {
        entries.add(
            byKey.computeIfAbsent(
                Spelling.key(words), key -> new Entry(words, key, new ArrayList<>(1))));
      }
    }
    return entries;
  }

  /** The places whose name has a {@link Spelling#key}. */
  List<Named> get(String key) {
    Entry entry = byKey.get(key);
    return entry == null ? List.of() : entry.places;
  }

  Collection<Entry> entries() {
    return byKey.values();
  }
}
