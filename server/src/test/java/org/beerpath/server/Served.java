package org.beerpath.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.beerpath.io.Router;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;

/** A server of the test's own on loopback, and a client of it. */
final class Served implements AutoCloseable {
  static final Path TOWN = Path.of(System.getProperty("beerpath.root"), "examples", "town");
  static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final List<String> log = new CopyOnWriteArrayList<>();
  final Server server;

  record Reply(HttpResponse<String> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonNode json() {
      return parse(text());
    }

    String at(String pointer) {
      return json().at(pointer).asText();
    }

    void isError(int status, String code, String words) {
      assertThat(status()).as(text()).isEqualTo(status);
      assertThat(header("Content-Type")).isEqualTo("application/json");
      assertThat(at("/error")).isEqualTo(code);
      assertThat(at("/message")).contains(words);
    }
  }

  Served(Path file, Server.Opener opener, UnaryOperator<Server.Builder> options)
      throws IOException {
    server = options.apply(Server.builder(file, opener, log::add)).start();
  }

  Served(Server.Network... networks) throws IOException {
    server = Server.builder(List.of(networks), log::add).start();
  }

  static Served of(Router router) throws IOException {
    return of(router, options -> options);
  }

  static Served of(Router router, UnaryOperator<Server.Builder> options) throws IOException {
    return new Served(TOWN.resolve("edges.csv"), () -> router, options);
  }

  /** Has an endpoint answer the requests whose paths start so. */
  static UnaryOperator<Routes.Endpoint> answering(String path, Routes.Endpoint own) {
    return usual -> exchange -> (exchange.path().startsWith(path) ? own : usual).apply(exchange);
  }

  /** Holds the requests for a path, each on its thread, until a gate opens. */
  static UnaryOperator<Routes.Endpoint> holding(String path, CompletableFuture<?> gate) {
    return usual ->
        exchange -> {
          if (exchange.path().equals(path)) {
            gate.join();
          }
          return usual.apply(exchange);
        };
  }

  static Router town() throws IOException {
    return Router.open(
        TOWN.resolve("edges.csv"),
        ReadOptions.defaults()
            .withNodes(TOWN.resolve("nodes.csv"))
            .withStores(TOWN.resolve("places.csv")));
  }

  /** The town, with its metres read as seconds. The 25th of December is a holiday. */
  static Served timedTown() throws IOException {
    ReadOptions options =
        ReadOptions.defaults()
            .withNodes(TOWN.resolve("nodes.csv"))
            .withStores(TOWN.resolve("places.csv"))
            .withUnit(Unit.SECONDS);
    return of(
        Router.open(TOWN.resolve("edges.csv"), options),
        b -> b.holidays(List.of(LocalDate.of(2026, 12, 25))));
  }

  /** A network from the text of its files. Nodes may be empty. */
  static Router network(Path folder, String edges, String stores, String nodes) throws IOException {
    Path own = Files.createTempDirectory(folder, "network");
    ReadOptions options =
        ReadOptions.defaults().withStores(Files.writeString(own.resolve("stores.csv"), stores));
    if (!nodes.isEmpty()) {
      options = options.withNodes(Files.writeString(own.resolve("nodes.csv"), nodes));
    }
    Path file = Files.writeString(own.resolve("edges.csv"), "source,target,weight\n" + edges);
    return Router.open(file, options);
  }

  /** Three parts with no coordinates: a-b-c with a store at c, d-e with none, and f-g. */
  static Router islands(Path folder) throws IOException {
    return network(folder, "a,b,1\nb,c,2\nd,e,4\nf,g,1\n", "id,name\nc,The Anchor\n", "");
  }

  static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      assertThat(System.nanoTime() - end).as("waiting for " + what).isNegative();
      Thread.sleep(20);
    }
  }

  int port() {
    return URI.create(server.address()).getPort();
  }

  Reply get(String path, String... headers) throws Exception {
    return send("GET", path, new byte[0], headers);
  }

  Reply post(String path, String body, String... headers) throws Exception {
    return send("POST", path, body.getBytes(UTF_8), headers);
  }

  Reply send(String method, String path, byte[] body, String... headers) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.address() + path.substring(1)))
            .timeout(PATIENCE)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return new Reply(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString()));
  }

  /** A connection that has sent some text, with each \n as a line end of HTTP. */
  Socket connect(String sent) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout((int) PATIENCE.toMillis());
    socket.connect(new InetSocketAddress("127.0.0.1", port()));
    socket.getOutputStream().write(sent.replace("\n", "\r\n").getBytes(UTF_8));
    return socket;
  }

  /** All that the server answers to some text, until it closes the connection. */
  String exchange(String sent) throws IOException {
    try (Socket socket = connect(sent)) {
      return rest(socket);
    }
  }

  static String rest(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }

  @Override
  public void close() {
    server.close();
  }
}
