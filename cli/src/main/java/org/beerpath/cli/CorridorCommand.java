package org.beerpath.cli;

import java.io.IOException;
import org.beerpath.io.Corridor;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.output.GeoJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where one trip could stop. */
@Command(
    description = "Writes the roads and stores that a trip can pass within a detour, as GeoJSON.",
    footer = {
      "%nExample:",
      "  beerpath corridor city.beer --from A --to B --max-detour 120 > corridor.geojson"
    })
final class CorridorCommand extends Subcommand {
  @Option(names = "--from", required = true, paramLabel = "PLACE", description = "The start.")
  String from = "";

  @Option(names = "--to", required = true, paramLabel = "PLACE", description = "The end.")
  String to = "";

  @Option(
      names = "--max-detour",
      required = true,
      paramLabel = "WEIGHT",
      description = "The most that a road or a stop may add to the direct way.")
  double maxDetour;

  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  @Override
  int run(Terminal terminal) throws IOException {
    Request request = options.request(graph, terminal);
    Router router = options.select(graph.openForOneTrip(terminal), request, terminal);
    Corridor corridor = Corridor.of(router, from, to, maxDetour);
    GeoJson.writeCorridor(corridor, terminal.writer());
    router.problemWith(from).ifPresent(problem -> terminal.say("--from: " + problem));
    router.problemWith(to).ifPresent(problem -> terminal.say("--to: " + problem));
    if (corridor.route().status() == Status.UNREACHABLE) {
      terminal.say("there is no way from --from to --to");
    }
    return Double.isFinite(corridor.route().distance()) ? Main.DONE : Main.INCOMPLETE;
  }
}
