package org.beerpath.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beerpath.io.Changes;
import org.beerpath.io.SavedFile;
import org.beerpath.server.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HTTP API and the map page. No signature names a server class, so --help loads none. */
@Command(
    description = {
      "Answers trips over HTTP, and shows them on a map.",
      "When a .beer file is replaced, the server switches to it."
    },
    footer = {
      "%nExamples:",
      "  beerpath serve edges.csv --nodes nodes.csv --stores pubs.csv",
      "  beerpath serve city.beer --port 9000 --tiles osm",
      "  beerpath serve city.beer --close shut.csv --weights roadworks.csv",
      "  beerpath serve car=car.beer bike=bike.beer --memory 2g"
    })
final class ServeCommand extends Subcommand {
  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen: 127.0.0.1 (the default), or 0.0.0.0 for other machines too.")
  String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "PORT", description = "8080 by default; 0 for any free.")
  int port = 8080;

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "Lets pages of https://example.org, or * for any, call the API. Repeatable.")
  List<String> origins = new ArrayList<>();

  @Option(
      names = "--tiles",
      paramLabel = "osm|URL",
      description = "A background map for the browser to fetch. A URL has {z}, {x} and {y}.")
  @Nullable String tiles;

  @Option(
      names = "--attribution",
      paramLabel = "TEXT",
      description = "The credit for the map at that URL.")
  @Nullable String attribution;

  @Option(
      names = "--close",
      paramLabel = "[NAME=]FILE",
      description = "A watched file of the stores that are closed now, in one network or in all.")
  List<Path> close = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "[NAME=]FILE",
      description =
          "A watched file of the roads that have other weights or speeds now; see update.")
  List<Path> weights = new ArrayList<>();

  @Option(
      names = "--both-ways",
      description = "A row of --weights with source,target changes the opposite direction too.")
  boolean bothWays;

  @Mixin Holidays holidays;
  @Mixin GraphOptions graph;

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=GRAPH",
      description = "Further networks, which profile=NAME chooses. Name the first one too.")
  List<Path> others = new ArrayList<>();

  @Override
  int run(Terminal terminal) throws IOException, InterruptedException {
    if (bothWays && weights.isEmpty()) {
      throw new IllegalArgumentException("--both-ways goes with --weights");
    }
    List<Path> arguments = Stream.concat(Stream.of(graph.file), others.stream()).toList();
    List<NamedFile> graphs = arguments.stream().map(NamedFile::of).toList();
    double[] parts = partsOfMemory(graphs);
    List<Server.Network> networks = new ArrayList<>();
    for (NamedFile one : graphs) {
      if (one.name() == null && graphs.size() > 1) {
        throw new IllegalArgumentException(
            "each of several networks needs a name, as in car=" + one.file());
      }
      String name = Objects.requireNonNullElse(one.name(), Server.Network.UNNAMED);
      double part = parts[networks.size()];
      List<Server.ChangeFile> roads = new ArrayList<>();
      List<Server.ChangeFile> stores = new ArrayList<>();
      for (Path file : filesOf(one, graphs, weights)) {
        roads.add(new Server.ChangeFile(file, () -> changes(terminal).weights(file)));
      }
      for (Path file : filesOf(one, graphs, close)) {
        stores.add(new Server.ChangeFile(file, () -> changes(terminal).closeStores(file)));
      }
      networks.add(
          new Server.Network(
              name, one.file(), () -> graph.open(terminal, one, part), roads, stores));
    }
    Server.Builder builder =
        Server.builder(networks, terminal::say)
            .listen(host, port)
            .holidays(holidays.dates())
            .categories(graph.index.categories);
    for (String origin : origins) {
      builder.allowOrigin(origin);
    }
    if (tiles != null) {
      builder.background(tiles, attribution);
    } else if (attribution != null) {
      throw new IllegalArgumentException("--attribution goes with --tiles");
    }
    try (Server server = builder.start()) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close, "beerpath-stop"));
      Writer out = terminal.writer();
      out.write(server.address() + "\n");
      out.flush();
      String served = arguments.stream().map(Path::toString).collect(Collectors.joining(", "));
      terminal.say("serving " + served + " at that address; Ctrl-C stops");
      server.join();
    }
    return Main.DONE;
  }

  /** The files of an option that go with a network: those with its name, and those with none. */
  private static List<Path> filesOf(NamedFile network, List<NamedFile> all, List<Path> given) {
    List<Path> files = new ArrayList<>();
    for (Path argument : given) {
      NamedFile one = NamedFile.of(argument);
      String name = one.name();
      if (name != null && all.stream().noneMatch(other -> name.equals(other.name()))) {
        throw new IllegalArgumentException(argument + ": no network is named " + name);
      } else if (one.file().toString().equals("-")) {
        throw new IllegalArgumentException("standard input cannot be watched; name a file");
      } else if (name == null || name.equals(network.name())) {
        files.add(one.file());
      }
    }
    return files;
  }

  private Changes changes(Terminal terminal) {
    Changes changes = graph.changes().notes(terminal::note);
    return bothWays ? changes.bothWays() : changes;
  }

  /**
   * Each network's part of the memory. Saved files share it by their sizes, which follow those of
   * their networks. Sizes of other formats do not compare, so with any of those the parts are
   * equal.
   */
  static double[] partsOfMemory(List<NamedFile> graphs) throws IOException {
    double[] sizes = new double[graphs.size()];
    for (int i = 0; i < sizes.length; i++) {
      Path file = graphs.get(i).file();
      if (!Files.isRegularFile(file) || !SavedFile.isOne(file)) {
        Arrays.fill(sizes, 1);
        break;
      }
      sizes[i] = Math.max(1, Files.size(file));
    }
    double total = Arrays.stream(sizes).sum();
    return Arrays.stream(sizes).map(size -> size / total).toArray();
  }
}
