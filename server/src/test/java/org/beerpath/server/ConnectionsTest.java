package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Clients that are slow or gone, and the server's stop. */
class ConnectionsTest {
  private static final String TRIP = "/route?from=station&to=home";
  private static final String LARGE = "GET /large HTTP/1.1\nHost: localhost\nConnection: close\n\n";
  private static final String HALF_A_BATCH =
      "POST /batch HTTP/1.1\nHost: localhost\nExpect: 100-continue\nContent-Length: 12\n\n";

  /** More than a socket's buffers take. */
  private static final int SIZE = 6 << 20;

  /** With a route whose reply is large, and a silence that outlasts the test's patience. */
  private static Served withLargeReplies(long unsentBytes) throws IOException {
    byte[] large = new byte[SIZE];
    Limits limits = new Limits(Served.PATIENCE, Duration.ofMinutes(5), SIZE, unsentBytes, 64);
    return Served.of(
        Served.town(),
        options ->
            options
                .limits(limits)
                .wrap(Served.answering("/large", exchange -> exchange.reply("text/plain", large))));
  }

  private static String read(Socket socket, int bytes) throws IOException {
    return new String(socket.getInputStream().readNBytes(bytes), UTF_8);
  }

  @Test
  void moreStalledClientsThanThreadsHoldUpNoOther() throws Exception {
    try (Served served = withLargeReplies(Long.MAX_VALUE)) {
      List<Socket> stalled = new ArrayList<>();
      for (int i = 0; i <= Transport.THREADS; i++) {
        stalled.add(served.connect("GET /route?from=sta"));
        stalled.add(served.connect(HALF_A_BATCH + "station,"));
        Socket deaf = served.connect(LARGE);
        stalled.add(deaf);
        assertThat(read(deaf, 12)).isEqualTo("HTTP/1.1 200");
      }
      assertThat(served.get(TRIP).at("/status")).isEqualTo("ok");
      assertThat(served.post("/batch", "station,home").text()).contains("2039");
      for (Socket socket : stalled) {
        socket.setSoLinger(true, 0); // vanishes with no goodbye
        socket.close();
      }
      assertThat(served.get(TRIP).at("/status")).isEqualTo("ok");
      served.close();
      assertThat(served.log).isEmpty();
    }
  }

  @Test
  void unreadRepliesHaveABudgetThatSmallOnesDoNotNeed() throws Exception {
    try (Served served = withLargeReplies(SIZE)) {
      try (Socket deaf = served.connect(LARGE)) {
        assertThat(read(deaf, 12)).isEqualTo("HTTP/1.1 200");
        served.get("/large").isError(503, "busy", "large replies");
        assertThat(served.get(TRIP).status()).isEqualTo(200);
      }
      Served.await("the budget to come back", () -> served.get("/large").text().length() == SIZE);
    }
  }

  @Test
  void aStopLetsRequestsFinishAndTakesNoMore() throws Exception {
    try (Served served = withLargeReplies(SIZE);
        Socket sending = served.connect(HALF_A_BATCH);
        Socket reading = served.connect(LARGE)) {
      served.get(TRIP); // leaves an idle connection, which must not delay the stop
      assertThat(read(sending, 12)).isEqualTo("HTTP/1.1 100");
      assertThat(read(reading, 12)).isEqualTo("HTTP/1.1 200");
      CompletableFuture<Void> stop = CompletableFuture.runAsync(served::close);
      Served.await("the port to close", () -> !accepts(served));
      Thread.sleep(1200); // Jetty by itself gives a silent client one second
      assertThat(stop).isNotDone();
      sending.getOutputStream().write("station,home".getBytes(UTF_8));
      assertThat(Served.rest(sending)).contains("HTTP/1.1 200", "station,home,ok,2039");
      assertThat(Served.rest(reading).chars().filter(c -> c == 0).count()).isEqualTo(SIZE);
      stop.get(Limits.GRACE.toSeconds() / 2, TimeUnit.SECONDS);
      assertThat(served.log).isEmpty();
    }
  }

  private static boolean accepts(Served served) {
    try (Socket socket = served.connect("")) {
      return socket.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }

  @Test
  void aTakenPortIsReportedBeforeTheNetworkIsRead() throws Exception {
    try (Served first = Served.of(Served.town())) {
      Server.Opener never =
          () -> {
            throw new AssertionError("the network was read");
          };
      assertThatThrownBy(
              () -> new Served(Served.TOWN, never, b -> b.listen("127.0.0.1", first.port())))
          .isInstanceOf(IOException.class)
          .hasMessageContainingAll("port " + first.port(), "--port");
    }
  }
}
