package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.detour.Tour;
import org.beerpath.io.internal.hours.Departure;
import org.jspecify.annotations.Nullable;

/**
 * Answers one trip that has waypoints, or makes no stop. Its waypoints split it into
 * <em>parts</em>, and each part is a trip of its own that leaves when the one before has arrived.
 * That gives the best whole trip even with opening hours, as one who is early can wait.
 *
 * <p>So a waypoint is like a stop: the trip may turn round there, and no turn across it is banned.
 */
final class WaypointSearch {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Planner planner;
  private final Plan plan;
  private final @Nullable Departure clock;

  /** The start, the waypoints and the end. Part p runs from place p to place p + 1. */
  private final long[] places;

  /** By part: the weight of its direct way. */
  private final double[] direct;

  private final List<Journey.Passing> passed = new ArrayList<>();

  WaypointSearch(Planner planner, long from, long to, Plan plan, @Nullable Departure clock) {
    this.planner = planner;
    this.plan = plan;
    this.clock = clock;
    places = plan.places(from, to);
    direct = new double[places.length - 1];
    for (int part = 0; part < direct.length; part++) {
      plan.checkpoint().run();
      direct[part] = planner.distance(places[part], places[part + 1]);
    }
  }

  /** The weight of the way by the waypoints alone. */
  double distance() {
    double sum = 0;
    for (double part : direct) {
      sum += part;
    }
    return sum;
  }

  /**
   * The best trips that weigh no more than a limit; see {@link DetourSearch#limit}. There are
   * several only for a single visit, so they differ in one part alone.
   */
  List<Tour> tours(double limit) {
    List<Tour> tours = List.of(new Tour(0, List.of(), 0));
    for (int part = 0, done = 0; part < direct.length; part++) {
      int due = plan.visitsBefore(part);
      List<Tour> next =
          due == done
              ? List.of(new Tour(direct[part], List.of(), direct[part]))
              : search(part, done, due, tours.get(0).weight(), limit);
      tours = joined(tours, next, limit);
      if (tours.isEmpty()) {
        return tours;
      }
      if (part + 1 < direct.length) {
        Tour best = tours.get(0);
        passed.add(new Journey.Passing(places[part + 1], due, best.lastLeg(), best.weight()));
      }
      done = due;
    }
    return tours;
  }

  /** How the best of the {@link #tours} passes the waypoints. */
  Journey journey() {
    return Journey.by(passed);
  }

  private List<Tour> search(int part, int done, int due, double spent, double limit) {
    return planner.search(
        places[part], places[part + 1], plan.ofVisits(done, due), clock, spent, limit);
  }

  /** Each trip so far, followed by each way through the next part. */
  private static List<Tour> joined(List<Tour> soFar, List<Tour> next, double limit) {
    List<Tour> tours = new ArrayList<>();
    for (Tour before : soFar) {
      for (Tour after : next) {
        double spent = before.weight();
        List<Tour.Stop> stops = new ArrayList<>(before.stops());
        for (Tour.Stop at : after.stops()) {
          stops.add(
              new Tour.Stop(
                  stops.size(),
                  at.candidate(),
                  at.vertex(),
                  at.leg(),
                  spent + at.arrival(),
                  spent + at.start()));
        }
        double weight = spent + after.weight();
        if (weight < NEVER && weight <= limit) {
          tours.add(new Tour(weight, List.copyOf(stops), after.lastLeg()));
        }
      }
    }
    return tours;
  }
}
