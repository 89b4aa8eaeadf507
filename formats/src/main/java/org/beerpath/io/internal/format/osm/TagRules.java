package org.beerpath.io.internal.format.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.text.Vocabulary;

/** Reads the resource tags.txt, which says what tags mean to each profile. */
final class TagRules {
  static final Vocabulary TAGS = new Vocabulary(TagRules.class, "tags.txt");

  private TagRules() {}

  /** Returns a profile's cells of a table, by the names of their rows. */
  static Map<String, String> column(String table, Profile profile) {
    int column = List.of(Profile.FOOT, Profile.BIKE, Profile.CAR).indexOf(profile) + 1;
    return TAGS.lines(table).stream()
        .skip(1)
        .map(line -> line.split(" +", -1))
        .collect(Collectors.toMap(row -> row[0], row -> row[column]));
  }

  /** Returns a test for whether an element has any of the tags {@code KEY=V1,V2} of an entry. */
  static Predicate<Map<String, String>> anyOf(String entry) {
    Predicate<Map<String, String>> any = tags -> false;
    for (Map.Entry<String, Set<String>> tag :
        TAGS.pairs(entry, values -> Set.of(values.split(",", -1))).entrySet()) {
      any = any.or(tags -> tag.getValue().contains(tags.getOrDefault(tag.getKey(), "")));
    }
    return any;
  }

  /** Splits a tag's value at its semicolons. */
  static List<String> split(String value) {
    return value.indexOf(';') < 0
        ? List.of(value.strip())
        : Arrays.stream(value.split(";", -1)).map(String::strip).toList();
  }
}
