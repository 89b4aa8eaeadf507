package org.beerpath.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.Sites.Objective;
import org.beerpath.io.internal.planning.Choice;
import org.beerpath.io.internal.planning.Savings;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Planner;
import org.beerpath.io.internal.query.StoreScan;

/** Turns flows into what each candidate would save them, for a {@link Choice}. Immutable. */
final class SiteSearch {
  private final IndexedNetwork indexed;
  private final WeightStep step;
  private final BitSet existing;
  private final BitSet candidates;

  /** What one block of flows gives. It is whole if all its weights and savings are. */
  private record Part(Savings savings, Coverage coverage, boolean whole) {}

  /** Takes stores by number. Candidates that are on no road are left out. */
  SiteSearch(IndexedNetwork indexed, BitSet existing, BitSet candidates) {
    this.indexed = indexed;
    step = indexed.cuts().step();
    BitSet usable = indexed.network().stores().usableOf(List.of());
    this.existing = (BitSet) existing.clone();
    this.existing.and(usable);
    this.candidates = (BitSet) candidates.clone();
    this.candidates.and(usable);
    if (this.candidates.isEmpty()) {
      throw new IllegalArgumentException("there are no candidates on the network");
    }
  }

  Sites choose(
      int count, Iterator<Flow> flows, double most, Objective objective, FlowBlocks.Means means) {
    int size = candidates.cardinality();
    if (count < 1 || count > size) {
      throw new IllegalArgumentException(
          "the option `choose` is from 1 to the number of candidates, which is "
              + size
              + ", not "
              + count);
    }
    double detour = step.toSteps(Request.of().withMaxDetour(most).maxDetour);
    boolean captures = objective == Objective.CAPTURED;
    if (!captures && detour > Flow.GREATEST) {
      throw new IllegalArgumentException(
          "the option `objective detour` needs a smaller greatest detour");
    }
    long room = (means.heapBytes() - indexed.index().sizeInBytes()) / 2;
    long[] bytes = {Choice.bytes(size, count)};
    checkRoom(bytes[0], room, "choosing " + count + " of " + size + " candidates takes");

    FlowBlocks blocks = new FlowBlocks(indexed, flows, means);
    StoreScan scan = blocks.scanOf(candidates);
    Planner planner =
        existing.isEmpty() ? indexed.standard() : indexed.plannerOf(indexed.selectionOf(existing));
    if (scan.hasTable()) {
      planner.engine(); // or the search for existing stores would take longer than all the rest
    }
    List<Part> parts = new ArrayList<>();
    blocks.forEach(
        planner,
        block -> part(scan, block, detour, captures),
        part -> {
          parts.add(part);
          bytes[0] += part.savings().bytes();
          checkRoom(
              bytes[0], room, "the first " + parts.size() * (long) FlowBlocks.ROWS + " rows take");
        });
    List<Savings> savings = parts.stream().map(Part::savings).toList();
    Choice choice = new Choice(savings, size, count, parts.stream().allMatch(Part::whole));
    Coverage coverage = parts.stream().map(Part::coverage).reduce(Coverage.NONE, Coverage::plus);
    return new Sites(
        indexed,
        scan,
        choice,
        gain -> captures ? gain : step.toUnits(gain),
        blocks.finish(coverage));
  }

  private static void checkRoom(long bytes, long room, String what) {
    if (bytes > room) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s more than the %,d MB that the heap has room for; give Java more, or take fewer"
                  + " candidates, a smaller detour, or a sample of the trips",
              what,
              Math.max(0, room) >> 20));
    }
  }

  /** Keeps the flows that could gain: those not served, or else those with a detour to save. */
  private Part part(StoreScan scan, FlowBlocks.Block block, double detour, boolean captures) {
    Answers answers = block.answers();
    BitSet served = new BitSet();
    double[] allowed = new double[answers.size()];
    for (int row = 0; row < allowed.length; row++) {
      boolean stops = !existing.isEmpty() && Double.isFinite(answers.detour(row));
      double now = stops ? step.toSteps(answers.detour(row)) : Double.POSITIVE_INFINITY;
      served.set(row, stops && now <= detour);
      allowed[row] = Math.min(now, detour);
    }
    IntToDoubleFunction weight = row -> block.flows().get(row).weight();
    int[] kept =
        IntStream.range(0, allowed.length)
            .filter(row -> answers.isKnown(row) && weight.applyAsDouble(row) > 0)
            .filter(row -> captures ? !served.get(row) : allowed[row] > 0)
            .toArray();
    StoreScan.Block trips =
        scan.block(
            Arrays.stream(kept).mapToLong(row -> block.from()[row]).toArray(),
            Arrays.stream(kept).mapToLong(row -> block.to()[row]).toArray(),
            Arrays.stream(kept).mapToDouble(answers::steps).toArray());
    double[] weights = Arrays.stream(kept).mapToDouble(weight).toArray();
    double[] limits = Arrays.stream(kept).mapToDouble(row -> allowed[row]).toArray();
    boolean whole = areWhole(weights) && (captures || (step.fits() && areWhole(limits)));
    return new Part(
        Savings.of(scan, trips, weights, limits, captures), block.coverage(served), whole);
  }

  private static boolean areWhole(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }
}
