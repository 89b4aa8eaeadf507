package org.beerpath.io;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a trip, apart from its two places, so one request serves any number of trips.
 *
 * <pre>{@code
 * Request pubs = Request.of().withErrand(Errand.of().visit("pub")).withTop(5);
 * List<Stop> best = router.route("station", "home", pubs).stops();
 * }</pre>
 *
 * <p>Immutable: each {@code with} method gives a copy, or throws {@link IllegalArgumentException}
 * if its value is out of range or does not combine with the rest.
 */
public final class Request {
  /** The names of the options that {@link #parse} reads. */
  public static final List<String> OPTIONS =
      List.of(
          "top max_detour category only exclude where known_hours visit any_order depart holiday reach via direct range start_range end_range power consumption steps"
              .split(" "));

  private static final Request PLAIN =
      new Request(null, null, false, 1, Double.POSITIVE_INFINITY, false, null);

  /** Options as text, such as the flags of a command or the parameters of an address. */
  public interface Options {
    /** Returns the values of one of {@link #OPTIONS} as they were given; none if it is absent. */
    List<String> values(String option);

    /**
     * Returns the name of each option that was given, in order and with repeats. It says how {@code
     * via} and {@code visit} take turns; of those that it leaves out, waypoints come first.
     */
    default List<String> order() {
      return List.of();
    }

    /** Returns an option's name as the user writes it, for messages. */
    default String spell(String option) {
      return option;
    }

    /** Returns whether a value with a comma is one category or id, and not a list of them. */
    default boolean isOneName(String option, String value) {
      return false;
    }
  }

  /** Null if the stores of the router count. */
  final @Nullable StoreFilter filter;

  /** Null for one stop at any store that counts, whatever the time. */
  final @Nullable Errand errand;

  /** Whether the answer lists its stops, as it does once a top or a greatest detour is set. */
  final boolean ranked;

  final int top;
  final double maxDetour;
  final boolean steps;
  private final @Nullable Duration timeLimit;

  private Request(
      @Nullable StoreFilter filter,
      @Nullable Errand errand,
      boolean ranked,
      int top,
      double maxDetour,
      boolean steps,
      @Nullable Duration timeLimit) {
    if (top < 1) {
      throw new IllegalArgumentException("the number of stops is at least 1, not " + top);
    }
    if (!(maxDetour >= 0)) {
      throw new IllegalArgumentException("the greatest detour is at least 0, not " + maxDetour);
    }
    if (top > 1 && errand != null && (errand.visits.size() > 1 || errand.range().isPresent())) {
      throw new IllegalArgumentException("stops are ranked for one visit, not for several");
    }
    if (errand != null && errand.isStopless() && (ranked || Double.isFinite(errand.reach))) {
      throw new IllegalArgumentException(
          "top, the greatest detour and the reach are for a trip that visits a store");
    }
    this.filter = filter;
    this.errand = errand;
    this.ranked = ranked;
    this.top = top;
    this.maxDetour = maxDetour;
    this.steps = steps;
    this.timeLimit = timeLimit;
  }

  /** Returns the plain request: the best way that stops once, at any store that counts. */
  public static Request of() {
    return PLAIN;
  }

  /**
   * Reads a request from text. It needs no network, so a mistake shows before a large one is read.
   *
   * @throws IllegalArgumentException if an option is malformed or does not combine with another;
   *     the message names it
   */
  public static Request parse(Options options) {
    return new RequestParser(options).parse();
  }

  /** Like {@link #parse(Options)}, and also refuses by name a visit or time that cannot be used. */
  public static Request parse(Options options, Router router) {
    return new RequestParser(options).parseFor(router);
  }

  /** Says which stores count, in place of any filter of {@link Router#select}. */
  public Request withFilter(StoreFilter stores) {
    return new Request(
        Objects.requireNonNull(stores), errand, ranked, top, maxDetour, steps, timeLimit);
  }

  /** Sets the visits and the time of leaving. Waiting for a store to open counts as detour. */
  public Request withErrand(Errand visits) {
    return new Request(
        filter, Objects.requireNonNull(visits), ranked, top, maxDetour, steps, timeLimit);
  }

  /** Lists up to so many of the best stops: at least 1, and just 1 if there are several visits. */
  public Request withTop(int count) {
    return new Request(filter, errand, true, count, maxDetour, steps, timeLimit);
  }

  /** Sets the most that stopping may add to the direct way: from 0 to positive infinity. */
  public Request withMaxDetour(double weight) {
    return new Request(filter, errand, true, top, weight, steps, timeLimit);
  }

  /** Has the writers of a route add its {@link Route#steps}. */
  public Request withSteps() {
    return new Request(filter, errand, ranked, top, maxDetour, true, timeLimit);
  }

  /**
   * Limits the time of each call of a router with this request. A call that runs out of time throws
   * {@link java.util.concurrent.CancellationException}, and does so at once with a limit of zero.
   */
  public Request withTimeLimit(Duration limit) {
    return new Request(
        filter, errand, ranked, top, maxDetour, steps, Objects.requireNonNull(limit));
  }

  /** Returns the filter, or the standard one if none is set. */
  public StoreFilter filter() {
    return filter == null ? StoreFilter.standard() : filter;
  }

  /** Returns the errand, if one is set. */
  public Optional<Errand> errand() {
    return Optional.ofNullable(errand);
  }

  /** Returns whether a table of answers lists the visits: it does with any, a time or a range. */
  public boolean listsVisits() {
    return errand != null
        && (!errand.visits.isEmpty() || errand.departure != null || errand.range().isPresent());
  }

  /** Starts the clock of one call. What it returns throws once the time limit has passed. */
  Runnable checkpoint() {
    if (timeLimit == null) {
      return () -> {};
    }
    long start = System.nanoTime();
    long nanos = TimeUnit.NANOSECONDS.convert(timeLimit);
    return () -> {
      if (System.nanoTime() - start >= nanos) {
        throw new CancellationException("the time limit has passed");
      }
    };
  }
}
