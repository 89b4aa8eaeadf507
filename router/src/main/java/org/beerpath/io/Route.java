package org.beerpath.io;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.model.Lazy;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.ErrandPlanner;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Itinerary;
import org.beerpath.io.internal.query.Place;
import org.beerpath.io.internal.query.PlannedTrip;
import org.beerpath.io.internal.query.PlannedTrip.PlannedStop;
import org.beerpath.io.internal.query.Planner;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one trip. A weight that does not exist is positive infinity. Paths and lines are
 * unpacked when they are first asked for. Immutable, and safe for any number of threads.
 */
public final class Route {
  /** A place as it was given and as it was found. */
  record End(String text, Place place) {}

  /** How many stops the caller wants listed, and within which detour. */
  record Ranking(boolean listed, int top, double maxDetour) {
    static final Ranking NONE = new Ranking(false, 1, Double.POSITIVE_INFINITY);

    static Ranking of(int top, double maxDetour) {
      if (top < 1) {
        throw new IllegalArgumentException("the number of stops is at least 1, not " + top);
      }
      if (!(maxDetour >= 0)) {
        throw new IllegalArgumentException("the greatest detour is at least 0, not " + maxDetour);
      }
      return new Ranking(true, top, maxDetour);
    }
  }

  /** What was asked, beyond the two places. */
  private record Question(
      boolean ranked, boolean errand, @Nullable Departure clock, double reach) {}

  private final Planner planner;
  private final IndexedNetwork indexed;
  private final End start;
  private final End end;
  private final Question question;
  private final double distance;

  /** The best first. A plain trip's leg is NaN here, as it takes another query. */
  private final List<PlannedTrip> trips;

  private final Lazy<List<PlannedTrip>> withLegs = new Lazy<>(this::measureLegs);
  private final Lazy<Optional<Itinerary>> beerWay = new Lazy<>(this::findBeerWay);
  private final Lazy<Optional<Itinerary>> directWay = new Lazy<>(this::findDirectWay);

  private Route(
      Planner planner,
      End start,
      End end,
      Question question,
      double distance,
      List<PlannedTrip> trips) {
    this.planner = planner;
    this.start = start;
    this.end = end;
    this.question = question;
    this.distance = distance;
    this.trips = trips;
    indexed = planner.indexed();
  }

  /** The trip with one stop, at a store of the planner's. */
  static Route of(Planner planner, End start, End end, Ranking ranking) {
    long from = start.place().code();
    long to = end.place().code();
    Answers answer = planner.trips(new long[] {from}, new long[] {to});
    double distance = answer.distance(0);
    int store = answer.store(0);
    List<PlannedTrip> trips;
    if (store == Answers.NO_STORE) {
      trips = List.of();
    } else if (ranking.listed()) {
      trips = planner.ranked(from, to, distance, ranking.top(), ranking.maxDetour());
    } else {
      trips = List.of(PlannedTrip.by(store, Double.NaN, answer.beerDistance(0)));
    }
    Question question = new Question(ranking.listed(), false, null, Double.POSITIVE_INFINITY);
    return new Route(planner, start, end, question, distance, trips);
  }

  /** The trip that does an errand. */
  static Route of(
      ErrandPlanner errand, @Nullable Departure clock, End start, End end, Ranking ranking) {
    Planner planner = errand.indexed().standard();
    long from = start.place().code();
    long to = end.place().code();
    double distance = planner.trips(new long[] {from}, new long[] {to}).distance(0);
    List<PlannedTrip> trips =
        planner.within(errand.best(from, to, clock, ranking.top()), distance, ranking.maxDetour());
    Question question = new Question(ranking.listed(), true, clock, errand.reach());
    return new Route(planner, start, end, question, distance, trips);
  }

  private Optional<PlannedTrip> best() {
    return trips.isEmpty() ? Optional.empty() : Optional.of(trips.get(0));
  }

