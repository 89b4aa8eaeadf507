package org.beerpath.benchmarks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Filters, rankings, opening hours and errands on the {@link Region}, beside a plain trip. */
final class RegionSuite {
  private RegionSuite() {}

  static List<Row> rows() {
    if (Region.file().isEmpty()) {
      return List.of(Row.figure("the region", () -> "skipped: BEERPATH_REGION names no file"));
    }
    return Stream.of(
            nearAndFar("a plain trip", "plain"),
            nearAndFar("a restaurant", "restaurant"),
            nearAndFar("fuel", "fuel"),
            nearAndFar("any store but a random tenth", "allButATenth"),
            nearAndFar("the five best of all", "fiveBest"),
            nearAndFar("a restaurant that is open", "openRestaurant"),
            nearAndFar("atm, supermarket, restaurant", "inOrder"),
            nearAndFar("the same in any order", "anyOrder"),
            Stream.of(row("a route with its line", "line", "far")),
            Stream.of(
                journey("a range of 60 km, by chargers", "range"),
                journey("the same with their power", "power"),
                journey("a row of CSV", "row"),
                journey("the same with its lengths", "rowWithLengths"),
                journey("1,000 by 1,000 plain ways, with metres", "table")),
            Stream.of(
                Row.time(
                    "change: close a store, and ask one trip",
                    Probe.of(ChangeBenchmark.class, "closeStore")),
                Row.time(
                    "change: close a road, and ask one trip",
                    Probe.of(ChangeBenchmark.class, "closeRoad")),
                Row.time(
                    "change: a trip with no labels",
                    Probe.of(ChangeBenchmark.class, "withoutLabels"))))
        .flatMap(Function.identity())
        .toList();
  }

  private static Row journey(String question, String method) {
    return Row.time("journey: " + question, Probe.of(JourneyBenchmark.class, method));
  }

  private static Stream<Row> nearAndFar(String question, String method) {
    return Stream.of(row(question, method, "near"), row(question, method, "far"));
  }

  private static Row row(String question, String method, String length) {
    Probe probe = Probe.of(RegionBenchmark.class, method).with("length", length);
    return Row.time(length + ": " + question, probe);
  }
}
