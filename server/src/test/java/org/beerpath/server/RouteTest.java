package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Path;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.output.RouteFormat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {
  private static final String TRIP = "/route?from=station&to=home";
  private static Router router;
  private static Served town;

  @BeforeAll
  static void start() throws Exception {
    router = Served.town();
    town = Served.of(router);
  }

  @AfterAll
  static void stop() {
    town.close();
  }

  private static String written(RouteFormat format, Route route) throws Exception {
    StringWriter out = new StringWriter();
    format.write(route, out);
    return out.toString();
  }

  @Test
  void givesTheBytesOfTheRouteCommand() throws Exception {
    assertThat(town.get(TRIP).text())
        .isEqualTo(written(RouteFormat.JSON, router.route("station", "home")));
    assertThat(town.get("/route?from=49.851,10.589&to=home&top=3&max_detour=100").text())
        .isEqualTo(written(RouteFormat.JSON, router.route("49.851,10.589", "home", 3, 100)));
  }

  @ParameterizedTest
  @CsvSource({"geojson,application/geo+json,GEOJSON", "gpx,application/gpx+xml,GPX"})
  void givesOtherFormatsByParameterOrHeader(String name, String type, RouteFormat format)
      throws Exception {
    Served.Reply named = town.get(TRIP + "&format=" + name);
    assertThat(named.header("Content-Type")).isEqualTo(type);
    assertThat(named.text()).isEqualTo(written(format, router.route("station", "home")));
    assertThat(town.get(TRIP, "Accept", type).text()).isEqualTo(named.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          category=&top=&_=1                  | hospital  | 2039
          category=pub                        | mill      | 2341
          category=pub,pharmacy               | hospital  | 2039
          category=pharmacy&category=pub      | hospital  | 2039
          only=boathouse&only=orchard         | boathouse | 2562
          category=pub&exclude=mill&exclude=castle | green | 2540
          """)
  void filtersStores(String filter, String store, String beerDistance) throws Exception {
    Served.Reply reply = town.get(TRIP + "&" + filter);
    assertThat(reply.at("/store/id")).isEqualTo(store);
    assertThat(reply.at("/beer_distance")).isEqualTo(beerDistance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          top=0                    | top is a whole number from 1 to 100, not "0"
          top=101                  | from 1 to 100
          top=99999999999999999999 | from 1 to 100
          top=2.5                  | a whole number
          max_detour=-1            | max_detour is at least 0
          max_detour=NaN           | max_detour is a number
          format=text              | one of json, geojson, gpx
          categroy=pub             | there is no parameter "categroy"
          category=pubs            | pubs
          only=nowhere             | nowhere
          from=mill                | from is given more than once
          category=%FF             | UTF-8
          """)
  void refusesABadParameterByCause(String parameter, String cause) throws Exception {
    town.get(TRIP + "&" + parameter).isError(400, "bad_request", cause);
  }

  @Test
  void aTripWithNoRouteIsNoError(@TempDir Path folder) throws Exception {
    try (Served islands = Served.of(Served.islands(folder))) {
      for (String[] trip :
          new String[][] {
            {"d", "e", "no_store"}, {"a", "e", "unreachable"}, {"a", "z", "unknown_place"}
          }) {
        Served.Reply reply = islands.get("/route?from=" + trip[0] + "&to=" + trip[1]);
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.at("/status")).isEqualTo(trip[2]);
      }
      islands.get("/route?from=a&to=b&format=geojson").isError(400, "bad_request", "coordinates");
    }
  }

  @Test
  void idsStayAsTyped(@TempDir Path folder) throws Exception {
    Router odd = Served.network(folder, "007,a+b & ö,1\n", "id\n007\n", "");
    try (Served served = Served.of(odd)) {
      Served.Reply reply = served.get("/route?from=007&to=a%2Bb+%26+%C3%B6");
      assertThat(reply.json().get("path").toString()).isEqualTo("[\"007\",\"a+b & ö\"]");
    }
  }

  @Test
  void everyOtherFaultIsJsonToo() throws Exception {
    town.get("/route?from=station").isError(400, "bad_request", "to is missing");
    town.get("/routes").isError(404, "not_found", "/openapi.json");
    town.get("/page/index.html").isError(404, "not_found", "/page/index.html");
    town.post(TRIP, "").isError(405, "method_not_allowed", "takes GET");
    town.send("DELETE", "/batch", new byte[0]).isError(405, "method_not_allowed", "takes POST");
    town.get(TRIP + "x".repeat(9000)).isError(414, "too_large", "8 KiB");
    assertThat(town.exchange("hello\n\n")).contains(" 400 ", "{\"error\":\"bad_request\"");
  }

  @Test
  void aFaultOfOursIsLoggedAndNotShown() throws Exception {
    try (Served faulty =
        Served.of(
            router,
            options ->
                options.wrap(
                    Served.answering(
                        "/fault",
                        exchange -> {
                          throw new IllegalStateException("a detail");
                        })))) {
      Served.Reply reply = faulty.get("/fault");
      reply.isError(500, "internal", "log");
      assertThat(reply.text()).doesNotContain("a detail");
      assertThat(faulty.log).anyMatch(line -> line.contains("a detail"));
    }
  }
}