  private List<PlannedTrip> measureLegs() {
    if (trips.isEmpty() || question.ranked() || question.errand()) {
      return trips;
    }
    int store = trips.get(0).first().store();
    double leg = planner.distanceTo(start.place().code(), store);
    return List.of(PlannedTrip.by(store, leg, beerDistance()));
  }

  private Stop stop(PlannedTrip trip, PlannedStop stop) {
    return new Stop(indexed, stop, question.clock(), trip.beerDistance(), distance);
  }

  private Optional<Itinerary> findBeerWay() {
    return best()
        .map(trip -> planner.itinerary(start.place().code(), trip.stores(), end.place().code()));
  }

  private Optional<Itinerary> findDirectWay() {
    return Double.isFinite(distance)
        ? Optional.of(planner.direct(start.place().code(), end.place().code(), distance))
        : Optional.empty();
  }

  private boolean isKnown() {
    return start.place().isKnown() && end.place().isKnown();
  }

  /** Returns the start as it was given. */
  public String from() {
    return start.text();
  }

  /** Returns the end as it was given. */
  public String to() {
    return end.text();
  }

  /** Returns how the trip came out. With no store within the greatest detour it is NO_STORE. */
  public Status status() {
    return Trips.statusOf(isKnown(), distance, beerDistance());
  }

  /** Says, for people, why a place is unknown and what may have been meant. */
  public Optional<String> problem() {
    if (isKnown()) {
      return Optional.empty();
    }
    return Optional.of(indexed.places().explain(start.place().isKnown() ? to() : from()));
  }

  /** Returns the weight of the direct way, which does not stop and never depends on the stores. */
  public double distance() {
    return distance;
  }

  /** Returns the weight of the best way past a store, with the costs of stops and any waiting. */
  public double beerDistance() {
    return trips.isEmpty() ? Double.POSITIVE_INFINITY : trips.get(0).beerDistance();
  }

  /** Returns what the stop adds to the direct way, or 0 where it opens a shorter way. */
  public double detour() {
    return trips.isEmpty()
        ? Double.POSITIVE_INFINITY
        : indexed.cuts().sums().difference(beerDistance(), distance);
  }

  /** Returns the store of the beer path, or the first of several, if there is one. */
  public Optional<Store> store() {
    return best().map(trip -> new Store(indexed, trip.first().store()));
  }

  /**
   * Returns the choices for the first stop: distinct stores, the best first. There are as many as
   * were asked for, and one by default.
   */
  public List<Stop> stops() {
    return withLegs.get().stream().map(trip -> stop(trip, trip.first())).toList();
  }

  /** Returns each stop of the beer path, in the order made; none if there is no such path. */
  public List<Stop> visits() {
    return withLegs.get().stream()
        .limit(1)
        .flatMap(trip -> trip.stops().stream().map(stop -> stop(trip, stop)))
        .toList();
  }

