package org.beerpath.graph;

import java.io.IOException;
import java.util.Arrays;
import org.beerpath.binary.ArrayWriter;

/**
 * What an engine answers. Vertices are the user's, and the caller has checked their range. Where
 * there is no walk the weight is infinite. Engines are immutable and safe for many threads.
 */
public interface QueryEngine {
  double distance(int s, int t);

  double beerDistance(int s, int t);

  /** Sets {@code out} to the distance, the beer distance and its store, with no path unpacked. */
  void trip(int s, int t, Trip out);

  default void beerDistances(int[] from, int[] to, double[] out) {
    for (int i = 0; i < from.length; i++) {
      out[i] = beerDistance(from[i], to[i]);
    }
  }

  default void trips(int[] from, int[] to, double[] distances, double[] beers, int[] stores) {
    Trip trip = new Trip();
    for (int i = 0; i < from.length; i++) {
      trip(from[i], to[i], trip);
      distances[i] = trip.distance();
      beers[i] = trip.beer();
      stores[i] = trip.store();
    }
  }

  /** Sets {@code out[i][j]} to the beer distance from {@code sources[i]} to {@code targets[j]}. */
  default void matrix(int[] sources, int[] targets, double[][] out) {
    int[] from = new int[targets.length];
    for (int i = 0; i < sources.length; i++) {
      Arrays.fill(from, sources[i]);
      beerDistances(from, targets, out[i]);
    }
  }

  /** Sets the distance from s to each vertex of {@code via}, and from each of them to t. */
  default void legs(int s, int t, int[] via, double[] first, double[] second) {
    for (int i = 0; i < via.length; i++) {
      first[i] = distance(s, via[i]);
      second[i] = distance(via[i], t);
    }
  }

  /**
   * Distinct stores of the engine's graph, among them the k best stops (and all that tie with them)
   * whose beer distance is at most {@code limit}.
   */
  default int[] contenders(Graph graph, int s, int t, int k, double limit) {
    return graph.stores();
  }

  /** Extends a walk that ends at s by a shortest path to t; returns false if there is none. */
  boolean appendPath(int s, int t, Walk walk);

  /** Extends a walk that ends at s by a shortest beer path to t, if any, and sets {@code out}. */
  default void appendBeerPath(int s, int t, Walk walk, Trip out) {
    trip(s, t, out);
    appendLegs(s, out.store(), t, walk);
  }

  /** A beer path is a shortest path to its store and a shortest path from there. */
  default void appendLegs(int s, int store, int t, Walk walk) {
    if (store != Trip.NO_STORE) {
      appendPath(s, store, walk);
      walk.endLeg();
      appendPath(store, t, walk);
    }
  }

  SingleSource from(int s);

  /**
   * An engine for the same edges with other weights or stores, within {@code bytes} if it can be.
   * With {@code sameWeights}, the two share their plain distances.
   */
  QueryEngine update(Graph changed, boolean sameWeights, long bytes);

  /** Writes what the engine cannot compute again in linear time; by default, nothing. */
  default void write(ArrayWriter out) throws IOException {}

  /** The heap that the engine retains, the graph aside. */
  long sizeInBytes();
}
