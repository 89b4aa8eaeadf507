package org.beerpath.io.internal.query;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.PlaceTree;
import org.beerpath.internal.graph.Trip;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.jspecify.annotations.Nullable;

/**
 * The answers for many trips, in columns. They are kept in steps, and given in the user's unit.
 * Immutable once the planner has filled them.
 */
public final class Answers {
  public static final int NO_STORE = -1;

  private final IndexedNetwork indexed;
  private final CutGraph cuts;
  private final IntToLongFunction from;
  private final long[] to;
  private final double[] distance;
  private final double[] beer;

  /** The vertex of each trip's first stop as the index names it, and from then on its candidate. */
  private final int[] stop;

  /** The search that gave the answers, where all trips start at one place. */
  private final @Nullable PlaceTree tree;

  /** By row, for the trips that took a search. */
  private final Map<Integer, List<Tour>> searched = new HashMap<>();

  /** By row, for the trips that do more than stop. */
  private final Map<Integer, Journey> journeys = new HashMap<>();

  private final Plan plan;
  private final List<Plan.Via> waypoints;

  Answers(
      IndexedNetwork indexed,
      IntToLongFunction from,
      Plan plan,
      long[] to,
      @Nullable PlaceTree tree) {
    this.plan = plan;
    waypoints = plan.waypoints();
    this.indexed = indexed;
    this.from = from;
    this.to = to;
    this.tree = tree;
    cuts = indexed.cuts();
    distance = new double[to.length];
    beer = new double[to.length];
    stop = new int[to.length];
  }

  /** Where the index writes its trips. */
  Trip.Rows rowsFrom(int first) {
    return new Trip.Rows(distance, beer, stop, first);
  }

  /** The index cannot see a way that passes no vertex. */
  void addWayWithinEdge(int row) {
    EdgePart within = indexed.links().withinEdge(from.applyAsLong(row), to[row]);
    distance[row] = within == null ? distance[row] : Math.min(distance[row], cuts.weight(within));
  }

  /**
   * Names a wanted store that is as good as the best of the index's own, if there is one. Returns
   * whether that settles the trip, as it also does when the index has none within the limit.
   */
  boolean name(int row, Selection wanted, Selection indexedStores, double limit) {
    int vertex = stop[row];
    if (vertex == Trip.NO_STORE || beer[row] > limit) {
      beer[row] = Double.POSITIVE_INFINITY;
      stop[row] = StoreOrder.NONE;
      return true;
    }
    StoreOrder order = cuts.order();
    stop[row] = order.firstOf(wanted.members(), vertex);
    return wanted == indexedStores
        || (stop[row] != StoreOrder.NONE
            && order.cost(stop[row]) == order.cost(order.firstOf(indexedStores.members(), vertex)));
  }

  /** Gives a row what a search has found, which leaves its distance as it is. */
  void replace(int row, List<Tour> tours) {
    beer[row] = tours.isEmpty() ? Double.POSITIVE_INFINITY : tours.get(0).weight();
    boolean stops = !tours.isEmpty() && !tours.get(0).stops().isEmpty();
    stop[row] = stops ? tours.get(0).first().candidate() : StoreOrder.NONE;
    searched.put(row, tours);
  }

  /** Gives a row all of its answer. */
  void set(int row, double steps, List<Tour> tours, Journey journey) {
    distance[row] = steps;
    replace(row, tours);
    journeys.put(row, journey);
  }

  /** What the best trip does besides stopping. */
  public Journey journey(int row) {
    return journeys.getOrDefault(row, Journey.PLAIN);
  }

  public List<String> notes() {
    return plan.notes();
  }

  public List<Plan.Via> waypoints() {
    return waypoints;
  }

  public IndexedNetwork indexed() {
    return indexed;
  }

  public int size() {
    return to.length;
  }

  /** Whether all places of a trip were found. */
  public boolean isKnown(int row) {
    return from.applyAsLong(row) != Place.UNKNOWN
        && to[row] != Place.UNKNOWN
        && (waypoints.isEmpty() || waypoints.stream().allMatch(via -> via.place().isKnown()));
  }

  /** The distance in steps. */
  public double steps(int row) {
    return distance[row];
  }

