package org.beerpath.io.internal.query;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The distance, beer distance and store of many trips, in columns. Immutable once it is filled. */
public final class Answers {
  public static final int NO_STORE = -1;

  final double[] distance;
  final double[] beer;

  /** The vertex at which each trip stops while it is planned, and from then on its store. */
  final int[] stop;

  private final Planner planner;
  private final IntToLongFunction from;
  private final long[] to;

  /** The search that gave the answers, where all trips start at one place. */
  private final @Nullable Sweep sweep;

  /** The stops of each trip that does an errand, by row. */
  private final Map<Integer, int[]> errands = new HashMap<>();

  Answers(Planner planner, IntToLongFunction from, long[] to, @Nullable Sweep sweep) {
    this.planner = planner;
    this.from = from;
    this.to = to;
    this.sweep = sweep;
    distance = new double[to.length];
    beer = new double[to.length];
    stop = new int[to.length];
  }

  long from(int row) {
    return from.applyAsLong(row);
  }

  long to(int row) {
    return to[row];
  }

  /** Makes a row that of an errand, which leaves its distance as it is. */
  void replace(int row, Optional<PlannedTrip> trip) {
    beer[row] = trip.map(PlannedTrip::beerDistance).orElse(Double.POSITIVE_INFINITY);
    stop[row] = trip.map(found -> found.first().store()).orElse(NO_STORE);
    trip.ifPresent(found -> errands.put(row, found.stores()));
  }

  public int size() {
    return to.length;
  }

  /** Whether both places of a trip were found. */
  public boolean isKnown(int row) {
    return from(row) != Place.UNKNOWN && to[row] != Place.UNKNOWN;
  }

  public double distance(int row) {
    return distance[row];
  }

  public double beerDistance(int row) {
    return beer[row];
  }

  /** The stores at which a trip stops, in order. Callers leave the array as it is. */
  public int[] stores(int row) {
    return stop[row] == NO_STORE ? new int[0] : errands.getOrDefault(row, new int[] {stop[row]});
  }

  /** The number of the first store, or {@link #NO_STORE}. */
  public int store(int row) {
    return stop[row];
  }

  /** The beer path of a trip that has one. It passes the store that is named. */
  public Itinerary itinerary(int row) {
    return sweep != null
        ? sweep.itinerary(to[row], stop[row])
        : planner.itinerary(from(row), stores(row), to[row]);
  }
}
