package org.beerpath;

import java.util.Arrays;
import java.util.Optional;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.graph.WeightStep;

/**
 * A walk that passes a store: a shortest path to the store, then a shortest path from it. Neither
 * leg repeats a vertex, but the second may go back over the first. Immutable.
 */
public final class BeerPath {
  private final int[] vertices;
  private final int store;
  private final double weight;

  private BeerPath(int[] vertices, int store, double weight) {
    this.vertices = vertices;
    this.store = store;
    this.weight = weight;
  }

  static Optional<BeerPath> of(Walk walk, Trip trip, WeightStep step) {
    return trip.store() == Trip.NO_STORE
        ? Optional.empty()
        : Optional.of(
            new BeerPath(walk.finish().vertices(), trip.store(), step.toUnits(trip.beer())));
  }

  /** Returns the vertices from start to end, as a new array. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns the store at which the walk stops. */
  public int store() {
    return store;
  }

  /**
   * Returns the sum of the walk's edges, taking the lightest of parallel ones, and the stop's cost.
   */
  public double weight() {
    return weight;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BeerPath path
        && store == path.store
        && weight == path.weight
        && Arrays.equals(vertices, path.vertices);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(vertices) + store;
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices) + " by store " + store + ", weight " + weight;
  }
}
