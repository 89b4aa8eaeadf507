package org.beerpath.benchmarks;

import static org.beerpath.benchmarks.Yardstick.FLOOR;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.Engine;

/** The tables of the separator engine. All need real data. */
final class RoadSuite {
  static final String NEW_YORK = "roads/new-york";

  private static final Yardstick DIJKSTRA = Yardstick.dijkstra(NEW_YORK);
  private static final Probe CALL = query("beerDistance");
  private static final Probe BULK = query("beerDistances");
  private static final Probe PATH = query("beerPath");
  private static final Probe BUILD = Probe.of(BuildBenchmark.class, "build").on(NEW_YORK);
  private static final Probe ONE_BUILD = Probe.of(ScaleBenchmark.class, "beerDistance");
  private static final List<String> BUDGETS =
      List.of(
          "min",
          "50000000",
          "60000000",
          "80000000",
          "120000000",
          "180000000",
          "240000000",
          "default");

  private RoadSuite() {}

  private static Probe query(String method) {
    return Probe.of(QueryBenchmark.class, method).on(NEW_YORK);
  }

  private static List<Row> needingData(List<Row> rows) {
    return rows.stream().map(row -> row.needing(NEW_YORK)).toList();
  }

  private static double megabytes(String network, String memory) {
    return (double) SavedIndexes.get(network, Engine.AUTO, memory).sizeInBytes() / 1e6;
  }

  private static Row size(String name, String network, String memory) {
    return Row.figure(name, () -> Row.rounded(megabytes(network, memory)) + " MB");
  }

  private static Row size(String name, Probe prepared) {
    return Row.derived(
        name, meter -> Row.rounded(meter.nanos(prepared.per("bytes")) / 1e6) + " MB");
  }

  static List<Row> targets() {
    return needingData(
        List.of(
            Row.time("floor", FLOOR.probe()),
            Row.time("beer distance, one call", CALL, FLOOR).atMost(15),
            Row.time("beer distance, bulk", BULK, FLOOR).atMost(8),
            Row.time("both distances and the store, bulk", query("trips"), FLOOR),
            Row.time("beer distance between neighbours", query("neighbours"), FLOOR),
            Row.time("Dijkstra", DIJKSTRA.probe()),
            Row.time("beer path", PATH, DIJKSTRA).atMost(0.0005),
            Row.time("single source, all values read", query("singleSource"), DIJKSTRA).atMost(0.1),
            Row.time("beer distance with `min`", CALL.with("memory", "min"), DIJKSTRA)
                .atMost(0.0005),
            Row.time("build, ordering included", BUILD, DIJKSTRA).atMost(110),
            size("index", NEW_YORK, "default").atMost(300),
            size("index with `min`", NEW_YORK, "min").atMost(50)));
  }

  static List<Row> stops() {
    return needingData(
        List.of(
            Row.time("Dijkstra", DIJKSTRA.probe()),
            Row.time("5 best of 2,643 stores", road("fiveBest"), DIJKSTRA).atMost(0.002),
            Row.time("best of 100 named stores", road("bestOfSubset"), DIJKSTRA).atMost(0.001),
            Row.time("new stores", road("newStores"), DIJKSTRA).atMost(8),
            Row.time("new weights everywhere", road("newWeights"), DIJKSTRA).atMost(8),
            Row.time("floor", FLOOR.probe()),
            Row.time("a cell of a 1,000 by 1,000 matrix", road("matrix"), FLOOR).atMost(1)));
  }

  private static Probe road(String method) {
    return Probe.of(RoadBenchmark.class, method);
  }

  static List<Row> peers() {
    Probe hopper = Probe.of(GraphHopperBenchmark.class, "beerPath");
    Probe table = Probe.of(TableBenchmark.class, "call");
    String unit = "of GraphHopper's";
    return needingData(
        List.of(
            Row.time("GraphHopper: path", hopper),
            Row.time("GraphHopper: first build", hopper.per("buildNanos")),
            size("GraphHopper: index", hopper),
            Row.time("beerpath: path", PATH, new Yardstick(unit, hopper)).atMost(1 / 30.0),
            Row.time(
                    "beerpath: first build",
                    ONE_BUILD.per("buildNanos"),
                    new Yardstick(unit, hopper.per("buildNanos")))
                .atMost(1 / 6.0),
            Row.time("table, 100 stores: one call", table, FLOOR),
            Row.time("table, 100 stores: build", table.per("buildNanos")),
            size("table, 100 stores: index", table)));
  }

  static List<Row> networks() {
    List<Row> rows = new ArrayList<>(List.of(Row.time("floor", FLOOR.probe())));
    for (String count : List.of("1", "100", "26000")) {
      rows.add(
          Row.time(
              "New York, stores " + count + ": one call", CALL.on(NEW_YORK + "@" + count), FLOOR));
    }
    for (String name : List.of("rome", "california", "moscow")) {
      rows.addAll(built(name, ONE_BUILD.on("roads/" + name)));
    }
    rows.add(
        Row.time(
            "New York: first build, one thread", ONE_BUILD.with("threads", "1").per("buildNanos")));
    rows.add(Row.time("New York: first build, two threads", ONE_BUILD.per("buildNanos")));
    rows.addAll(built("ten New Yorks", ONE_BUILD.on(NEW_YORK + "*10")));
    return needingData(rows);
  }

  private static List<Row> built(String name, Probe probe) {
    return List.of(
        Row.time(name + ": one call", probe, FLOOR),
        Row.time(name + ": first build", probe.per("buildNanos")),
        size(name + ": index", probe));
  }

  /** The last row draws the others into the working directory. */
  static List<Row> budgets() {
    List<Row> rows = new ArrayList<>();
    for (String memory : BUDGETS) {
      rows.add(
          Row.time(
              "`--memory " + memory.replaceFirst("0{6}$", " MB") + "`",
              CALL.with("memory", memory)));
    }
    rows.add(Row.derived("plot", RoadSuite::plot));
    return needingData(rows);
  }

  private static String plot(Meter meter) {
    List<TradeOffPlot.Point> points =
        BUDGETS.stream()
            .map(
                memory ->
                    new TradeOffPlot.Point(
                        megabytes(NEW_YORK, memory), meter.nanos(CALL.with("memory", memory))))
            .toList();
    try {
      String svg = TradeOffPlot.of("New York: time of one beer distance", points);
      return Files.writeString(Path.of("road-budgets.svg"), svg).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
