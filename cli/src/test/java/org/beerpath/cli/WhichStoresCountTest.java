package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Conditions, attributes and hours, on a star: the trip from h to h by the nth store takes 20n. */
class WhichStoresCountTest {
  private static final String MAP =
      """
      <osm version="0.6">
      <node id="1" lat="10" lon="20"/><node id="2" lat="10" lon="20.002"/>
      <node id="3" lat="10" lon="20.004"/><node id="4" lat="10.0006" lon="20.002"/>
      <node id="7" lat="10.0001" lon="20.001"><tag k="amenity" v="charging_station"/>
        <tag k="operator" v="Voltwerk"/><tag k="addr:street" v="Quay"/><tag k="addr:housenumber" v="4"/>
        <tag k="socket:type2:output" v="22000 W"/><tag k="socket:type2_combo" v="no"/></node>
      <node id="8" lat="10.0006" lon="20.0021"><tag k="amenity" v="charging_station"/>
        <tag k="socket:type2_combo" v="2"/><tag k="socket:type2_combo:output" v="50 kW;0.15 MW"/>
        <tag k="socket:type2:output" v="400 V"/></node>
      <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
        <tag k="highway" v="residential"/><tag k="name" v="Mill Lane"/></way>
      <way id="2"><nd ref="2"/><nd ref="4"/><tag k="highway" v="service"/></way>
      </osm>
      """;

  @TempDir Path folder;
  private List<Object> table;
  private Path saved;

