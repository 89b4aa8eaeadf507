package org.beerpath.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What RFC 9110 asks of any server: HEAD, negotiation and Vary. And CORS, on errors too. */
class HttpSemanticsTest {
  private static final String FRIEND = "https://app.example";
  private static final String FROM_FRIEND = "Origin: " + FRIEND + "\n";
  private static final String TRIP = "/route?from=station&to=home";

  private static Served town;

  /** A reply as it was sent, without its date. */
  private record Sent(List<String> head, String body) {}

  @BeforeAll
  static void start() throws Exception {
    town = Served.of(Served.town(), options -> options.allowOrigin(FRIEND + ":443"));
  }

  @AfterAll
  static void stop() {
    town.close();
  }

  private static Sent ask(String request, String headers) throws Exception {
    String text = request + " HTTP/1.1\nHost: localhost\nConnection: close\n" + headers + "\n";
    try (Socket socket = town.connect(text)) {
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
      return new Sent(parts[0].lines().filter(line -> !line.startsWith("Date")).toList(), parts[1]);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TRIP,
        TRIP + "&format=gpx",
        "/route",
        "/info",
        "/openapi.json",
        "/",
        "/page/leaflet.js",
        "/nowhere",
        "/batch"
      })
  void headAnswersAsGetDoes(String path) throws Exception {
    for (String headers : List.of("", "Accept-Encoding: gzip\n" + FROM_FRIEND)) {
      Sent get = ask("GET " + path, headers);
      assertThat(get.head()).contains("Content-Length: " + get.body().length());
      assertThat(ask("HEAD " + path, headers)).isEqualTo(new Sent(get.head(), ""));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gzip                       | /openapi.json | true
          br, GZIP; Q=0.1            | /openapi.json | true
          *                          | /openapi.json | true
          gzip;q=0                   | /openapi.json | false
          *, gzip;q=0.000            | /openapi.json | false
          gzip;q=0.5, identity       | /openapi.json | false
          br                         | /openapi.json | false
          ;=,",;q                    | /openapi.json | false
          gzip                       | /health       | false
          gzip, identity;q=0         | /health       | true
          """)
  void compressionObeysWeights(String accepted, String path, boolean packed) throws Exception {
    Sent reply = ask("GET " + path, "Accept-Encoding: " + accepted + "\n");
    assertThat(reply.head().contains("Content-Encoding: gzip")).isEqualTo(packed);
    InputStream body = new ByteArrayInputStream(reply.body().getBytes(ISO_8859_1));
    assertThat(new String((packed ? new GZIPInputStream(body) : body).readAllBytes(), UTF_8))
        .isEqualTo(town.get(path).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          text/html                                         | 200 | application/json
          */*, application/gpx+xml                          | 200 | application/json
          application/geo+json;q=0                          | 200 | application/json
          application/json;q=0, application/*               | 200 | application/geo+json
          application/json; q=.2, Application/GPX+xml;q=0.3 | 200 | application/gpx+xml
          application/json;q=0                              | 406 | application/json
          */*;q=0                                           | 406 | application/json
          """)
  void theFormatObeysWeights(String accepted, int status, String type) throws Exception {
    Served.Reply reply = town.get(TRIP, "Accept", accepted);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.header("Content-Type")).isEqualTo(type);
  }

  @Test
  void varyIsSentWhetherOrNotTheHeadersWere() throws Exception {
    assertThat(ask("GET /info", "").head()).contains("Vary: Origin, Accept-Encoding");
    assertThat(ask("GET " + TRIP, "").head()).contains("Vary: Origin, Accept, Accept-Encoding");
    String tag = town.get("/").header("ETag");
    Sent unchanged = ask("GET /", "Accept-Encoding: gzip\nIf-None-Match: \"old\", " + tag + "\n");
    assertThat(unchanged.head())
        .contains("HTTP/1.1 304 Not Modified", "Vary: Origin, Accept-Encoding", "ETag: " + tag)
        .doesNotContain("Content-Length: 0");
    assertThat(unchanged.body()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "GET /route, , 400",
    "GET /nowhere, , 404",
    "DELETE /route, , 405",
    "POST /batch, Content-Length: 99999999, 413",
    "POST /batch, Content-Length: 0, 400",
    "GET /route?from=%zz, , 400",
  })
  void errorsCarryTheCorsHeader(String request, String header, int status) throws Exception {
    String more = header == null ? "" : header + "\n";
    List<String> head = ask(request, FROM_FRIEND + more).head();
    assertThat(head.get(0)).contains(" " + status + " ");
    assertThat(head).containsOnlyOnce("Access-Control-Allow-Origin: " + FRIEND);
    assertThat(head).anyMatch(line -> line.startsWith("Vary: Origin"));
    assertThat(ask(request, "Origin: https://other.example\n" + more).head())
        .noneMatch(line -> line.startsWith("Access-Control"));
  }

  @Test
  void withAnyOriginEvenAnUnreadRequestGetsTheCorsHeader() throws Exception {
    try (Served open = Served.of(Served.town(), options -> options.allowOrigin("*"))) {
      Served.Reply reply =
          open.get("/route?from=" + "x".repeat(Limits.HEAD_BYTES), "Origin", FRIEND);
      assertThat(reply.status()).isEqualTo(414);
      assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/page/leaflet.js"})
  void aNotModifiedHasTheLengthOfTheWholeReply(String path) throws Exception {
    String held = "If-None-Match: " + town.get(path).header("ETag") + "\n";
    for (String headers : List.of("", "Accept-Encoding: gzip\n")) {
      Sent unchanged = ask("GET " + path, headers + held);
      assertThat(unchanged.head())
          .contains("HTTP/1.1 304 Not Modified")
          .contains("Content-Length: " + ask("GET " + path, headers).body().length());
      assertThat(unchanged.body()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b         | application/json                 | application/json
          a,b         | text/csv;q=0.5, */*              | application/json
          a,b         | application/json, */*            | text/csv
          a,b         | text/html                        | text/csv
          [["a","b"]] | text/csv                         | text/csv
          [["a","b"]] | application/json;q=0             | text/csv
          [["a","b"]] | text/csv;q=0.5, application/json | application/json
          """)
  void aBatchIsAnsweredAsAcceptSays(String body, String accepted, String type) throws Exception {
    assertThat(town.post("/batch", body, "Accept", accepted).header("Content-Type"))
        .startsWith(type);
  }

  private static Served.Reply packed(String body, String coding, int cut) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(body.getBytes(UTF_8));
    }
    byte[] sent = Arrays.copyOf(bytes.toByteArray(), bytes.size() - cut);
    return town.send("POST", "/batch", sent, "Content-Encoding", coding);
  }

  @Test
  void aBodyMayBeGzipWithinTheSameLimit() throws Exception {
    for (String body : List.of("station,home", "[[\"station\",\"home\"]]")) {
      assertThat(packed(body, "GZip", 0).text()).isEqualTo(town.post("/batch", body).text());
    }
    packed("a,b", "gzip", 3).isError(400, "bad_request", "not whole gzip");
    packed(" ".repeat(Limits.BODY_BYTES + 1), "gzip", 0).isError(413, "too_large", "unpacked");
    packed("a,b", "br", 0).isError(415, "bad_request", "plain or gzip");
  }

  @Test
  void allowListsHead() throws Exception {
    assertThat(ask("PUT /info", "").head()).contains("Allow: GET, HEAD");
  }
}
