package org.beerpath.io.internal.format.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.format.text.Texts;

/**
 * Chooses among the parts of one file: the layers of a GIS file, the sheets of a workbook, or the
 * lists of a JSON document. The user names one as {@code NAME}, or as {@code stores=NAME} for one
 * kind of file.
 *
 * @param noun what messages call a part
 * @param all the name of each part
 * @param suitable those that could serve this kind of file, the best first
 */
public record Layers(
    Source source, InputKind kind, String noun, List<String> all, List<String> suitable) {

  /**
   * Returns the parts that the user has named for this file, or none. A bare name may be meant for
   * another file, so it counts only for a suitable part; one that this file lacks is refused where
   * there is a choice to make.
   */
  public List<String> named() throws InputException {
    List<String> own = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    for (String option : source.options().layers()) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2 || Stream.of(InputKind.values()).noneMatch(k -> isFor(k, parts))) {
        bare.add(option);
      } else if (isFor(kind, parts)) {
        own.add(parts[1]);
      }
    }
    List<String> wanted = own.isEmpty() ? bare : own;
    List<String> among = own.isEmpty() && !suitable.isEmpty() ? suitable : all;
    List<String> found = find(wanted, among);
    for (String name : wanted) {
      if (Texts.indexOf(name, all) < 0) {
        String lack =
            "has no %s %s, but only %s".formatted(noun, Texts.quote(name), Texts.list(all));
        if (own.isEmpty() ? found.isEmpty() && among.size() > 1 : !source.sharesColumns()) {
          throw source.error(lack);
        }
        source.note("it " + lack);
      }
    }
    return found;
  }

  private static boolean isFor(InputKind kind, String[] option) {
    return kind.label().equals(option[0]);
  }

  private static List<String> find(List<String> wanted, List<String> among) {
    return wanted.stream()
        .map(name -> Texts.indexOf(name, among))
        .filter(index -> index >= 0)
        .distinct()
        .map(among::get)
        .toList();
  }

  /** Returns the named parts, or else the best one, with a note if another could have served. */
  public List<String> namedOrBest() throws InputException {
    List<String> named = named();
    if (!named.isEmpty()) {
      return record(named);
    }
    List<String> candidates = suitable.isEmpty() ? all : suitable;
    if (candidates.size() > 1) {
      List<String> others = candidates.subList(1, candidates.size());
      source.note(
          "only the %s %s was read, and not %s; %s chooses"
              .formatted(noun, Texts.quote(candidates.get(0)), Texts.list(others), option()));
    }
    return record(candidates.subList(0, 1));
  }

  /** Records for {@code info} which of several parts were read, and returns them. */
  public List<String> record(List<String> read) {
    if (all.size() > 1) {
      source.fact(kind.label() + "." + noun, String.join(", ", read));
    }
    return read;
  }

  /** Words the option that chooses a part of this file. */
  public String option() {
    return "the option `layer " + kind.label() + "=NAME`";
  }
}
