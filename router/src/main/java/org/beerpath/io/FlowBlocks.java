package org.beerpath.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beerpath.internal.detour.StoreDistances;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Place;
import org.beerpath.io.internal.query.Planner;
import org.beerpath.io.internal.query.StoreScan;

/**
 * Reads flows in blocks of a fixed size, works on a few blocks at once, and takes their results in
 * order. So memory does not grow with the flows, and no sum depends on the number of threads.
 */
final class FlowBlocks {
  static final int ROWS = 1024;

  /** Filling so many bytes of a table takes about as long as one trip's search. */
  private static final int TABLE_BYTES_PER_TRIP = 8192;

  /** The digits of a long sum of fractions that are not noise. */
  private static final MathContext SOUND = new MathContext(12);

  /**
   * What the work may use.
   *
   * @param tableBytes the most for a table of distances
   */
  record Means(int threads, long tableBytes, long heapBytes) {
    static Means available() {
      long heap = Runtime.getRuntime().maxMemory();
      return new Means(
          Runtime.getRuntime().availableProcessors(), Math.min(heap / 4, 512 << 20), heap);
    }
  }

  /** Some flows, with their places found, and the answers of a planner. */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(List<Flow> flows, long[] from, long[] to, Answers answers) {
    /** Counts the flows, of which those at some rows are served. */
    Coverage coverage(BitSet served) {
      Coverage sum = Coverage.NONE;
      for (int row = 0; row < from.length; row++) {
        double weight = flows.get(row).weight();
        boolean known = answers.isKnown(row);
        boolean cutOff = known && !served.get(row) && Double.isInfinite(answers.steps(row));
        sum =
            sum.plus(
                new Coverage(
                    weight,
                    served.get(row) ? weight : 0,
                    known ? 0 : weight,
                    cutOff ? weight : 0,
                    known || sum.problem().isPresent() ? Optional.empty() : problem(row)));
      }
      return sum;
    }

    /** Only the place's text; explaining it can take a search of all names. */
    private Optional<String> problem(int row) {
      return Optional.of(from[row] == Place.UNKNOWN ? flows.get(row).from() : flows.get(row).to());
    }
  }

  private final IndexedNetwork indexed;
  private final Iterator<Flow> flows;
  private final Means means;
  private final Deque<List<Flow>> readAhead = new ArrayDeque<>();

  FlowBlocks(IndexedNetwork indexed, Iterator<Flow> flows, Means means) {
    this.indexed = indexed;
    this.flows = flows;
    this.means = means;
  }

  /** A sum without the digits that are only the rounding of its terms. */
  static double rounded(double sum) {
    return sum == Math.rint(sum) || !Double.isFinite(sum)
        ? sum
        : new BigDecimal(sum).round(SOUND).doubleValue();
  }

  /** The sum of all blocks' coverage as users see it, with its unknown place explained. */
  Coverage finish(Coverage sum) {
    return new Coverage(
        rounded(sum.trips()),
        rounded(sum.served()),
        rounded(sum.unknown()),
        rounded(sum.unreachable()),
        sum.problem().map(indexed.places()::explain));
  }

  /** A scan of some stores. It has a table if that fits, and enough flows come to repay it. */
  StoreScan scanOf(BitSet stores) {
    long bytes = StoreDistances.bytes(indexed.index().graph(), stores.cardinality());
    boolean fits = bytes <= means.tableBytes();
    while (fits && flows.hasNext() && readAhead.size() < bytes / TABLE_BYTES_PER_TRIP / ROWS) {
      readAhead.add(read());
    }
    return new StoreScan(indexed, stores, fits && flows.hasNext());
  }

  private List<Flow> read() {
    List<Flow> block = new ArrayList<>(ROWS);
    while (block.size() < ROWS && flows.hasNext()) {
      block.add(flows.next());
    }
    return block;
  }

  /** Reads all flows. Only {@code work} runs on other threads than the caller's. */
  <T> void forEach(Planner planner, Function<Block, T> work, Consumer<T> results) {
    ExecutorService workers = Executors.newFixedThreadPool(means.threads());
    Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
    try {
      while (!readAhead.isEmpty() || flows.hasNext()) {
        List<Flow> block = readAhead.isEmpty() ? read() : readAhead.remove();
        pending.add(
            CompletableFuture.supplyAsync(() -> work.apply(answer(planner, block)), workers));
        if (pending.size() > 2 * means.threads() + 2) {
          results.accept(pending.remove().join());
        }
      }
      pending.forEach(result -> results.accept(result.join()));
    } finally {
      workers.shutdownNow();
    }
  }

  private Block answer(Planner planner, List<Flow> block) {
    long[] from = indexed.places().findAll(block.stream().map(Flow::from).toList());
    long[] to = indexed.places().findAll(block.stream().map(Flow::to).toList());
    return new Block(block, from, to, planner.trips(from, to, planner.plain()));
  }
}
