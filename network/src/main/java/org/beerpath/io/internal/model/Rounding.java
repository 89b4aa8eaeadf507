package org.beerpath.io.internal.model;

import static org.beerpath.internal.graph.WeightStep.MAX_DECIMALS;

import org.beerpath.internal.graph.WeightStep;

/**
 * Chooses the step to which we round what we compute, such as a length or the part of an edge up to
 * a point. A user's weights are never rounded.
 */
public final class Rounding {

  /** Sums of up to so many steps stay exact, with room for a trip there and back. */
  private static final double EXACT = 0x1p50;

  /** The steps across a network that leave 32-bit labels room for detours and winding roads. */
  private static final double ACROSS = 0x1p25;

  private static final int USUAL_DECIMALS = 3;

  private Rounding() {}

  /**
   * The step for points inside edges of these weights. It is one of which all are multiples, and
   * otherwise as {@link #forMeasured} chooses.
   */
  public static WeightStep forPointsOn(double[] weights) {
    return WeightStep.of(weights, new double[0], Math.min(MAX_DECIMALS, suitableDecimals(weights)));
  }

  /**
   * The step to which computed weights are rounded: a thousandth, or finer if the median is below
   * 1. On a network too wide for 32-bit labels it is coarser, up to a hundredth of the median.
   */
  public static WeightStep forMeasured(double[] weights) {
    int decimals = suitableDecimals(weights);
    return decimals > MAX_DECIMALS ? WeightStep.NONE : WeightStep.ofDecimals(decimals);
  }

  private static int suitableDecimals(double[] weights) {
    int[] byExponent = new int[2 * Double.MAX_EXPONENT + 1];
    int count = 0;
    double total = 0;
    for (double weight : weights) {
      if (weight > 0 && weight < Double.POSITIVE_INFINITY) {
        byExponent[Math.getExponent(weight) + Double.MAX_EXPONENT]++;
        count++;
        total += weight;
      }
    }
    if (count == 0) {
      return 0;
    }
    int middle = 0;
    for (int below = byExponent[0]; 2L * below < count; below += byExponent[middle]) {
      middle++;
    }
    double median = Math.scalb(1.0, middle - Double.MAX_EXPONENT); // to within a factor of two
    double across = total / Math.sqrt(count); // as if the roads were a square grid
    double decimals = Math.max(USUAL_DECIMALS, Math.ceil(Math.log10(1000 / median)));
    decimals = Math.min(decimals, Math.floor(Math.log10(ACROSS / across)));
    decimals = Math.max(decimals, Math.ceil(Math.log10(100 / median)));
    return (int) Math.max(0, Math.min(decimals, Math.floor(Math.log10(EXACT / total))));
  }
}
