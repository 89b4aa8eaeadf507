package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.beerpath.BeerErrand;
import org.beerpath.BeerPlaces;
import org.beerpath.BeerStores;
import org.beerpath.BeerTour;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.beerpath.io.internal.query.PlannedTrip.PlannedStop;
import org.jspecify.annotations.Nullable;

/**
 * Answers one errand between any places. The core is handed the stores of each visit with the
 * query, so the main index serves and nothing is built. Safe for any number of threads.
 */
public final class ErrandPlanner {
  private final IndexedNetwork indexed;
  private final List<Selection> visits;
  private final boolean anyOrder;
  private final double reach;

  /** Takes a planner for each visit, whose stores are those at which it can be made. */
  public ErrandPlanner(List<Planner> visits, boolean anyOrder, double reach) {
    indexed = visits.get(0).indexed();
    this.visits = visits.stream().map(Planner::selection).toList();
    this.anyOrder = anyOrder;
    this.reach = reach;
  }

  public IndexedNetwork indexed() {
    return indexed;
  }

  public double reach() {
    return reach;
  }

  /**
   * The best trip from each place to its fellow.
   *
   * @param clocks gives each row its time of leaving, or null if opening hours do not count
   */
  public Answers trips(long[] from, long[] to, IntFunction<@Nullable Departure> clocks) {
    Answers answers = indexed.standard().trips(from, to); // for the distances
    for (int row = 0; row < to.length; row++) {
      List<PlannedTrip> best = best(from[row], to[row], clocks.apply(row), 1);
      best = indexed.standard().within(best, answers.distance(row), Double.POSITIVE_INFINITY);
      answers.replace(row, best.stream().findFirst());
    }
    return answers;
  }

  /** The best trip, if there is one; or, for one visit, a trip by each of the k best stores. */
  public List<PlannedTrip> best(long from, long to, @Nullable Departure clock, int k) {
    if (from == Place.UNKNOWN || to == Place.UNKNOWN) {
      return List.of();
    }
    BeerPlaces start = indexed.links().ofAll(new long[] {from}, Side.LEAVING);
    BeerPlaces end = indexed.links().ofAll(new long[] {to}, Side.ARRIVING);
    List<BeerTour> tours =
        k == 1
            ? indexed.index().errand(start, end, errand(clock)).stream().toList()
            : indexed.index().bestErrands(start, end, errand(clock), k);
    return tours.stream().map(this::planned).toList();
  }

  private BeerErrand errand(@Nullable Departure clock) {
    List<BeerStores> lists = new ArrayList<>();
    for (Selection visit : visits) {
      lists.add(
          clock == null
              ? visit.candidates()
              : visit.candidates().withHours((i, at) -> start(visit.candidate(i), at, clock)));
    }
    return (anyOrder ? BeerErrand.anyOrder(lists) : BeerErrand.inOrder(lists)).withReach(reach);
  }

  /** When a stop can begin at the road: the store must be open once one has walked to its door. */
  private double start(int store, double arrival, Departure clock) {
    double atDoor = indexed.cuts().atDoor(store, arrival);
    double opening = clock.start(indexed.hours().of(store), atDoor);
    return opening == atDoor ? arrival : Math.max(arrival, opening - indexed.cuts().walk(store));
  }

  private PlannedTrip planned(BeerTour tour) {
    List<PlannedStop> stops = new ArrayList<>();
    for (BeerTour.Stop stop : tour.stops()) {
      int store = visits.get(stop.visit()).candidate(stop.candidate());
      stops.add(
          new PlannedStop(stop.visit(), store, stop.distanceTo(), stop.arrival(), stop.waiting()));
    }
    return new PlannedTrip(tour.weight(), stops);
  }
}
