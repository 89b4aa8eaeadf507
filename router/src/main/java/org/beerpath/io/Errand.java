package org.beerpath.io;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beerpath.BeerErrand;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.hours.Timestamps;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a trip has to do on its way: which kinds of store it visits, and when it leaves.
 *
 * <pre>{@code
 * Errand evening =
 *     Errand.of().visit("atm").visit("pub", "bar").departing(LocalDateTime.of(2026, 12, 18, 19, 30));
 * for (Stop stop : router.route("station", "home", evening).visits()) {
 *   System.out.println(stop.store() + " at " + stop.arrival().orElseThrow());
 * }
 * }</pre>
 *
 * <p>The whole trip is the best, not each leg. One store may serve several visits, and each pays
 * its cost. Immutable: each method gives a copy.
 */
public final class Errand {
  /** Where one visit can be made: at the store with an id, or else in any of some categories. */
  record Choice(List<String> categories, @Nullable String store) {}

  /** A waypoint, which comes after so many of the visits. */
  record Via(String place, int visitsBefore) {}

  /** What shapes the trip besides its visits. A direct one makes no stop. */
  record Course(List<Via> waypoints, boolean direct, @Nullable Range range) {}

  /** The most waypoints that a trip may have. */
  public static final int MAX_WAYPOINTS = 25;

  private static final Errand ONE_STOP =
      new Errand(
          List.of(),
          new Course(List.of(), false, null),
          false,
          null,
          Set.of(),
          Double.POSITIVE_INFINITY);

  final List<Choice> visits;
  final Course course;
  final boolean anyOrder;
  final double reach;
  final @Nullable LocalDateTime departure;
  private final Set<LocalDate> holidays;

  private Errand(
      List<Choice> visits,
      Course course,
      boolean anyOrder,
      @Nullable LocalDateTime departure,
      Set<LocalDate> holidays,
      double reach) {
    int most = anyOrder ? BeerErrand.MAX_ANY_ORDER : BeerErrand.MAX_IN_ORDER;
    if (visits.size() > most) {
      throw new IllegalArgumentException(
          "a trip makes at most " + most + " visits" + (anyOrder ? " in any order" : ""));
    }
    if (course.waypoints.size() > MAX_WAYPOINTS) {
      throw new IllegalArgumentException("a trip has at most " + MAX_WAYPOINTS + " waypoints");
    }
    if (anyOrder && !course.waypoints.isEmpty()) {
      throw new IllegalArgumentException("visits in any order do not combine with waypoints");
    }
    if (course.direct && !visits.isEmpty()) {
      throw new IllegalArgumentException("a direct trip makes no visit");
    }
    if (course.range != null && (course.direct || !visits.isEmpty() || Double.isFinite(reach))) {
      throw new IllegalArgumentException(
          "a range chooses its own stops, so it does not combine with visits, a reach or a direct trip");
    }
    this.visits = visits;
    this.course = course;
    this.anyOrder = anyOrder;
    this.departure = departure;
    this.holidays = holidays;
    this.reach = reach;
  }

  /** Returns the errand with no visit yet. As it is, it stops once, at any store that counts. */
  public static Errand of() {
    return ONE_STOP;
  }

  /**
   * Adds a stop at a store of any of these categories, after those added before. With none named,
   * it is at any store that counts.
   *
   * @throws IllegalArgumentException if that makes more than {@link BeerErrand#MAX_IN_ORDER}
   *     visits, or {@link BeerErrand#MAX_ANY_ORDER} in any order
   */
  public Errand visit(String... categories) {
    return with(new Choice(Stream.of(categories).distinct().sorted().toList(), null));
  }

  /** Like {@link #visit}, at the store with this id, whatever a {@link StoreFilter} says. */
  public Errand visitStore(String id) {
    return with(new Choice(List.of(), Objects.requireNonNull(id)));
  }

  private Errand with(Choice visit) {
    List<Choice> more = new ArrayList<>(visits);
    more.add(visit);
    return new Errand(List.copyOf(more), course, anyOrder, departure, holidays, reach);
  }

  /**
   * Adds a fixed place that the trip passes, after the visits and waypoints added before. With
   * waypoints and no visit, no store is visited. The trip may turn round at a waypoint, and spends
   * no time there.
   *
   * @param place as {@link Router#route(String, String)} takes it, or {@code store:ID}
   * @throws IllegalArgumentException if that makes more than {@link #MAX_WAYPOINTS}, or the visits
   *     come in any order
   */
  public Errand via(String place) {
    List<Via> more = new ArrayList<>(course.waypoints);
    more.add(new Via(Objects.requireNonNull(place), visits.size()));
    return with(new Course(List.copyOf(more), course.direct, course.range));
  }

