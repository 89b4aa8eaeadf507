package org.beerpath.io.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a store's file says of it besides its name, categories, cost and hours: columns, properties
 * or tags, as text. A store has few, so they are a flat list that is scanned.
 *
 * @param pairs each key followed by its value, which is not empty
 * @param shown how many keys, from the first, answers show; the rest were read for a condition
 * @param operator who runs the store, by which one with no name is shown
 * @param street its address, likewise
 */
public record Attributes(
    List<String> pairs, int shown, @Nullable String operator, @Nullable String street) {
  public static final Attributes NONE = new Attributes(List.of(), 0, null, null);

  public Attributes {
    pairs = List.copyOf(pairs);
    operator = operator == null || operator.isBlank() ? null : operator;
    street = street == null || street.isBlank() ? null : street;
  }

  /** Those of two maps, in their order. Empty values are dropped. */
  public static Attributes of(Map<String, String> shown, Map<String, String> unshown) {
    List<String> pairs = new ArrayList<>();
    shown.forEach((key, value) -> add(key, value, pairs));
    int count = pairs.size() / 2;
    unshown.forEach((key, value) -> add(key, shown.containsKey(key) ? "" : value, pairs));
    return pairs.isEmpty() ? NONE : new Attributes(pairs, count, null, null);
  }

  private static void add(String key, String value, List<String> pairs) {
    if (!value.isBlank()) {
      pairs.add(key);
      pairs.add(value);
    }
  }

  public Attributes describedBy(@Nullable String newOperator, @Nullable String newStreet) {
    return newOperator == null && newStreet == null
        ? this
        : new Attributes(pairs, shown, newOperator, newStreet);
  }

  public int size() {
    return pairs.size() / 2;
  }

  public String key(int index) {
    return pairs.get(2 * index);
  }

  public String value(int index) {
    return pairs.get(2 * index + 1);
  }

  /** Those that answers show. */
  public Map<String, String> shownMap() {
    return Collections.unmodifiableMap(map(0, shown));
  }

  private Map<String, String> map(int from, int to) {
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = from; i < to; i++) {
      map.put(key(i), value(i));
    }
    return map;
  }

  /** Keeps the keys that are to be shown or are needed, and drops the rest. */
  public Attributes keeping(Predicate<String> toShow, Predicate<String> needed) {
    Map<String, String> first = map(0, size());
    Map<String, String> rest = map(0, size());
    first.keySet().removeIf(toShow.negate());
    rest.keySet().removeIf(needed.negate());
    return of(first, rest).describedBy(operator, street);
  }

  /** These, and of some others whatever these lack. */
  Attributes over(Attributes others) {
    if (others.equals(NONE) || equals(NONE)) {
      return equals(NONE) ? others : this;
    }
    Map<String, String> first = others.map(0, others.shown);
    Map<String, String> rest = others.map(others.shown, others.size());
    first.putAll(map(0, shown));
    map(shown, size()).forEach((key, v) -> (first.containsKey(key) ? first : rest).put(key, v));
    return of(first, rest)
        .describedBy(
            operator != null ? operator : others.operator, street != null ? street : others.street);
  }
}
