package org.beerpath.benchmarks;

import static org.beerpath.benchmarks.Yardstick.FLOOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;

/** The tables of the separator engine. All need real data. */
final class RoadSuite {
  static final String NEW_YORK = "roads/new-york";

  private static final String MOSCOW = "roads/moscow";
  private static final String PLOT_TITLE = "New York: time of one beer distance";
  private static final Yardstick DIJKSTRA = Yardstick.dijkstra(NEW_YORK);
  private static final Probe CALL = query("beerDistance");
  private static final Probe BULK = query("beerDistances");
  private static final Probe PATH = query("beerPath");
  private static final Probe CAR = Probe.of(CarBenchmark.class, "beerDistance");
  private static final Probe BUILD = Probe.of(BuildBenchmark.class, "build").on(NEW_YORK);
  private static final Probe ONE_BUILD = Probe.of(ScaleBenchmark.class, "beerDistance").withHeap(9);
  private static final List<String> BUDGETS =
      List.of(
          "min",
          "60000000",
          "80000000",
          "125000000",
          "180000000",
          "240000000",
          "320000000",
          "default");

  /** The Dijkstra ranks are two to these powers. New York has just over 2^18 vertices. */
  private static final List<Integer> RANK_POWERS = List.of(2, 4, 6, 8, 10, 12, 14, 16, 18);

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

  static List<Row> rows() {
    return needingData(
        List.of(
            Row.figure("vectors in use", () -> BeerIndex.usesVectors() ? "yes" : "no"),
            Row.time("floor", FLOOR.probe()),
            Row.time("beer distance, one call", CALL, FLOOR),
            Row.time("beer distance, bulk", BULK, FLOOR),
            Row.time("both distances and the store, bulk", query("trips"), FLOOR),
            Row.time("no vector module: one call", CALL.withoutVectors(), FLOOR),
            Row.time("no vector module: bulk", BULK.withoutVectors(), FLOOR),
            Row.time("the two ends of an edge", query("neighbours"), FLOOR),
            Row.time("budget of 125 MB: one call", CALL.with("memory", "125000000"), FLOOR),
            Row.time("`min`: one call", CALL.with("memory", "min"), FLOOR),
            Row.time("Moscow: one call", ONE_BUILD.on(MOSCOW), FLOOR).needing(MOSCOW),
            Row.time("Liechtenstein by car, by ids: one call", CAR, FLOOR)
                .needing(CarBenchmark.LIECHTENSTEIN),
            Row.time("Dijkstra", DIJKSTRA.probe()),
            Row.time("beer path", PATH, DIJKSTRA),
            Row.time("single source, all values read", query("singleSource"), DIJKSTRA),
            Row.time("build, ordering included", BUILD, DIJKSTRA),
            Row.time("new stores", road("newStores"), DIJKSTRA),
            size("index", NEW_YORK, "default"),
            size("index with `min`", NEW_YORK, "min")));
  }

  static List<Row> stops() {
    return needingData(
        List.of(
            Row.time("Dijkstra", DIJKSTRA.probe()),
            Row.time("5 best of 2,643 stores", road("fiveBest"), DIJKSTRA),
            Row.time("best of 100 named stores", road("bestOfSubset"), DIJKSTRA),
            Row.time("new weights everywhere", road("newWeights"), DIJKSTRA),
            Row.time("floor", FLOOR.probe()),
            Row.time("a cell of a 1,000 by 1,000 matrix", road("matrix"), FLOOR),
            Row.time(
                "one lookup of opening hours",
                Probe.of(HoursBenchmark.class, "start").with("distinct", "4096"))));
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
            Row.time("beerpath: path", PATH, new Yardstick(unit, hopper)),
            Row.time(
                "beerpath: first build",
                ONE_BUILD.per("buildNanos"),
                new Yardstick(unit, hopper.per("buildNanos"))),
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
    return needingData(rows);
  }

  /** The full {@link Country} takes minutes to build, so it has a suite to itself. */
  static List<Row> country() {
    List<Row> rows = new ArrayList<>(List.of(Row.time("floor", FLOOR.probe())));
    for (int side : List.of(2, 6)) {
      rows.addAll(built(side + " by " + side, ONE_BUILD.on(NEW_YORK + "*" + side).withHeap(16)));
    }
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
    rows.add(Row.derived("plot", RoadSuite::plotBudgets));
    return needingData(rows);
  }

  private static String plotBudgets(Meter meter) {
    return TimePlot.write(
        "road-budgets.svg",
        PLOT_TITLE,
        new TimePlot.Axis("index, MB", 50, Integer::toString),
        BUDGETS.stream()
            .map(
                memory ->
                    new TimePlot.Point(
                        megabytes(NEW_YORK, memory), meter.nanos(CALL.with("memory", memory))))
            .toList());
  }

  /** The last row draws the others into the working directory. */
  static List<Row> ranks() {
    List<Row> rows = new ArrayList<>(List.of(Row.time("floor", FLOOR.probe())));
    for (int power : RANK_POWERS) {
      rows.add(Row.time("rank " + rank(power), ofRank(power), FLOOR));
    }
    rows.add(Row.derived("plot", RoadSuite::plotRanks));
    return needingData(rows);
  }

  private static String rank(int power) {
    return String.format(Locale.ROOT, "%,d", 1 << power);
  }

  private static Probe ofRank(int power) {
    return Probe.of(RankBenchmark.class, "beerDistance").with("power", Integer.toString(power));
  }

  private static String plotRanks(Meter meter) {
    return TimePlot.write(
        "road-ranks.svg",
        PLOT_TITLE,
        new TimePlot.Axis("Dijkstra rank of the target", 2, RoadSuite::rank),
        RANK_POWERS.stream()
            .map(power -> new TimePlot.Point(power, meter.nanos(ofRank(power))))
            .toList());
  }
}
