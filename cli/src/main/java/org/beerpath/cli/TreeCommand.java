package org.beerpath.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Trips;
import org.beerpath.io.output.GeoJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From one place to every vertex. */
@Command(
    description = "Answers the trips from one place to every vertex.",
    footer = {
      "%nExamples:",
      "  beerpath tree edges.csv --stores pubs.csv --from A --paths",
      "  beerpath tree city.beer --from 60.1699,24.9384 --format geojson > served.geojson"
    })
final class TreeCommand extends Subcommand {
  enum Format {
    CSV,
    GEOJSON
  }

  @Option(
      names = "--from",
      required = true,
      paramLabel = "PLACE",
      description =
          "The start: a vertex id, lat,lon, store:ID, or the name of a store, town or street.")
  String from = "";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "csv (the default), or geojson: each road with its beer distance and store.")
  Format format = Format.CSV;

  @Mixin CsvOptions output;
  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  @Override
  int run(Terminal terminal) throws IOException {
    if (format == Format.GEOJSON && output.paths) {
      throw new IllegalArgumentException("--paths is for CSV only");
    }
    Request request = options.request(graph, terminal);
    Router router = options.select(graph.openForOneTrip(terminal), request, terminal);
    Optional<String> problem = router.problemWith(from);
    if (problem.isPresent()) {
      terminal.say("--from: " + problem.get());
      return Main.INCOMPLETE;
    }
    Trips tree = router.tree(from);
    if (format == Format.GEOJSON) {
      GeoJson.writeTree(router.map(), tree, terminal.writer());
      return Main.DONE;
    }
    try (RowPipeline pipeline = new RowPipeline(terminal, output.csv(), tree.size())) {
      pipeline.submit(() -> tree, tree.size(), output.blockRows(), row -> List.of());
      return pipeline.finish(router);
    }
  }
}
