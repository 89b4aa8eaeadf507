package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;
import org.jspecify.annotations.Nullable;

/** Serves one or more networks over HTTP, with a map page, until it is closed. */
public final class Server implements AutoCloseable {
  private final Transport transport;
  private final Networks networks;
  private final Routes routes;
  private final Consumer<String> log;
  private final CountDownLatch stopped = new CountDownLatch(1);

  /** Opens the network: once at the start, and again each time that a .beer file is replaced. */
  public interface Opener {
    /** Returns the network as its file is now. */
    Router open() throws IOException;
  }

  /**
   * A file that is watched, and laid over a network whole. While it is empty or absent it changes
   * nothing.
   *
   * @param changes gives new changes that read this path, and no other file
   */
  public record ChangeFile(Path path, Supplier<Changes> changes) {}

  /**
   * One of a server's networks.
   *
   * @param name what a request gives as {@code profile}: letters, digits, hyphens and underscores
   * @param file what the opener reads; it is watched if it is a .beer file
   * @param roads files that change weights, of which a later one overrules an earlier one
   * @param stores files that close stores
   */
  public record Network(
      String name, Path file, Opener opener, List<ChangeFile> roads, List<ChangeFile> stores) {
    /** The name of a server's only network, if it is given none. */
    public static final String UNNAMED = "default";

    /** A network with no files of changes. */
    public Network(String name, Path file, Opener opener) {
      this(name, file, opener, List.of(), List.of());
    }

    /** Refuses a name that could not stand in an address as it is. */
    public Network {
      if (!name.matches("[A-Za-z0-9_-]+")) {
        throw new IllegalArgumentException(
            "a network's name has only A to Z, a to z, digits, - and _; not \"" + name + '"');
      }
    }
  }

  private Server(Builder options, Transport transport) throws IOException {
    this.transport = transport;
    log = options.log;
    networks = new Networks(options.networks, options.defaults, log);
    if (options.background != null
        && networks.first().router().coordinates() != Coordinates.GEOGRAPHIC) {
      log.accept("note: there is no background map, as the network has no lat,lon coordinates");
    }
    Page page = new Page(networks.names(), options.background);
    routes = new Routes(networks, page, transport.access, options.limits, log, options.wrapper);
    transport.start(networks, routes);
    networks.start();
  }

  /**
   * Starts a server's options.
   *
   * @param file what the opener reads; it is watched if it is a .beer file
   * @param log takes each line for the operator, from any thread
   */
  public static Builder builder(Path file, Opener opener, Consumer<String> log) {
    return builder(List.of(new Network(Network.UNNAMED, file, opener)), log);
  }

  /**
   * Starts the options of a server of several networks. The first is the default.
   *
   * @throws IllegalArgumentException if there is none, or two have one name
   */
  public static Builder builder(List<Network> networks, Consumer<String> log) {
    List<String> names = networks.stream().map(Network::name).toList();
    if (names.isEmpty() || names.stream().distinct().count() < names.size()) {
      throw new IllegalArgumentException(
          "each network needs a name of its own; these are " + names);
    }
    return new Builder(List.copyOf(networks), log);
  }

  /** Returns the address of the page. */
  public String address() {
    return transport.url;
  }

  /** Waits until another thread has closed the server. */
  public void join() throws InterruptedException {
    stopped.await();
  }

  /** Takes no more requests, lets those under way finish, and stops. */
  @Override
  public synchronized void close() {
    if (stopped.getCount() == 0) {
      return;
    }
    try {
      networks.close();
      if (!transport.drain()) {
        log.accept("cut off requests that took more than " + Limits.GRACE.toSeconds() + " seconds");
      }
      transport.close();
      routes.close();
    } finally {
      stopped.countDown();
    }
  }

  /** A server's options. Not safe for several threads. */
  public static final class Builder {
    private final List<Network> networks;
    private final Consumer<String> log;
    private final List<String> origins = new ArrayList<>();
    private Snapshot.Defaults defaults = Snapshot.Defaults.NONE;
    private String host = "127.0.0.1";
    private int port;
    private @Nullable Background background;
    private Limits limits = Limits.STANDARD;
    private UnaryOperator<Routes.Endpoint> wrapper = endpoint -> endpoint;

    private Builder(List<Network> networks, Consumer<String> log) {
      this.networks = networks;
      this.log = log;
    }

    /** Sets where to listen. The default is loopback, and port 0, which is any free one. */
    public Builder listen(String hostName, int portNumber) {
      if (portNumber < 0 || portNumber > 65_535) {
        throw new IllegalArgumentException("a port is from 0 to 65535, not " + portNumber);
      }
      host = hostName.isEmpty() ? host : hostName;
      port = portNumber;
      return this;
    }

    /**
     * Names the categories that a request means when it names none, also where it names stores by
     * {@code only}. They are those that the opener gives {@code RouterBuilder.categories}.
     */
    public Builder categories(List<String> names) {
      defaults = new Snapshot.Defaults(List.copyOf(names), defaults.holidays());
      return this;
    }

    /** Names public holidays that hold for every request, beside any that it names itself. */
    public Builder holidays(List<LocalDate> dates) {
      defaults = new Snapshot.Defaults(defaults.categories(), List.copyOf(dates));
      return this;
    }

    /** Lets pages of an origin such as {@code https://example.org} call; {@code *} lets all. */
    public Builder allowOrigin(String origin) {
      origins.add(Access.origin(origin));
      return this;
    }

    /**
     * Puts a map behind the network, which the visitor's browser fetches.
     *
     * @param tiles {@code osm}, or an address with {z}, {x} and {y}
     * @param attribution the credit, as plain text; only {@code osm} needs none
     */
    public Builder background(String tiles, @Nullable String attribution) {
      background = Background.of(tiles, attribution);
      return this;
    }

    Builder limits(Limits others) {
      limits = others;
      return this;
    }

    /** Lets tests and the benchmark hold up, fail or answer any request, on its own thread. */
    Builder wrap(UnaryOperator<Routes.Endpoint> around) {
      wrapper = around;
      return this;
    }

    /**
     * Takes the port, opens the networks and starts to answer.
     *
     * @throws IOException if the port cannot be had, the opener fails, or a file of changes is bad
     */
    public Server start() throws IOException {
      Transport transport = new Transport(host, port, origins, limits);
      try {
        return new Server(this, transport);
      } catch (IOException | RuntimeException e) {
        transport.close();
        throw e;
      }
    }
  }
}
