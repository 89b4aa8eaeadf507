package org.beerpath;

import java.util.List;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.WeightStep;

/**
 * A trip that does a {@link BeerErrand}. {@link BeerIndex#path} gives the way of each leg, which
 * ends at the next stop's vertex or at the tail of a stop edge into it. Immutable.
 */
public final class BeerTour {
  private final double weight;
  private final List<Stop> stops;

  BeerTour(Tour tour, WeightStep step) {
    weight = step.toUnits(tour.weight());
    stops = tour.stops().stream().map(stop -> new Stop(stop, step)).toList();
  }

  /** Returns the sum of all legs, waits and stop costs. */
  public double weight() {
    return weight;
  }

  /** Returns one stop for each visit, in the order made. */
  public List<Stop> stops() {
    return stops;
  }

  @Override
  public String toString() {
    return weight + " by " + stops;
  }

  /** One stop of a tour. */
  public static final class Stop {
    private final Tour.Stop stop;
    private final WeightStep step;

    private Stop(Tour.Stop stop, WeightStep step) {
      this.stop = stop;
      this.step = step;
    }

    /** Returns the position of its visit in the errand. */
    public int visit() {
      return stop.visit();
    }

    /** Returns the position of its store in that visit's {@link BeerStores}. */
    public int candidate() {
      return stop.candidate();
    }

    /** Returns the vertex of its store. */
    public int vertex() {
      return stop.vertex();
    }

    /** Returns the weight of the leg that ends here. */
    public double distanceTo() {
      return step.toUnits(stop.leg());
    }

    /** Returns the weight of the trip until it arrives here. */
    public double arrival() {
      return step.toUnits(stop.arrival());
    }

    /** Returns how long the trip waits here for the store to open. */
    public double waiting() {
      return step.toUnits(stop.start() - stop.arrival());
    }

    @Override
    public String toString() {
      return "visit " + visit() + " at vertex " + vertex() + " after " + arrival();
    }
  }
}
