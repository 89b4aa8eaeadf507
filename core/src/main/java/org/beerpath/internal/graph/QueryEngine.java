package org.beerpath.internal.graph;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * What an engine answers. Vertices are the user's, and the caller has checked their range. Weights
 * are in the graph's steps, and infinite where there is no walk. Of equally good stores, the lowest
 * vertex is named. Engines are immutable and safe for many threads.
 */
public interface QueryEngine {
  Graph graph();

  /** Whether weights are held as 32-bit integers. */
  boolean usesIntegers();

  double distance(int s, int t);

  double beerDistance(int s, int t);

  /** Sets {@code out} to the distance, the beer distance and its store, with no path unpacked. */
  void trip(int s, int t, Trip out);

  /** Sets {@code out} to the best trip between the places at one position of two lists. */
  default void trip(AccessLists from, AccessLists to, int place, Trip out) {
    Crossing.Pairs pairs = (i, j, between) -> trip(from.vertex(i), to.vertex(j), between);
    out.set(new Crossing(from, place, to, place, pairs).trip());
  }

  /** The distance between the only places of two lists. */
  default double distance(AccessLists from, AccessLists to) {
    return Crossing.plain(this, from, to).trip().distance();
  }

  /** A shortest path between the only places of two lists, from access node to access node. */
  default Optional<Walk> path(AccessLists from, AccessLists to) {
    Crossing best = from.end(0) * (long) to.end(0) == 1 ? null : Crossing.plain(this, from, to);
    if (best != null && best.trip().distance() == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    int s = from.vertex(best == null ? 0 : best.departure());
    Walk walk = new Walk(graph(), s);
    boolean found = appendPath(s, to.vertex(best == null ? 0 : best.arrival()), walk);
    return found ? Optional.of(walk.finish()) : Optional.empty();
  }

  default void beerDistances(int[] from, int[] to, double[] out) {
    for (int i = 0; i < from.length; i++) {
      out[i] = beerDistance(from[i], to[i]);
    }
  }

  default void trips(int[] from, int[] to, Trip.Rows out) {
    Trip trip = new Trip();
    for (int i = 0; i < from.length; i++) {
      trip(from[i], to[i], trip);
      out.set(i, trip);
    }
  }

  default void trips(AccessLists from, AccessLists to, Trip.Rows out) {
    Trip trip = new Trip();
    for (int place = 0; place < from.size(); place++) {
      trip(from, to, place, trip);
      out.set(place, trip);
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

  /** The beer distance from each place of one list to each of another. */
  default double[][] matrix(AccessLists from, AccessLists to) {
    int[] targets = to.vertices();
    double[][] between = new double[from.begin(from.size())][targets.length];
    matrix(from.vertices(), targets, between);
    if (from.areVertices() && to.areVertices()) {
      return between;
    }
    double[][] cells = new double[from.size()][to.size()];
    for (int source = 0; source < cells.length; source++) {
      Arrays.fill(cells[source], Double.POSITIVE_INFINITY);
      for (int i = from.begin(source); i < from.end(source); i++) {
        for (int target = 0; target < to.size(); target++) {
          double beer = from.weight(i) + to.least(target, between[i]);
          cells[source][target] = Math.min(cells[source][target], beer);
        }
      }
    }
    return cells;
  }

  /** The scratch space of searches for stops, which need nothing else from an engine. */
  Pool<Corridor> corridors();

  /** Extends a walk that ends at s by a shortest path to t; returns false if there is none. */
  boolean appendPath(int s, int t, Walk walk);

  /** Extends a walk that ends at s by a shortest beer path to t, if any, and sets {@code out}. */
  default void appendBeerPath(int s, int t, Walk walk, Trip out) {
    trip(s, t, out);
    appendLegs(s, out.store(), t, walk);
  }

  /** A beer path is a shortest path to the store's nearest entrance, and one from the store. */
  default void appendLegs(int s, int store, int t, Walk walk) {
    if (store == Trip.NO_STORE) {
      return;
    }
    int[] entrances = graph().edges().entrances(store);
    int entrance =
        entrances.length == 1
            ? store
            : entrances[
                Crossing.plain(this, AccessLists.of(s), AccessLists.of(entrances)).arrival()];
    appendPath(s, entrance, walk);
    walk.endLeg();
    if (entrance != store) {
      walk.add(Walk.NO_EDGE, store);
      walk.endLeg();
    }
    appendPath(store, t, walk);
  }

  SingleSource from(int s);

  /**
   * An engine for the same edges with other weights or stores, within {@code bytes} if it can be.
   * With {@code sameWeights}, the two share what they can.
   */
  QueryEngine update(Graph changed, boolean sameWeights, long bytes);

  /** Writes what the engine cannot compute again in linear time; by default, nothing. */
  default void write(ArrayWriter out) throws IOException {}

  /** The heap that the engine retains, the graph aside. */
  long sizeInBytes();
}
