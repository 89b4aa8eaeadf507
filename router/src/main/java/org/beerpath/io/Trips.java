package org.beerpath.io;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beerpath.internal.detour.Tour;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.IndexedNetwork;

/**
 * The answers for many trips, by row. A weight that does not exist is positive infinity. Immutable,
 * and safe for any number of threads.
 */
public final class Trips {
  private final IndexedNetwork indexed;
  private final IntFunction<String> from;
  private final IntFunction<String> to;
  private final Answers answers;

  Trips(IntFunction<String> from, IntFunction<String> to, Answers answers) {
    indexed = answers.indexed();
    this.from = from;
    this.to = to;
    this.answers = answers;
  }

  static Status statusOf(boolean known, double distance, double beerDistance) {
    if (!known) {
      return Status.UNKNOWN_PLACE;
    }
    if (Double.isFinite(beerDistance)) {
      return Status.OK;
    }
    return Double.isFinite(distance) ? Status.NO_STORE : Status.UNREACHABLE;
  }

  /** Returns the number of rows. */
  public int size() {
    return answers.size();
  }

  /** Returns a trip's start as it was given. */
  public String from(int row) {
    return from.apply(Objects.checkIndex(row, size()));
  }

  /** Returns a trip's end as it was given. */
  public String to(int row) {
    return to.apply(Objects.checkIndex(row, size()));
  }

  /** Returns how a trip came out. */
  public Status status(int row) {
    return statusOf(answers.isKnown(row), distance(row), beerDistance(row));
  }

  /** Returns the weight of the direct way. */
  public double distance(int row) {
    return answers.distance(row);
  }

  /** Returns the weight of the best way past a store. */
  public double beerDistance(int row) {
    return answers.beerDistance(row);
  }

  /** Returns what stopping adds to the direct way, as {@link Route#detour} does. */
  public double detour(int row) {
    return answers.detour(row);
  }

  /** Returns whether metres are known: the network has lengths, or its weights are metres. */
  public boolean hasLengths() {
    return indexed.lengths().areMetres();
  }

  /** Returns the metres of the beer path, if it has one and they are known. */
  public OptionalDouble lengthM(int row) {
    return known(answers.lengthM(row));
  }

  /** Returns the metres of the direct way, if it has one and they are known. */
  public OptionalDouble directLengthM(int row) {
    return known(answers.directLengthM(row));
  }

  static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns what was assumed to answer the request, each a sentence for people. */
  public List<String> notes() {
    return answers.notes();
  }

  /** Returns the stores at which a trip stops, in the order made; none with no beer path. */
  public List<Store> visits(int row) {
    return Arrays.stream(answers.stores(row)).mapToObj(store -> new Store(indexed, store)).toList();
  }

  /** Returns the store of the beer path, or the first of several, if there is one. */
  public Optional<Store> store(int row) {
    int store = answers.store(row);
    return store == Answers.NO_STORE ? Optional.empty() : Optional.of(new Store(indexed, store));
  }

  /** Returns the stores of a trip's best stops, the best first, as {@link Route#stops} has them. */
  public List<Store> stops(int row) {
    return stopping(row)
        .map(tour -> new Store(indexed, indexed.cuts().order().store(tour.first().candidate())))
        .toList();
  }

  /** Returns what each of the {@link #stops} adds to the direct way. */
  public List<Double> detours(int row) {
    return stopping(row)
        .map(tour -> indexed.cuts().step().difference(tour.weight(), answers.steps(row)))
        .toList();
  }

  private Stream<Tour> stopping(int row) {
    return answers.tours(row).stream().filter(tour -> !tour.stops().isEmpty());
  }

  /** Unpacks the beer path, as {@link Route#path} gives it. */
  public List<String> path(int row) {
    return Double.isFinite(beerDistance(row)) ? answers.itinerary(row).ids() : List.of();
  }

  /** Unpacks the edges of the beer path, as {@link Route#edges} gives them. */
  public List<PathEdge> edges(int row) {
    return Double.isFinite(beerDistance(row))
        ? PathEdge.of(indexed.cuts(), answers.itinerary(row))
        : List.of();
  }
}
