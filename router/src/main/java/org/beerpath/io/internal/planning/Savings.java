package org.beerpath.io.internal.planning;

import java.util.Arrays;
import org.beerpath.io.internal.query.StoreScan;
import org.beerpath.io.internal.query.StoreScan.Hits;

/**
 * What each candidate would save each trip of a block, which is never negative. A choice of
 * candidates gains, from each trip, its weight times the greatest saving among them. Immutable.
 */
public abstract class Savings {
  /** By trip: how many times it counts, and its greatest saving. */
  final double[] weights;

  final double[] greatest;

  /** How many savings are above 0. */
  long count;

  private Savings(double[] weights) {
    this.weights = weights;
    greatest = new double[weights.length];
  }

  /**
   * Finds the savings of some trips. With a table they are read from it again at each use, and else
   * they are listed here.
   *
   * @param allowed by trip, the greatest detour at which a candidate is of use
   * @param captures whether it then saves 1, and not what its detour is less than that
   */
  public static Savings of(
      StoreScan scan, StoreScan.Block trips, double[] weights, double[] allowed, boolean captures) {
    Savings scanned = new Scanned(trips, weights, allowed, captures);
    Listed listed = new Listed(weights);
    Savings kept = scan.hasTable() ? scanned : listed;
    Hits hits = new Hits(scan.size());
    for (int trip = 0; trip < weights.length; trip++) {
      scanned.above(trip, 0, hits);
      double most = 0;
      for (int i = 0; i < hits.size; i++) {
        most = hits.values[i] > most ? hits.values[i] : most;
      }
      kept.greatest[trip] = most;
      kept.count += hits.size;
      if (!scan.hasTable()) {
        listed.candidates[trip] = Arrays.copyOf(hits.stores, hits.size);
        listed.savings[trip] = Arrays.copyOf(hits.values, hits.size);
      }
    }
    return kept;
  }

  /** The heap that these take, with all that a {@link Choice} keeps for their trips. */
  public long bytes() {
    return 150L * weights.length + (this instanceof Listed ? 12 * count : 0);
  }

  abstract double of(int trip, int candidate);

  /** Lists the candidates that save a trip more than a floor, and perhaps others, with savings. */
  abstract void above(int trip, double floor, Hits out);

  private static final class Scanned extends Savings {
    private final StoreScan.Block trips;
    private final double[] allowed;
    private final boolean captures;

    Scanned(StoreScan.Block trips, double[] weights, double[] allowed, boolean captures) {
      super(weights);
      this.trips = trips;
      this.allowed = allowed;
      this.captures = captures;
    }

    @Override
    double of(int trip, int candidate) {
      double detour = trips.detourBy(trip, candidate);
      if (detour > allowed[trip] || detour == Double.POSITIVE_INFINITY) {
        return 0;
      }
      return captures ? 1 : allowed[trip] - detour;
    }

    @Override
    void above(int trip, double floor, Hits out) {
      if (captures) {
        trips.within(trip, allowed[trip], out);
        Arrays.fill(out.values, 0, out.size, 1);
        return;
      }
      trips.within(trip, allowed[trip] - Math.floor(floor), out);
      for (int i = 0; i < out.size; i++) {
        out.values[i] = positive(allowed[trip] - trips.detour(trip, out.values[i]));
      }
    }
  }

  private static final class Listed extends Savings {
    /** By trip, in ascending order of candidate. */
    private final int[][] candidates;

    private final double[][] savings;

    Listed(double[] weights) {
      super(weights);
      candidates = new int[weights.length][];
      savings = new double[weights.length][];
    }

    @Override
    double of(int trip, int candidate) {
      int at = Arrays.binarySearch(candidates[trip], candidate);
      return at < 0 ? 0 : savings[trip][at];
    }

    @Override
    void above(int trip, double floor, Hits out) {
      out.size = candidates[trip].length;
      System.arraycopy(candidates[trip], 0, out.stores, 0, out.size);
      System.arraycopy(savings[trip], 0, out.values, 0, out.size);
    }
  }

  /** The greater of a finite number and 0, with no branch. */
  static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
