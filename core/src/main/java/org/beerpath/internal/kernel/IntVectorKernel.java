package org.beerpath.internal.kernel;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.beerpath.internal.kernel.Blocks.LANES;
import static org.beerpath.internal.kernel.Blocks.SIZE;
import static org.beerpath.internal.kernel.Values.NARROW_INFINITY;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.beerpath.internal.graph.Trip;

/**
 * The label loops in ints, with half a block in each 256-bit vector. They use no {@code
 * VectorMask}, which JDK 17 compiles poorly.
 *
 * <p>A vector that passes to or from a method which is not inlined gets boxed, at many times the
 * cost. A short loop may be inlined into a large caller, whose budget for inlining then runs out
 * before our helpers. So the short loops use none.
 */
final class IntVectorKernel extends IntKernel {
  private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_256;

  /** Eight zeros and eight infinities. A maximum with a window of it hides a block's last lanes. */
  private static final int[] HIDE = new int[SIZE];

  static {
    Arrays.fill(HIDE, LANES, SIZE, NARROW_INFINITY);
  }

  IntVectorKernel() {
    if (IntVector.SPECIES_PREFERRED.length() < LANES) {
      throw new UnsupportedOperationException("the processor has no 256-bit vectors");
    }
  }

  /** Where {@link #HIDE} has infinity in the lanes of the last block that lie past the hubs. */
  private static int pastHubs(int hubs) {
    return -hubs & (LANES - 1);
  }

  private static int lastBlock(int hubs) {
    return SIZE * (Blocks.count(hubs) - 1);
  }

  private static IntVector ranksOf(PackedRanks ranks, int block) {
    return fromArray(SPECIES, ranks.words, ranks.firstWord(block))
        .lanewise(LSHR, ranks.shift(block))
        .and(ranks.mask());
  }

  /**
   * Ranks, with the greatest int in each lane whose sum is above the least. There the difference is
   * negative, and its sign is spread over the rank.
   */
  private static IntVector drowned(IntVector ranks, IntVector least, IntVector sums) {
    return least.sub(sums).lanewise(ASHR, 31).lanewise(LSHR, 1).or(ranks);
  }

  @Override
  public double leastSum(Values first, int i, Values second, int j, int hubs) {
    int[] a = first.ints();
    int[] b = second.ints();
    int last = lastBlock(hubs);
    IntVector least =
        fromArray(SPECIES, a, i + last)
            .add(fromArray(SPECIES, b, j + last))
            .max(fromArray(SPECIES, HIDE, pastHubs(hubs)));
    for (int k = 0; k < last; k += SIZE) {
      least = least.min(fromArray(SPECIES, a, i + k).add(fromArray(SPECIES, b, j + k)));
    }
    return Values.widen(least.reduceLanes(MIN));
  }

  @Override
  public double beer(Values first, int i, Values second, int j, int hubs) {
    int[] a = first.ints();
    int[] b = second.ints();
    int last = lastBlock(hubs);
    IntVector least =
        fromArray(SPECIES, a, i + last + LANES)
            .add(fromArray(SPECIES, b, j + last))
            .min(fromArray(SPECIES, a, i + last).add(fromArray(SPECIES, b, j + last + LANES)))
            .max(fromArray(SPECIES, HIDE, pastHubs(hubs)));
    for (int k = 0; k < last; k += SIZE) {
      IntVector early = fromArray(SPECIES, a, i + k + LANES).add(fromArray(SPECIES, b, j + k));
      IntVector late = fromArray(SPECIES, a, i + k).add(fromArray(SPECIES, b, j + k + LANES));
      least = least.min(early.min(late));
    }
    return Values.widen(least.reduceLanes(MIN));
  }

