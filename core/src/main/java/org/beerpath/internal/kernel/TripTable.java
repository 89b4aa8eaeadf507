package org.beerpath.internal.kernel;

import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.Trip;

/**
 * An array of {@link Trip}s. Distances, beer distances and stores lie in three arrays, so that a
 * query reads only what it needs and two sets of stores can share the distances.
 */
public final class TripTable {
  private final Values distances;
  private final Values beers;
  private final int[] stores;
  private final boolean ownsDistances;

  /** With {@code stores} empty, the table keeps weights alone. */
  public TripTable(Values distances, boolean ownsDistances, Values beers, int[] stores) {
    this.distances = distances;
    this.ownsDistances = ownsDistances;
    this.beers = beers;
    this.stores = stores;
  }

  /** A table of the same size for other stores, which shares these distances. */
  public TripTable sharingDistances() {
    return new TripTable(
        distances, false, Values.of(beers.size(), beers.isNarrow()), new int[stores.length]);
  }

  public static TripTable scratch(int size, boolean narrow) {
    return new TripTable(Values.of(size, narrow), true, Values.of(size, narrow), new int[size]);
  }

  /** A table for work in progress that keeps no stores. */
  public static TripTable scratchWeights(int size, boolean narrow) {
    return new TripTable(Values.of(size, narrow), true, Values.of(size, narrow), new int[0]);
  }

  public double distance(int index) {
    return distances.get(index);
  }

  public double beer(int index) {
    return beers.get(index);
  }

  public int store(int index) {
    return stores[index];
  }

  /** The beer distance of the join of an entry of this table and one of another. */
  public double joinedBeer(int index, TripTable other, int otherIndex) {
    return Trip.joinedBeer(
        distance(index), beer(index), other.distance(otherIndex), other.beer(otherIndex));
  }

  /** Brings an entry into the cache; see {@link Values#touch}. */
  public long touch(int index) {
    return touchWeights(index) + stores[index] + 1;
  }

  public long touchWeights(int index) {
    return distances.touch(index) + beers.touch(index);
  }

  public void read(int index, Trip out) {
    out.set(distance(index), beer(index), store(index));
  }

  /** Replaces a trip by its join with an entry. */
  public void extend(Trip trip, int index) {
    double d = trip.distance();
    double b = trip.beer();
    int store = trip.store();
    trip.clear();
    trip.offerJoin(d, b, store, distance(index), beer(index), store(index));
  }

  /** Offers {@code out} the join of a trip and an entry. */
  public void offerAfter(Trip first, int index, Trip out) {
    out.offerJoin(
        first.distance(), first.beer(), first.store(), distance(index), beer(index), store(index));
  }

  /** Offers {@code out} the join of an entry of this table and one of another. */
  public void offerJoin(int i, TripTable second, int j, Trip out) {
    out.offerJoin(
        distance(i), beer(i), store(i), second.distance(j), second.beer(j), second.store(j));
  }

  public void set(int index, Trip trip) {
    set(index, trip.distance(), trip.beer(), trip.store());
  }

  public void set(int index, double distance, double beer, int store) {
    setWeights(index, distance, beer);
    stores[index] = store;
  }

  /** Shared distances are already right, and other threads may be reading them. */
  public void setWeights(int index, double distance, double beer) {
    if (ownsDistances) {
      distances.set(index, distance);
    }
    beers.set(index, beer);
  }

  public boolean isNarrow() {
    return distances.isNarrow() && beers.isNarrow();
  }

  public Values distances() {
    return distances;
  }

  public Values beers() {
    return beers;
  }

  public int[] stores() {
    return stores;
  }

  public long sizeInBytes() {
    return distances.sizeInBytes() + beers.sizeInBytes() + Bytes.of(stores);
  }
}
