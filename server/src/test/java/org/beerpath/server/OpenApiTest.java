package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schemas allow no further fields, so a field that is added and not described fails here. */
class OpenApiTest {
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final String OSM =
      """
      <osm version="0.6">
        <node id="1" lat="60.000" lon="25"/>
        <node id="2" lat="60.002" lon="25"/>
        <node id="3" lat="60.001" lon="25.002">
          <tag k="amenity" v="pub"/><tag k="opening_hours" v="19:00-23:00"/>
        </node>
        <way id="9"><nd ref="1"/><nd ref="2"/>
          <tag k="highway" v="residential"/><tag k="name" v="Mill Lane"/>
        </way>
      </osm>
      """;
  private static final List<String> VARIANTS =
      List.of(
          "",
          "&top=3",
          "&top=3&format=geojson",
          "&format=gpx",
          "&steps=true",
          "&steps=true&format=geojson",
          "&visit=pub&visit=pub",
          "&direct=true",
          "&range=1",
          "&range=1500&max_detour=9999",
          "&depart=2026-12-18T18:00&top=2");
  private static final String OSRM_PATH = "/v1/{profile}/{coordinates}";
  private static Served town;
  private static JsonNode description;

  private final Set<String> seen = new TreeSet<>();

  @BeforeAll
  static void start() throws Exception {
    town = Served.of(Served.town());
    description = town.get("/openapi.json").json();
  }

  @AfterAll
  static void stop() {
    town.close();
  }

  private static JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? description.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static List<String> faults(JsonNode schema, JsonNode value) {
    ObjectNode whole = schema.deepCopy();
    whole.set("$defs", description.at("/components/schemas"));
    return SCHEMAS
        .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"))
        .validate(value)
        .stream()
        .map(String::valueOf)
        .toList();
  }

  private void check(Served.Reply reply) {
    String type = reply.header("Content-Type").split(";")[0];
    String path = reply.response().uri().getPath().replaceFirst("/v1/.*", OSRM_PATH);
    check(path, reply.status(), type, reply.text());
  }

  private void check(String path, int status, String type, String body) {
    JsonNode responses = description.get("paths").get(path).elements().next().get("responses");
    String listed = responses.has("" + status) ? "" + status : "default";
    JsonNode schema = resolved(responses.get(listed)).get("content").path(type).path("schema");
    assertThat(schema.isObject()).as("%s %d as %s is described", path, status, type).isTrue();
    if (type.endsWith("json")) {
      assertThat(faults(schema, Served.parse(body))).as(body).isEmpty();
    }
    if (!listed.equals("default")) {
      seen.add(path + " " + listed + " " + type);
    }
  }

  private void checkTrips(Router router, String... trips) throws Exception {
    try (Served served = Served.of(router)) {
      check(served.get("/info"));
      for (String trip : trips) {
        String[] ends = trip.split(" ");
        for (String more : VARIANTS) {
          check(served.get("/route?from=" + ends[0] + "&to=" + ends[1] + more));
        }
        check(served.post("/batch?paths=true", "[[\"" + ends[0] + "\",\"" + ends[1] + "\"]]"));
      }
    }
  }

  @Test
  void realRepliesAndDescribedOnesAreTheSame(@TempDir Path folder) throws Exception {
    checkTrips(Served.town(), "station home", "49.851,10.589 49.85,10.61", "home home", "x home");
    checkTrips(Served.islands(folder), "a b", "d e", "a e");
    checkTrips(
        Served.network(folder, "a,b,1\n", "x,y\n250,3\n", "id,x,y\na,0,0\nb,500,0\n"), "1,1 400,2");
    checkTrips(Router.open(Files.writeString(folder.resolve("a.osm"), OSM)), "1 2", "1 0,0");
    check(town.get("/route?from=station&to=home", "Accept", "application/json;q=0"));
    check(town.get("/corridor?from=station&to=home&max_detour=300"));
    check(town.get("/corridor?from=nowhere&to=home&max_detour=300"));
    checkOsrm(folder);
    check(town.get("/health"));
    check(town.get("/openapi.json"));
    check(town.post("/info", ""));
    check(town.post("/batch?visit=pub&keep=n", "[{\"from\":\"home\",\"to\":\"home\",\"n\":1}]"));
    check(town.post("/batch", "["));
    check(town.post("/batch", "a,b\n".repeat(Limits.PAIRS + 1)));
    for (var body : description.at("/paths/~1batch/post/requestBody/content").properties()) {
      JsonNode example = body.getValue().get("example");
      assertThat(faults(body.getValue().get("schema"), example)).isEmpty();
      String text = example.isTextual() ? example.asText() : example.toString();
      Served.Reply reply = town.post("/batch", text, "Content-Type", body.getKey());
      assertThat(reply.text()).contains("2039");
      check(reply);
    }
    Limits hurried = new Limits(Duration.ZERO, Duration.ofSeconds(1), 1000, 1000, 64);
    try (Served served = Served.of(Served.town(), options -> options.limits(hurried))) {
      check(served.post("/batch", "a,b"));
      check(served.get("/route?from=station&to=home"));
      String late =
          served.exchange("POST /batch HTTP/1.1\nHost: localhost\nContent-Length: 9\n\n[");
      int status = Integer.parseInt(late.split(" ")[1]);
      check("/batch", status, "application/json", late.substring(late.indexOf('{')));
    }
    assertThat(seen).containsExactlyInAnyOrderElementsOf(described());
  }

