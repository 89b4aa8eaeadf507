package org.beerpath.io;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Itinerary;
import org.beerpath.io.internal.query.Journey;
import org.beerpath.io.internal.query.Place;
import org.beerpath.io.internal.query.ShutRoads;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one trip. A weight that does not exist is positive infinity. Paths and lines are
 * unpacked when they are first asked for. Immutable, and safe for any number of threads.
 */
public final class Route {
  /** A place as it was given and as it was found. */
  record End(Supplier<String> spelling, Place place) {
    /** A point is spelled only now, as that takes about as long as its trip. */
    String text() {
      return spelling.get();
    }
  }

  private final IndexedNetwork indexed;
  private final End start;
  private final End end;
  private final Request request;

  /** Its only row. */
  private final Answers answer;

  private final Lazy<List<Tour>> tours;
  private final Lazy<Optional<Itinerary>> beerPath;
  private final Lazy<Optional<Itinerary>> directPath;

  Route(End start, End end, Request request, Answers answer) {
    this.start = start;
    this.end = end;
    this.request = request;
    this.answer = answer;
    indexed = answer.indexed();
    tours = new Lazy<>(() -> answer.tours(0));
    beerPath = new Lazy<>(() -> hasPath() ? Optional.of(answer.itinerary(0)) : Optional.empty());
    directPath =
        new Lazy<>(
            () -> Double.isFinite(distance()) ? Optional.of(answer.direct(0)) : Optional.empty());
    Departure clock = clock();
    if (clock != null && hasPath()) {
      clock.at(
          beerDistance()); // refuses a trip that outlasts the calendar, before anything is written
    }
  }

  private boolean hasPath() {
    return Double.isFinite(beerDistance());
  }

  private boolean hasStop() {
    return answer.store(0) != Answers.NO_STORE;
  }

  private @Nullable Departure clock() {
    return request.errand == null ? null : request.errand.clock(null);
  }

  private Stop stop(Tour tour, Tour.Stop stop) {
    return new Stop(answer, 0, tour, stop, clock());
  }

  private boolean isKnown() {
    return answer.isKnown(0);
  }

  /** The start, each waypoint and the end. */
  private List<End> places() {
    List<End> places = new ArrayList<>(List.of(start, end));
    for (int i = 0; request.errand != null && i < answer.waypoints().size(); i++) {
      String text = request.errand.course.waypoints().get(i).place();
      places.add(i + 1, new End(() -> text, answer.waypoints().get(i).place()));
    }
    return places;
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
    return Trips.statusOf(isKnown(), distance(), beerDistance());
  }

  /**
   * Says, for people, why a place is unknown and what may have been meant, or where the range runs
   * out.
   */
  public Optional<String> problem() {
    return places().stream()
        .filter(given -> !given.place().isKnown())
        .findFirst()
        .map(given -> indexed.places().explain(given.text()))
        .or(() -> shortfall().map(Journey.Shortfall::message));
  }

  private Optional<Journey.Shortfall> shortfall() {
    return Optional.ofNullable(answer.journey(0).shortfall());
  }

  /** Returns the least full range that would do, if the trip is impossible with its own. */
  public OptionalDouble leastRange() {
    return Trips.known(shortfall().map(Journey.Shortfall::leastRange).orElse(Double.NaN));
  }

  /** Returns the range that was asked for, if any. */
  public Optional<Range> range() {
    return request.errand().flatMap(Errand::range);
  }

  /** Returns what was assumed to answer the request, each a sentence for people. */
  public List<String> notes() {
    return answer.notes();
  }

  /**
   * Returns the weight of the direct way, which passes any waypoints, does not stop, and never
   * depends on the stores.
   */
  public double distance() {
    return answer.distance(0);
  }

  /** Returns the weight of the best way past a store, with the costs of stops and any waiting. */
  public double beerDistance() {
    return answer.beerDistance(0);
  }

  /** Returns what the stop adds to the direct way, or 0 where it opens a shorter way. */
  public double detour() {
    return answer.detour(0);
  }

  /** Returns the store of the beer path, or the first of several, if there is one. */
  public Optional<Store> store() {
    return hasStop() ? Optional.of(new Store(indexed, answer.store(0))) : Optional.empty();
  }

