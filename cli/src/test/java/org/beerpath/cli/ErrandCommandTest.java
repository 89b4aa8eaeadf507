package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errands along the street a - b - c - d - e, with a minute from each to the next. */
class ErrandCommandTest {
  @TempDir Path folder;
  private Path saved;

  @BeforeEach
  void build() throws IOException {
    Path edges = file("edges.csv", "source,target,weight\na,b,60\nb,c,60\nc,d,60\nd,e,60\n");
    Path stores =
        file(
            "stores.csv",
            """
            id,category,opening_hours
            b,pub,Mo-Su 18:00-23:00; PH off
            c,atm,
            d,pub,Mo-Su 18:30-23:00
            e,bakery,when the light is on
            """);
    saved = folder.resolve("street.beer");
    Run.of("build", edges, "--stores", stores, "-o", saved).exits(0);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run route(String options) {
    return Run.of("route", saved, words("--from a --to e --format json " + options));
  }

  private static List<String> words(String line) {
    return List.of(line.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --visit atm --visit pub                                                  | c d | 240
          --visit atm --visit pub --exclude d                                      | c b | 360
          --visit atm --visit pub --exclude d --any-order                          | b c | 240
          --visit bakery,atm --visit atm                                           | c c | 240
          --visit bakery --visit pub --any-order --reach 60                        | b e | 240
          --visit atm --visit pub --unit seconds --depart 2026-12-25T18:00         | c b | 360
          --visit pub --unit seconds --depart 2026-12-25T18:00 --holiday 2026-12-25 | d  | 1860
          --category pub --unit seconds --depart 2026-12-25T17:00                  | b   | 3780
          """)
  void routeMakesTheBestStops(String options, String stops, int weight) throws IOException {
    JsonNode route = route(options).exits(0).json();
    assertThat(route.get("visits").findValuesAsText("id")).isEqualTo(words(stops));
    assertThat(route.at("/store/id").asText()).isEqualTo(words(stops).get(0));
    assertThat(route.get("beer_distance").asInt()).isEqualTo(weight);
    assertThat(route.get("distance").asInt()).isEqualTo(240);
  }

  @Test
  void topRanksByTheWaitToo() throws IOException {
    JsonNode route = route("--unit seconds --depart 2026-12-18T17:59 --top 4").exits(0).json();
    assertThat(route.get("stops").findValuesAsText("id")).containsExactly("b", "c", "e", "d");
    assertThat(route.get("stops").findValuesAsText("wait")).containsExactly("0", "0", "0", "1680");
    assertThat(route.get("stops").findValuesAsText("hours_status"))
        .containsExactly("understood", "absent", "not_understood", "understood");
  }

  @ParameterizedTest
  @CsvSource({"--visit atm --reach 119", "--visit bakery --visit atm --max-detour 239"})
  void anErrandThatCannotBeDoneIsNoStore(String options) throws IOException {
    assertThat(route(options).exits(1).json().get("status").asText()).isEqualTo("no_store");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --any-order                              | --any-order goes with --visit
          --holiday 2026-12-25                     | --holiday goes with --depart
          --visit pub --category pub               | --category does not combine with --visit
          --visit pub --visit atm --top 2          | --top does not combine
          --visit pbu                              | --visit: no store has the category "pbu"
          --visit pub,                             | --visit: no store has the category ""
          --reach -1                               | --reach is at least 0
          --depart 2026-12-18T18:00                | --unit seconds
          --depart 18:00                           | --depart: '18:00' is not a local time
          --depart 2026-12-18T18:00Z               | with no zone
          --depart 0026-12-18T18:00                | from 1900 to 9999
          --depart 2026-12-18T18:00 --holiday xmas | --holiday is a date
          """)
  void refusesByName(String options, String message) {
    route(options).isRefused(message);
  }

  @Test
  void tooManyVisitsAreRefusedBeforeTheNetworkIsRead() {
    List<String> absent = words("route absent.csv --from a --to e");
    Run.of(absent, words("--visit pub ".repeat(9))).isRefused("--visit", "at most 8 visits");
    Run.of(absent, words("--visit pub ".repeat(6)), "--any-order")
        .isRefused("--any-order", "at most 5 visits");
    route("--visit pub ".repeat(8)).exits(0);
    route("--visit pub ".repeat(5) + "--any-order").exits(0);
  }

  @Test
  void infoCountsTheHoursAndKeepsWhatWasRead() throws IOException {
    JsonNode info = Run.of("info", saved, "--format", "json").exits(0).json();
    assertThat(info.at("/counts/hours_understood").asInt()).isEqualTo(2);
    assertThat(info.at("/counts/hours_absent").asInt()).isEqualTo(1);
    assertThat(info.at("/counts/hours_not_understood").asInt()).isEqualTo(1);
    assertThat(info.at("/facts/edges.weight").asText()).contains("weight");
    assertThat(info.at("/facts/stores.category").asText()).contains("category");
  }

  @Test
  void aSavedFileTakesAUnitOnlyIfItHasNone() {
    Path timed = folder.resolve("timed.beer");
    Run.of("build", saved, "--unit", "seconds", "-o", timed).exits(0);
    Run.of("route", timed, words("--from a --to e --depart 2026-12-18T18:00")).exits(0);
    Run.of("info", timed, "--unit", "metres").isRefused("its weights are seconds");
    Run.of("info", timed, "--undirected").isRefused("built in");
    Run.of("info", timed, "--column", "edges.source=2").isRefused("built in");
  }
}
