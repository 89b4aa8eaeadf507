package org.beerpath.internal.graph;

/**
 * The pair (d, b) that every engine carries: the best weight of a walk, and the best weight of a
 * walk that passes a store, with that store. Pairs form a semiring:
 *
 * <pre>
 *   choose:  (min(d1, d2), min(b1, b2))
 *   join:    (d1 + d2, min(d1 + b2, b1 + d2))
 * </pre>
 *
 * Of two equal b, the one with the lower store is the lesser. That keeps the laws of a semiring, so
 * with exact sums every order of evaluation names the same store.
 *
 * <p>A trip is a mutable accumulator that starts as "no walk" and chooses among what it is offered.
 */
public final class Trip {
  /** In place of a store, where there is no beer path. */
  public static final int NO_STORE = -1;

  private double distance = Double.POSITIVE_INFINITY;
  private double beer = Double.POSITIVE_INFINITY;
  private int store = NO_STORE;

  /** The beer distance of the join of two pairs. */
  public static double joinedBeer(double d1, double b1, double d2, double b2) {
    return Math.min(b1 + d2, d1 + b2);
  }

  public double distance() {
    return distance;
  }

  public double beer() {
    return beer;
  }

  public int store() {
    return store;
  }

  public void set(double newDistance, double newBeer, int newStore) {
    distance = newDistance;
    beer = newBeer;
    store = newStore;
  }

  public void set(Trip other) {
    set(other.distance, other.beer, other.store);
  }

  public void clear() {
    set(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, NO_STORE);
  }

  /** Whether one beer distance with its store comes before another. */
  public static boolean isBetter(double beer, int store, double otherBeer, int otherStore) {
    return beer < otherBeer || (beer == otherBeer && store < otherStore);
  }

  /** Chooses between this and another pair. */
  public void offer(double d, double b, int itsStore) {
    distance = Math.min(distance, d);
    if (isBetter(b, itsStore, beer, store)) {
      beer = b;
      store = itsStore;
    }
  }

  /** Chooses between this and the join of two pairs. */
  public void offerJoin(double d1, double b1, int store1, double d2, double b2, int store2) {
    offer(d1 + d2, b1 + d2, store1);
    offer(d1 + d2, d1 + b2, store2);
  }

  public void offerJoin(Trip first, Trip second) {
    offerJoin(first.distance, first.beer, first.store, second.distance, second.beer, second.store);
  }

  /** Turns a store that is given by its rank into its vertex. */
  public void nameStore(StoreSet stores) {
    store = beer < Double.POSITIVE_INFINITY ? stores.vertex(store) : NO_STORE;
  }

  /** The columns into which a bulk query writes its trips, from a first row on. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Rows(double[] distances, double[] beers, int[] stores, int first) {
    public void set(int row, Trip trip) {
      distances[first + row] = trip.distance;
      beers[first + row] = trip.beer;
      stores[first + row] = trip.store;
    }
  }
}
