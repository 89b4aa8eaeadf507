package org.beerpath.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Measures the rows of one suite, and prints each as Markdown when it is done. */
public final class Suites {
  private static final Map<String, Supplier<List<Row>>> SUITES =
      Map.ofEntries(
          Map.entry("outerplanar", OuterplanarSuite::rows),
          Map.entry("places", PlaceSuite::rows),
          Map.entry("roads", RoadSuite::rows),
          Map.entry("stops", RoadSuite::stops),
          Map.entry("region", RegionSuite::rows),
          Map.entry("peers", RoadSuite::peers),
          Map.entry("networks", RoadSuite::networks),
          Map.entry("budgets", RoadSuite::budgets),
          Map.entry("ranks", RoadSuite::ranks),
          Map.entry("country", RoadSuite::country),
          Map.entry("osm", OsmSuite::rows),
          Map.entry("osrm", OsrmSuite::rows),
          Map.entry("shapes", OuterplanarSuite::shapes),
          Map.entry("sizes", OuterplanarSuite::sizes));

  private Suites() {}

  public static void main(String[] args) {
    Supplier<List<Row>> suite = args.length == 1 || args.length == 2 ? SUITES.get(args[0]) : null;
    if (suite == null) {
      System.err.println("usage: benchmarks/run SUITE [ROWS]");
      System.err.println("suites: " + String.join(", ", new TreeSet<>(SUITES.keySet())));
      System.exit(2);
      return;
    }
    Pattern wanted = Pattern.compile(args.length == 2 ? args[1] : "");
    Meter meter = new Meter();
    System.out.println(Row.HEADER);
    for (Row row : suite.get()) {
      if (wanted.matcher(row.name()).find()) {
        System.out.println(row.measure(meter));
      }
    }
  }
}
