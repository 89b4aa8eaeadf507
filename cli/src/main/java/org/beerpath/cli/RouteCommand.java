package org.beerpath.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.Request;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.output.RouteFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One trip. */
@Command(
    description = "Finds the best way from one place to another that stops at a store.",
    footer = {
      "%nExamples:",
      "  beerpath route edges.csv --stores pubs.csv --from A --to B",
      "  beerpath route city.osm.pbf --from 60.1699,24.9384 --to 60.1745,24.95 --format gpx",
      "  beerpath route city.beer --from A --to B --category pub --top 5 --max-detour 300",
      "  beerpath route city.beer --from A --to B --visit atm --visit pub,bar \\",
      "      --depart 2026-12-18T19:30"
    })
final class RouteCommand extends Subcommand {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "PLACE",
      description =
          "The start: a vertex id, lat,lon, store:ID, or the name of a store, town or street.")
  String from = "";

  @Option(names = "--to", required = true, paramLabel = "PLACE", description = "The end.")
  String to = "";

  @Option(
      names = "--via",
      paramLabel = "PLACE",
      description = "A waypoint, or store:ID. Repeat it for up to 25, in turn with any --visit.")
  List<String> via = new ArrayList<>();

  @Option(names = "--top", paramLabel = "K", description = "Lists the K best stops.")
  @Nullable Integer top;

  @Option(
      names = "--max-detour",
      paramLabel = "WEIGHT",
      description = "The most that a stop may add to the direct way, in the unit of the weights.")
  @Nullable Double maxDetour;

  @Option(names = "--steps", description = "Adds directions, turn by turn.")
  boolean steps;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (the default), json, geojson or gpx.")
  RouteFormat format = RouteFormat.TEXT;

  @Mixin ErrandOptions errands;
  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  @Override
  int run(Terminal terminal) throws IOException {
    Request request = options.request(graph, terminal);
    Router router = options.select(graph.openForOneTrip(terminal), request, terminal);
    Route route = router.route(from, to, request);
    format.write(route, terminal.writer());
    router.problemWith(from).ifPresent(problem -> terminal.say("--from: " + problem));
    via.forEach(
        at -> router.problemWith(at).ifPresent(problem -> terminal.say("--via: " + problem)));
    router.problemWith(to).ifPresent(problem -> terminal.say("--to: " + problem));
    return route.status() == Status.OK ? Main.DONE : Main.INCOMPLETE;
  }
}
