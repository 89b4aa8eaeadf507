package org.beerpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beerpath.io.Router;
import org.beerpath.io.Status;
import org.beerpath.io.Trips;
import org.beerpath.io.output.Csv;

/**
 * Answers and formats blocks of trips on every core, and writes them in the order of submission.
 * Only a few blocks are in flight, so memory does not grow with the number of rows.
 */
final class RowPipeline implements AutoCloseable {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int IN_FLIGHT = 2 * THREADS + 2;

  /** Formatted rows, with the two places of each trip among them that has an unknown one. */
  private record Block(ByteArrayOutputStream text, int rows, List<List<String>> unknown) {}

  private final Terminal terminal;
  private final Csv csv;
  private final Progress progress;
  private final Deque<Future<Block>> pending = new ArrayDeque<>();
  private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
  private long rows;
  private long unknown;
  private List<String> firstUnknown = List.of();

  /** Writes the header. */
  RowPipeline(Terminal terminal, Csv csv, long totalRows) throws IOException {
    this.terminal = terminal;
    this.csv = csv;
    csv.writeHeader(terminal.writer());
    progress = terminal.rowProgress(totalRows);
  }

  /**
   * Adds the rows of some trips, in blocks. The first worker to need the trips asks for them.
   *
   * @param kept gives each row's cells of the kept columns
   */
  void submit(Callable<Trips> trips, int size, int blockRows, IntFunction<List<String>> kept)
      throws IOException {
    FutureTask<Trips> once = new FutureTask<>(trips);
    for (int row = 0; row < size; row += blockRows) {
      if (pending.size() == IN_FLIGHT) {
        writeOldest();
      }
      int start = row;
      pending.add(
          workers.submit(() -> format(once, start, Math.min(size, start + blockRows), kept)));
    }
  }

  private Block format(FutureTask<Trips> once, int start, int end, IntFunction<List<String>> kept)
      throws IOException, InterruptedException, ExecutionException {
    once.run();
    Trips trips = once.get();
    ByteArrayOutputStream text = new ByteArrayOutputStream(48 * (end - start));
    try (Writer writer = new OutputStreamWriter(text, UTF_8)) {
      csv.writeRows(trips, start, end, kept, writer);
    }
    List<List<String>> lost =
        IntStream.range(start, end)
            .filter(row -> trips.status(row) == Status.UNKNOWN_PLACE)
            .mapToObj(row -> List.of(trips.from(row), trips.to(row)))
            .toList();
    return new Block(text, end - start, lost);
  }

  private void writeOldest() throws IOException {
    Block block;
    try {
      block = pending.remove().get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    block.text().writeTo(terminal.out());
    rows += block.rows();
    if (unknown == 0 && !block.unknown().isEmpty()) {
      firstUnknown = block.unknown().get(0);
    }
    unknown += block.unknown().size();
    progress.step(block.rows());
  }

  void drain() throws IOException {
    while (!pending.isEmpty()) {
      writeOldest();
    }
  }

  /** Writes what is left, reports unknown places, and returns the exit code. */
  int finish(Router router) throws IOException {
    drain();
    close();
    if (unknown == 0) {
      return Main.DONE;
    }
    String why =
        firstUnknown.stream().flatMap(place -> router.problemWith(place).stream()).toList().get(0);
    terminal.say(unknown + " of " + rows + " rows have an unknown place. The first: " + why);
    return Main.INCOMPLETE;
  }

  @Override
  public void close() {
    workers.shutdownNow();
    progress.close();
  }
}
