package org.beerpath.io.internal.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.beerpath.BeerGraph;
import org.jspecify.annotations.Nullable;

/**
 * Where the cost of a stop comes from: one number, or a column, property or tag of the stores; and
 * what the walk between the road and the store weighs.
 *
 * @param text the number or the name, as the user gave it; empty if stops are free
 * @param inherited whether it was saved with earlier stores, and not asked of these. It then leaves
 *     the costs of known stores alone, and a file need not have the column
 * @param offRoad the weight of each metre, or planar unit, between a store and its road
 */
public record StopCost(String text, boolean inherited, double offRoad) {
  public static final StopCost FREE = new StopCost("", true, 0);

  /** So many metres are free, as a store beside the road has its point in mid-building. */
  private static final double FRONTAGE = 50;

  /** Takes what the user asks for, if anything, or else what was saved. */
  public StopCost overriddenBy(Optional<String> asked) {
    asked.map(StopCost::parse).filter(number -> !number.isNaN()).ifPresent(StopCost::check);
    return new StopCost(asked.orElse(text), asked.isEmpty(), offRoad);
  }

  public StopCost withOffRoad(double weight) {
    return new StopCost(text, inherited, weight);
  }

  /** The weight of the walk to a store at this distance from its road, in one direction. */
  public double walk(double distance) {
    return offRoad * Math.max(0, distance - FRONTAGE);
  }

  /** The one number, or NaN if costs are in a column. */
  public double number() {
    return text.isEmpty() ? 0 : parse(text);
  }

  /** The name of the column, or null if there is one number. */
  public @Nullable String column() {
    return Double.isNaN(number()) ? text : null;
  }

  private static double parse(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException aName) {
      return Double.NaN;
    }
  }

  public static boolean isCost(double cost) {
    return cost >= 0 && cost <= BeerGraph.MAX_WEIGHT;
  }

  /** Returns the cost if a stop can have it. */
  public static double check(double cost) {
    if (!isCost(cost)) {
      throw new IllegalArgumentException(
          "the stop cost " + cost + " is not between 0 and " + BeerGraph.MAX_WEIGHT);
    }
    return cost + 0.0; // turns -0.0 into 0.0
  }
}