  private void checkOsrm(Path folder) throws Exception {
    String trip = OsrmTest.text(Suburb.at(0.5, 0), Suburb.at(3, 2.5), Suburb.at(7.5, 5));
    try (Served served = Served.of(Suburb.open(folder, Profile.CAR))) {
      check(served.get("/route/v1/car/" + trip));
      check(
          served.get(
              "/route/v1/car+fuel/" + trip + "?steps=true&annotations=true&geometries=geojson"));
      check(served.get("/table/v1/car/" + trip + "?annotations=duration,distance"));
      check(served.get("/nearest/v1/car/9.51,47.14?number=2"));
      check(served.get("/nearest/v1/car/0,0"));
    }
  }

  @Test
  void osrmsOwnParametersAreThoseOfTheCode() {
    Map.of(
            "route",
            OsrmEndpoint.ROUTE,
            "table",
            OsrmEndpoint.TABLE,
            "nearest",
            OsrmEndpoint.NEAREST)
        .forEach(
            (service, known) ->
                assertThat(
                        description
                            .get("paths")
                            .get("/" + service + OSRM_PATH)
                            .at("/get/parameters"))
                    .filteredOn(parameter -> resolved(parameter).get("in").asText().equals("query"))
                    .map(parameter -> resolved(parameter).get("name").asText())
                    .isSubsetOf(known)
                    .containsAll(
                        known.stream().filter(name -> !Request.OPTIONS.contains(name)).toList()));
  }

  private static List<String> described() {
    List<String> all = new ArrayList<>();
    for (var path : description.get("paths").properties()) {
      for (var response : path.getValue().elements().next().get("responses").properties()) {
        for (var type : response.getValue().path("content").properties()) {
          all.add(path.getKey() + " " + response.getKey() + " " + type.getKey());
        }
      }
    }
    return all;
  }

  @Test
  void aReplyThatDiffersIsNoticed() throws Exception {
    JsonNode schema = description.at("/components/schemas/Route");
    ObjectNode route = (ObjectNode) town.get("/route?from=station&to=home").json();
    assertThat(faults(schema, route.deepCopy().put("extra", 1))).hasSize(1);
    assertThat(faults(schema, route.deepCopy().put("status", "fine"))).hasSize(1);
    route.withObject("/store").put("extra", 1);
    assertThat(faults(schema, route)).isNotEmpty();
  }

  @Test
  void parametersAndLimitsAreThoseOfTheCode() {
    assertThat(description.at("/paths/~1route/get/parameters"))
        .map(parameter -> resolved(parameter).get("name").asText())
        .contains(Networks.PARAMETER)
        .filteredOn(name -> !name.equals(Networks.PARAMETER))
        .containsExactlyInAnyOrderElementsOf(RouteEndpoint.PARAMETERS);
    assertThat(description.at("/paths/~1batch/post/parameters"))
        .map(parameter -> resolved(parameter).get("name").asText())
        .contains(Networks.PARAMETER)
        .filteredOn(name -> !name.equals(Networks.PARAMETER))
        .containsExactlyInAnyOrderElementsOf(BatchEndpoint.PARAMETERS);
    assertThat(description.at("/paths/~1route/get/parameters/2/schema/maximum").asInt())
        .isEqualTo(Limits.TOP);
    assertThat(description.at("/components/schemas/Pairs/maxItems").asInt())
        .isEqualTo(Limits.PAIRS);
    assertThat(description.at("/info/description").asText())
        .contains(
            String.format(
                Locale.ROOT,
                "a body of %,d bytes, %,d pairs and a reply of %,d bytes for a batch, %d seconds"
                    + " for any request, and %d seconds of silence",
                Limits.BODY_BYTES,
                Limits.PAIRS,
                Limits.STANDARD.replyBytes(),
                Limits.STANDARD.work().toSeconds(),
                Limits.STANDARD.silence().toSeconds()));
  }
}
