package org.beerpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beerpath.io.Coverage;
import org.beerpath.io.Flow;
import org.beerpath.io.InputFile;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.output.Csv;
import org.beerpath.io.output.Decimal;
import org.beerpath.io.output.StoreRows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands share that sum a table of trips into a row for each store. */
final class FlowOptions {
  enum Format {
    CSV,
    GEOJSON
  }

  @Option(
      names = "--pairs",
      required = true,
      paramLabel = "FILE",
      description = "A table of from,to; - is standard input.")
  Path pairs = Path.of("");

  @Option(
      names = "--max-detour",
      required = true,
      paramLabel = "WEIGHT",
      description = "A store serves a trip if stopping there adds at most this.")
  double maxDetour;

  @Option(
      names = "--trip-weight",
      paramLabel = "COLUMN",
      description = "Counts each row as many times as this column says.")
  @Nullable String weight;

  @Option(names = "--format", paramLabel = "NAME", description = "csv (the default) or geojson.")
  Format format = Format.CSV;

  @Option(
      names = "--verbatim",
      description = "Writes ids as they are, even those that a spreadsheet would run as formulas.")
  boolean verbatim;

  /** Reads the table's header. Call it before the network is read, so that faults show at once. */
  InputFile.Pairs open(GraphOptions graph, Terminal terminal) throws IOException {
    InputFile file = graph.input(pairs, terminal);
    return weight == null ? file.pairs(List.of()) : file.weightedPairs(weight);
  }

  /** The rows, which are read as they are needed. */
  Stream<Flow> flows(InputFile.Pairs rows, Router router, Progress progress) throws IOException {
    if (format == Format.GEOJSON && router.coordinates() == Coordinates.NONE) {
      throw new IllegalArgumentException("GeoJSON needs coordinates, and the network has none");
    }
    return rows.flows(router.coordinates()).peek(flow -> progress.step(1));
  }

  /** Writes the rows and a summary, and returns the exit code. */
  int write(StoreRows rows, Coverage trips, String stores, Router router, Terminal terminal)
      throws IOException {
    if (format == Format.GEOJSON) {
      rows.writeGeoJson(router.map(), terminal.writer());
    } else {
      rows.writeCsv(Csv.standard().withVerbatimText(verbatim), terminal.writer());
    }
    terminal.say(
        String.format(
            Locale.ROOT,
            "%s serve %s of %s trips (%.1f%%); %s unknown, %s unreachable",
            stores,
            Decimal.of(trips.served()),
            Decimal.of(trips.trips()),
            trips.trips() > 0 ? 100 * trips.served() / trips.trips() : 0,
            Decimal.of(trips.unknown()),
            Decimal.of(trips.unreachable())));
    trips.problem().ifPresent(why -> terminal.say("the first unknown place: " + why));
    return trips.problem().isPresent() ? Main.INCOMPLETE : Main.DONE;
  }
}
