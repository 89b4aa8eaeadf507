package org.beerpath.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.server.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The HTTP API and the map page. No signature names a server class, so --help loads none. */
@Command(
    description = {
      "Answers trips over HTTP, and shows them on a map.",
      "When a .beer file is replaced, the server switches to it."
    },
    footer = {
      "%nExamples:",
      "  beerpath serve edges.csv --nodes nodes.csv --stores pubs.csv",
      "  beerpath serve city.beer --port 9000 --tiles osm"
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

  @Mixin Holidays holidays;
  @Mixin GraphOptions graph;

  @Override
  int run(Terminal terminal) throws IOException, InterruptedException {
    Server.Builder builder =
        Server.builder(graph.file, () -> graph.open(terminal), terminal::say)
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
      terminal.say("serving " + graph.file + " at that address; Ctrl-C stops");
      server.join();
    }
    return Main.DONE;
  }
}
