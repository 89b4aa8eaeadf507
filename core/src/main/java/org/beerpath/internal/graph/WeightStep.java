package org.beerpath.internal.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The power of ten of which all weights of a graph are whole multiples. Engines and the router
 * count in steps, so their sums are exact, and one division at the end gives the double nearest to
 * the true decimal.
 *
 * @param scale the steps in one of the user's units; 1 if the weights fit no step
 * @param fits whether they fit one
 */
public record WeightStep(double scale, boolean fits) {
  /** The finest step has this many decimal places. */
  public static final int MAX_DECIMALS = 9;

  /** Below this many steps, a weight converts exactly in both directions. */
  private static final double MAX_STEPS = 0x1p51;

  /** For weights that fit no step. It rounds nothing. */
  public static final WeightStep NONE = new WeightStep(1, false);

  /** The digits of a sum of doubles that rounding leaves alone on all but the longest paths. */
  private static final int SOUND_DIGITS = 14;

  /**
   * The coarsest step that fits, or a finer one if {@code decimals} asks for it. A step below 1 is
   * taken only if it keeps the sums of the heaviest walk exact.
   */
  public static WeightStep of(double[] weights, double[] costs, int decimals) {
    double heaviestWalk = 0;
    for (double cost : costs) {
      heaviestWalk = Math.max(heaviestWalk, cost);
    }
    for (double weight : weights) {
      heaviestWalk += weight < Double.POSITIVE_INFINITY ? 2 * weight : 0;
    }
    double scale = scaleFor(costs, scaleFor(weights, 1));
    if (scale > powerOfTen(MAX_DECIMALS) || (scale > 1 && heaviestWalk * scale >= MAX_STEPS)) {
      return NONE;
    }
    while (scale < powerOfTen(decimals) && heaviestWalk * scale * 10 < MAX_STEPS) {
      scale *= 10;
    }
    return new WeightStep(scale, true);
  }

  /** The step with so many decimal places; {@link #NONE} for -1. */
  public static WeightStep ofDecimals(int decimals) {
    return decimals < 0 ? NONE : new WeightStep(powerOfTen(decimals), true);
  }

  /** The number of decimal places; -1 if the weights fit no step. */
  public int decimals() {
    return fits ? (int) Math.round(Math.log10(scale)) : -1;
  }

  private static double scaleFor(double[] weights, double least) {
    double finest = powerOfTen(MAX_DECIMALS);
    double scale = least;
    for (int i = 0; i < weights.length && scale <= finest; i++) {
      double weight = weights[i];
      while (weight != (long) weight // the usual case, and cheap in a JVM that has just started
          && weight != Math.rint(weight)
          && scale <= finest
          && Math.rint(weight * scale) / scale != weight) {
        scale *= 10;
      }
    }
    return scale;
  }

  private static double powerOfTen(int exponent) {
    return Math.pow(10, exponent); // exact, as the result is a representable integer
  }

  /** A weight in steps: a whole number if it is a multiple of the step. */
  public double toSteps(double weight) {
    if (scale == 1) {
      return weight;
    }
    double whole = Math.rint(weight * scale);
    return whole / scale == weight ? whole : weight * scale;
  }

  /** A number of steps in the user's unit. */
  public double toUnits(double steps) {
    return scale == 1 ? steps : steps / scale;
  }

  /** Converts each entry in place. */
  public void toUnits(double[] steps) {
    for (int i = 0; scale != 1 && i < steps.length; i++) {
      steps[i] /= scale;
    }
  }

  /**
   * The multiple that is nearest to a weight which we have computed. Both are in the user's unit.
   */
  public double round(double weight) {
    return fits && weight * scale < MAX_STEPS ? Math.rint(weight * scale) / scale : weight;
  }

  /**
   * The part of a finite weight that lies between two fractions of it, the lesser first, in the
   * user's unit. Each fraction is rounded, and not the part, so the parts add up to the whole.
   */
  public double part(double whole, double from, double to) {
    double steps = Math.rint(whole * scale);
    return fits ? (Math.rint(steps * to) - Math.rint(steps * from)) / scale : whole * (to - from);
  }

  /**
   * What one finite sum of steps has more than another, or 0, in the user's unit. If that is no
   * whole number of steps, the digits that are only rounding are dropped.
   */
  public double difference(double sum, double other) {
    double rest = Math.max(0, sum - other);
    if (rest == Math.rint(rest)) {
      return toUnits(rest);
    }
    int places = SOUND_DIGITS - 1 - (int) Math.floor(Math.log10(toUnits(sum)));
    return BigDecimal.valueOf(toUnits(rest)).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }
}
