package org.beerpath.io.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.beerpath.io.Changes;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A {@code .beer} file that a release saved opens whole, and gives the weights that it gave. */
class ReleasedFilesTest {
  private static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

  /**
   * Weights that we compute may be rounded to a step: half a thousandth of a second on each of
   * forty roads, or half a hundredth at each of the four points where a trip cuts a table's roads.
   */
  private static final double ROUNDING = 0.02;

  @TempDir Path scratch;

  static Stream<Arguments> samples() {
    return RELEASES.stream()
        .flatMap(release -> RouterSample.of(release).stream().map(s -> arguments(release, s)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void opensUpdatesAndIsSavedAgain(String release, RouterSample sample) throws IOException {
    Router opened = Router.open(file(release, sample + ".beer"));
    for (Router router : List.of(opened, savedAgain(opened))) {
      checkWhole(router, release, sample, "saved");
      Router updated = RouterSample.update(router);
      checkWhole(updated, release, sample, "updated");
      checkWhole(savedAgain(updated), release, sample, "updated");
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void opensWithAnotherEngineOrBudget(String release, RouterSample sample) throws IOException {
    Path file = file(release, sample + ".beer");
    checkTrips(Router.builder(file).smallest().open(), release, sample, "saved");
    checkTrips(Router.builder(file).engine(Engine.SEARCH).open(), release, sample, "saved");
  }

  @Test
  void aWayIsRefusedBecauseTheFileHasNone() throws IOException {
    for (String release : RELEASES) {
      Router opened = Router.open(file(release, RouterSample.CAR + ".beer"));
      for (Router router : List.of(opened, savedAgain(opened))) {
        assertThatThrownBy(() -> router.update(new Changes().speed(1, 30)))
            .hasMessageContaining("kept no ids of ways; build it again");
      }
    }
  }

  private static void checkWhole(Router router, String release, RouterSample sample, String stage)
      throws IOException {
    List<String> recorded =
        new ArrayList<>(Files.readAllLines(file(release, sample + "-" + stage + ".txt")));
    if (sample.hasHours()) { // one store has "sunrise-sunset", which 0.2.0 did not understand
      assertThat(recorded.removeAll(List.of("hours_understood 6", "hours_not_understood 1")))
          .isTrue();
      recorded.addAll(List.of("hours_understood 7", "hours_not_understood 0"));
    }
    assertThat(RouterSample.contents(router)).containsAll(recorded);
    checkTrips(router, release, sample, stage);
  }

  private static void checkTrips(Router router, String release, RouterSample sample, String stage)
      throws IOException {
    List<String> rows = Files.readAllLines(file(release, sample + "-" + stage + ".tsv"));
    assertThat(rows).hasSizeGreaterThan(500);
    Map<String, Router> selections = new HashMap<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Router selected = selections.computeIfAbsent(cells[0], c -> RouterSample.select(router, c));
      Route route = selected.route(cells[1], cells[2]);
      Trips trip = selected.trips(List.of(cells[1]), List.of(cells[2]));
      String what = sample + ", " + stage + ": " + row;
      double distance = Double.parseDouble(cells[4]);
      double beerDistance = Double.parseDouble(cells[5]);
      // A user's own weights are never rounded, and only a coordinate has a comma.
      double slack = sample.isTable() && !row.contains(",") ? 1e-9 : ROUNDING;

      assertThat(route.status().label()).as(what).isEqualTo(cells[3]);
      assertThat(trip.status(0).label()).as(what).isEqualTo(cells[3]);
      checkWeight(route.beerDistance(), beerDistance, ROUNDING, what);
      checkWeight(trip.beerDistance(0), beerDistance, ROUNDING, what);
      checkWeight(route.distance(), distance, slack, what);
      checkWeight(trip.distance(0), distance, slack, what);
      assertThat(cells[6].split(" "))
          .as(what)
          .contains(route.store().map(Store::id).orElse("-"))
          .contains(trip.store(0).map(Store::id).orElse("-"));
    }
    if (sample.hasHours()) {
      checkErrands(router, file(release, sample + "-" + stage + "-errands.tsv"));
    }
  }

  private static void checkErrands(Router router, Path answers) throws IOException {
    List<String> rows = Files.readAllLines(answers);
    assertThat(rows).hasSizeGreaterThan(500);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Route route = router.route(cells[1], cells[2], RouterSample.ERRANDS.get(cells[0]));
      String what = answers.getFileName() + ": " + row;
      assertThat(route.status().label()).as(what).isEqualTo(cells[3]);
      checkWeight(route.beerDistance(), Double.parseDouble(cells[4]), ROUNDING, what);
    }
  }

  private static void checkWeight(double found, double expected, double slack, String what) {
    if (Double.isInfinite(expected)) {
      assertThat(found).as(what).isEqualTo(expected);
    } else {
      assertThat(found).as(what).isCloseTo(expected, within(slack));
    }
  }

  private Router savedAgain(Router router) throws IOException {
    Path file = Files.createTempDirectory(scratch, "again").resolve("sample.beer");
    router.save(file);
    return Router.open(file);
  }

  private static Path file(String release, String name) {
    return RouterSample.FOLDER.resolve(release).resolve(name);
  }
}
