package org.beerpath.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import org.beerpath.Engine;
import org.beerpath.io.InputFile;
import org.beerpath.io.InputFile.Pair;
import org.beerpath.io.Request;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.Trips;
import org.beerpath.io.input.InputException;
import org.beerpath.io.output.Csv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Many trips, answered in blocks as they are read, or sooner if their writer is waiting. */
@Command(
    description = "Answers many trips as CSV, in the order of the input, on every core.",
    footer = {
      "%nExamples:",
      "  beerpath batch city.beer --pairs trips.csv > answers.csv",
      "  cat trips.csv | beerpath batch edges.csv --stores pubs.csv --pairs - --paths"
    })
final class BatchCommand extends Subcommand {
  /** A search is slow enough that small blocks cost nothing, and they keep all cores busy. */
  private static final int SEARCH_BLOCK_ROWS = 16;

  private static final int ERRAND_BLOCK_ROWS = 64;
  private static final int MAX_BLOCK_CHARS = 1 << 20;

  /** Labels are built after so many rows, and one more for each so many vertices. */
  private static final int FEW_ROWS = 100;

  private static final int VERTICES_PER_ROW = 256;

  @Option(
      names = "--pairs",
      required = true,
      paramLabel = "FILE",
      description = "A table of from,to; - is standard input, where each row is answered at once.")
  Path pairs = Path.of("");

  @Option(
      names = "--top",
      paramLabel = "K",
      description = "Adds the columns stops and detours: the K best, as JSON arrays.")
  @Nullable Integer top;

  @Option(
      names = "--max-detour",
      paramLabel = "WEIGHT",
      description = "The most that a stop may add to the direct way. Adds the same columns.")
  @Nullable Double maxDetour;

  @Mixin KeepOption keep;
  @Mixin WithOption with;
  @Mixin CsvOptions output;
  @Mixin ErrandOptions errands;
  @Mixin GraphOptions graph;
  @Mixin RequestOptions options;

  /** The rows that have been read and not yet submitted, and how many characters they hold. */
  private final List<Pair> block = new ArrayList<>();

  private int blockChars;
  private long rowsRead;

  /** How many answers rest on hours that are absent or not understood. */
  private final LongAdder guesses = new LongAdder();

  /** Null until the header has been read and written. */
  private @Nullable Feed feed;

  /** A failure to write, which the reader would report as its own. */
  private @Nullable IOException lost;

  private record Feed(Router router, Request request, RowPipeline pipeline) {}

  @Override
  int run(Terminal terminal) throws IOException {
    Request request = options.request(graph, terminal);
    InputFile file = graph.input(pairs, terminal);
    // A file's faults should show before a long build. A pipe's first row may be long in coming.
    Router early = file.isPipe() ? open(terminal, request) : null;
    try (InputFile.Pairs rows = file.pairs(keep.columns, this::answerAll)) {
      Router router = early != null ? early : open(terminal, request);
      List<String> kept = rows.start(router.coordinates(), request);
      Csv csv = with.addTo(output.csv(), router).withVisits(request.listsVisits()).withKept(kept);
      csv = csv.withStops(top != null || maxDetour != null);
      try (RowPipeline pipeline = new RowPipeline(terminal, csv, Progress.UNKNOWN)) {
        feed = new Feed(router, request, pipeline);
        int quickRows = searches(request) ? ERRAND_BLOCK_ROWS : output.blockRows();
        read(
            rows,
            router.engine() == Engine.SEARCH ? SEARCH_BLOCK_ROWS : quickRows,
            FEW_ROWS + router.map().vertexCount() / VERTICES_PER_ROW);
        int exit = pipeline.finish(router);
        if (guesses.sum() > 0) {
          terminal.note(
              guesses
                  + " of "
                  + rowsRead
                  + " answers stop at a store whose hours are absent or not understood, and take it as open; --known-hours leaves such stores out");
        }
        return exit;
      }
    }
  }

  private boolean searches(Request request) {
    return request.errand().isPresent() || (top != null && top > 1);
  }

  private Router open(Terminal terminal, Request request) throws IOException {
    return options.select(graph.open(terminal, graph.builder().labelsLater()), request, terminal);
  }

  /** Submits every row. All rows ahead of a malformed one are answered. */
  private void read(InputFile.Pairs rows, int blockRows, int rowsBeforeIndex) throws IOException {
    try {
      for (Optional<Pair> next = rows.next(); next.isPresent(); next = rows.next()) {
        Pair row = next.get();
        block.add(row);
        // A long table repays an index of its stores, which a search has no use for.
        if (++rowsRead == rowsBeforeIndex && feed != null && !searches(feed.request)) {
          feed.router.indexed();
        }
        blockChars += row.from().length() + row.to().length();
        row.kept().forEach(cell -> blockChars += cell.length());
        if (block.size() == blockRows || blockChars >= MAX_BLOCK_CHARS) {
          submit();
        }
      }
    } catch (InputException fault) {
      if (lost != null) {
        throw lost;
      }
      answerAll();
      throw fault;
    }
    submit();
  }

  private void submit() throws IOException {
    List<Pair> rows = List.copyOf(block);
    block.clear();
    blockChars = 0;
    Feed to = Objects.requireNonNull(feed);
    Callable<Trips> trips = () -> countGuesses(Pair.answer(rows, to.router(), to.request()));
    to.pipeline().submit(trips, rows.size(), rows.size(), row -> rows.get(row).kept());
  }

  private Trips countGuesses(Trips trips) {
    for (int row = 0; errands.depart != null && row < trips.size(); row++) {
      if (!trips.visits(row).stream().allMatch(Store::hoursAreUnderstood)) {
        guesses.increment();
      }
    }
    return trips;
  }

  /** Writes the answers to all rows that were read so far. */
  private void answerAll() throws IOException {
    try {
      if (feed != null) {
        submit();
        feed.pipeline().drain();
      }
    } catch (IOException e) {
      lost = e;
      throw e;
    }
  }
}
