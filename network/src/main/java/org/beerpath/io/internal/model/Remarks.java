package org.beerpath.io.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.Unit;

/**
 * What a reader has to say about a network.
 *
 * @param format the file's format, for people
 * @param notes warnings, each a sentence
 * @param counts figures by snake_case name, in the order in which they were first counted
 * @param facts how the file was read, such as the column that served as {@code edges.weight}
 */
public record Remarks(
    String format,
    Unit unit,
    List<String> notes,
    Map<String, Long> counts,
    Map<String, String> facts) {
  /** Who travels on an OpenStreetMap network. Its format ends with that, in files of any age. */
  public Optional<Profile> profile() {
    for (Profile profile : Profile.values()) {
      if (format.endsWith(", " + profile.name().toLowerCase(Locale.ROOT))) {
        return Optional.of(profile);
      }
    }
    return Optional.empty();
  }
}