  /** Returns the weight of the way from the last stop to the end. */
  public double lastLeg() {
    if (trips.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    List<PlannedStop> stops = withLegs.get().get(0).stops();
    PlannedStop last = stops.get(stops.size() - 1);
    double leaving = last.arrival() + last.waiting() + indexed.cuts().stopCost(last.store());
    return indexed.cuts().sums().difference(beerDistance(), leaving);
  }

  /** Returns whether an {@link Errand} was asked for. */
  public boolean isErrand() {
    return question.errand();
  }

  /** Returns the errand's bound on the way to the first stop; infinity if there is none. */
  public double reach() {
    return question.reach();
  }

  /** Returns the local time of leaving, if the errand has one. */
  public Optional<LocalDateTime> departure() {
    return Optional.ofNullable(question.clock()).map(clock -> clock.at(0));
  }

  /** Returns when the beer path gets to the end, if there is one and a time of leaving. */
  public Optional<LocalDateTime> arrival() {
    return Optional.ofNullable(question.clock())
        .flatMap(clock -> best().map(trip -> clock.at(trip.beerDistance())));
  }

  /** Returns whether a number of stops was asked for. */
  public boolean isRanked() {
    return question.ranked();
  }

  /**
   * Returns the ids of the vertices on the beer path, or nothing if there is none. A store that
   * lies inside a road is listed by its own id, between the vertices before and after it.
   */
  public List<String> path() {
    return beerWay.get().map(Itinerary::ids).orElse(List.of());
  }

  /** Returns the ids of the vertices on the direct way. */
  public List<String> directPath() {
    return directWay.get().map(Itinerary::ids).orElse(List.of());
  }

  /** Returns the edges of the beer path. With costs and waits, their weights add up to its own. */
  public List<PathEdge> edges() {
    return beerWay.get().map(way -> PathEdge.of(indexed.cuts(), way)).orElse(List.of());
  }

  /** Returns the streets of the beer path in turn; none unless the network {@link #hasStreets}. */
  public List<PathStreet> streets() {
    return hasStreets()
        ? beerWay.get().map(way -> PathStreet.of(indexed.cuts(), way)).orElse(List.of())
        : List.of();
  }

  /** Returns whether any road of the network has a name or a number. */
  public boolean hasStreets() {
    return indexed.network().edges().streets().hasNames();
  }

  /** Returns the edges of the direct way. */
  public List<PathEdge> directEdges() {
    return directWay.get().map(way -> PathEdge.of(indexed.cuts(), way)).orElse(List.of());
  }

  /** Returns the beer path along the roads' shapes; empty with no path or no coordinates. */
  public List<Point> line() {
    return lineOf(beerWay);
  }

  /** Returns the direct way along the roads' shapes. */
  public List<Point> directLine() {
    return lineOf(directWay);
  }

  private List<Point> lineOf(Lazy<Optional<Itinerary>> way) {
    List<Point> line = new ArrayList<>();
    if (coordinates() != Coordinates.NONE) {
      way.get().ifPresent(itinerary -> itinerary.draw((x, y) -> extend(line, new Point(x, y))));
    }
    return line;
  }

  private static void extend(List<Point> line, Point point) {
    if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
      line.add(point);
    }
  }

  /** Returns the length of the beer path in metres, where the network has lengths of its own. */
  public OptionalDouble lengthM() {
    return lengthOf(beerWay);
  }

  /** Returns the length of the direct way in metres, where the network has lengths of its own. */
  public OptionalDouble directLengthM() {
    return lengthOf(directWay);
  }

  private OptionalDouble lengthOf(Lazy<Optional<Itinerary>> way) {
    double metres =
        hasLengths() ? way.get().map(Itinerary::lengthM).orElse(Double.NaN) : Double.NaN;
    return Double.isNaN(metres) ? OptionalDouble.empty() : OptionalDouble.of(metres);
  }

  /** Returns whether the network has lengths beside its weights, as OpenStreetMap does. */
  public boolean hasLengths() {
    return indexed.network().edges().lengthM().length > 0;
  }

  /** Returns how far the start lies from its road, if it was given as a coordinate. */
  public OptionalDouble fromSnapDistance() {
    return snapDistance(start);
  }

  /** Returns how far the end lies from its road, if it was given as a coordinate. */
  public OptionalDouble toSnapDistance() {
    return snapDistance(end);
  }

  private static OptionalDouble snapDistance(End given) {
    double distance = given.place().snapDistance();
    return Double.isNaN(distance) ? OptionalDouble.empty() : OptionalDouble.of(distance);
  }

  /** Returns what the weights measure. */
  public Unit unit() {
    return indexed.network().remarks().unit();
  }

  /** Returns the kind of the points. Snap distances are metres, or planar units. */
  public Coordinates coordinates() {
    return indexed.network().geometry().kind();
  }

  @Override
  public String toString() {
    return from() + " to " + to() + ": " + (stops().isEmpty() ? status().label() : stops().get(0));
  }
}
