package org.beerpath;

import java.util.Arrays;
import java.util.Objects;
import org.beerpath.internal.detour.Question;
import org.beerpath.internal.graph.WeightStep;

/**
 * The stores at which one visit of a {@link BeerErrand} can be made. They need not be stores of the
 * graph. A <em>candidate</em> is a position in their list, and several may share a vertex.
 *
 * <p>Keep a list that serves many errands, such as that of a category: an index sorts it on its
 * first use, and from then on looks only at the stores near each trip. Immutable.
 */
public final class BeerStores {
  /** When stores are open. Times are weights since the start of the trip. */
  @FunctionalInterface
  public interface Hours {
    /**
     * Returns when a stop can begin: at the arrival, later, or never, which is positive infinity. A
     * later arrival must not begin sooner, and equal arguments must give equal results.
     */
    double start(int candidate, double arrival);
  }

  /** Shared with each copy that has other hours, so that its identity names the list. */
  final int[] vertices;

  final double[] costs;
  private final Hours hours;

  private BeerStores(int[] vertices, double[] costs, Hours hours) {
    this.vertices = vertices;
    this.costs = costs;
    this.hours = hours;
  }

  /** Returns stores that are always open, and at which a stop costs nothing. */
  public static BeerStores of(int... vertices) {
    return of(vertices, new double[vertices.length]);
  }

  /**
   * Returns stores that are always open. Sums are exact if each cost is a multiple of {@link
   * BeerGraph#step}.
   *
   * @throws IllegalArgumentException unless each has a cost from 0 to {@link BeerGraph#MAX_WEIGHT}
   */
  public static BeerStores of(int[] vertices, double[] costs) {
    if (costs.length != vertices.length) {
      throw new IllegalArgumentException(
          costs.length + " costs for " + vertices.length + " stores");
    }
    double[] checked = new double[costs.length];
    Arrays.setAll(checked, i -> BeerGraph.checkCost(vertices[i], costs[i]));
    return new BeerStores(vertices.clone(), checked, (candidate, arrival) -> arrival);
  }

  /** Returns the same stores with opening hours, in constant time. One who is early waits. */
  public BeerStores withHours(Hours newHours) {
    return new BeerStores(vertices, costs, Objects.requireNonNull(newHours));
  }

  /** Checks the hours' answers, and counts them in steps. */
  Question.Opening opening(WeightStep step) {
    return (candidate, arrival) -> {
      double given = step.toUnits(arrival);
      double start = hours.start(candidate, given);
      if (!(start >= given)) {
        throw new IllegalArgumentException(
            "candidate " + candidate + " starts at " + start + " after an arrival at " + given);
      }
      return start == given ? arrival : Math.max(arrival, step.toSteps(start));
    };
  }
}
