package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final String ROW = "station,home\n";
  private static final String ANSWER =
      "from,to,status,distance,beer_distance,store\nstation,home,ok,2039,2341,mill\n";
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

  @Test
  void answersAllPairsInOrder() throws Exception {
    List<Route> routes = new ArrayList<>();
    StringBuilder csv = new StringBuilder("from,to\n");
    for (int pair = 0; pair < 32 * 32 - 1; pair++) {
      Route route = router.route(router.map().id(pair / 32), router.map().id(pair % 32));
      routes.add(route);
      csv.append(route.from()).append(',').append(route.to()).append('\n');
    }
    JsonNode trips = town.post("/batch?format=json&paths=true", csv + "").json().get("trips");
    assertThat(trips).hasSameSizeAs(routes);
    for (int row = 0; row < routes.size(); row++) {
      Route route = routes.get(row);
      assertThat(trips.get(row).get("distance").asDouble()).isEqualTo(route.distance());
      assertThat(trips.get(row).get("beer_distance").asDouble()).isEqualTo(route.beerDistance());
      assertThat(trips.get(row).get("path")).map(JsonNode::asText).isEqualTo(route.path());
    }
  }

  @Test
  void keepsTheCallersColumnsAndFields() throws Exception {
    String csv = "trip,A,B,store\n" + "1,station,home,x\n".repeat(20) + "=2,,,y\n";
    String named = "/batch?category=pub&keep=trip,store&column=pairs.from=A&column=pairs.to=B";
    assertThat(town.post(named, csv).text())
        .startsWith("from,to,status,distance,beer_distance,store,trip,input_store\n")
        .endsWith("mill,1,x\n,,unknown_place,,,,'=2,y\n");
    assertThat(town.post(named + "&format=json", csv).json().at("/trips/20/trip").asText())
        .isEqualTo("=2");
    String json =
        "[{\"n\":7,\"from\":\"station\",\"to\":\"home\",\"who\":\"Al\"},[\"home\",\"home\"]]";
    JsonNode trips = town.post("/batch?keep=n&keep=who", json).json().get("trips");
    assertThat(trips.get(0).toString()).endsWith("\"n\":7,\"who\":\"Al\"}");
    assertThat(trips.get(1).toString()).endsWith("\"n\":null,\"who\":null}");
    assertThat(town.post("/batch?keep=n", json).text())
        .contains("bad_request", "keep does not name");
    assertThat(town.post("/batch?keep=fare", "from,to\n" + ROW).text())
        .contains("bad_request", "no column 'fare'");
    assertThat(town.post("/batch?column=pairs.via=A", csv).text())
        .contains("bad_request", "the roles of pairs");
  }

  @Test
  void doesErrandsAtEachPairsTime(@TempDir Path folder) throws Exception {
    Path stores =
        Files.writeString(folder.resolve("s"), "id,category,opening_hours\nB,bank,09:00-17:00\n");
    ReadOptions options = ReadOptions.defaults().withStores(stores).withUnit(Unit.SECONDS);
    Router bank =
        Router.builder(Files.writeString(folder.resolve("e"), "A,B,10\n")).options(options).open();
    try (Served served = Served.of(bank)) {
      String timed = "/batch?visit=bank&depart=2026-03-02T12:00";
      assertThat(served.post(timed, "from,to,depart\nA,A,\nA,A,2026-03-02T08:59\n").text())
          .endsWith("store,visits\nA,A,ok,0,20,B,\"[\"\"B\"\"]\"\nA,A,ok,0,70,B,\"[\"\"B\"\"]\"\n");
      String json = "[{\"from\":\"A\",\"to\":\"A\",\"depart\":\"2026-03-02T08:59\"},[\"A\",\"X\"]]";
      assertThat(served.post(timed, json).text())
          .contains("70,\"store\":\"B\",\"visits\":[\"B\"]}", "\"visits\":null}");
      assertThat(served.post("/batch?reach=5", "A,A").text()).endsWith("store\nA,A,no_store,0,,\n");
      served.post("/batch", json).isError(400, "bad_request", "needs depart in the query");
      served
          .post(timed, json.replace("08:59", "noon"))
          .isError(400, "bad_request", "not a local time");
    }
  }

  @Test
  void decodesABodyByItsCharset() throws Exception {
    for (String body : List.of("from,to\nМельница,home\n", "[[\"Мельница\",\"home\"]]")) {
      for (String charset : List.of("windows-1251", "UTF-16BE")) {
        String type = "text/plain; Charset=\"" + charset + '"';
        assertThat(town.send("POST", "/batch", body.getBytes(charset), "Content-Type", type).text())
            .contains("Мельница", "unknown_place");
      }
    }
    assertThat(
            town.post("/batch", ROW, "Content-Type", "text/csv; charset=runes")
                .response()
                .statusCode())
        .isEqualTo(415);
  }

  @Test
  void repliesInTheBodysFormatUnlessThatIsRuledOut() throws Exception {
    Served.Reply usual = town.post("/batch?category=pub", ROW, "Accept", "application/json, */*");
    assertThat(usual.text()).isEqualTo(ANSWER);
    assertThat(usual.response().headers().allValues("Vary"))
        .anyMatch(v -> List.of(v.split(", *", -1)).contains("Accept"));
    assertThat(town.post("/batch", ROW, "Accept", "text/csv;q=0, */*").text())
        .startsWith("{\"trips\"");
    assertThat(town.post("/batch", ROW, "Accept", "*/*;q=0").response().statusCode())
        .isEqualTo(406);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"pairs\":[{\"from\":\"station\",\"to\":\"home\"}]}",
        "\uFEFF\r\n [{\"to\":\"home\",\"from\":\"station\"}]\r\n",
        "[[\"station\",\"home\"]]",
        "from,to\nstation,home\n",
        "\uFEFFTo;From\r\nhome;station",
        "station,home"
      })
  void readsEachFormOfBody(String body) throws Exception {
    String asCurlSends = "application/x-www-form-urlencoded";
    assertThat(
            town.post("/batch?category=pub&format=csv", body, "Content-Type", asCurlSends).text())
        .isEqualTo(ANSWER);
  }

  @Test
  void readsUtf16WithNoType() throws Exception {
    for (String body : List.of("[[\"station\",\"home\"]]", "from,to\n" + ROW)) {
      assertThat(town.send("POST", "/batch?category=pub&format=csv", body.getBytes(UTF_16)).text())
          .isEqualTo(ANSWER);
    }
  }

  @Test
  void answersInTheFormatOfTheBody() throws Exception {
    assertThat(town.post("/batch?category=pub", ROW).text()).isEqualTo(ANSWER);
    assertThat(town.post("/batch", "[]").text()).isEqualTo("{\"trips\":[]}\n");
    assertThat(town.post("/batch", "[[7,\"home\"]]").text())
        .isEqualTo(
            "{\"trips\":[{\"from\":\"7\",\"to\":\"home\",\"status\":\"unknown_place\","
                + "\"distance\":null,\"beer_distance\":null,\"store\":null}]}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                             | the body is empty
          [["a","b"]                     | line 1: not JSON: it ends too soon
          [["a","b"],["c"]]              | pair 2 needs from and to
          [["a","b","c"]]                | pair 1 needs from and to
          [{"from":"a","from":"b"}]      | Duplicate
          [{"from":"a","too":"b"}]       | pair 1 needs from and to
          [[60.1,24.9]]                  | a place is a string
          [{"from":null,"to":"b"}]       | a place is a string
          {"pairs":[],"paths":true}      | options go in the query
          {"trips":[]}                   | its only field is "pairs"
          {"pairs":{}}                   | the pairs are an array
          [] []                          | nothing follows
          a,b,c                          | from,to
          """)
  void refusesABadBodyByCause(String body, String cause) throws Exception {
    town.post("/batch", body).isError(400, "bad_request", cause);
  }

  @Test
  void limitsThePairs() throws Exception {
    assertThat(town.post("/batch", ROW.repeat(Limits.PAIRS)).text().lines())
        .hasSize(Limits.PAIRS + 1);
    town.post("/batch", ROW.repeat(Limits.PAIRS + 1)).isError(413, "too_large", "10,000 pairs");
  }

  @Test
  void limitsTheBodyHoweverItIsSent() throws Exception {
    assertThat(town.post("/batch", "[" + " ".repeat(Limits.BODY_BYTES - 2) + "]").status())
        .isEqualTo(200);
    String head = "POST /batch HTTP/1.1\nHost: localhost\nConnection: close\n";
    int over = Limits.BODY_BYTES + 1;
    assertThat(town.exchange(head + "Content-Length: " + over + "\n\n"))
        .contains(" 413 ", "at most 1,048,576 bytes");
    String chunk = Integer.toHexString(over) + "\n" + " ".repeat(over) + "\n0\n\n";
    assertThat(town.exchange(head + "Transfer-Encoding: chunked\n\n" + chunk))
        .contains(" 413 ", "at most 1,048,576 bytes");
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(ROW.getBytes(UTF_8));
    }
    town.send("POST", "/batch", zipped.toByteArray()).isError(400, "bad_request", "compressed");
  }

  @Test
  void limitsTheReplyAndTheTime() throws Exception {
    Limits small = new Limits(Served.PATIENCE, Served.PATIENCE, 1000, 1 << 20, 64);
    try (Served served = Served.of(router, options -> options.limits(small))) {
      assertThat(served.post("/batch", ROW.repeat(10)).status()).isEqualTo(200);
      served.post("/batch?paths=true", ROW.repeat(10)).isError(413, "too_large", "1,000 bytes");
    }
    Limits hurried = new Limits(Duration.ZERO, Served.PATIENCE, 1000, 1 << 20, 64);
    try (Served served = Served.of(router, options -> options.limits(hurried))) {
      served.post("/batch", ROW).isError(503, "timeout", "ask for less");
    }
  }
}
