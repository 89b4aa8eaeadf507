package org.beerpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beerpath.io.Router;
import org.beerpath.io.SavedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Saves an index. */
@Command(
    description = "Saves the index in a .beer file, which then serves as GRAPH.",
    footer = {
      "%nExamples:",
      "  beerpath build roads.gr --nodes roads.co --stores depots.csv -o roads.beer",
      "  beerpath build city.osm.pbf --stores amenity=pub,cafe --prepare pub,cafe -o city.beer"
    })
final class BuildCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .beer file to write or replace.")
  Path output = Path.of("");

  @Option(
      names = "--prepare",
      split = ",",
      paramLabel = "NAME",
      description = "Categories that are each to answer at full speed, as those of --category do.")
  List<String> prepared = new ArrayList<>();

  @Mixin GraphOptions graph;

  @Override
  int run(Terminal terminal) throws IOException {
    SavedFile.checkTarget(output);
    prepared.addAll(graph.index.categories);
    save(graph.open(terminal, graph.builder().prepare(prepared).labelsLater()), output, terminal);
    return Main.DONE;
  }

  static void save(Router router, Path file, Terminal terminal) throws IOException {
    router.save(file);
    terminal.say(
        String.format(
            Locale.ROOT,
            "wrote %s: %,d vertices, %,d stores, %s engine",
            file,
            router.map().vertexCount(),
            router.stores().size(),
            router.engine().name().toLowerCase(Locale.ROOT)));
  }
}
