package org.beerpath.server;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.beerpath.Engine;
import org.beerpath.io.output.Decimal;
import org.beerpath.io.output.InfoFormat;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;

/**
 * Finds the endpoint of a request and the threads to run it, and words whatever goes wrong.
 *
 * <p>Only work that is always quick runs on the thread that read the request. Other work waits in
 * one of three lanes, each with its own threads and a bounded queue, so no kind starves another.
 */
final class Routes implements AutoCloseable {
  /** Answers the requests for one path. It refuses one by throwing. */
  interface Endpoint extends Function<Exchange, Reply> {}

  /** The endpoints that are always quick. */
  private final Map<String, Endpoint> quick;

  private final Map<String, Endpoint> slow;
  private final Endpoint dispatch;
  private final Networks networks;
  private final Access access;
  private final Consumer<String> log;
  private final Refusal late;

  // The lanes: for plain trips that take a search, and /info; for batches and tables; and for the
  // rest.
  private final ExecutorService searches;
  private final ExecutorService batches;
  private final ExecutorService queries;

  Routes(
      Networks networks,
      Page page,
      Access access,
      Limits limits,
      Consumer<String> log,
      UnaryOperator<Endpoint> wrapper) {
    this.networks = networks;
    this.access = access;
    this.log = log;
    dispatch = wrapper.apply(this::dispatch);
    byte[] description = Assets.read("openapi.json");
    quick = Assets.byPath(page.background());
    quick.put("/openapi.json", exchange -> exchange.reply(Reply.JSON, description));
    quick.put("/health", networks::health);
    slow = new HashMap<>(page.endpoints());
    slow.put("/route", RouteEndpoint::answer);
    slow.put("/batch", exchange -> new BatchEndpoint(exchange, limits).answer());
    slow.put("/corridor", exchange -> CorridorEndpoint.answer(exchange, limits));
    slow.put("/info", Routes::info);
    searches = lane(limits.waiting());
    batches = lane(Math.min(limits.waiting(), Limits.WAITING_BATCHES));
    queries = lane(limits.waiting());
    String seconds = Decimal.of(limits.work().toMillis() / 1000.0);
    late =
        new Refusal(
            503, "timeout", "this takes more than " + seconds + " seconds; ask for less at a time");
  }

  private static ExecutorService lane(int waiting) {
    return new ThreadPoolExecutor(
        Limits.WORKERS, Limits.WORKERS, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(waiting));
  }

  /** The reply to a request. It comes by the deadline, whether the work waits or is under way. */
  CompletableFuture<Reply> answer(Exchange arrived) {
    try {
      access.check(arrived);
      if (String.valueOf(arrived.uri().getPathQuery()).length() > Limits.ADDRESS_BYTES
          && !OsrmAddress.claims(arrived.path())) {
        throw Refusal.of(414, "");
      }
      Exchange exchange = networks.choose(arrived);
      ExecutorService lane = laneOf(exchange);
      if (lane == null) {
        return CompletableFuture.completedFuture(run(exchange));
      }
      // Work that has timed out is skipped when its turn comes.
      return CompletableFuture.supplyAsync(() -> run(exchange), lane)
          .orTimeout(exchange.deadline().left().toNanos(), TimeUnit.NANOSECONDS)
          .exceptionally(timeout -> late.reply(HttpFields.EMPTY, exchange.path()));
    } catch (RuntimeException | Error e) {
      return CompletableFuture.completedFuture(
          refusal(e, arrived).reply(HttpFields.EMPTY, arrived.path()));
    }
  }

  /** Null for work that is quick. */
  private @Nullable ExecutorService laneOf(Exchange exchange) {
    String path = exchange.path();
    if (OsrmAddress.claims(path) && takes(path, exchange.method())) {
      return path.startsWith("/table/") ? batches : queries;
    }
    if (!slow.containsKey(path) || !takes(path, exchange.method())) {
      return null;
    }
    if (path.equals("/route") && new Query(exchange, RouteEndpoint.PARAMETERS).isPlain()) {
      return exchange.snapshot().router().engine() == Engine.SEARCH ? searches : null;
    }
    return path.equals("/info") ? searches : path.equals("/batch") ? batches : queries;
  }

  private static boolean takes(String path, String method) {
    return path.equals("/batch")
        ? method.equals("POST")
        : method.equals("GET") || method.equals("HEAD");
  }

  private Reply run(Exchange exchange) {
    try {
      return dispatch.apply(exchange);
    } catch (RuntimeException | Error e) {
      return refusal(e, exchange).reply(exchange.replyHeaders(), exchange.path());
    }
  }

  private Reply dispatch(Exchange exchange) {
    String path = exchange.path();
    Endpoint endpoint =
        OsrmAddress.claims(path)
            ? osrm -> OsrmEndpoint.answer(osrm, networks)
            : slow.getOrDefault(path, quick.get(path));
    if (endpoint == null) {
      throw new Refusal(404, "not_found", "there is no " + path + "; see /openapi.json");
    }
    if (takes(path, exchange.method())) {
      return endpoint.apply(exchange);
    }
    String allowed = takes(path, "POST") ? "POST" : "GET, HEAD";
    exchange.replyHeaders().put(HttpHeader.ALLOW, allowed);
    return access
        .preflight(exchange, allowed)
        .orElseThrow(() -> new Refusal(405, "method_not_allowed", path + " takes " + allowed));
  }

  /** The library refuses a question with an {@link IllegalArgumentException}. */
  private Refusal refusal(Throwable failure, Exchange exchange) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    } else if (failure instanceof IllegalArgumentException) {
      String cause = String.valueOf(failure.getMessage());
      return OsrmAddress.claims(exchange.path())
          ? OsrmEndpoint.invalid(cause)
          : Refusal.badRequest(cause);
    } else if (failure instanceof CancellationException) {
      return late;
    } else if (failure instanceof RejectedExecutionException) {
      return Refusal.busy("too many requests of this kind are waiting");
    } else if (failure instanceof OutOfMemoryError) {
      log.accept("not enough memory at " + exchange.path() + "; give Java more, as with -Xmx8g");
      return Refusal.busy("the server is short of memory");
    }
    log.accept("internal error at " + exchange.path() + "; please report it with what follows");
    Reply.text(out -> failure.printStackTrace(new PrintWriter(out))).lines().forEach(log);
    return Refusal.of(500, "");
  }

  private static Reply info(Exchange exchange) {
    return exchange.reply(
        Reply.JSON, Reply.bytes(out -> InfoFormat.JSON.write(exchange.snapshot().router(), out)));
  }

  @Override
  public void close() {
    searches.shutdownNow();
    batches.shutdownNow();
    queries.shutdownNow();
  }
}