  @BeforeEach
  void write() throws IOException {
    Path edges =
        file("edges.csv", "source,target,weight\nh,a,10\nh,b,20\nh,c,30\nh,@d,40\nh,e,50\n");
    Path stores =
        file(
            "stores.csv",
            """
            id,name,category,Access,Output (kW),plugs,contact,Hours of Operation
            a,Yard,charger,Staff only,300,CCS,secret-1,
            b,=Mall,charger,Public,11,Type 2,secret-2,ask
            c,,charger,Public,120 kW,CHAdeMO;CCS,secret-3,6am-10pm daily
            @d,-Inn,pub,,,,secret-4,17:00+
            """);
    table = List.of(edges, "--stores", stores, "--unit", "seconds");
    saved = folder.resolve("star.beer");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> words(String line) {
    return line.isEmpty() ? List.of() : List.of(line.split(" "));
  }

  private Run route(Object graph, String options) {
    return Run.of("route", graph, words("--from h --to h --format json"), words(options));
  }

  private String store(Object graph, String options) throws IOException {
    return route(graph, options).exits(0).json().at("/store/id").asText();
  }

  @Test
  void conditionsChooseInEveryCommand() throws IOException {
    List<String> where = words("--where access=public --where output>=100");
    assertThat(store(table, String.join(" ", where))).isEqualTo("c");
    assertThat(store(table, "--visit charger,pub --where plugs!=ccs --exclude b")).isEqualTo("@d");
    Path places = file("places.csv", "id\nh\n");
    for (List<?> command :
        List.of(
            List.of("batch", "--pairs", file("pairs.csv", "from,to\nh,a\n")),
            List.of("matrix", "--sources", places, "--targets", places),
            List.of("tree", "--from", "h"))) {
      assertThat(Run.of(command, table, where).exits(0).rows())
          .isNotEmpty()
          .allMatch(row -> row.getField("store").equals("c"));
    }
    assertThat(Run.of("info", table, where, "--list-stores", "--attributes", "plugs").rows())
        .map(row -> row.getField("id") + " " + row.getField("plugs"))
        .containsExactly("c CHAdeMO;CCS");
    route(table, "--where colour=red").isRefused("'colour'", "'plugs'");
    route(table, "--attributes colour").isRefused("'colour'", "--attributes");
    route(table, "--where output>100").isRefused("--where", "KEY>=N");
  }

  @Test
  void onlyTheColumnsThatWereAskedForAreShownAndSaved() throws IOException {
    assertThat(route(table, "--where contact").out()).doesNotContain("attributes");
    assertThat(route(table, "--attributes all").json().at("/store/attributes")).hasSize(7);
    Run.of("build", table, "--attributes", "plugs,output", "-o", saved).exits(0);
    assertThat(Files.readString(saved, ISO_8859_1)).doesNotContain("secret");
    assertThat(route(saved, "--where output<=11").json().at("/store/attributes").toString())
        .isEqualTo("{\"Output (kW)\":\"11\",\"plugs\":\"Type 2\"}");
    assertThat(route(saved, "--attributes plugs --where output<=11").json().at("/store/attributes"))
        .hasSize(1);
    route(saved, "--where contact").isRefused("no store has the attribute 'contact'");
  }

  @Test
  void aSavedConditionHoldsForLaterQueriesAndStores() throws IOException {
    Run.of("build", table, words("--where access=public --attributes plugs -o"), saved).exits(0);
    assertThat(store(saved, "")).isEqualTo("b");
    assertThat(store(saved, "--visit charger --where plugs=ccs")).isEqualTo("c");
    assertThat(Run.of("info", saved).out()).contains("where: access=public");
    Path more =
        file(
            "more.csv", "id,access,plugs,contact\nh,private,Tesla,secret\ne,public,Tesla,secret\n");
    Run.of("update", saved, "--open", more, "-o", saved).exits(0);
    assertThat(store(saved, "--where plugs=tesla")).isEqualTo("e");
    assertThat(Files.readString(saved, ISO_8859_1)).doesNotContain("secret");
  }

  @Test
  void aColumnOfAccessGetsANoteUntilAConditionNamesIt() throws IOException {
    assertThat(route(table, "").err()).contains("1 of 4", "'Staff only'", "--where Access=Public");
    assertThat(route(table, "--where Access=Public").err()).doesNotContain("looks like access");
    Path flags = file("flags.csv", "id,isPrivate,wheelchair_access\na,TRUE,no\nb,FALSE,yes\n");
    assertThat(route(List.of(table.get(0), "--stores", flags), "").err())
        .contains("--where isPrivate=FALSE")
        .doesNotContain("wheelchair");
  }

  @Test
  void aMapsStoresHaveTheirTagsTheirPowerAndALabel() throws IOException {
    Run.of("build", file("map.osm", MAP), "--stores", "amenity=charging_station", "-o", saved)
        .exits(0);
    List<Object> trip = List.of("route", saved, "--from", "1", "--to", "3");
    JsonNode slow = Run.of(trip, "--format", "json").json().get("store");
    assertThat(slow.has("name")).isFalse();
    assertThat(slow.get("label").asText()).isEqualTo("Voltwerk, Quay 4");
    assertThat(slow.at("/attributes/power").asText()).isEqualTo("22");
    assertThat(Run.of(trip, "--format", "gpx").out()).contains("<name>Voltwerk, Quay 4</name>");
    for (String condition : List.of("socket:type2_combo", "power=150")) {
      assertThat(Run.of(trip, "--where", condition).out())
          .contains("charging station, Mill Lane (node/8)\n", "* charging station, Mill Lane");
    }
  }

  @Test
  void hoursThatAreNotKnownAreCountedOrLeftOut() throws IOException {
    Path pairs =
        file(
            "pairs.csv",
            "from,to,Date,Leave Time\nh,h,14/3/2027,5:00 AM\nh,h,,17:00\nh,nowhere,,\n");
    List<Object> batch = List.of("batch", "--pairs", pairs, "--depart", "2027-01-01T12:00");
    assertThat(Run.of(batch, table).err()).contains("2 of 3 answers", "--known-hours");
    Run known = Run.of(batch, table, "--known-hours");
    assertThat(known.rows())
        .map(row -> row.getField("beer_distance"))
        .containsExactly("3630", "60", "");
    assertThat(known.err()).doesNotContain("--known-hours");
    route(table, "--known-hours").isRefused("--known-hours goes with --depart");
    file("pairs.csv", "from,to,Date,Leave Time\nh,h,4/3/2027,5:00\n");
    assertThat(Run.of(batch, table).exits(2).err())
        .contains("pairs.csv, line 2", "day or its month");
  }

  @Test
  void aStopInDoubtfulMinutesHasNoTimeOfClosing() throws IOException {
    String evening = "--visit pub --depart 2027-01-01T04:30";
    JsonNode visit = route(table, evening).json().at("/visits/0");
    assertThat(visit.get("wait").asInt()).isEqualTo(12 * 3600 + 30 * 60 - 40);
    assertThat(visit.get("closes").isNull()).isTrue();
    assertThat(Run.of("route", table, words("--from h --to h " + evening)).out())
        .contains("hours in doubt");
    route(table, evening + " --stop-cost 1e18").isRefused("--stop-cost", "--depart");
  }

  @Test
  void aListOfStoresNamesTheSameStoresDespiteItsGuards() throws IOException {
    Run.of("build", table, "-o", saved).exits(0);
    String listed = Run.of("info", saved, "--list-stores").out();
    assertThat(listed).contains("'@d,'-Inn");
    for (Path list : List.of(file("list.csv", listed), file("ids.csv", "id\na\nb\nc\n'@d\n"))) {
      assertThat(route(saved, "--exclude-in " + list).exits(1).out()).contains("no_store");
      assertThat(Run.of("update", saved, "--close", list, "-o", saved).err()).contains(" 0 stores");
      Run.of("update", saved, "--open", list, "-o", saved).exits(0);
      assertThat(Run.of("info", saved, "--list-stores").out()).isEqualTo(listed);
    }
  }
}
