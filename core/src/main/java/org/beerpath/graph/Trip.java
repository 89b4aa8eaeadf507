package org.beerpath.graph;

/**
 * The pair (d, b) that every engine carries: the best weight of a walk, and the best weight of a
 * walk that passes a store, with that store. Pairs form a semiring:
 *
 * <pre>
 *   choose:  (min(d1, d2), min(b1, b2))
 *   join:    (d1 + d2, min(d1 + b2, b1 + d2))
 * </pre>
 *
 * A trip is a mutable accumulator that starts as "no walk" and chooses among what it is offered.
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

  /** Chooses between this and the join of two pairs. On a tie the earlier offer stays. */
  public void offerJoin(double d1, double b1, int store1, double d2, double b2, int store2) {
    distance = Math.min(distance, d1 + d2);
    double early = b1 + d2;
    double late = d1 + b2;
    double best = Math.min(early, late);
    if (best < beer) {
      beer = best;
      store = early <= late ? store1 : store2;
    }
  }

  /** Becomes the join of itself and an entry of a table. */
  public void extend(TripTable table, int index) {
    double d = distance;
    double b = beer;
    int s = store;
    clear();
    offerJoin(d, b, s, table.distance(index), table.beer(index), table.store(index));
  }

  public void offerJoin(Trip first, Trip second) {
    offerJoin(first.distance, first.beer, first.store, second.distance, second.beer, second.store);
  }

  public void offerJoin(Trip first, TripTable table, int index) {
    offerJoin(
        first.distance,
        first.beer,
        first.store,
        table.distance(index),
        table.beer(index),
        table.store(index));
  }

  public void offerJoin(TripTable first, int i, TripTable second, int j) {
    offerJoin(
        first.distance(i),
        first.beer(i),
        first.store(i),
        second.distance(j),
        second.beer(j),
        second.store(j));
  }
}
