package org.beerpath.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.io.Changes;
import org.beerpath.io.Router;
import org.beerpath.io.RouterBuilder;
import org.beerpath.io.SavedFile;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Changes a saved index. */
@Command(
    description = {
      "Closes and opens stores and changes weights in a .beer file, without ordering it again.",
      "If any change is refused, none is made."
    },
    footer = {
      "%nExamples:",
      "  beerpath update city.beer --close shut.csv --open new.csv -o city.beer",
      "  beerpath update city.beer --weights bridge.csv --both-ways -o today.beer",
      "  beerpath update today.beer --reopen bridge.csv --both-ways -o today.beer"
    })
final class UpdateCommand extends Subcommand {
  @Parameters(paramLabel = "FILE.beer", description = "The saved index.")
  Path file = Path.of("");

  @Option(names = "--close", paramLabel = "FILE", description = "Stores to close. Repeatable.")
  List<Path> close = new ArrayList<>();

  @Option(names = "--open", paramLabel = "FILE", description = "Stores to open again, or new ones.")
  List<Path> open = new ArrayList<>();

  @Option(
      names = "--stop-cost",
      paramLabel = "NUMBER|COLUMN",
      description = "What a stop adds at the stores of --open or, without those, at every store.")
  @Nullable String stopCost;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      description =
          "Roads by source,target or way or lat,lon, each with a weight or a speed in km/h; inf or speed 0 closes.")
  List<Path> weights = new ArrayList<>();

  @Option(
      names = "--reopen",
      paramLabel = "FILE",
      description = "Closed roads, named as for --weights, that get their weights back.")
  List<Path> reopen = new ArrayList<>();

  @Option(
      names = "--both-ways",
      description = "In a directed network, each row changes the opposite direction too.")
  boolean bothWays;

  @Option(names = "--weight", paramLabel = "NAME", description = "The column of --weights.")
  @Nullable String column;

  @Option(
      names = "--column",
      paramLabel = "FILE.ROLE=NAME",
      description = "Names a column, as in stores.name=Title or edges.source=2. Repeatable.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--layer",
      paramLabel = "[FILE=]NAME",
      description = "The layer of a GIS file, sheet of a workbook or list in JSON. Repeatable.")
  List<String> layers = new ArrayList<>();

  @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of the tables.")
  @Nullable Charset encoding;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The .beer file to write; it may be the one that is read.")
  Path output = Path.of("");

  @Mixin IndexOptions index;

  @Override
  int run(Terminal terminal) throws IOException {
    if (Files.exists(file) && !SavedFile.isOne(file)) {
      throw new InputException(file, "this is not a .beer file; make one with build");
    }
    SavedFile.checkTarget(output);
    RouterBuilder builder =
        index.applyTo(Router.builder(file)).categories(index.categories).labelsLater();
    if (open.isEmpty()) {
      builder.options(ReadOptions.defaults().withAttributes(index.attributes));
    }
    // Held from before the reading, so that a second update starts from this one's result.
    Closeable lock = SavedFile.lock(output);
    try (lock) {
      Router updated =
          GraphOptions.openQuietly(terminal, builder).update(changes().notes(terminal::note));
      if (!open.isEmpty()) {
        updated.notes().forEach(terminal::note);
      }
      BuildCommand.save(updated, output, terminal);
    }
    return Main.DONE;
  }

  private Changes changes() {
    Changes changes = new Changes().attributes(index.attributes);
    columns.forEach(changes::column);
    layers.forEach(changes::layer);
    close.forEach(changes::closeStores);
    open.forEach(changes::openStores);
    reopen.forEach(changes::reopenEdges);
    for (Path table : weights) {
      changes = column == null ? changes.weights(table) : changes.weights(table, column);
    }
    changes = stopCost == null ? changes : changes.stopCost(stopCost);
    changes = encoding == null ? changes : changes.encoding(encoding);
    return bothWays ? changes.bothWays() : changes;
  }
}
