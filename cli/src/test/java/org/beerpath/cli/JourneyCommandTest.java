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

/** Journeys along the road a - b - c - d - e, with 40 km and half an hour from each to the next. */
class JourneyCommandTest {
  private static final String ROADS =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="t" for="edge" attr.name="travel_time" attr.type="double"><default>1800</default></key>
        <key id="l" for="edge" attr.name="length" attr.type="double"><default>40000</default></key>
        <key id="o" for="edge" attr.name="osmid" attr.type="long"/>
        <graph edgedefault="undirected">
          <node id="a"/><node id="b"/><node id="c"/><node id="d"/><node id="e"/>
          <edge source="a" target="b"/><edge source="b" target="c"/>
          <edge source="c" target="d"/><edge source="d" target="e"/>
        </graph>
      </graphml>
      """;

  @TempDir Path folder;
  private List<Object> roads;
  private Path stores;

  @BeforeEach
  void write() throws IOException {
    roads = List.of(file("roads.graphml", ROADS), "--weight", "travel_time", "--unit", "seconds");
    stores = file("stores.csv", "id,category,kw\nb,fast,144 kW\nc,slow,\nd,slow,18\n");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run run(String command, String options, Object... more) {
    return Run.of(command, roads, "--stores", stores, List.of(options.split(" +")), List.of(more));
  }

  private Run route(String options) {
    return run("route", "--from a --to e " + options);
  }

  @Test
  void fillsUpAtTheFastStoreAndTakesJustEnoughAtTheSlowOne() throws IOException {
    String options = "--range 100km --start-range 50km --end-range 5000 --power kw --stop-cost 60";
    Run run = route(options + " --format json").exits(0);
    JsonNode visits = run.json().get("visits");
    assertThat(visits.findValuesAsText("id")).containsExactly("b", "d");
    assertThat(visits.findValuesAsText("range_on_arrival")).containsExactly("10000", "20000");
    assertThat(visits.findValuesAsText("range_on_leaving")).containsExactly("100000", "45000");
    assertThat(visits.findValuesAsText("charging")).containsExactly("405", "900");
    assertThat(run.json().get("beer_distance").asInt()).isEqualTo(7200 + 120 + 405 + 900);
    assertThat(run.err()).contains("1 of the 3 stores that count is unknown, and taken as 11 kW");
    assertThat(route(options).out())
        .contains("range 10 km on arrival, 100 km on leaving; charging takes 6 min 45 s at 144 kW");
  }

  @Test
  void makesNoStopThatItDoesNotNeed() throws IOException {
    JsonNode route = route("--range 100mi --format json").exits(0).json();
    assertThat(route.get("visits")).isEmpty();
    assertThat(route.get("path")).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --range 60km --exclude c        | between fast (b) and slow (d), which are 80 km apart; the least range that would do is 80 km
          --range 60km --start-range 1km  | between the start and fast (b), which are 40 km apart; the least start range that would do is 40 km
          --range 60km --end-range 30km   | between slow (d) and the end, which are 40 km apart, with 30 km to be left; the least range that would do is 70 km
          """)
  void saysWhereTheRangeRunsOut(String options, String gap) {
    assertThat(route(options).exits(Main.INCOMPLETE).out()).contains("the range runs out " + gap);
  }

  @Test
  void waypointsTakeTheirTurnAsWritten() throws IOException {
    JsonNode back = route("--via d --visit fast --via store:c --format json").exits(0).json();
    assertThat(back.get("beer_distance").asInt()).isEqualTo(8 * 1800);
    assertThat(back.get("distance").asInt()).isEqualTo(6 * 1800);
    assertThat(back.get("waypoints").findValuesAsText("leg")).containsExactly("0", "2");
    JsonNode ahead = route("--visit fast --via d --format json").exits(0).json();
    assertThat(ahead.get("beer_distance").asInt()).isEqualTo(4 * 1800);
    assertThat(route("--via x").exits(Main.INCOMPLETE).err()).contains("--via: ");
  }

  @Test
  void aDirectTripNeedsNoStores() throws IOException {
    Run run = Run.of("route", roads, "--from", "a", "--to", "c", "--direct", "--format", "json");
    assertThat(run.exits(0).json().get("length_m").asInt()).isEqualTo(80_000);
    assertThat(run.err()).doesNotContain("stores");
  }

  @Test
  void tablesGainVisitsDetoursAndMetres() throws IOException {
    Path pairs = file("pairs.csv", "from,to\na,e\na,a\n");
    assertThat(run("batch", "--range 80km --with length,detour --pairs", pairs).exits(0).out())
        .isEqualTo(
            """
            from,to,status,distance,beer_distance,store,visits,detour,length_m,direct_length_m
            a,e,ok,7200,7200,c,"[""c""]",0,160000,160000
            a,a,ok,0,0,,[],0,0,0
            """);
    Path places = file("places.csv", "id\na\n");
    assertThat(run("matrix", "--with detour,length --sources", places, "--targets", places).out())
        .endsWith("a,a,ok,0,3600,b,3600,80000,0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --direct --category fast                     | --category does not combine with --direct
          --direct --range 5km                         | --range does not combine with --direct
          --via b --top 2                              | --top needs a --visit beside --via
          --via b --visit fast --any-order             | --any-order does not combine with --via
          --via b --depart 2026-12-18T10:00 --known-hours | --known-hours
          --range 5km --visit fast                     | --visit does not combine with --range
          --range far                                  | --range is a length such as 300km
          --range 0                                    | --range: a range is above 0
          --range 5km --start-range 6km                | --start-range: the start range is from 0
          --end-range 5km                              | --end-range goes with --range
          --range 5km --consumption 20                 | --consumption goes with --power
          --range 5km --power 0                        | --power: a power is from
          --range 5km --power watts                    | watts
          --range 5km --power 9 --depart 2026-12-18T10:00 | --depart does not combine with --power
          """)
  void refusesByName(String options, String cause) {
    route(options).isRefused(cause);
  }

  @Test
  void withNoLengthsARangeIsAWeight() throws IOException {
    roads = List.of(file("edges.csv", "source,target,weight\na,b,1.5\nb,c,1.5\nc,d,1\nd,e,1\n"));
    JsonNode visits = route("--range 3.25 --format json").exits(0).json().get("visits");
    assertThat(visits.findValuesAsText("range_on_arrival")).containsExactly("0.25");
    route("--range 3km").isRefused("no lengths", "--range");
    route("--range 3 --power 50").isRefused("--power needs");
    run("batch", "--with length --pairs", file("p.csv", "a,e\n")).isRefused("--with length needs");
  }
}
