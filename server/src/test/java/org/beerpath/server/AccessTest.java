package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

/** The names here are only text in headers. Every request goes to the test's own server. */
class AccessTest {
  private static final String ALLOWED = "Access-Control-Allow-Origin";
  private static final String FRIEND = "https://app.example";
  private static final String STRANGER = "https://other.example";

  private static String asHost(Served served, String host) throws Exception {
    return served.exchange("GET /info HTTP/1.1\nHost: " + host + "\nConnection: close\n\n");
  }

  @Test
  void byDefaultOnlyThisMachineAndThisOriginAreServed() throws Exception {
    try (Served served = Served.of(Served.town())) {
      assertThat(served.server.address()).startsWith("http://127.0.0.1:");
      assertThat(served.get("/info", "Origin", STRANGER).header(ALLOWED)).isEmpty();
      assertThat(asHost(served, "localhost:1234")).contains(" 200 ");
      assertThat(asHost(served, "[::1]")).contains(" 200 ");
      assertThat(asHost(served, "localhost.other.example"))
          .contains(" 403 ", "--allow-origin")
          .doesNotContain("vertices");
    }
  }

  @Test
  void anAllowedOriginMayCall() throws Exception {
    try (Served served = Served.of(Served.town(), b -> b.allowOrigin("https://App.example/"))) {
      assertThat(served.get("/info", "Origin", FRIEND).header(ALLOWED)).isEqualTo(FRIEND);
      assertThat(served.get("/route", "Origin", FRIEND).header(ALLOWED)).isEqualTo(FRIEND);
      assertThat(served.get("/info", "Origin", STRANGER).header(ALLOWED)).isEmpty();
      assertThat(asHost(served, "app.example")).contains(" 200 ");
      Served.Reply preflight =
          served.send(
              "OPTIONS",
              "/batch",
              new byte[0],
              "Origin",
              FRIEND,
              "Access-Control-Request-Method",
              "POST",
              "Access-Control-Request-Headers",
              "content-type");
      assertThat(preflight.status()).isEqualTo(204);
      assertThat(preflight.header(ALLOWED)).isEqualTo(FRIEND);
      assertThat(preflight.header("Access-Control-Allow-Headers")).isEqualTo("content-type");
    }
    try (Served served = Served.of(Served.town(), options -> options.allowOrigin("*"))) {
      assertThat(served.get("/info", "Origin", STRANGER).header(ALLOWED)).isEqualTo("*");
    }
  }

  @Test
  void thePageMayLoadNothingFromElsewhereUnlessTheOperatorSays() throws Exception {
    try (Served served = Served.of(Served.town())) {
      Served.Reply page = served.get("/");
      assertThat(page.header("Content-Security-Policy"))
          .startsWith("default-src 'none'; script-src 'self';")
          .doesNotContain("http", "unsafe", "*", "data:");
      assertThat(served.get("/", "If-None-Match", page.header("ETag")).status()).isEqualTo(304);
    }
    assertThat(Background.of("https://{s}.maps.example/{z}/{x}/{y}.png?k=1", "Us").source())
        .isEqualTo("https://*.maps.example");
  }

  @Test
  void badOptionsAreRefusedByCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Access.origin("app.example/path"))
        .withMessageContaining("looks like https://example.org");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Background.of("https://maps.example/{z}/{x}/{y}.png", null))
        .withMessageContaining("--attribution");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Background.of("https://maps.example; script-src */{z}/{x}/{y}", "Us"))
        .withMessageContaining("--tiles is osm, or");
  }
}