  /**
   * Returns the choices for the first stop: distinct stores, the best first. There are as many as
   * were asked for, and one by default.
   */
  public List<Stop> stops() {
    return tours.get().stream()
        .filter(trip -> hasStop())
        .map(trip -> stop(trip, trip.first()))
        .toList();
  }

  /** Returns each stop of the beer path, in the order made; none if there is no such path. */
  public List<Stop> visits() {
    return tours.get().stream()
        .limit(1)
        .flatMap(trip -> trip.stops().stream().map(stop -> stop(trip, stop)))
        .toList();
  }

  /** Returns each waypoint as the path passes it, in order; none if there is no path. */
  public List<Waypoint> waypoints() {
    List<Waypoint> waypoints = new ArrayList<>();
    for (Journey.Passing via :
        hasPath() ? answer.journey(0).waypoints() : List.<Journey.Passing>of()) {
      List<Point> point = new ArrayList<>();
      Itinerary.drawPlace(indexed, via.place(), (x, y) -> point.add(new Point(x, y)));
      WeightStep step = indexed.cuts().step();
      waypoints.add(
          new Waypoint(
              places().get(waypoints.size() + 1),
              point.stream().findFirst(),
              via.stopsBefore() + waypoints.size(),
              step.toUnits(via.leg()),
              Optional.ofNullable(clock()).map(clock -> clock.at(step.toUnits(via.arrival())))));
    }
    return waypoints;
  }

  /** Returns whether waypoints were asked for. */
  public boolean hasWaypoints() {
    return !answer.waypoints().isEmpty();
  }

  /** Returns the legs of the path, which its stops and waypoints part; none with no path. */
  public List<Leg> legs() {
    List<Leg> legs = new ArrayList<>();
    Deque<Stop> stops = new ArrayDeque<>(visits());
    Deque<Waypoint> waypoints = new ArrayDeque<>(waypoints());
    for (int leg = 0, last = stops.size() + waypoints.size(); hasPath() && leg <= last; leg++) {
      int number = leg;
      Waypoint via = !waypoints.isEmpty() && waypoints.peek().leg() == leg ? waypoints.pop() : null;
      Stop stop = via == null ? stops.poll() : null;
      double weight = via != null ? via.distanceTo() : stop != null ? stop.distanceTo() : lastLeg();
      legs.add(
          new Leg(new Lazy<>(() -> beerPath.get().orElseThrow().leg(number)), weight, stop, via));
    }
    return legs;
  }

  /** Returns the weight of the way to the end from the last stop or waypoint, if any. */
  public double lastLeg() {
    if (!hasPath()) {
      return Double.POSITIVE_INFINITY;
    }
    Tour best = tours.get().get(0);
    return indexed.cuts().step().difference(best.weight(), best.weight() - best.lastLeg());
  }

  /** Returns whether an {@link Errand} was asked for. */
  public boolean isErrand() {
    return request.errand != null;
  }

  /** Returns the errand's bound on the way to the first stop; infinity if there is none. */
  public double reach() {
    return request.errand == null ? Double.POSITIVE_INFINITY : request.errand.reach;
  }

  /** Returns the local time of leaving, if the errand has one. */
  public Optional<LocalDateTime> departure() {
    return Optional.ofNullable(clock()).map(clock -> clock.at(0));
  }

  /** Returns when the beer path gets to the end, if there is one and a time of leaving. */
  public Optional<LocalDateTime> arrival() {
    return Optional.ofNullable(clock())
        .filter(clock -> hasPath())
        .map(clock -> clock.at(beerDistance()));
  }

  /**
   * Returns the roads and gates of the path that are shut when it gets to them, in order; none with
   * no time of leaving. The path does not avoid them.
   */
  public List<Closure> closures() {
    Departure clock = clock();
    List<Closure> closures = new ArrayList<>();
    List<Leg> legs = legs();
    // Legs are timed from the end, as each stop knows the weight of all that follows it.
    double seconds = beerDistance();
    for (int i = legs.size() - 1; clock != null && i >= 0; i--) {
      Leg leg = legs.get(i);
      seconds = leg.stop().map(stop -> beerDistance() - stop.distanceFrom()).orElse(seconds);
      seconds = Math.max(0, indexed.cuts().step().round(seconds - leg.weight()));
      List<EdgePart> parts = beerPath.get().orElseThrow().parts(i);
      closures.addAll(
          0, ShutRoads.along(indexed, clock, parts, seconds).stream().map(Closure::new).toList());
    }
    return closures;
  }

