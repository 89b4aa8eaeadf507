package org.beerpath.io.internal.format.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beerpath.io.input.Profile;

/** The tables of tags, for each profile. docs/osm.md shows them, and a test holds the two equal. */
final class TagRules {
  /**
   * Speeds in km/h by the value of highway. In brackets: closed unless a tag opens it to this very
   * mode, as bicycle=yes does. A dash: always closed, as is any value that is not listed. The last
   * three rows also stand for ways that are no highways, such as man_made=pier.
   */
  static final String HIGHWAYS =
      """
      highway         foot  bike  car
      motorway        (5)   (18)  110
      motorway_link   (5)   (18)  60
      trunk           5     18    80
      trunk_link      5     18    50
      primary         5     18    65
      primary_link    5     18    45
      secondary       5     18    55
      secondary_link  5     18    40
      tertiary        5     18    45
      tertiary_link   5     18    35
      unclassified    5     18    35
      residential     5     18    30
      road            5     15    20
      living_street   5     10    10
      service         5     15    15
      track           5     12    15
      busway          (5)   (18)  (30)
      cycleway        5     18    -
      path            5     12    -
      bridleway       5     (8)   -
      pedestrian      5     (10)  (10)
      footway         5     (10)  -
      corridor        5     (5)   -
      elevator        2     (2)   -
      steps           3     (2)   -
      platform        5     (5)   -
      pier            5     (10)  (10)
      parking         5     10    10
      """;

  /** Who passes a barrier that has no access tags. The last row is for all other values. */
  static final String BARRIERS =
      """
      barrier                foot  bike  car
      gate                   yes   yes   yes
      lift_gate              yes   yes   yes
      swing_gate             yes   yes   yes
      sliding_gate           yes   yes   yes
      bump_gate              yes   yes   yes
      toll_booth             yes   yes   yes
      border_control         yes   yes   yes
      cattle_grid            yes   yes   yes
      height_restrictor      yes   yes   yes
      sally_port             yes   yes   yes
      arch                   yes   yes   yes
      entrance               yes   yes   yes
      kerb                   yes   yes   yes
      no                     yes   yes   yes
      stile                  yes   -     -
      turnstile              yes   -     -
      full-height_turnstile  yes   -     -
      kissing_gate           yes   -     -
      fence                  -     -     -
      wall                   -     -     -
      hedge                  -     -     -
      other                  yes   yes   -
      """;

  /** A cell of {@link #HIGHWAYS}. */
  record Highway(double speed, boolean open) {}

  private TagRules() {}

  /** Returns the rows of {@link #HIGHWAYS} that are not always closed to a profile. */
  static Map<String, Highway> highways(Profile profile) {
    return column(HIGHWAYS, profile).entrySet().stream()
        .filter(row -> !row.getValue().equals("-"))
        .collect(Collectors.toMap(Map.Entry::getKey, row -> highwayOf(row.getValue())));
  }

  private static Highway highwayOf(String cell) {
    return new Highway(Double.parseDouble(cell.replaceAll("[()]", "")), !cell.startsWith("("));
  }

  /** Returns a profile's cells of a table, by the names of their rows. */
  static Map<String, String> column(String table, Profile profile) {
    int column = List.of(Profile.FOOT, Profile.BIKE, Profile.CAR).indexOf(profile) + 1;
    return table
        .lines()
        .skip(1)
        .map(line -> line.split(" +", -1))
        .collect(Collectors.toMap(row -> row[0], row -> row[column]));
  }

  /** Splits a tag's value at its semicolons. */
  static List<String> split(String value) {
    return value.indexOf(';') < 0
        ? List.of(value.strip())
        : Arrays.stream(value.split(";", -1)).map(String::strip).toList();
  }
}
