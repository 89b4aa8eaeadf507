package org.beerpath.io;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Journey;
import org.jspecify.annotations.Nullable;

/** A store at which one trip can stop, and what that takes. Immutable. */
public final class Stop {
  private final IndexedNetwork indexed;
  private final WeightStep step;
  private final Answers answers;
  private final int row;
  private final Tour tour;
  private final Tour.Stop stop;
  private final int store;
  private final @Nullable Departure clock;

  Stop(Answers answers, int row, Tour tour, Tour.Stop stop, @Nullable Departure clock) {
    this.answers = answers;
    this.row = row;
    this.tour = tour;
    this.stop = stop;
    this.clock = clock;
    indexed = answers.indexed();
    step = indexed.cuts().step();
    store = indexed.cuts().order().store(stop.candidate());
  }

  /** Returns the store. */
  public Store store() {
    return new Store(indexed, store);
  }

  /**
   * Returns which of an {@link Errand}'s visits is made here, counted from 0 as they were added.
   * With a range, it counts the stops.
   */
  public int visit() {
    return stop.visit();
  }

  /** Returns the weight of the leg that ends here: from the start, a stop or a waypoint. */
  public double distanceTo() {
    return Math.min(step.toUnits(stop.leg()), beerDistance()); // which doubles may miss by rounding
  }

  /**
   * Returns the weight of all that follows: any wait, the stop's cost, and the rest of the trip.
   */
  public double distanceFrom() {
    return step.difference(tour.weight(), stop.arrival());
  }

  /** Returns the weight of the whole trip. */
  public double beerDistance() {
    return answers.beerDistance(row, tour.weight());
  }

  /** Returns what stopping adds to the direct way, or 0 where it opens a shorter way. */
  public double detour() {
    return step.difference(tour.weight(), answers.steps(row));
  }

  /** Returns when the trip gets to the store's door, if it has a time of leaving. */
  public Optional<LocalDateTime> arrival() {
    return Optional.ofNullable(clock).map(time -> time.at(atDoor(stop.arrival())));
  }

  /** Returns how many seconds the trip waits for the store to open. */
  public double waiting() {
    return step.toUnits(stop.start() - stop.arrival());
  }

  /**
   * Returns when the store closes after this stop has begun. That is nothing with no time of
   * leaving, where {@link #hoursAreInDoubt}, and where it stays open for a year.
   */
  public Optional<LocalDateTime> closing() {
    return Optional.ofNullable(clock)
        .flatMap(time -> time.closes(indexed.hours().of(store), start()));
  }

  /**
   * Returns whether the trip has a time of leaving, and the store's hours leave in doubt if it is
   * open for this stop, or until when. They are absent or not understood, or such as {@code
   * 18:00+}.
   */
  public boolean hoursAreInDoubt() {
    return clock != null && clock.isInDoubt(indexed.hours().of(store), start());
  }

  /** A wait ends on a whole second, which a sum of doubles may just miss. */
  private double start() {
    return waiting() > 0 ? Math.rint(atDoor(stop.start())) : atDoor(stop.start());
  }

  /** Returns how far the trip could still go when it gets here, if it has a {@link Range}. */
  public OptionalDouble rangeOnArrival() {
    return ofCharge(Journey.Charge::onArrival);
  }

  /** Returns how far it can go when it leaves. */
  public OptionalDouble rangeOnLeaving() {
    return ofCharge(Journey.Charge::onLeaving);
  }

  /** Returns the seconds that charging takes, to the millisecond; 0 if the range has no power. */
  public double charging() {
    return ofCharge(Journey.Charge::seconds).orElse(0);
  }

  /** Returns the store's kW, if the range has a power and this store's is known. */
  public OptionalDouble power() {
    return ofCharge(Journey.Charge::power);
  }

  private OptionalDouble ofCharge(ToDoubleFunction<Journey.Charge> field) {
    List<Journey.Charge> charges = answers.journey(row).charges();
    return Trips.known(charges.isEmpty() ? Double.NaN : field.applyAsDouble(charges.get(visit())));
  }

  private double atDoor(double atRoad) {
    return step.toUnits(atRoad + indexed.cuts().walk(store));
  }

  @Override
  public String toString() {
    return store() + ": " + distanceTo() + " + " + distanceFrom();
  }
}
