package org.beerpath.io.internal.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses K candidates that gain much, and proves how much any K could. The best choice is NP-hard
 * to find, so this one is greedy, and then swaps one candidate for another while that gains.
 *
 * <p>The bound rests on one inequality. Give each trip any price p of at least 0. Its best saving
 * in a choice is at most p plus the sum, over the chosen, of what each saves above p. So no choice
 * gains more than all prices together, plus the K greatest of the candidates' surpluses. With the
 * savings of a choice as prices, that is the submodular bound, which each step gives for nothing.
 * Subgradient steps then look for better prices, as in Lagrangian relaxation.
 */
public final class Choice {
  /** The trips are dealt into at most so many shares, whatever the number of threads. */
  private static final int SHARES = 16;

  /** Sums that differ by less than this share of the ceiling differ by rounding. */
  private static final double ROUNDING = 1e-12;

  /** The search for prices reads about so many savings, within these numbers of rounds. */
  private static final double PRICING_WORK = 2e9;

  private static final int FEWEST_ROUNDS = 6;
  private static final int MOST_ROUNDS = 300;

  /** A chosen candidate, what it adds to those before it, and what they gain together. */
  public record Pick(int candidate, double gain, double total) {}

  private final List<Share> shares;
  private final int candidates;
  private final int[] chosen;
  private final boolean whole;
  private final double slack;
  private final List<Pick> picks = new ArrayList<>();
  private double total;
  private double bound;

