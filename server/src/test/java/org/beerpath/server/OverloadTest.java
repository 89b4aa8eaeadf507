package org.beerpath.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.beerpath.Engine;
import org.beerpath.io.Router;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A server with more work than it can do. A request with {@code _slow} waits at a gate. */
@Timeout(60)
class OverloadTest {
  private static final String TRIP = "/route?from=station&to=home";
  private static final String ERRAND = TRIP + "&visit=pub&visit=pharmacy";
  private static final int WAITING = 2;

  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
  private final Semaphore started = new Semaphore(0);
  private final ExecutorService clients = Executors.newCachedThreadPool();
  private final CompletionService<Served.Reply> replies = new ExecutorCompletionService<>(clients);

  @AfterEach
  void release() {
    gate.complete(true);
    clients.shutdown();
  }

  private Served serve(Engine engine, Duration work) throws Exception {
    ReadOptions stores = ReadOptions.defaults().withStores(Served.TOWN.resolve("places.csv"));
    Router router =
        Router.builder(Served.TOWN.resolve("edges.csv")).options(stores).engine(engine).open();
    UnaryOperator<Routes.Endpoint> gated =
        usual ->
            exchange -> {
              if (exchange.uri().toString().contains("_slow")) {
                started.release();
                gate.join();
              }
              return usual.apply(exchange);
            };
    Limits limits = new Limits(work, Served.PATIENCE, 1 << 20, 1 << 20, WAITING);
    return Served.of(router, options -> options.limits(limits).wrap(gated));
  }

  private static Served.Reply ask(Served served, String address) throws Exception {
    return address.startsWith("/batch")
        ? served.post(address, "station,home")
        : served.get(address);
  }

  private void send(int count, Callable<Served.Reply> request) {
    for (int i = 0; i < count; i++) {
      replies.submit(request);
    }
  }

  private List<Served.Reply> take(int count) throws Exception {
    List<Served.Reply> taken = new ArrayList<>();
    while (taken.size() < count) {
      taken.add(replies.take().get());
    }
    return taken;
  }

  @ParameterizedTest
  @CsvSource({
    "AUTO, " + ERRAND + ", /batch",
    "SEARCH, " + ERRAND + ", /info",
    "AUTO, /page/trip?from=station&to=home, /batch",
    "SEARCH, /batch?visit=pub, " + ERRAND
  })
  void aFullLaneRefusesMoreAndHoldsUpNoOther(Engine engine, String slow, String other)
      throws Exception {
    try (Served served = serve(engine, Duration.ofMinutes(5))) {
      send(Limits.WORKERS, () -> ask(served, slow + "&_slow"));
      started.acquire(Limits.WORKERS);
      send(WAITING + Transport.THREADS, () -> ask(served, slow + "&_slow"));
      for (Served.Reply refused : take(Transport.THREADS)) {
        refused.isError(503, "busy", "waiting");
        assertThat(refused.header("Retry-After")).isEqualTo("1");
      }
      assertThat(served.get("/health").at("/status")).isEqualTo("ok");
      assertThat(served.get(TRIP).at("/status")).isEqualTo("ok");
      assertThat(ask(served, other).status()).isEqualTo(200);
      gate.complete(true);
      assertThat(take(Limits.WORKERS + WAITING)).allMatch(reply -> reply.status() == 200);
    }
  }

  /** The gate stays shut, so each reply comes while its work is still queued or under way. */
  @ParameterizedTest
  @ValueSource(strings = {TRIP, ERRAND, "/batch?visit=pub", "/page/search?name=a"})
  void theDeadlineIsKeptWhateverTheWorkersDo(String slow) throws Exception {
    try (Served served = serve(Engine.SEARCH, Duration.ofMillis(100))) {
      send(Limits.WORKERS + WAITING, () -> ask(served, slow + "&_slow"));
      for (Served.Reply late : take(Limits.WORKERS + WAITING)) {
        late.isError(503, "timeout", "0.1 seconds");
      }
      assertThat(served.get("/health").at("/status")).isEqualTo("ok");
    }
  }

  /** The worker sees a deadline that has passed, while the reply's own is far away. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        TRIP,
        ERRAND,
        "/batch",
        "/batch?visit=pub",
        "/page/trip?from=station&to=home",
        "/page/trip?from=station&to=home&stop=category:pub&stop=store:mill",
        "/page/download?from=station&to=home",
        "/page/search?name=a",
        "/page/tile?z=0&x=0&y=0"
      })
  void theWorkItselfStopsAtTheDeadline(String address) throws Exception {
    Deadline passed = Deadline.after(Duration.ZERO);
    UnaryOperator<Routes.Endpoint> overdue =
        usual ->
            e ->
                usual.apply(
                    new Exchange(
                        e.method(),
                        e.uri(),
                        e.headers(),
                        e.body(),
                        e.snapshot(),
                        passed,
                        e.replyHeaders()));
    try (Served served = Served.of(Served.town(), options -> options.wrap(overdue))) {
      ask(served, address).isError(503, "timeout", "ask for less");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {TRIP, ERRAND, "/batch", "/health"})
  void errorsOfTheJvmAreJsonToo(String address) throws Exception {
    Routes.Endpoint failing =
        exchange -> {
          throw exchange.uri().toString().contains("_heap")
              ? new OutOfMemoryError()
              : new StackOverflowError();
        };
    try (Served served = Served.of(Served.town(), options -> options.wrap(usual -> failing))) {
      ask(served, address).isError(500, "internal", "log");
      ask(served, address + (address.contains("?") ? "&" : "?") + "_heap")
          .isError(503, "busy", "memory");
      assertThat(served.log)
          .anyMatch(line -> line.contains("StackOverflowError"))
          .anyMatch(line -> line.contains("-Xmx"));
    }
  }

  @Test
  void whatJettyRefusesIsJsonToo() throws Exception {
    String head = " HTTP/1.1\nHost: localhost\nConnection: close\n";
    try (Served served = Served.of(Served.town())) {
      for (String request :
          List.of(
              "GET /a/%2e%2e/b" + head + "\n",
              "PUT /%" + head + "\n",
              "GET /health HTTP/1.1\n\n",
              "GET /health HTTP/3.0\n\n",
              "POST /batch" + head + "Expect: nothing\nContent-Length: 1\n\na",
              "POST /batch" + head + "Transfer-Encoding: chunked\n\nzz\n")) {
        assertThat(served.exchange(request))
            .as(request)
            .contains("Content-Type: application/json", "{\"error\":\"bad_request\",\"message\":");
      }
    }
  }
}
