package org.beerpath.cli;

import java.io.IOException;
import org.beerpath.io.Catchment;
import org.beerpath.io.InputFile;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.output.StoreRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Which stores the trips pass. */
@Command(
    description = "Counts, for each store, the trips that can stop there within a detour.",
    footer = {
      "%nExample:",
      "  beerpath catchment city.beer --category fuel --pairs commutes.csv --max-detour 180"
    })
final class CatchmentCommand extends Subcommand {
  @Mixin FlowOptions table;
  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  @Override
  int run(Terminal terminal) throws IOException {
    Request request = options.request(graph, terminal);
    try (InputFile.Pairs rows = table.open(graph, terminal)) {
      Router router = options.select(graph.open(terminal), request, terminal);
      Catchment result;
      try (Progress progress = terminal.progress("Counting", Progress.UNKNOWN)) {
        result = Catchment.of(router, table.flows(rows, router, progress), table.maxDetour);
      }
      return table.write(StoreRows.of(result), result.coverage(), "the stores", router, terminal);
    }
  }
}