  /**
   * Makes the choice, on every core.
   *
   * @param whole whether all weights and savings are whole numbers, so that any gain is one
   */
  public Choice(List<Savings> blocks, int candidates, int count, boolean whole) {
    this.candidates = candidates;
    this.whole = whole;
    shares =
        IntStream.range(0, Math.min(SHARES, blocks.size()))
            .parallel()
            .mapToObj(share -> new Share(dealt(blocks, share), candidates, count))
            .toList();
    bound = sum(Share::ceiling);
    slack = ROUNDING * bound;
    chosen = new int[count];
    Arrays.fill(chosen, Share.EMPTY);
    for (int slot = 0; slot < count; slot++) {
      double[] gains = gains();
      put(slot, best(gains));
    }
    swap();
    double work = 1;
    for (Savings block : blocks) {
      work += (double) block.count + block.weights.length * (50 + 10.0 * count);
    }
    price((int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, PRICING_WORK / work)));
    rank();
  }

  /** The heap that a choice takes beside that of its {@link Savings}. */
  public static long bytes(int candidates, int count) {
    return (long) SHARES * Double.BYTES * candidates * (count + 4L);
  }

  private static List<Savings> dealt(List<Savings> blocks, int share) {
    return IntStream.iterate(share, i -> i < blocks.size(), i -> i + SHARES)
        .mapToObj(blocks::get)
        .toList();
  }

  /** Works on all shares at once, and adds up their results in order. */
  private double sum(ToDoubleFunction<Share> work) {
    return Arrays.stream(shares.parallelStream().mapToDouble(work).toArray()).sum();
  }

  private double[] sums(int length, Function<Share, double[]> part) {
    double[] sums = new double[length];
    for (Share share : shares) {
      double[] own = part.apply(share);
      for (int i = 0; i < length; i++) {
        sums[i] += own[i];
      }
    }
    return sums;
  }

  /** What each candidate would add. It takes the submodular bound on the way. */
  private double[] gains() {
    double[] gains = sums(candidates, share -> share.gain);
    tighten(total, gains, greatest(gains));
    return gains;
  }

  /** The K candidates of the greatest values. */
  private int[] greatest(double[] values) {
    return IntStream.range(0, candidates)
        .boxed()
        .sorted(Comparator.comparingDouble(candidate -> -values[candidate]))
        .limit(chosen.length)
        .mapToInt(candidate -> candidate)
        .toArray();
  }

  /** Takes, and returns, the bound that some prices give. */
  private double tighten(double prices, double[] surpluses, int[] greatest) {
    double proven = prices + Arrays.stream(greatest).mapToDouble(c -> surpluses[c]).sum();
    bound = Math.min(bound, whole ? Math.floor(proven + slack) : proven);
    return proven;
  }

  /** The first candidate of the greatest value, of those not chosen; EMPTY if all are. */
  private int best(double[] values) {
    boolean[] taken = new boolean[candidates];
    Arrays.stream(chosen).filter(c -> c != Share.EMPTY).forEach(c -> taken[c] = true);
    int best = Share.EMPTY;
    for (int c = 0; c < candidates; c++) {
      best = !taken[c] && (best == Share.EMPTY || values[c] > values[best] + slack) ? c : best;
    }
    return best;
  }

  private void put(int slot, int candidate) {
    int old = chosen[slot];
    chosen[slot] = candidate;
    total = sum(share -> share.replace(chosen, slot, old));
  }

  /** Makes the best swap until none gains. */
  private void swap() {
    for (double before = -1; total > before; ) {
      before = total;
      double[] gains = gains();
      double[] losses = sums(chosen.length, share -> share.loss);
      double most = slack;
      int bestSlot = 0;
      int bestCandidate = Share.EMPTY;
      for (int slot : IntStream.range(0, chosen.length).toArray()) {
        double[] profits = sums(candidates, share -> share.regain[slot]);
        Arrays.setAll(profits, c -> profits[c] + gains[c] - losses[slot]);
        int candidate = best(profits);
        if (candidate != Share.EMPTY && profits[candidate] > most) {
          most = profits[candidate] + slack;
          bestSlot = slot;
          bestCandidate = candidate;
        }
      }
      if (bestCandidate != Share.EMPTY) {
        put(bestSlot, bestCandidate);
      }
    }
  }

  /**
   * Lowers the bound by subgradient steps of Polyak's length, which halves when they stall. The
   * candidates of the greatest surplus are a choice too, and are swapped from if they gain more.
   */
  private void price(int rounds) {
    shares.forEach(Share::startPrices);
    double lowest = Double.POSITIVE_INFINITY;
    double boldness = 1.5;
    double stride = 0;
    for (int round = 0, stalled = 0; round < rounds && !isOptimal(); round++) {
      double thisStride = stride;
      double prices = sum(share -> share.price(thisStride));
      double[] surpluses = sums(candidates, share -> share.surplus);
      int[] rivals = greatest(surpluses);
      double proven = tighten(prices, surpluses, rivals);
      if (sum(share -> share.aim(rivals)) > total + slack) {
        IntStream.range(0, chosen.length).forEach(slot -> put(slot, rivals[slot]));
        swap();
      }
      stalled = proven < lowest ? 0 : stalled + 1;
      lowest = Math.min(lowest, proven);
      if (stalled > rounds / 20) {
        boldness /= 2;
        stalled = 0;
      }
      double slope = sum(share -> share.slope);
      stride = slope > 0 ? boldness * (proven - total) / slope : 0;
    }
  }

  /** Orders the chosen greedily. What one adds can only fall, so most need no second look. */
  private void rank() {
    shares.forEach(Share::restart);
    PriorityQueue<Pick> waiting =
        new PriorityQueue<>(
            Comparator.comparingDouble(Pick::gain).reversed().thenComparingInt(Pick::candidate));
    // While a pick waits, its total is that of the time when its gain was found.
    Arrays.stream(chosen).forEach(c -> waiting.add(new Pick(c, Double.POSITIVE_INFINITY, -1)));
    for (double sofar = 0; !waiting.isEmpty(); ) {
      Pick next = waiting.remove();
      int candidate = next.candidate();
      if (next.total() == sofar) {
        sofar = sum(share -> share.take(candidate));
        picks.add(new Pick(candidate, next.gain(), sofar));
      } else {
        waiting.add(new Pick(candidate, sum(share -> share.adds(candidate)), sofar));
      }
    }
  }

  /** The chosen candidates, the most useful first. */
  public List<Pick> picks() {
    return picks;
  }

  /** No choice of as many gains more. */
  public double bound() {
    return isOptimal() ? total : bound;
  }

  public boolean isOptimal() {
    return bound <= total + slack;
  }
}
