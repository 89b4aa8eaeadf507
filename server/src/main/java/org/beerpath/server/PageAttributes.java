package org.beerpath.server;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beerpath.io.Request;
import org.beerpath.io.Store;
import org.beerpath.io.output.JsonObject;

/** The attributes on which the page offers a condition. One pass over the stores finds them. */
final class PageAttributes {
  private static final int KEYS = 40;
  private static final int VALUES = 12;

  /** OpenStreetMap's tags that say who or where a store is, or who mapped it. */
  private static final Pattern NO_CHOICE =
      Pattern.compile(
          "(addr|contact|ref|source|check_date|survey|name|alt_name|old_name|website|url|phone|fax"
              + "|email|note|fixme|description|opening_hours|amenity|image)(:.*)?|.*wiki.*");

  private PageAttributes() {}

  /** The commonest keys among the stores of some categories, each with its commonest values. */
  static Reply list(Exchange exchange) {
    Snapshot snapshot = exchange.snapshot();
    Query query = new Query(exchange, List.of("category"));
    Map<String, Integer> keys = new HashMap<>();
    Map<String, Map<String, Integer>> values = new HashMap<>();
    for (Store store : snapshot.router().select(Request.parse(query).filter()).stores()) {
      exchange.deadline().check();
      store
          .attributes()
          .forEach(
              (key, value) -> {
                keys.merge(key, 1, Integer::sum);
                values.computeIfAbsent(key, k -> new HashMap<>()).merge(value, 1, Integer::sum);
              });
    }
    boolean osm = Page.isOsm(snapshot);
    Stream<JsonObject> attributes =
        commonestFirst(keys)
            .filter(key -> !(osm && NO_CHOICE.matcher(key).matches()))
            .limit(KEYS)
            .sorted()
            .map(
                key ->
                    new JsonObject()
                        .put("key", key)
                        .put(
                            "values",
                            commonestFirst(values.getOrDefault(key, Map.of())).limit(VALUES)));
    return exchange.reply(new JsonObject().put("attributes", attributes));
  }

  private static Stream<String> commonestFirst(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey);
  }
}
