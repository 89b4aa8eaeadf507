package org.beerpath.io.internal.model;

import static org.beerpath.internal.graph.WeightStep.MAX_DECIMALS;

import org.beerpath.internal.graph.WeightStep;

/**
 * Chooses the step to which we round what we compute, such as a length or the part of an edge up to
 * a point. A user's weights are never rounded. The choice rests on a tally of the weights, which
 * can follow a change without a pass over the others.
 */
public final class Rounding {
  /** Sums of up to so many steps stay exact, with room for a trip there and back. */
  private static final double EXACT = 0x1p50;

  /** The steps across a network that leave 32-bit labels room for detours and winding roads. */
  private static final double ACROSS = 0x1p25;

  private static final int USUAL_DECIMALS = 3;

  // How many weights that are above 0 and finite have each binary exponent, and need each number of
  // decimal places. The last of those counts is for weights that fit no step.
  private int[] byExponent = new int[2 * Double.MAX_EXPONENT + 1];
  private int[] byDecimals = new int[MAX_DECIMALS + 2];
  private int count;
  private double total;

  private Rounding() {}

  public static Rounding tally(double[] weights) {
    Rounding tally = new Rounding();
    for (double weight : weights) {
      tally.add(weight, 1);
    }
    return tally;
  }

  private void add(double weight, int times) {
    if (weight > 0 && weight < Double.POSITIVE_INFINITY) {
      byExponent[Math.getExponent(weight) + Double.MAX_EXPONENT] += times;
      int decimals = 0;
      for (double scale = 1;
          decimals <= MAX_DECIMALS && Math.rint(weight * scale) / scale != weight;
          scale *= 10) {
        decimals++;
      }
      byDecimals[decimals] += times;
      count += times;
      total += times * weight;
    }
  }

  /** The tally in which some weights are replaced by others. */
  public Rounding replacing(double[] old, double[] changed) {
    Rounding next = new Rounding();
    next.byExponent = byExponent.clone();
    next.byDecimals = byDecimals.clone();
    next.count = count;
    next.total = total;
    for (int i = 0; i < old.length; i++) {
      next.add(old[i], -1);
      next.add(changed[i], 1);
    }
    return next;
  }

  /**
   * The step for points inside edges of these weights. It is one of which all are multiples, and
   * otherwise as {@link #forMeasured} chooses.
   */
  public static WeightStep forPointsOn(double[] weights) {
    int decimals = Math.min(MAX_DECIMALS, tally(weights).suitableDecimals());
    return WeightStep.of(weights, new double[0], decimals);
  }

  /**
   * Whether a fresh choice would be this step: that of {@link #forPointsOn}, or with no points the
   * coarsest that fits. Near the limit of exact sums the tally cannot tell, and says no.
   */
  public boolean wouldChoose(WeightStep step, boolean forPoints) {
    int decimals = MAX_DECIMALS + 1;
    while (decimals > 0 && byDecimals[decimals] == 0) {
      decimals--;
    }
    if (decimals > MAX_DECIMALS) {
      return !step.fits();
    }
    decimals = Math.max(decimals, forPoints ? Math.min(MAX_DECIMALS, suitableDecimals()) : 0);
    return decimals == step.decimals() && isExactIn(step);
  }

  /** Whether all sums of these weights are well within what a step counts exactly. */
  public boolean isExactIn(WeightStep step) {
    return !step.fits() || 2 * total * step.scale() < EXACT;
  }

  /**
   * The step to which computed weights are rounded: a thousandth, or finer if the median is below
   * 1. On a network too wide for 32-bit labels it is coarser, up to a hundredth of the median.
   */
  public static WeightStep forMeasured(double[] weights) {
    int decimals = tally(weights).suitableDecimals();
    return decimals > MAX_DECIMALS ? WeightStep.NONE : WeightStep.ofDecimals(decimals);
  }

  private int suitableDecimals() {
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
