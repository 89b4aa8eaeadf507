package org.beerpath.io;

import static org.beerpath.io.FlowBlocks.rounded;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.StoreScan;

/**
 * Which stores a table of trips passes. A store <em>serves</em> a trip if stopping there, with its
 * stop cost, adds no more than a given detour. Immutable.
 */
public final class Catchment {
  /**
   * The trips of one store. Each counts by its weight.
   *
   * @param within the trips that it serves
   * @param best of those, the ones for which it is the best stop; a tie is shared equally
   * @param only those that no other store serves
   * @param meanDetour over the trips that it serves; NaN if there are none
   */
  public record Row(Store store, double within, double best, double only, double meanDetour) {}

  private final List<Row> rows;
  private final Coverage coverage;

  private Catchment(List<Row> rows, Coverage coverage) {
    this.rows = rows;
    this.coverage = coverage;
  }

  /**
   * Counts the trips of each store exactly, on every core. The flows are read once, in memory that
   * does not grow with their number, and the result does not depend on the number of cores.
   *
   * @param router its stores count; see {@link Router#select}
   * @throws IllegalArgumentException if the detour is negative
   */
  public static Catchment of(Router router, Stream<Flow> flows, double maxDetour) {
    return of(router, flows, maxDetour, FlowBlocks.Means.available());
  }

  static Catchment of(Router router, Stream<Flow> flows, double maxDetour, FlowBlocks.Means means) {
    IndexedNetwork indexed = router.indexed;
    double detour = indexed.cuts().step().toSteps(Request.of().withMaxDetour(maxDetour).maxDetour);
    FlowBlocks blocks = new FlowBlocks(indexed, flows.iterator(), means);
    StoreScan scan = blocks.scanOf(router.planner.stores().members());
    Tally all = new Tally(scan.size());
    blocks.forEach(indexed.standard(), block -> Tally.of(scan, block, detour), all::add);
    List<Row> rows =
        IntStream.range(0, scan.size())
            .mapToObj(
                i ->
                    new Row(
                        new Store(indexed, scan.store(i)),
                        rounded(all.within[i]),
                        rounded(all.best[i]),
                        rounded(all.only[i]),
                        rounded(indexed.cuts().step().toUnits(all.detours[i] / all.within[i]))))
            .toList();
    return new Catchment(rows, blocks.finish(all.coverage));
  }

  /** Returns a row for each store that counts, in the order of {@link Router#stores}. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns how many of the trips some store serves. */
  public Coverage coverage() {
    return coverage;
  }

  /** The sums of some flows, by store. Detours are in steps. */
  private static final class Tally {
    final double[] within;
    final double[] best;
    final double[] only;
    final double[] detours;
    Coverage coverage = Coverage.NONE;

    Tally(int stores) {
      within = new double[stores];
      best = new double[stores];
      only = new double[stores];
      detours = new double[stores];
    }

    static Tally of(StoreScan scan, FlowBlocks.Block block, double detour) {
      double[] direct = new double[block.flows().size()];
      Arrays.setAll(direct, block.answers()::steps);
      StoreScan.Block trips = scan.block(block.from(), block.to(), direct);
      StoreScan.Hits hits = new StoreScan.Hits(scan.size());
      Tally tally = new Tally(scan.size());
      BitSet served = new BitSet();
      for (int row = 0; row < direct.length; row++) {
        if (block.answers().isKnown(row)) {
          trips.within(row, detour, hits);
          tally.count(trips, row, hits, block.flows().get(row).weight());
          served.set(row, hits.size > 0);
        }
      }
      tally.coverage = block.coverage(served);
      return tally;
    }

    private void count(StoreScan.Block trips, int row, StoreScan.Hits hits, double weight) {
      double least = Double.POSITIVE_INFINITY;
      int ties = 0;
      for (int i = 0; i < hits.size; i++) {
        within[hits.stores[i]] += weight;
        detours[hits.stores[i]] += weight * trips.detour(row, hits.values[i]);
        if (hits.values[i] <= least) {
          ties = hits.values[i] < least ? 1 : ties + 1;
          least = hits.values[i];
        }
      }
      for (int i = 0; i < hits.size; i++) {
        if (hits.values[i] == least) {
          best[hits.stores[i]] += weight / ties;
          only[hits.stores[i]] += hits.size == 1 ? weight : 0;
        }
      }
    }

    void add(Tally later) {
      for (int store = 0; store < within.length; store++) {
        within[store] += later.within[store];
        best[store] += later.best[store];
        only[store] += later.only[store];
        detours[store] += later.detours[store];
      }
      coverage = coverage.plus(later.coverage);
    }
  }
}
