package org.beerpath.io.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.beerpath.io.Changes;
import org.beerpath.io.Errand;
import org.beerpath.io.Info;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.RouterBuilder;
import org.beerpath.io.Store;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;

/**
 * A small {@code .beer} file that each release saves, for later releases to open. Run against a
 * release's jar, {@link #main} writes the samples and their answers, so this uses the released API
 * alone. Each sample is saved with closed stores and closed roads.
 */
enum RouterSample {
  /** Turn restrictions, one-way and destination roads, and stores at and between junctions. */
  CAR,
  /** The same town, where only cafes and pubs count unless a query says otherwise. */
  FOOT,
  /** An undirected table of decimal weights, with stores given as points. */
  TABLE,
  /** {@link #CAR} with opening hours, stop costs, street names and restrictions via ways. */
  CAR_HOURS,
  /**
   * {@link #TABLE} in seconds, with opening hours, stop costs and a weight for the way off road.
   */
  TABLE_HOURS;

  static final Path FOLDER =
      Path.of(System.getProperty("beerpath.root", "."))
          .resolve("router/src/test/resources/org/beerpath/io/released");

  /** In place of a category: the stores that count by default. */
  static final String ANY = "any";

  private static final Path INPUTS = FOLDER.resolve("inputs");
  private static final List<String> PLACES =
      List.of(
          "11",
          "21",
          "22",
          "24",
          "33",
          "41",
          "61",
          "71",
          "81",
          "82",
          "50.002920,10.002786",
          "50.005564,10.005566",
          "50.002727,10.007360");

  private static final LocalDateTime FRIDAY = LocalDateTime.of(2026, 12, 18, 16, 55);

  /** The errands whose answers are recorded, by name. */
  static final Map<String, Errand> ERRANDS =
      Map.of(
          "open", Errand.of().departing(FRIDAY),
          "holiday",
              Errand.of()
                  .visit("pub")
                  .departing(FRIDAY.plusHours(2))
                  .holidays(List.of(LocalDate.from(FRIDAY))),
          "in-order", Errand.of().visit("pub").visit("cafe").departing(FRIDAY),
          "any-order", Errand.of().visit("pub").visit("charging_station").visit("cafe").anyOrder(),
          "reach", Errand.of().visit("cafe", "charging_station").visit("pub").within(40));

  /** The samples that a release saved. */
  static List<RouterSample> of(String release) {
    return release.equals("0.1.0") ? List.of(CAR, FOOT, TABLE) : List.of(values());
  }

  boolean isTable() {
    return this == TABLE || this == TABLE_HOURS;
  }

  boolean hasHours() {
    return this == CAR_HOURS || this == TABLE_HOURS;
  }

  /** Writes each sample, and its answers, into the folder that is named. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (RouterSample sample : values()) {
      Path file = folder.resolve(sample + ".beer");
      sample
          .withStores()
          .update(closeRoads().closeStore("node/105").closeStore("node/106"))
          .save(file);
      Router saved = Router.open(file);
      Router bare = sample.withoutStores().update(closeRoads());
      sample.record(saved, bare, folder.resolve(sample + "-saved"));
      sample.record(update(saved), bare.update(changeRoads()), folder.resolve(sample + "-updated"));
    }
  }

  private Router withStores() throws IOException {
    String stores =
        isTable()
            ? INPUTS.resolve(hasHours() ? "stores-with-hours.csv" : "stores.csv").toString()
            : "amenity=pub,cafe,charging_station";
    ReadOptions options = options().withStores(stores);
    RouterBuilder builder = Router.builder(network());
    return (this == TABLE_HOURS ? builder.offRoad(0.5) : builder)
        .options(hasHours() ? options.withStopCost("stay") : options)
        .prepare(List.of("pub"))
        .categories(this == FOOT ? List.of("cafe", "pub") : List.of())
        .open();
  }

  private Router withoutStores() throws IOException {
    return Router.open(network(), isTable() ? options() : options().withStores("amenity=none"));
  }

  private Path network() {
    return INPUTS.resolve(
        isTable() ? "edges.csv" : hasHours() ? "town-with-hours.osm" : "town.osm");
  }

  private ReadOptions options() {
    if (!isTable()) {
      return ReadOptions.defaults().withProfile(this == FOOT ? Profile.FOOT : Profile.CAR);
    }
    ReadOptions options = ReadOptions.defaults().withNodes(INPUTS.resolve("nodes.csv"));
    return hasHours() ? options.withUnit(Unit.SECONDS) : options;
  }

  private static Changes closeRoads() {
    double closed = Double.POSITIVE_INFINITY;
    return new Changes().weight("22", "32", closed).weight("13", "14", closed).bothWays();
  }

  /** The road from 23 to 24 holds two stores, and the one from 13 to 14 stays closed. */
  private static Changes changeRoads() {
    return new Changes()
        .reopenEdge("22", "32")
        .weight("23", "24", 31.25)
        .weight("11", "21", 7)
        .bothWays();
  }

