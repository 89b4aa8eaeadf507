package org.beerpath.server;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.beerpath.io.output.JsonObject;

/** The networks of one server, by name. The first is the default. */
final class Networks implements AutoCloseable {
  /** The parameter that chooses a network. Every route takes it. */
  static final String PARAMETER = "profile";

  private final Map<String, Reloader> byName = new LinkedHashMap<>();
  private final Reloader first;

  /** Opens each network in turn. Their names differ. */
  Networks(List<Server.Network> networks, Snapshot.Defaults defaults, Consumer<String> log)
      throws IOException {
    for (Server.Network network : networks) {
      byName.put(network.name(), new Reloader(network, defaults, log));
    }
    first = byName.values().iterator().next();
  }

  /** Starts to watch their files. */
  void start() throws IOException {
    for (Reloader network : byName.values()) {
      network.start();
    }
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** The default network as it is now. */
  Snapshot first() {
    return first.current();
  }

  /** The network of a name as it is now. */
  Optional<Snapshot> named(String name) {
    return Optional.ofNullable(byName.get(name)).map(Reloader::current);
  }

  /** The same request, to be answered by the network that its parameter names. */
  Exchange choose(Exchange exchange) {
    return Query.peek(exchange, PARAMETER)
        .map(name -> exchange.on(named(name).orElseThrow(() -> unknown(name))))
        .orElse(exchange);
  }

  private Refusal unknown(String name) {
    return Refusal.badRequest(
        PARAMETER + " is one of " + String.join(", ", names()) + ", not \"" + name + '"');
  }

  /** {@code GET /health}: the state of the request's network, and then that of each. */
  Reply health(Exchange exchange) {
    JsonObject json = new JsonObject().put("status", "ok");
    byName.getOrDefault(exchange.snapshot().name(), first).describe(json);
    return exchange.reply(
        json.put("networks", byName.values().stream().map(one -> one.describe(new JsonObject()))));
  }

  @Override
  public void close() {
    byName.values().forEach(Reloader::close);
  }
}
