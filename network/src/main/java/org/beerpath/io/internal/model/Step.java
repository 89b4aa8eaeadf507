package org.beerpath.io.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A power of ten of which weights are whole multiples, so that their sums are exact. What we
 * compute, such as a length or the part of an edge up to a point, is rounded to a step. A user's
 * weights never are: if they fit no step, it is {@link #NONE}, which rounds nothing. Immutable.
 */
public final class Step {
  public static final int MAX_DECIMALS = 9;
  public static final Step NONE = new Step(-1);
  public static final Step WHOLE = new Step(0);

  /** Below this a double holds every whole number, and the sum of any two. */
  private static final double EXACT = 0x1p52;

  /** The steps across a network that leave 32-bit labels room for detours and winding roads. */
  private static final double ACROSS = 0x1p25;

  private static final int USUAL_DECIMALS = 3;

  /** The digits of a sum of doubles that rounding leaves alone on all but the longest paths. */
  private static final int SOUND_DIGITS = 14;

  private final int decimals;
  private final double scale;

  /** The step with so many decimal places, or none for -1. */
  public Step(int decimals) {
    this.decimals = decimals;
    scale = Math.pow(10, decimals);
  }

  /** The coarsest step of which all weights are multiples. */
  public static Step of(double[] weights) {
    Step step = WHOLE;
    for (double weight : weights) {
      step = step.including(weight);
    }
    return step;
  }

  /**
   * The step for points inside edges of these weights. It is one of which all are multiples, and
   * otherwise as {@link #forMeasured} chooses.
   */
  public static Step forPointsOn(double[] weights) {
    Step step = of(weights);
    int wanted = Math.min(MAX_DECIMALS, suitableDecimals(weights));
    return step.exists() && wanted > step.decimals ? new Step(wanted) : step;
  }

  /**
   * The step to which computed weights are rounded: a thousandth, or finer if the median is below
   * 1. On a network too wide for 32-bit labels it is coarser, up to a hundredth of the median.
   */
  public static Step forMeasured(double[] weights) {
    int decimals = suitableDecimals(weights);
    return decimals > MAX_DECIMALS ? NONE : new Step(decimals);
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

  /** The coarsest step, no coarser than this one, of which a weight is a multiple. */
  public Step including(double weight) {
    if (!exists() || Math.rint(weight * scale) / scale == weight) {
      return this;
    }
    return decimals == MAX_DECIMALS ? NONE : new Step(decimals + 1).including(weight);
  }

  public boolean exists() {
    return decimals >= 0;
  }

  public int decimals() {
    return decimals;
  }

  /** The nearest multiple. It makes a sum or a difference of multiples exact. */
  public double round(double weight) {
    double steps = weight * scale;
    return exists() && steps < EXACT ? Math.rint(steps) / scale : weight;
  }

  /** What a finite sum has more than another, or 0, without the digits that are only rounding. */
  public double difference(double sum, double other) {
    double rest = round(Math.max(0, sum - other));
    if (exists() || rest == Math.rint(rest)) {
      return rest;
    }
    int places = SOUND_DIGITS - 1 - (int) Math.floor(Math.log10(sum));
    return BigDecimal.valueOf(rest).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }

  /**
   * The part of a finite weight that lies between two fractions of it, the lesser first. Each
   * fraction is rounded, and not the part, so the parts add up to the whole wherever it is cut.
   */
  public double part(double whole, double from, double to) {
    if (!exists()) {
      return whole * (to - from);
    }
    double steps = Math.rint(whole * scale);
    return (Math.rint(steps * to) - Math.rint(steps * from)) / scale;
  }
}