  /** Reopens a road and a store, changes weights, closes a store, and adds two. */
  static Router update(Router router) throws IOException {
    return router.update(
        changeRoads()
            .openStore("node/105")
            .closeStore("node/22")
            .openStore("31")
            .openStores(INPUTS.resolve("new-store.csv")));
  }

  /** All that a file holds beside its weights. */
  static List<String> contents(Router router) {
    Info info = router.info();
    List<String> lines = new ArrayList<>();
    lines.add("%d vertices, %d edges".formatted(info.vertices(), info.edges()));
    lines.add("directed " + info.directed() + ", " + router.unit() + ", " + router.coordinates());
    lines.add("from " + info.format() + ", by " + router.engine() + ", snap " + info.maxSnap());
    lines.add("categories " + router.categories() + ", prepared " + info.preparedCategories());
    lines.add(info.stores() + " stores count");
    info.counts().forEach((name, count) -> lines.add(name + " " + count));
    router.allStores().stream()
        .map(
            store ->
                String.format(
                    Locale.ROOT,
                    "store %s \"%s\" %s %s at %.6f,%.6f, %.1f m off",
                    store.id(),
                    store.name().orElse(""),
                    store.categories(),
                    store.isOpen() ? "open" : "closed",
                    store.point().orElseThrow().y(),
                    store.point().orElseThrow().x(),
                    store.snapDistance()))
        .forEach(lines::add);
    for (Store store : router.allStores()) {
      lines.add(
          String.format(
              Locale.ROOT,
              "store %s costs %.2f, %.2f off road, hours \"%s\"",
              store.id(),
              store.stopCost(),
              store.offRoadCost(),
              store.hours().orElse("")));
    }
    if (router.route("11", "41").hasStreets()) {
      for (String to : PLACES) {
        lines.add(
            "streets to "
                + to
                + " "
                + router.route("11", to).streets().stream()
                    .map(street -> street.name().orElse("-"))
                    .toList());
      }
    }
    return lines;
  }

  static Router select(Router router, String category) {
    return category.equals(ANY)
        ? router
        : router.select(StoreFilter.standard().categories(List.of(category)));
  }

  /**
   * Writes the contents, and a row for each trip. Its distance comes from the network with no
   * stores, because 0.1.0 let a turn at a store shorten it. Its stores are all the equally good.
   */
  private void record(Router router, Router bare, Path stem) throws IOException {
    Files.write(Path.of(stem + ".txt"), contents(router));
    List<String> rows = new ArrayList<>();
    rows.add("category\tfrom\tto\tstatus\tdistance\tbeer_distance\tstores");
    for (String category : List.of(ANY, "pub", "cafe")) {
      Router selected = select(router, category);
      for (String from : PLACES) {
        for (String to : PLACES) {
          Route route = selected.route(from, to, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
          String best =
              route.stops().stream()
                  .filter(stop -> stop.beerDistance() <= route.beerDistance() + 0.002)
                  .map(stop -> stop.store().id())
                  .collect(Collectors.joining(" "));
          rows.add(
              String.format(
                  Locale.ROOT,
                  "%s\t%s\t%s\t%s\t%.4f\t%.4f\t%s",
                  category,
                  from,
                  to,
                  route.status().label(),
                  bare.route(from, to).distance(),
                  route.beerDistance(),
                  best.isEmpty() ? "-" : best));
        }
      }
    }
    Files.write(Path.of(stem + ".tsv"), rows);
    if (hasHours()) {
      Files.write(Path.of(stem + "-errands.tsv"), errands(router));
    }
  }

  private static List<String> errands(Router router) {
    List<String> rows = new ArrayList<>(List.of("errand\tfrom\tto\tstatus\tbeer_distance"));
    new TreeMap<>(ERRANDS)
        .forEach(
            (name, errand) -> {
              for (String from : PLACES) {
                for (String to : PLACES) {
                  Route route = router.route(from, to, errand);
                  rows.add(
                      String.format(
                          Locale.ROOT,
                          "%s\t%s\t%s\t%s\t%.4f",
                          name,
                          from,
                          to,
                          route.status().label(),
                          route.beerDistance()));
                }
              }
            });
    return rows;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
