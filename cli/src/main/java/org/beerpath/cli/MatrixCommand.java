package org.beerpath.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beerpath.io.InputFile;
import org.beerpath.io.InputFile.Place;
import org.beerpath.io.InputFile.Places;
import org.beerpath.io.Matrix;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.input.InputException;
import org.beerpath.io.output.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every source to every target. */
@Command(
    description =
        "Answers the trips from every source to every target, as CSV with a row for each.",
    footer = {
      "%nExample:",
      "  beerpath matrix city.beer --sources depots.csv --targets customers.csv"
    })
final class MatrixCommand extends Subcommand {
  @Option(
      names = "--sources",
      required = true,
      paramLabel = "FILE",
      description = "A table with the column id, or lat and lon.")
  Path sources = Path.of("");

  @Option(names = "--targets", required = true, paramLabel = "FILE", description = "Likewise.")
  Path targets = Path.of("");

  @Mixin KeepOption keep;
  @Mixin WithOption with;
  @Mixin CsvOptions output;
  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  @Override
  int run(Terminal terminal) throws IOException {
    Request request = options.request(graph, terminal);
    InputFile starts = graph.input(sources, terminal);
    boolean once = targets.equals(sources) && starts.isPipe();
    try (Places from = starts.places(true, keep.columns);
        Places to = once ? from : graph.input(targets, terminal).places(false, keep.columns)) {
      Csv csv = output.csv().withKept(keptNames(from, to));
      Router router = options.select(graph.open(terminal), request, terminal);
      List<Place> rows = from.read(router.coordinates());
      return write(router, rows, once ? rows : to.read(router.coordinates()), csv, terminal);
    }
  }

  /** A column is kept from each file that has it. */
  private List<String> keptNames(Places from, Places to) throws InputException {
    for (String name : keep.columns) {
      if (!from.has(name) && !to.has(name)) {
        String names =
            Stream.concat(from.names().stream(), to.names().stream())
                .distinct()
                .collect(joining("', '"));
        String lack = "neither it nor the targets have a column '" + name + "' for --keep";
        throw new InputException(
            sources, names.isEmpty() ? lack : lack + "; they have '" + names + "'");
      }
    }
    return Stream.concat(
            from.keptNames().stream().map("from_"::concat),
            to.keptNames().stream().map("to_"::concat))
        .toList();
  }

  private int write(Router router, List<Place> from, List<Place> to, Csv csv, Terminal terminal)
      throws IOException {
    Matrix matrix =
        router.matrix(
            from.stream().map(Place::text).toList(), to.stream().map(Place::text).toList());
    try (RowPipeline pipeline =
        new RowPipeline(terminal, with.addTo(csv, router), (long) from.size() * to.size())) {
      for (int i = 0; i < from.size(); i++) {
        int source = i;
        IntFunction<List<String>> kept =
            target ->
                Stream.concat(from.get(source).kept().stream(), to.get(target).kept().stream())
                    .toList();
        pipeline.submit(() -> matrix.row(source), to.size(), output.blockRows(), kept);
      }
      return pipeline.finish(router);
    }
  }
}