  /**
   * Asks for the plain best way, which makes no stop and needs no stores.
   *
   * @throws IllegalArgumentException if there are visits
   */
  public Errand direct() {
    return with(new Course(course.waypoints, true, course.range));
  }

  /**
   * Makes the trip stop at as many stores that count as a range needs, or at none. Each leg is a
   * best way between its ends, and no longer than what is in the tank. Of all such trips, the
   * answer has the least weight. Waypoints are passed in order, and give no charge.
   *
   * @throws IllegalArgumentException if there are visits or a reach, or the trip is direct
   */
  public Errand range(Range tank) {
    return with(new Course(course.waypoints, course.direct, Objects.requireNonNull(tank)));
  }

  /** Returns the range, if one is set. */
  public Optional<Range> range() {
    return Optional.ofNullable(course.range);
  }

  private Errand with(Course other) {
    return new Errand(visits, other, anyOrder, departure, holidays, reach);
  }

  /** Whether the trip stops at no store. */
  boolean isStopless() {
    return visits.isEmpty()
        && course.range == null
        && (course.direct || !course.waypoints.isEmpty());
  }

  /**
   * Lets the visits come in whichever order is best.
   *
   * @throws IllegalArgumentException if there are more than {@link BeerErrand#MAX_ANY_ORDER}
   */
  public Errand anyOrder() {
    return new Errand(visits, course, true, departure, holidays, reach);
  }

  /**
   * Sets the local time of leaving, to the second, on a network whose weights are seconds. A store
   * must then be open when the stop begins, and one who is early waits. Hours that are absent or
   * not understood count as open.
   */
  public Errand departing(LocalDateTime time) {
    return new Errand(visits, course, anyOrder, Objects.requireNonNull(time), holidays, reach);
  }

  /** Names the public holidays, which {@code PH} in opening hours means. By default none is. */
  public Errand holidays(Collection<LocalDate> dates) {
    return new Errand(visits, course, anyOrder, departure, Set.copyOf(dates), reach);
  }

  /**
   * Makes the first stop lie within a weight of the start.
   *
   * @throws IllegalArgumentException if it is negative or NaN
   */
  public Errand within(double weight) {
    if (!(weight >= 0)) {
      throw new IllegalArgumentException("the reach is at least 0, not " + weight);
    }
    return new Errand(visits, course, anyOrder, departure, holidays, weight);
  }

  /**
   * Reads a time of leaving such as {@code 2026-12-24T18:30}, or as spreadsheets save it: {@code
   * 12/24/2026 6:30 PM}, {@code 24.12.2026 18:30} or {@code 24 Dec 2026 18:30}. Seconds may follow.
   *
   * @throws IllegalArgumentException if it is no such time in the years 1900 to 9999, has a zone,
   *     or leaves day and month in doubt, as {@code 3/4/2026} does
   */
  public static LocalDateTime parseTime(String text) {
    return parseTime(text, null);
  }

  /** Also reads a time with no date, if a day is given. */
  static LocalDateTime parseTime(String text, @Nullable LocalDate day) {
    LocalDateTime time;
    try {
      time = Timestamps.parse(text, day);
    } catch (IllegalArgumentException notOne) {
      throw new IllegalArgumentException(Texts.quote(text) + " " + notOne.getMessage(), notOne);
    }
    return new Departure(time, Set.of()).at(0); // which checks the year
  }

  /** The waypoints, looked up. */
  List<Plan.Via> waypointsOn(IndexedNetwork indexed) {
    return course.waypoints.stream()
        .map(via -> new Plan.Via(indexed.places().find(via.place), via.visitsBefore))
        .toList();
  }

  /** The clock of a trip that leaves at its own time, or else at this errand's; null if neither. */
  @Nullable Departure clock(@Nullable LocalDateTime own) {
    LocalDateTime time = own != null ? own : departure;
    if (time != null && course.range != null && course.range.hasPower()) {
      throw new IllegalArgumentException(
          "the option `power` does not combine with a time of leaving");
    }
    return time == null ? null : new Departure(time, holidays);
  }
}
