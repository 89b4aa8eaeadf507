package org.beerpath.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.MIN;
import static org.beerpath.internal.kernel.Blocks.LANES;
import static org.beerpath.internal.kernel.Blocks.SIZE;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The scans of a query in doubles, with a quarter of a block in each 256-bit vector. Loops that
 * carry ranks stay plain, as a vector of ranks has twice the lanes.
 */
final class DoubleVectorKernel extends DoubleKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_256;
  private static final int HALF = LANES / 2;

  /** Eight zeros and eight infinities. Adding a window of it hides a block's last lanes. */
  private static final double[] HIDE = new double[SIZE];

  static {
    Arrays.fill(HIDE, LANES, SIZE, Double.POSITIVE_INFINITY);
  }

  DoubleVectorKernel() {
    if (DoubleVector.SPECIES_PREFERRED.length() < HALF) {
      throw new UnsupportedOperationException("the processor has no 256-bit vectors");
    }
  }

  @Override
  public double leastSum(Values first, int i, Values second, int j, int hubs) {
    double[] a = first.doubles();
    double[] b = second.doubles();
    int last = SIZE * (Blocks.count(hubs) - 1);
    int window = -hubs & (LANES - 1);
    DoubleVector low =
        fromArray(SPECIES, a, i + last)
            .add(fromArray(SPECIES, b, j + last))
            .add(fromArray(SPECIES, HIDE, window));
    DoubleVector high =
        fromArray(SPECIES, a, i + last + HALF)
            .add(fromArray(SPECIES, b, j + last + HALF))
            .add(fromArray(SPECIES, HIDE, window + HALF));
    for (int k = 0; k < last; k += SIZE) {
      low = low.min(fromArray(SPECIES, a, i + k).add(fromArray(SPECIES, b, j + k)));
      high = high.min(fromArray(SPECIES, a, i + k + HALF).add(fromArray(SPECIES, b, j + k + HALF)));
    }
    return low.min(high).reduceLanes(MIN);
  }

  @Override
  public void merge(Values row, Values label, int i, int depths, double d, double b) {
    double[] best = row.doubles();
    double[] rest = label.doubles();
    for (int depth = 0; depth < depths; depth += HALF) {
      int k = Blocks.distanceAt(depth);
      DoubleVector distances = fromArray(SPECIES, rest, i + k);
      DoubleVector viaStore = distances.add(b).min(fromArray(SPECIES, rest, i + k + LANES).add(d));
      fromArray(SPECIES, best, k).min(distances.add(d)).intoArray(best, k);
      fromArray(SPECIES, best, k + LANES).min(viaStore).intoArray(best, k + LANES);
    }
  }
}