  /**
   * Returns the name of the projected system of its coordinates, if the network's file gave one.
   */
  public Optional<String> crs() {
    return indexed.network().crs();
  }

  /** Returns the credit that must be shown with the route, if its data is OpenStreetMap's. */
  public Optional<String> credit() {
    return indexed.network().credit();
  }

  /** Returns whether a number of stops was asked for. */
  public boolean isRanked() {
    return request.ranked;
  }

  /**
   * Returns the ids of the vertices on the beer path, or nothing if there is none. A store that
   * lies inside a road is listed by its own id, between the vertices before and after it.
   */
  public List<String> path() {
    return beerPath.get().map(Itinerary::ids).orElse(List.of());
  }

  /** Returns the ids of the vertices on the direct way. */
  public List<String> directPath() {
    return directPath.get().map(Itinerary::ids).orElse(List.of());
  }

  /** Returns the edges of the beer path. With costs and waits, their weights add up to its own. */
  public List<PathEdge> edges() {
    return beerPath.get().map(path -> PathEdge.of(indexed.cuts(), path)).orElse(List.of());
  }

  /** Returns the streets of the beer path in turn; none unless the network {@link #hasStreets}. */
  public List<PathStreet> streets() {
    return hasStreets()
        ? beerPath.get().map(path -> PathStreet.of(indexed.cuts(), path)).orElse(List.of())
        : List.of();
  }

  /**
   * Returns the directions, from departing to arriving; none with no path. Their weights add up to
   * the route's. The first call on a network takes time linear in its size.
   */
  public List<Step> steps() {
    return beerPath.get().map(path -> Step.of(indexed, path, legs())).orElse(List.of());
  }

  /** Returns whether the request asked writers for the {@link #steps}. */
  public boolean listsSteps() {
    return request.steps;
  }

  /** Returns whether any road of the network has a name or a number. */
  public boolean hasStreets() {
    return indexed.network().edges().streets().hasNames();
  }

  /** Returns the edges of the direct way. */
  public List<PathEdge> directEdges() {
    return directPath.get().map(path -> PathEdge.of(indexed.cuts(), path)).orElse(List.of());
  }

  /** Returns the beer path along the roads' shapes; empty with no path or no coordinates. */
  public List<Point> line() {
    return beerPath.get().map(Route::lineOf).orElse(List.of());
  }

  /** Returns the direct way along the roads' shapes. */
  public List<Point> directLine() {
    return directPath.get().map(Route::lineOf).orElse(List.of());
  }

  static List<Point> lineOf(Itinerary path) {
    List<Point> line = new ArrayList<>();
    path.draw((x, y) -> extend(line, new Point(x, y)));
    return line;
  }

  private static void extend(List<Point> line, Point point) {
    if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
      line.add(point);
    }
  }

  /** Returns the length of the beer path in metres, where the network has lengths of its own. */
  public OptionalDouble lengthM() {
    return lengthOf(beerPath);
  }

  /** Returns the length of the direct way in metres, where the network has lengths of its own. */
  public OptionalDouble directLengthM() {
    return lengthOf(directPath);
  }

  private OptionalDouble lengthOf(Lazy<Optional<Itinerary>> path) {
    return Trips.known(
        hasLengths() ? path.get().map(Itinerary::lengthM).orElse(Double.NaN) : Double.NaN);
  }

  /** Returns whether the network has lengths beside its weights, as OpenStreetMap does. */
  public boolean hasLengths() {
    return indexed.network().edges().hasLengths();
  }

  /** Returns how far the start lies from its road, if it was given as a coordinate. */
  public OptionalDouble fromSnapDistance() {
    return snapDistance(start);
  }

  /** Returns how far the end lies from its road, if it was given as a coordinate. */
  public OptionalDouble toSnapDistance() {
    return snapDistance(end);
  }

  static OptionalDouble snapDistance(End given) {
    return Trips.known(given.place().snapDistance());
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
