package org.beerpath.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.output.Csv;
import org.beerpath.io.output.InfoFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What was read. */
@Command(
    description = "Says what was read, and which index it gets.",
    footer = {
      "%nExamples:",
      "  beerpath info edges.csv --stores pubs.csv",
      "  beerpath info city.osm.pbf --profile car --list-stranded"
    })
final class InfoCommand extends Subcommand {
  @Option(names = "--format", paramLabel = "NAME", description = "text (the default) or json.")
  InfoFormat format = InfoFormat.TEXT;

  @Option(names = "--list-stores", description = "Lists every store as CSV instead.")
  boolean listStores;

  @Option(
      names = "--list-stranded",
      description = "Lists as CSV the stores that are far from any road, or cut off.")
  boolean listStranded;

  @Option(names = "--verbatim", description = "In a list, does not guard against formulas.")
  boolean verbatim;

  @Mixin GraphOptions graph;

  @Override
  int run(Terminal terminal) throws IOException {
    if (!listStores && !listStranded) {
      StringWriter info = new StringWriter();
      format.write(GraphOptions.openQuietly(terminal, graph.builder()), info);
      Writer out = terminal.writer();
      out.write(Terminal.withFlags(info.toString())); // the notes name options
      out.flush();
      return Main.DONE;
    }
    if (format == InfoFormat.JSON) {
      throw new IllegalArgumentException("stores are listed as CSV; leave out --format");
    }
    Router router = GraphOptions.openQuietly(terminal, graph.builder().forOneTrip());
    router.notes().forEach(terminal::note);
    List<String> wanted = graph.index.categories;
    // A condition is judged only of stores that can count.
    Set<Store> meeting = Set.copyOf(router.stores());
    List<Store> stores =
        router.allStores().stream()
            .filter(store -> graph.index.conditions.isEmpty() || meeting.contains(store))
            .filter(store -> listStores || store.isStranded())
            .filter(
                store -> wanted.isEmpty() || wanted.stream().anyMatch(store.categories()::contains))
            .toList();
    Csv.standard()
        .withVerbatimText(verbatim)
        .withKept(graph.index.attributes.isEmpty() ? List.of() : keysOf(stores))
        .writeStores(stores, router.coordinates(), terminal.writer());
    return Main.DONE;
  }

  private static List<String> keysOf(List<Store> stores) {
    return stores.stream()
        .flatMap(store -> store.attributes().keySet().stream())
        .distinct()
        .toList();
  }
}