  /** Each lane keeps its best beer distance and rank, so one pass suffices. */
  @Override
  public void trip(
      LabelPage first, int firstBlock, LabelPage second, int secondBlock, int hubs, Trip out) {
    int[] a = first.weights().ints();
    int[] b = second.weights().ints();
    int i = first.offset(firstBlock);
    int j = second.offset(secondBlock);
    IntVector distance = IntVector.broadcast(SPECIES, NARROW_INFINITY);
    IntVector beer = distance;
    IntVector rank = distance;
    IntVector hidden = fromArray(SPECIES, HIDE, pastHubs(hubs));
    for (int k = Blocks.count(hubs) - 1; k >= 0; k--) {
      IntVector up = fromArray(SPECIES, a, i + SIZE * k).max(hidden);
      IntVector down = fromArray(SPECIES, b, j + SIZE * k).max(hidden);
      IntVector early = fromArray(SPECIES, a, i + SIZE * k + LANES).add(down);
      IntVector late = fromArray(SPECIES, b, j + SIZE * k + LANES).add(up);
      IntVector least = beer.min(early).min(late);
      rank =
          drowned(rank, least, beer)
              .min(drowned(ranksOf(first.ranks(), firstBlock + k), least, early))
              .min(drowned(ranksOf(second.ranks(), secondBlock + k), least, late));
      beer = least;
      distance = distance.min(up.add(down));
      hidden = IntVector.zero(SPECIES);
    }
    int best = beer.reduceLanes(MIN);
    out.set(
        Values.widen(distance.reduceLanes(MIN)),
        Values.widen(best),
        drowned(rank, IntVector.broadcast(SPECIES, best), beer).reduceLanes(MIN));
  }

  @Override
  public void merge(Values row, Values label, int i, int depths, double d, double b) {
    int[] best = row.ints();
    int[] rest = label.ints();
    IntVector plain = IntVector.broadcast(SPECIES, Values.narrow(d));
    IntVector beer = IntVector.broadcast(SPECIES, Values.narrow(b));
    for (int k = 0, end = SIZE * Blocks.count(depths); k < end; k += SIZE) {
      IntVector distances = fromArray(SPECIES, rest, i + k);
      IntVector viaStore =
          beer.add(distances).min(plain.add(fromArray(SPECIES, rest, i + k + LANES)));
      fromArray(SPECIES, best, k).min(plain.add(distances)).intoArray(best, k);
      fromArray(SPECIES, best, k + LANES).min(viaStore).intoArray(best, k + LANES);
    }
  }

  @Override
  public void merge(
      LabelPage row, LabelPage label, int block, int depths, double d, double b, int rank) {
    int[] best = row.weights().ints();
    int[] ranks = row.ranks().words;
    int[] rest = label.weights().ints();
    int i = label.offset(block);
    IntVector plain = IntVector.broadcast(SPECIES, Values.narrow(d));
    IntVector beer = IntVector.broadcast(SPECIES, Values.narrow(b));
    for (int depth = 0; depth < depths; depth += LANES) {
      int k = 2 * depth;
      IntVector distances = fromArray(SPECIES, rest, i + k);
      IntVector old = fromArray(SPECIES, best, k + LANES);
      IntVector early = beer.add(distances);
      IntVector late = plain.add(fromArray(SPECIES, rest, i + k + LANES));
      IntVector least = old.min(early).min(late);
      fromArray(SPECIES, best, k).min(plain.add(distances)).intoArray(best, k);
      least.intoArray(best, k + LANES);
      drowned(fromArray(SPECIES, ranks, depth), least, old)
          .min(drowned(IntVector.broadcast(SPECIES, rank), least, early))
          .min(drowned(ranksOf(label.ranks(), block + (depth >> 3)), least, late))
          .intoArray(ranks, depth);
    }
  }

  @Override
  public void pack(LabelPage row, int depths, PackedRanks packed, int block) {
    for (int k = 0; k < Blocks.count(depths); k++) {
      int word = packed.firstWord(block + k);
      fromArray(SPECIES, row.ranks().words, LANES * k)
          .lanewise(LSHL, packed.shift(block + k))
          .or(fromArray(SPECIES, packed.words, word))
          .intoArray(packed.words, word);
    }
  }
}