  public double distance(int row) {
    return cuts.step().toUnits(distance[row]);
  }

  public double beerDistance(int row) {
    return beerDistance(row, beer[row]);
  }

  /**
   * The weight of one of a row's tours. A beer path beats the direct way only where a stop allows a
   * turn that is otherwise banned; elsewhere, one that seems to is the rounding of doubles.
   */
  public double beerDistance(int row, double steps) {
    return cuts.step().toUnits(steps < distance[row] && !cuts.hasBays() ? distance[row] : steps);
  }

  /** What the best trip adds to the direct way; infinity if there is none. */
  public double detour(int row) {
    return beer[row] == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : cuts.step().difference(beer[row], distance[row]);
  }

  /** The number of the first store, or {@link #NO_STORE}. */
  public int store(int row) {
    return stop[row] == StoreOrder.NONE ? NO_STORE : cuts.order().store(stop[row]);
  }

  /** The stores at which the best trip stops, in order. */
  public int[] stores(int row) {
    if (stop[row] == StoreOrder.NONE) {
      return new int[0];
    }
    List<Tour> tours = searched.get(row);
    return tours == null
        ? new int[] {store(row)}
        : tours.get(0).stops().stream()
            .mapToInt(at -> cuts.order().store(at.candidate()))
            .toArray();
  }

  /**
   * The trips that were asked for, the best first. One that the index named takes another query.
   */
  public List<Tour> tours(int row) {
    if (searched.containsKey(row) || stop[row] == StoreOrder.NONE) {
      return searched.getOrDefault(row, List.of());
    }
    int store = store(row);
    double leg =
        indexed
            .index()
            .engine()
            .distance(
                indexed.links().of(from.applyAsLong(row), Side.LEAVING),
                AccessLists.of(cuts.verticesAt(store)));
    Tour.Stop only = new Tour.Stop(0, stop[row], cuts.storeVertex(store), leg, leg, leg);
    return List.of(new Tour(beer[row], List.of(only), beer[row] - leg - cuts.stopCost(store)));
  }

  /** The beer path of a trip that has one. It passes the stores that are named. */
  public Itinerary itinerary(int row) {
    long start = from.applyAsLong(row);
    if (tree != null) {
      return Itinerary.along(indexed, start, store(row), to[row], tree);
    }
    Itinerary path = new Itinerary(indexed);
    int[] stores = stores(row);
    int done = 0;
    for (Journey.Passing via : journey(row).waypoints()) {
      path.add(start, Arrays.copyOfRange(stores, done, via.stopsBefore()), via.place());
      start = via.place();
      done = via.stopsBefore();
    }
    return path.add(start, Arrays.copyOfRange(stores, done, stores.length), to[row])
        .keptTo(journey(row).legTicks());
  }

  /** The metres of the beer path; NaN if there is none, or they are not known. */
  public double lengthM(int row) {
    Lengths lengths = indexed.lengths();
    if (!lengths.areMetres() || beer[row] == Double.POSITIVE_INFINITY) {
      return Double.NaN;
    }
    if (plan.range() != null) {
      return lengths.toUnits(journey(row).legTicks().stream().mapToDouble(leg -> leg).sum());
    }
    return lengths.toUnits(
        waypoints.isEmpty()
            ? lengths.ofTrip(from.applyAsLong(row), stores(row), to[row])
            : itinerary(row).ticks());
  }

  /** Likewise of the direct way. */
  public double directLengthM(int row) {
    Lengths lengths = indexed.lengths();
    if (!lengths.areMetres() || distance[row] == Double.POSITIVE_INFINITY) {
      return Double.NaN;
    }
    return lengths.toUnits(
        waypoints.isEmpty()
            ? lengths.ofTrip(from.applyAsLong(row), new int[0], to[row])
            : direct(row).ticks());
  }

  /** The way by the waypoints that does not stop, of a trip that has a distance. */
  public Itinerary direct(int row) {
    Itinerary path = new Itinerary(indexed);
    long start = from.applyAsLong(row);
    for (Plan.Via via : waypoints) {
      path.add(start, new int[0], via.place().code());
      start = via.place().code();
    }
    return path.add(start, new int[0], to[row]);
  }
}
