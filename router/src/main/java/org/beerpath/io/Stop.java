package org.beerpath.io;

import java.time.LocalDateTime;
import java.util.Optional;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.model.Step;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.PlannedTrip.PlannedStop;
import org.jspecify.annotations.Nullable;

/** A store at which one trip can stop, and what that takes. Immutable. */
public final class Stop {
  private final IndexedNetwork indexed;
  private final Step step;
  private final PlannedStop stop;
  private final @Nullable Departure clock;
  private final double beerDistance;
  private final double distance;

  Stop(
      IndexedNetwork indexed,
      PlannedStop stop,
      @Nullable Departure clock,
      double beerDistance,
      double distance) {
    this.indexed = indexed;
    this.stop = stop;
    this.clock = clock;
    this.beerDistance = beerDistance;
    this.distance = distance;
    step = indexed.cuts().sums();
  }

  /** Returns the store. */
  public Store store() {
    return new Store(indexed, stop.store());
  }

  /**
   * Returns which of an {@link Errand}'s visits is made here, counted from 0 as they were added.
   */
  public int visit() {
    return stop.visit();
  }

  /** Returns the weight of the leg that ends here: from the start, or from the stop before. */
  public double distanceTo() {
    return Math.min(stop.leg(), beerDistance); // which doubles may miss by rounding
  }

  /**
   * Returns the weight of all that follows: any wait, the stop's cost, and the rest of the trip.
   */
  public double distanceFrom() {
    return step.difference(beerDistance, stop.arrival());
  }

  /** Returns the weight of the whole trip. */
  public double beerDistance() {
    return beerDistance;
  }

  /** Returns what stopping adds to the direct way, or 0 where it opens a shorter way. */
  public double detour() {
    return step.difference(beerDistance, distance);
  }

  /** Returns when the trip gets to the store's door, if it has a time of leaving. */
  public Optional<LocalDateTime> arrival() {
    return Optional.ofNullable(clock).map(time -> time.at(atDoor()));
  }

  /** Returns how many seconds the trip waits for the store to open. */
  public double waiting() {
    return step.round(stop.waiting());
  }

  /**
   * Returns when the store closes after this stop has begun. That is nothing with no time of
   * leaving, with hours that are not known, and where it stays open for a year.
   */
  public Optional<LocalDateTime> closing() {
    // A wait ends on a whole second, which a sum of doubles may just miss.
    double start = stop.waiting() > 0 ? Math.rint(atDoor() + stop.waiting()) : atDoor();
    return Optional.ofNullable(clock)
        .flatMap(time -> time.closes(indexed.hours().of(stop.store()), start));
  }

  private double atDoor() {
    return indexed.cuts().atDoor(stop.store(), stop.arrival());
  }

  @Override
  public String toString() {
    return store() + ": " + distanceTo() + " + " + distanceFrom();
  }
}
