package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Request;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.input.Profile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OSRM's API, held against the library's answers and the rules of OSRM's docs/http.md. */
class OsrmTest {
  private static final Point A = Suburb.at(0.5, 0);
  private static final Point B = Suburb.at(5, 3.5);
  private static final Point C = Suburb.at(1.5, 5);
  private static final Errand DIRECT = Errand.of().direct();
  private static final Errand FUEL = Errand.of().visit("fuel");

  @TempDir static Path folder;
  private static Router router;
  private static Served served;

  @BeforeAll
  static void start() throws Exception {
    router = Suburb.open(folder, Profile.CAR);
    served = Served.of(router, options -> options.allowOrigin("https://friend.example"));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  static String text(Point... points) {
    return Stream.of(points).map(at -> at.x() + "," + at.y()).collect(Collectors.joining(";"));
  }

  private static JsonNode get(String path) throws Exception {
    Served.Reply reply = served.get(path);
    assertThat(reply.at("/code")).as(reply.text()).isEqualTo("Ok");
    return reply.json();
  }

  private static void isTenths(JsonNode value, double expected) {
    assertThat(value.isNumber()).isTrue();
    assertThat(value.asDouble()).isCloseTo(expected, within(0.051));
  }

  private static double sum(JsonNode items, String pointer) {
    return items.valueStream().mapToDouble(item -> item.at(pointer).asDouble()).sum();
  }

  @Test
  void polylinesAreThoseOfGooglesExample() {
    String text = "_p~iF~ps|U_ulLnnqC_mqNvxq`@";
    List<Point> line =
        List.of(new Point(-120.2, 38.5), new Point(-120.95, 40.7), new Point(-126.453, 43.252));
    assertThat(Polyline.encode(line, 1e5)).isEqualTo(text);
    assertThat(Polyline.decode(text, 1e5)).isEqualTo(line);
    for (String malformed : List.of("_p~iF", "_p~iF~ps|", "_p iF~ps|U", "~".repeat(99) + "??")) {
      assertThat(Polyline.decode(malformed, 1e5)).isEmpty();
    }
  }

  @Test
  void legsStepsAndAnnotationsAddUpToTheLibrarysRoute() throws Exception {
    Random random = new Random(2);
    for (int trip = 0; trip < 20; trip++) {
      Point[] at = {Suburb.anywhere(random), Suburb.anywhere(random), Suburb.anywhere(random)};
      at[1] = trip == 0 ? at[0] : at[1];
      String options = "?steps=true&annotations=true&overview=full&geometries=geojson";
      JsonNode route = get("/route/v1/driving/" + text(at) + options).at("/routes/0");
      Route own = router.route(at[0], at[2], Errand.of().via(router.place(at[1])));
      isTenths(route.get("duration"), own.beerDistance());
      isTenths(route.get("distance"), own.lengthM().orElseThrow());
      assertThat(route.get("legs")).hasSize(2);
      int segments = 0;
      for (JsonNode leg : route.get("legs")) {
        checkLeg(leg);
        segments += leg.at("/annotation/distance").size();
      }
      assertThat(route.at("/geometry/coordinates")).hasSize(segments + 1);
    }
  }

  private static void checkLeg(JsonNode leg) {
    JsonNode steps = leg.get("steps");
    for (String field : List.of("distance", "duration")) {
      double whole = leg.get(field).asDouble();
      assertThat(sum(steps, "/" + field)).isCloseTo(whole, within(0.05 * (steps.size() + 1)));
      assertThat(sum(leg.at("/annotation/" + field), "")).isCloseTo(whole, within(0.1));
    }
    assertThat(leg.at("/annotation/nodes")).hasSize(leg.at("/annotation/speed").size() + 1);
    assertThat(steps.at("/0/maneuver/type").asText()).isEqualTo("depart");
    assertThat(steps.get(steps.size() - 1).at("/maneuver/type").asText()).isEqualTo("arrive");
    for (JsonNode step : steps) {
      JsonNode first = step.at("/intersections/0");
      assertThat(first.get("location"))
          .isEqualTo(step.at("/maneuver/location"))
          .isEqualTo(step.at("/geometry/coordinates/0"));
      if (first.has("out")) {
        int out = first.get("out").asInt();
        assertThat(first.at("/bearings/" + out)).isEqualTo(step.at("/maneuver/bearing_after"));
        assertThat(first.at("/entry/" + out).asBoolean()).isTrue();
      }
    }
  }

  @Test
  void geometriesAgreeAndAnOverviewIsSimplified() throws Exception {
    String trip = "/route/v1/driving/" + text(A, B);
    List<Point> line = router.route(A, B, DIRECT).line();
    assertThat(get(trip + "?overview=full").at("/routes/0/geometry").asText())
        .isEqualTo(Polyline.encode(line, 1e5));
    assertThat(
            get(trip + ".json?overview=full&geometries=polyline6")
                .at("/routes/0/geometry")
                .asText())
        .isEqualTo(Polyline.encode(line, 1e6));
    assertThat(get(trip + "?overview=false").at("/routes/0").has("geometry")).isFalse();
    assertThat(get(trip).at("/routes/0/legs/0/steps")).isEmpty();
    List<Point> bent =
        List.of(
            new Point(0, 0), new Point(1, 0.01), new Point(2, 0), new Point(2, 1), new Point(0, 0));
    assertThat(Polyline.simplify(bent, 0.02))
        .containsExactly(bent.get(0), bent.get(2), bent.get(3), bent.get(4));
    assertThat(Polyline.simplify(bent, 0.005)).isEqualTo(bent);
  }

  @Test
  void coordinatesMayBeAPolylineWithAnyOfItsCharacters() throws Exception {
    Point near = new Point(A.x() - 15e-5, A.y() + 30e-5);
    for (String kind : List.of("polyline", "polyline6")) {
      String line = Polyline.encode(List.of(A, near, B), kind.endsWith("6") ? 1e6 : 1e5);
      assertThat(line + kind).containsAnyOf("\\", "polyline6");
      String path = "/route/v1/driving/" + kind + "(";
      String expected = served.get("/route/v1/driving/" + text(A, near, B)).text();
      assertThat(served.get(path + URLEncoder.encode(line, UTF_8) + ")").text())
          .isEqualTo(expected);
      String raw = path + line.replace("?", "%3F") + ")";
      assertThat(served.exchange("GET " + raw + " HTTP/1.0\n\n")).endsWith(expected);
    }
  }

  @Test
  void theProfileChoosesStopsAndAlternativesAreTheNextBestStores() throws Exception {
    JsonNode routes =
        get("/route/v1/car+fuel/" + text(A, B) + "?alternatives=true&steps=true").get("routes");
    Route own = router.route(A, B, Request.of().withErrand(FUEL).withTop(3));
    assertThat(routes).hasSize(3);
    for (int i = 0; i < 3; i++) {
      String id = own.stops().get(i).store().id();
      isTenths(routes.get(i).get("duration"), own.stops().get(i).beerDistance());
      assertThat(routes.get(i).at("/stops/0/id").asText()).isEqualTo(id);
      assertThat(routes.get(i).get("legs")).hasSize(1);
      assertThat(routes.get(i).findValuesAsText("stop")).containsExactly(id);
    }
    assertThat(get("/route/v1/car%2Bfuel/" + text(A, B) + "?alternatives=1").get("routes"))
        .hasSize(2);
    assertThat(get("/route/v1/car/" + text(A, B) + "?alternatives=true").get("routes")).hasSize(1);
    assertThat(
            get("/route/v1/car+atm+pub/" + text(A, B) + "?alternatives=true")
                .findValuesAsText("id"))
        .containsExactly("node/64", "node/65");
    assertThat(
            get("/route/v1/car/" + text(A, B) + "?category=fuel&exclude=node/61")
                .findValuesAsText("id"))
        .containsExactly(own.stops().get(1).store().id());
  }

  @Test
  void aStopIsMadeInWhicheverLegIsBest() throws Exception {
    Random random = new Random(3);
    List<Integer> legs = new ArrayList<>();
    for (int trip = 0; trip < 12; trip++) {
      Point[] at = {Suburb.anywhere(random), Suburb.anywhere(random), Suburb.anywhere(random)};
      double early = weight(at[0], at[1], FUEL) + weight(at[1], at[2], DIRECT);
      double late = weight(at[0], at[1], DIRECT) + weight(at[1], at[2], FUEL);
      JsonNode routes = get("/route/v1/driving+fuel/" + text(at) + "?alternatives=5").get("routes");
      isTenths(routes.at("/0/duration"), Math.min(early, late));
      assertThat(routes.findValuesAsText("id")).hasSize(3).doesNotHaveDuplicates();
      assertThat(routes.valueStream().map(route -> route.get("duration").asDouble())).isSorted();
      legs.add(routes.at("/0/stops/0/leg").asInt());
    }
    assertThat(legs).contains(0, 1);
  }

  private static double weight(Point from, Point to, Errand errand) {
    return router.route(from, to, errand).beerDistance();
  }

  @ParameterizedTest
  @CsvSource({"driving", "driving+fuel", "driving+atm+pub"})
  void eachCellOfATableIsThatOfARoute(String profile) throws Exception {
    Point[] at = {A, B, C, Suburb.at(0.7, 0)};
    String options = "?sources=3;0&annotations=distance,duration";
    JsonNode table = get("/table/v1/" + profile + "/" + text(at) + options);
    assertThat(table.get("sources")).hasSize(2);
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < at.length; column++) {
        JsonNode route = get("/route/v1/" + profile + "/" + text(at[3 - 3 * row], at[column]));
        String cell = "/" + row + "/" + column;
        assertThat(table.at("/durations" + cell)).isEqualTo(route.at("/routes/0/duration"));
        assertThat(table.at("/distances" + cell).asDouble())
            .isCloseTo(route.at("/routes/0/distance").asDouble(), within(0.11));
        assertThat(table.at("/destinations/" + column)).isEqualTo(route.at("/waypoints/1"));
      }
    }
    assertThat(
            get("/table/v1/" + profile + "/" + text(A, B) + "?destinations=1&skip_waypoints=true")
                .fieldNames())
        .toIterable()
        .containsExactly("code", "durations");
  }

  @Test
  void aLargeTableByAnIndexEqualsOneTripByTrip() throws Exception {
    Random random = new Random(4);
    Point[] at = Stream.generate(() -> Suburb.anywhere(random)).limit(130).toArray(Point[]::new);
    String table = "/table/v1/driving/" + text(at) + "?direct=false&destinations=0;1;2;129";
    assertThat(get(table).get("durations"))
        .hasSize(130)
        .isEqualTo(get(table + "&annotations=duration,distance").get("durations"));
  }

  @Test
  void aRangeMakesItsStopsAtTheProfilesStoresAndChargingIsTheirStep() throws Exception {
    String options = "?range=5km&start_range=3km&power=50&steps=true&alternatives=true";
    JsonNode route = get("/route/v1/driving+fuel/" + text(A, B, C) + options).at("/routes/0");
    JsonNode stops = route.get("stops");
    assertThat(stops).isNotEmpty();
    assertThat(stops.findValuesAsText("name")).allMatch(name -> name.endsWith("Fuel"));
    for (JsonNode stop : stops) {
      isTenths(
          stop.get("duration"),
          stop.get("charging").asDouble() + stop.path("stop_cost").asDouble());
    }
    assertThat(sum(route.get("legs"), "/duration"))
        .isCloseTo(route.get("duration").asDouble(), within(0.16));
    assertThat(served.get("/route/v1/driving+fuel/" + text(A, B) + "?range=100").at("/code"))
        .isEqualTo("NoRoute");
  }

  @Test
  void aTableGoesToAThousandASide() throws Exception {
    String thousand = "/table/v1/driving/" + String.join(";", Collections.nCopies(1000, text(A)));
    assertThat(get(thousand + "?sources=0").at("/durations/0")).hasSize(1000);
    assertThat(served.get(thousand + ";" + text(B) + "?sources=0").at("/code")).isEqualTo("TooBig");
  }

  @Test
  void nearestRoadsComeByDistance() throws Exception {
    JsonNode roads =
        get("/nearest/v1/driving/" + text(Suburb.at(1.55, 1.53)) + "?number=4").get("waypoints");
    assertThat(roads.valueStream().map(road -> road.get("distance").asDouble())).isSorted();
    assertThat(roads.findValuesAsText("name"))
        .containsExactlyInAnyOrder("Street 1", "Street 2", "Avenue \"1\"", "Avenue \"2\"");
    assertThat(roads.findValues("nodes")).map(String::valueOf).contains("[8,9]", "[8,14]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "/match/v1/driving/@ InvalidService",
        "/route/v2/driving/@ InvalidVersion",
        "/route/v1/@ InvalidUrl",
        "/route/v1/driving/9.5;9.6 InvalidUrl",
        "/route/v1/driving/NaN,1;1,1 InvalidUrl",
        "/route/v1/driving/@.flatbuffers InvalidUrl",
        "/route/v1/driving/polyline(_) InvalidUrl",
        "/route/v1/driving+/@ InvalidUrl",
        "/route/v1/driving/9.5,91;9.5,47 InvalidValue",
        "/route/v1/driving/9.51,47.14 InvalidOptions",
        "/route/v1/driving+nothing/@ InvalidOptions",
        "/route/v1/driving/@?steps=yes InvalidQuery",
        "/route/v1/driving/@?geometries=wkt InvalidQuery",
        "/route/v1/driving/@?annotations=congestion InvalidQuery",
        "/route/v1/driving/@?radiuses=-1;5 InvalidQuery",
        "/route/v1/driving/@?radiuses=5 InvalidOptions",
        "/route/v1/driving/@?radiuses=unlimited;0.1 NoSegment",
        "/route/v1/driving/@?radiuses=;1000&hints=x;y&generate_hints=false Ok",
        "/route/v1/driving/@?bearings=;&approaches=unrestricted;&waypoints=0;1 Ok",
        "/route/v1/driving/@?bearings=0,20; InvalidOptions",
        "/route/v1/driving/@?approaches=curb;curb InvalidOptions",
        "/route/v1/driving/@?snapping=any InvalidOptions",
        "/route/v1/driving/@?exclude=motorway InvalidOptions",
        "/route/v1/driving+fuel/@?exclude=motorway InvalidOptions",
        "/route/v1/driving+fuel/@?direct=true InvalidOptions",
        "/route/v1/driving/@?continue_straight=true Ok",
        "/route/v1/driving/@;@?continue_straight=true InvalidOptions",
        "/route/v1/driving/@;@?waypoints=0;3 InvalidOptions",
        "/route/v1/driving/@;@?direct=false InvalidOptions",
        "/route/v1/driving/@;0,0 NoSegment",
        "/route/v1/driving+pub/@?max_detour=0 NoRoute",
        "/route/v1/driving/@?alternatives=11 TooBig",
        "/route/v1/driving/@;@;@;@;@;@;@;@;@;@;@;@;@;@ TooBig",
        "/route/v1/driving+pub+pub+pub+pub+pub/@;@;@;@;@;@ TooBig",
        "/table/v1/driving/@?sources=2 InvalidOptions",
        "/table/v1/driving/@?sources=x InvalidQuery",
        "/table/v1/driving/@?fallback_speed=9 InvalidOptions",
        "/nearest/v1/driving/@ InvalidOptions",
        "/nearest/v1/driving/9.51,47.14?number=101 TooBig",
      })
  void codes(String path, String code) throws Exception {
    Served.Reply reply =
        served.get(path.replace("@", text(A, B)), "Origin", "https://friend.example");
    assertThat(reply.at("/code")).as(reply.text()).isEqualTo(code);
    assertThat(reply.status()).isEqualTo(code.equals("Ok") ? 200 : 400);
    assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("https://friend.example");
  }

  @Test
  void withSeveralNetworksTheProfileNamesOne() throws Exception {
    Router foot = Suburb.open(folder, Profile.FOOT);
    Path file = folder.resolve("suburb.osm");
    try (Served both =
        new Served(
            new Server.Network("car", file, () -> router),
            new Server.Network("foot", file, () -> foot))) {
      JsonNode route =
          both.get("/route/v1/foot+pub/" + text(A, B) + "?steps=true").json().at("/routes/0");
      isTenths(route.get("duration"), foot.route(A, B, Errand.of().visit("pub")).beerDistance());
      assertThat(route.findValuesAsText("mode")).containsOnly("walking");
      assertThat(both.get("/route/v1/driving/" + text(A, B)).at("/message")).contains("car, foot");
    }
  }

  @Test
  void noWayIsNullInATableAndOnlyARouteMeasuresMetresThatTheFileLacks() throws Exception {
    String nodes = "id,lon,lat\na,0,0\nb,0.01,0\nc,0,0.05\nd,0.01,0.05\n";
    try (Served two = Served.of(Served.network(folder, "a,b,7\nc,d,9\n", "id\na\n", nodes))) {
      assertThat(two.get("/route/v1/x/0,0;0,0.05").at("/code")).isEqualTo("NoRoute");
      isTenths(two.get("/route/v1/x/0,0;0.01,0").json().at("/routes/0/distance"), 1111.95);
      String table = "/table/v1/x/0,0;0.01,0;0,0.05?sources=0";
      assertThat(two.get(table).json().get("durations").toString()).isEqualTo("[[0.0,7.0,null]]");
      assertThat(two.get(table + "&annotations=distance").at("/code")).isEqualTo("InvalidOptions");
    }
  }

  @Test
  void deadlinesHold() throws Exception {
    Limits hurried = new Limits(Duration.ZERO, Duration.ofSeconds(1), 1000, 1000, 64);
    try (Served late = Served.of(router, options -> options.limits(hurried))) {
      for (String service : List.of("route", "table")) {
        Served.Reply reply = late.get("/" + service + "/v1/driving/" + text(A, B));
        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.at("/code")).isEqualTo("timeout");
      }
    }
  }
}
