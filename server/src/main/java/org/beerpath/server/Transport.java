package org.beerpath.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.SizeLimitHandler;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.Promise;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * The socket, and Jetty beneath the routes. A request is handed on only once all of it has arrived,
 * and its reply is sent with no thread waiting. So no client can hold a thread. One that stops
 * reading costs memory alone, and that has a budget.
 */
final class Transport implements AutoCloseable {
  static final int THREADS = 8 + 2 * Runtime.getRuntime().availableProcessors();

  private static final int BACKLOG = 1024;

  /** Smaller replies are outside the budget, so they go out however many clients have stalled. */
  private static final int LARGE_REPLY_BYTES = 256 << 10;

  final String url;
  final Access access;
  private final Limits limits;
  private final AtomicLong unsentBytes = new AtomicLong();
  private final GracefulHandler requests = new GracefulHandler();
  private final ServerConnector connector;

  /** Takes the port at once, so that a taken one is reported ahead of a long build. */
  Transport(String host, int port, List<String> origins, Limits limits) throws IOException {
    this.limits = limits;
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new IOException("cannot listen on " + host + ": no such host");
    }
    access = new Access(origins, host, address.getAddress().isLoopbackAddress());
    QueuedThreadPool pool = new QueuedThreadPool(THREADS, THREADS);
    pool.setName("beerpath-http");
    pool.setStopTimeout(1000);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(Limits.HEAD_BYTES);
    // A polyline in a path has backslashes and brackets. No path ever names a file.
    http.setUriCompliance(
        UriCompliance.DEFAULT.with(
            "polylines", Violation.SUSPICIOUS_PATH_CHARACTERS, Violation.ILLEGAL_PATH_CHARACTERS));
    connector =
        new ServerConnector(
            new org.eclipse.jetty.server.Server(pool), new HttpConnectionFactory(http));
    connector.setIdleTimeout(limits.silence().toMillis());
    connector.setShutdownIdleTimeout(Limits.GRACE.toMillis());
    connector.setHost(host);
    connector.setPort(port);
    connector.setAcceptQueueSize(BACKLOG);
    try {
      connector.open();
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      String where = "cannot listen on " + host + ", port " + port;
      throw new IOException(where + ": " + cause + "; choose another --host or --port", e);
    }
    String name = address.getAddress().isAnyLocalAddress() ? "localhost" : host;
    url = "http://" + HostPort.normalizeHost(name) + ":" + connector.getLocalPort() + "/";
  }

  /** Starts to answer. */
  void start(Networks networks, Routes routes) {
    SizeLimitHandler sizeLimit = new SizeLimitHandler(Limits.BODY_BYTES, -1);
    sizeLimit.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback done) {
            // Jetty's EagerContentHandler would wait for ever on a client that has gone silent.
            Promise.Completable<ByteBuffer> body = new Promise.Completable<>();
            Content.Source.asByteBuffer(request, body);
            done.completeWith(
                body.thenCompose(whole -> routes.answer(exchange(request, whole, networks.first())))
                    .exceptionally(failure -> unread(failure.getCause()).reply(HttpFields.EMPTY))
                    .thenCompose(
                        reply ->
                            Callback.Completable.with(
                                sent -> send(reply, request, response, sent))));
            return true;
          }
        });
    requests.setHandler(sizeLimit);
    connector.getServer().addConnector(connector);
    connector.getServer().setHandler(requests);
    connector.getServer().setErrorHandler(this::httpError);
    LifeCycle.start(connector.getServer());
  }

  private Exchange exchange(Request request, ByteBuffer body, Snapshot snapshot) {
    return new Exchange(
        request.getMethod(),
        request.getHttpURI(),
        request.getHeaders().asImmutable(),
        BufferUtil.toArray(body),
        snapshot,
        Deadline.after(limits.work()),
        HttpFields.build());
  }

  /** Words the failure to read a body. */
  private static Refusal unread(@Nullable Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return Refusal.busy("the server is short of memory");
    }
    int status = failure instanceof HttpException http ? http.getCode() : 400;
    return Refusal.of(failure instanceof TimeoutException ? 408 : status, "the body is not whole");
  }

  /** Answers what never reaches a route, such as a malformed request. */
  private boolean httpError(Request request, Response response, Callback done) {
    String detail = Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), "");
    send(Refusal.of(response.getStatus(), detail).reply(HttpFields.EMPTY), request, response, done);
    return true;
  }

  /** Every reply leaves here. For HEAD and for status 304, Jetty drops the body. */
  private void send(Reply reply, Request request, Response response, Callback done) {
    int counted = reply.body().length < LARGE_REPLY_BYTES ? 0 : reply.body().length;
    if (counted > 0 && unsentBytes.addAndGet(counted) > limits.unsentBytes()) {
      unsentBytes.addAndGet(-counted);
      Refusal busy = Refusal.busy("too many large replies are under way");
      send(busy.reply(HttpFields.EMPTY), request, response, done);
      return;
    }
    response.setStatus(reply.status());
    access.mark(request.getHeaders(), response.getHeaders().add(reply.headers()));
    if (reply.status() == 304) { // or Jetty would count the bytes that it drops as 0
      response.getHeaders().put(HttpHeader.CONTENT_LENGTH, reply.body().length);
    }
    Callback sent = Callback.from(() -> unsentBytes.addAndGet(-counted), done);
    response.write(true, ByteBuffer.wrap(reply.body()), sent);
  }

  /**
   * Stops accepting, and says whether the requests under way finished in time. Jetty's own graceful
   * stop would wait for idle connections too, or else cut off a client that pauses for a second.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // the connector's waits for idle connections
  boolean drain() {
    try {
      connector.shutdown();
      requests.shutdown().get(Limits.GRACE.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException | TimeoutException e) {
      return false;
    }
  }

  @Override
  public void close() {
    LifeCycle.stop(connector.getServer());
    connector.close(); // in case it never started
  }
}
