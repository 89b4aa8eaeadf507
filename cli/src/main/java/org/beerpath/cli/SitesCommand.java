package org.beerpath.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.beerpath.io.InputFile;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.SavedFile;
import org.beerpath.io.Sites;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.input.InputException;
import org.beerpath.io.output.Decimal;
import org.beerpath.io.output.StoreRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the next stores should go. */
@Command(
    description = {
      "Chooses the candidates for new stores that serve a table of trips best, and proves how much"
          + " any choice could gain. No file is changed."
    },
    footer = {
      "%nExample:",
      "  beerpath sites city.beer --category charging_station --pairs commutes.csv \\",
      "      --trip-weight people --candidates car-parks.geojson --choose 5 --max-detour 180"
    })
final class SitesCommand extends Subcommand {
  @Option(
      names = "--candidates",
      required = true,
      paramLabel = "FILE|KEY=V1,V2",
      description = "Where a store could open, in any form that --stores takes.")
  String candidates = "";

  @Option(names = "--choose", required = true, paramLabel = "K", description = "How many to open.")
  int count;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "captured (the default) gains trips newly served; detour gains detour saved.")
  Sites.Objective objective = Sites.Objective.CAPTURED;

  @Mixin FlowOptions table;
  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  @Override
  int run(Terminal terminal) throws IOException {
    Request request = options.request(graph, terminal);
    if (count < 1) {
      throw new IllegalArgumentException("--choose is at least 1, not " + count);
    }
    boolean byTags = candidates.contains("=") && !Files.exists(Path.of(candidates));
    if (byTags && !SavedFile.isOne(graph.file)) {
      graph.stores.add(candidates);
    } else if (!byTags && !candidates.equals("-") && !Files.exists(Path.of(candidates))) {
      throw new InputException(Path.of(candidates), "there is no such file");
    }
    try (InputFile.Pairs rows = table.open(graph, terminal)) {
      // Conditions choose among the existing stores, and not among the candidates.
      Router whole = graph.open(terminal, graph.builder().where(List.of()));
      Router router = options.select(whole, request, terminal);
      Sites.Candidates places =
          byTags
              ? Sites.candidates(router, tagged())
              : Sites.candidates(router, graph.changes().openStores(Path.of(candidates)));
      places.notes().forEach(terminal::note);
      Sites choice;
      try (Progress progress = terminal.progress("Choosing", Progress.UNKNOWN)) {
        choice =
            places.choose(count, table.flows(rows, router, progress), table.maxDetour, objective);
      }
      int exit =
          table.write(
              StoreRows.of(choice), choice.coverage(), "the existing stores", router, terminal);
      terminal.say(verdict(choice));
      return exit;
    }
  }

  /** The values of a tag are the categories of the stores that it selects. */
  private StoreFilter tagged() {
    String values = candidates.substring(candidates.indexOf('=') + 1);
    return StoreFilter.standard().categories(List.of(values.split(",", -1)));
  }

  private static String verdict(Sites choice) {
    double total = choice.sites().get(choice.sites().size() - 1).total();
    String gains = "this choice gains " + Decimal.of(total);
    return choice.isOptimal()
        ? gains + ", which is optimal"
        : String.format(
            Locale.ROOT,
            "%s, at least %.1f%% of what any choice of %d can",
            gains,
            Math.floor(1000 * total / choice.bound()) / 10,
            choice.sites().size());
  }
}
