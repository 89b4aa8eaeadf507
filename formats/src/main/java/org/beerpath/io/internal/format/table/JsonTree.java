package org.beerpath.io.internal.format.table;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.format.text.Json;
import org.beerpath.io.internal.format.text.Numbers;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * A JSON object or array, whole in memory.
 *
 * @param names those of an object's members; none for an array
 * @param values each a tree, or the text of a scalar, which is empty for null
 */
record JsonTree(long line, boolean isArray, List<String> names, List<Object> values) {
  /** Objects that only wrap a record's fields, and add nothing to their names. */
  private static final Set<String> WRAPPERS = Set.of("properties", "attributes", "fields", "tags");

  /** The name of an object is repeated in each of its members, so a long one is skipped. */
  private static final int LONGEST_PREFIX = 100;

  /** Returns a file's one object or array; or an array of its values, as in JSON Lines. */
  static JsonTree read(Source source) throws IOException {
    List<Object> top = new ArrayList<>();
    int[] count = {0};
    Json.read(source, "", json -> top.add(read(json, count)));
    return top.size() == 1 && top.get(0) instanceof JsonTree only
        ? only
        : new JsonTree(1, true, List.of(), top);
  }

  private static Object read(Json json, int[] count) throws IOException {
    if (++count[0] > InputLimits.JSON_VALUES) {
      throw json.error(
          "there are more values than the limit of " + InputLimits.JSON_VALUES + "; use CSV");
    } else if (!json.token().isStructStart()) {
      return json.cell();
    }
    long line = json.line();
    boolean array = json.token() == JsonToken.START_ARRAY;
    List<String> names = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    for (boolean more = json.enter(); more; more = json.next()) {
      if (!array) {
        names.add(Texts.clean(json.name()));
      }
      values.add(read(json, count));
    }
    return new JsonTree(line, array, List.copyOf(names), List.copyOf(values));
  }

  /** The value of a member, or an empty text. */
  Object get(String name) {
    int index = names.indexOf(name);
    return index < 0 ? "" : values.get(index);
  }

  /** The values that are arrays, or else those that are objects. */
  List<JsonTree> children(boolean arrays) {
    List<JsonTree> children = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof JsonTree tree && tree.isArray == arrays) {
        children.add(tree);
      }
    }
    return children;
  }

  /** The texts of the values that are scalars, and an empty one for each other. */
  List<String> texts() {
    return values.stream().map(value -> value instanceof String text ? text : "").toList();
  }

  /**
   * Lays an object out as cells. A nested member is called {@code outer.inner}, and a list is its
   * items between semicolons.
   *
   * @param listed takes the members of objects in lists, such as a charger's plugs
   */
  void flatten(String prefix, Map<String, String> cells, Map<String, String> listed) {
    for (int i = 0; i < names.size(); i++) {
      String name = prefix + names.get(i);
      if (!(values.get(i) instanceof JsonTree tree)) {
        cells.merge(name, (String) values.get(i), (old, more) -> old.isEmpty() ? more : old);
      } else if (tree.isArray) {
        tree.flattenList(name, cells, listed);
      } else if (tree.get("type").equals("Point")
          && tree.get("coordinates") instanceof JsonTree at) {
        cells.put(name, at.isPair() ? at.wellKnownText() : "");
      } else if (name.length() < LONGEST_PREFIX) {
        tree.flatten(WRAPPERS.contains(name) ? "" : name + ".", cells, listed);
      }
    }
  }

  private void flattenList(String name, Map<String, String> cells, Map<String, String> listed) {
    List<JsonTree> objects = children(false);
    List<String> texts = texts();
    if (isPair() && texts.get(0).contains(".") && texts.get(1).contains(".")) {
      boolean lonFirst = name.toLowerCase(Locale.ROOT).matches(".*(coordinates|l(on|ng).?lat)");
      cells.put(name, lonFirst ? wellKnownText() : texts.get(0) + ", " + texts.get(1));
      cells.put(name + ".1", texts.get(0));
      cells.put(name + ".2", texts.get(1));
    } else if (objects.isEmpty()) {
      cells.put(name, texts.stream().filter(t -> !t.isEmpty()).collect(Collectors.joining(";")));
    } else if (name.length() < LONGEST_PREFIX) {
      Map<String, Set<String>> joined = new LinkedHashMap<>();
      for (JsonTree object : objects) {
        Map<String, String> own = new LinkedHashMap<>();
        object.flatten(name + ".", own, own);
        own.values().removeIf(String::isEmpty);
        own.forEach(
            (key, text) -> joined.computeIfAbsent(key, k -> new LinkedHashSet<>()).add(text));
      }
      joined.forEach((key, items) -> listed.put(key, String.join(";", items)));
    }
  }

  /** Whether this is two numbers, perhaps with a height. */
  private boolean isPair() {
    return (values.size() == 2 || values.size() == 3)
        && texts().stream().allMatch(text -> Double.isFinite(Numbers.parse(text)));
  }

  private String wellKnownText() {
    return "POINT(" + values.get(0) + " " + values.get(1) + ")";
  }
}
