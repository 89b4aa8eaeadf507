package org.beerpath.io.internal.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The words, patterns and tables of a resource, by name.
 *
 * <p>An entry is {@code NAME = TEXT}, and goes on over the indented lines that follow. A line that
 * starts with # is a comment. Parsing is one scan with no regular expression, as it delays
 * start-up.
 */
public final class Vocabulary {
  private final Map<String, List<String>> entries = new HashMap<>();

  /** Reads a resource in the package of a class. */
  public Vocabulary(Class<?> beside, String resource) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(resource), resource)) {
      List<String> entry = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        int start = 0;
        if (!line.isBlank() && Character.isLetter(line.charAt(0))) {
          start = line.indexOf('=') + 1;
          entry = new ArrayList<>();
          entries.put(line.substring(0, start - 1).strip(), entry);
        }
        if (!line.startsWith("#") && !line.substring(start).isBlank()) {
          entry.add(line.substring(start).strip());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the lines of an entry, which must exist but may be empty. */
  public List<String> lines(String name) {
    return Objects.requireNonNull(entries.get(name), name);
  }

  /** Returns the words of an entry, which single spaces part, in their order. */
  public List<String> words(String name) {
    return lines(name).isEmpty()
        ? List.of()
        : List.of(String.join(" ", lines(name)).split(" ", -1));
  }

  public Set<String> set(String name) {
    return Set.copyOf(words(name));
  }

  /** Returns the words {@code KEY=VALUE} of an entry, in their order. */
  public <T> Map<String, T> pairs(String name, Function<String, T> value) {
    Map<String, T> pairs = new LinkedHashMap<>();
    for (String word : words(name)) {
      int equals = word.indexOf('=');
      pairs.put(word.substring(0, equals), value.apply(word.substring(equals + 1)));
    }
    return pairs;
  }

  /** Returns the constant that each word means, from the entries {@code NAME.CONSTANT}. */
  public <E extends Enum<E>> Map<String, E> meanings(String name, E[] constants) {
    Map<String, E> meanings = new HashMap<>();
    for (E constant : constants) {
      for (String word : words(name + "." + constant)) {
        E other = meanings.put(word, constant);
        assert other == null : word + " has two meanings in " + name;
      }
    }
    return meanings;
  }
}
