package org.beerpath.io;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beerpath.Engine;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.persist.BeerFile;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Place;
import org.beerpath.io.internal.query.Plan;
import org.beerpath.io.internal.query.Planner;
import org.jspecify.annotations.Nullable;

/**
 * Answers trips on one network, by the user's own ids and coordinates.
 *
 * <pre>{@code
 * Router router = Router.open(Path.of("town.osm.pbf"));
 * Route route = router.route("60.1699,24.9384", "60.1745,24.9500");
 * route.store().ifPresent(pub -> System.out.println(pub + " adds " + route.detour()));
 * }</pre>
 *
 * <p>A place is, in this order: a vertex's id; {@code lat,lon} in any usual spelling ({@code x,y}
 * on a planar network), which snaps to the nearest point along a road; {@code store:ID}; a store's
 * id; or the name of a store, a town or a street, as in {@code Landstrasse, Schaan}. Any other
 * text, and a name that fits several places far apart, gives {@link Status#UNKNOWN_PLACE}, not an
 * exception. Each query also takes {@link Point}s, and {@link #place} gives the text of one, for a
 * trip between a point and an id.
 *
 * <p>A router is immutable and holds no open file. Any number of threads may share it, and each
 * query runs on the thread that calls it.
 */
public final class Router {
  final IndexedNetwork indexed;
  private final StoreFilter filter;
  final Planner planner;

  private final NetworkMap map;
  private final Lazy<Info> info = new Lazy<>(this::describe);

  Router(IndexedNetwork indexed) {
    this(indexed, StoreFilter.standard(), new NetworkMap(indexed.network(), indexed.snapper()));
  }

  private Router(IndexedNetwork indexed, StoreFilter filter, NetworkMap map) {
    this.indexed = indexed;
    this.filter = filter;
    this.map = map;
    planner = filter.applyTo(indexed);
  }

  /** Opens a {@code .beer} file, or reads and indexes a network of any known format. */
  public static Router open(Path file) throws InputException {
    return builder(file).open();
  }

  /** Reads and indexes a network, with its stores and whatever else its file does not say. */
  public static Router open(Path file, ReadOptions options) throws InputException {
    return builder(file).options(options).open();
  }

  /** Starts a router whose engine, size or categories the caller chooses. */
  public static RouterBuilder builder(Path file) {
    return new RouterBuilder(file);
  }

  /** Starts a router on a network that is in memory. */
  public static RouterBuilder builder(NetworkData network) {
    return new RouterBuilder(network);
  }

  /** Finds the best way from one place to another that stops at a store. */
  public Route route(String from, String to) {
    return route(from, to, Request.of());
  }

  /** Like {@link #route(String, String)}, between points. */
  public Route route(Point from, Point to) {
    return route(from, to, Request.of());
  }

  /**
   * Finds the best stops of a trip, and the way past the first.
   *
   * @param top the most stops to list, at least 1
   * @param maxDetour the most that a stop may add to the direct way; may be positive infinity
   * @throws IllegalArgumentException if either is out of range
   */
  public Route route(String from, String to, int top, double maxDetour) {
    return route(from, to, Request.of().withTop(top).withMaxDetour(maxDetour));
  }

  /** Like {@link #route(String, String, int, double)}, between points. */
  public Route route(Point from, Point to, int top, double maxDetour) {
    return route(from, to, Request.of().withTop(top).withMaxDetour(maxDetour));
  }

  /**
   * Finds the best way from one place to another that does an errand. Its visits choose among the
   * stores of their categories that any filter of {@link #select} lets through. Nothing is built.
   *
   * @throws IllegalArgumentException if a category or store is unknown, the filter names categories
   *     as well as the visits, or there is a time of leaving and the weights are not seconds
   */
  public Route route(String from, String to, Errand errand) {
    return route(from, to, Request.of().withErrand(errand));
  }

  /** Like {@link #route(String, String, Errand)}, between points. */
  public Route route(Point from, Point to, Errand errand) {
    return route(from, to, Request.of().withErrand(errand));
  }

  /**
   * Like {@link #route(String, String, int, double)}, for an errand. Waiting counts as detour.
   *
   * @throws IllegalArgumentException also if {@code top} is above 1 and there are several visits
   */
  public Route route(String from, String to, Errand errand, int top, double maxDetour) {
    return route(from, to, Request.of().withErrand(errand).withTop(top).withMaxDetour(maxDetour));
  }

  /** Like {@link #route(String, String, Errand, int, double)}, between points. */
  public Route route(Point from, Point to, Errand errand, int top, double maxDetour) {
    return route(from, to, Request.of().withErrand(errand).withTop(top).withMaxDetour(maxDetour));
  }

  /**
   * Answers a request for the trip from one place to another. Every other {@code route} method is
   * short for this one.
   *
   * @throws IllegalArgumentException if it names an unknown category or store, has categories in
   *     both its filter and its visits, or has a time of leaving and the weights are not seconds
   * @throws CancellationException if its time limit passes
   */
  public Route route(String from, String to, Request request) {
    return route(end(from), end(to), request);
  }

  /** Like {@link #route(String, String, Request)}, between points. */
  public Route route(Point from, Point to, Request request) {
    return route(end(from), end(to), request);
  }

  private Route route(Route.End from, Route.End to, Request request) {
    long[] start = {from.place().code()};
    long[] end = {to.place().code()};
    return new Route(from, to, request, answer(start, end, request, row -> null));
  }

  /** The one road of every question: its stores are looked up, and the planner answers. */
  private Answers answer(
      long[] from, long[] to, Request request, IntFunction<@Nullable LocalDateTime> departures) {
    Runnable checkpoint = request.checkpoint();
    // A router that select() made for the request's own filter serves again.
    Router selected =
        request.filter == null || request.filter.equals(filter) ? this : select(request.filter);
    Plan plan =
        new Plans(indexed, selected.filter, selected.planner.stores())
            .of(request, departures, checkpoint);
    return selected.planner.trips(from, to, plan);
  }

  private Route.End end(String text) {
    return new Route.End(() -> text, indexed.places().find(text));
  }

  private Route.End end(Point point) {
    return new Route.End(() -> place(point), find(point));
  }

  private Place find(Point point) {
    return indexed.places().find(point.x(), point.y());
  }

  /** Returns the text that means a point on this network, with all of its digits. */
  public String place(Point point) {
    return indexed.places().text(point.x(), point.y());
  }

  /** Returns the weight of the best way past a store: infinity with none, or an unknown place. */
  public double beerDistance(String from, String to) {
    return planner.beerDistance(
        indexed.places().find(from).code(), indexed.places().find(to).code());
  }

  /** Like {@link #beerDistance(String, String)}, between points. */
  public double beerDistance(Point from, Point to) {
    return planner.beerDistance(find(from).code(), find(to).code());
  }

  /**
   * Answers the trip from {@code from[i]} to {@code to[i]}, for each i. Blocks of about a thousand
   * trips are the fastest way to ask.
   *
   * @throws IllegalArgumentException if the lists differ in length
   */
  public Trips trips(List<String> from, List<String> to) {
    return trips(from, to, Request.of());
  }

  /** Like {@link #trips(List, List)}, where each trip does an errand. */
  public Trips trips(List<String> from, List<String> to, Errand errand) {
    return trips(from, to, Request.of().withErrand(errand));
  }

  /**
   * Like {@link #trips(List, List, Errand)}, where each trip has its own time of leaving.
   *
   * @param departures null for a trip that leaves when the errand says
   */
  @SuppressWarnings("exports") // callers need not have JSpecify
  public Trips trips(
      List<String> from, List<String> to, Errand errand, List<@Nullable LocalDateTime> departures) {
    return trips(from, to, Request.of().withErrand(errand), departures);
  }

  /**
   * Like {@link #trips(List, List)}, with one request for every trip.
   *
   * @throws IllegalArgumentException as {@link #route(String, String, Request)} does
   * @throws CancellationException if its time limit, which is for all the trips together, passes
   */
  public Trips trips(List<String> from, List<String> to, Request request) {
    return trips(texts(from), texts(to), request, row -> null);
  }

  /**
   * Like {@link #trips(List, List, Request)}, where each trip has its own time of leaving.
   *
   * @param departures null for a trip that leaves when the request says
   */
  @SuppressWarnings("exports") // callers need not have JSpecify
  public Trips trips(
      List<String> from,
      List<String> to,
      Request request,
      List<@Nullable LocalDateTime> departures) {
    if (departures.size() != from.size()) {
      throw new IllegalArgumentException(
          from.size() + " starts, but " + departures.size() + " times of leaving");
    }
    // Opening hours belong to an errand, so a time of leaving makes a plain request into one.
    boolean timed = request.errand == null && departures.stream().anyMatch(time -> time != null);
    return trips(
        texts(from), texts(to), timed ? request.withErrand(Errand.of()) : request, departures::get);
  }

  /** Like {@link #trips(List, List)}, between points. */
  public Trips tripsBetween(List<Point> from, List<Point> to) {
    return trips(points(from), points(to), Request.of(), row -> null);
  }

  /** Like {@link #trips(List, List, Errand)}, between points. */
  public Trips tripsBetween(List<Point> from, List<Point> to, Errand errand) {
    return trips(points(from), points(to), Request.of().withErrand(errand), row -> null);
  }

  private PlaceColumn texts(List<String> places) {
    return PlaceColumn.ofTexts(indexed.places(), places);
  }

  private PlaceColumn points(List<Point> places) {
    return PlaceColumn.ofPoints(indexed.places(), places);
  }

  private Trips trips(
      PlaceColumn from,
      PlaceColumn to,
      Request request,
      IntFunction<@Nullable LocalDateTime> departures) {
    if (from.places().length != to.places().length) {
      throw new IllegalArgumentException(
          from.places().length + " starts, but " + to.places().length + " ends");
    }
    return new Trips(
        from.texts(), to.texts(), answer(from.places(), to.places(), request, departures));
  }

  /** Answers the trips from one place to every vertex, in the order of {@link #map}. */
  public Trips tree(String from) {
    return tree(end(from));
  }

  /** Like {@link #tree(String)}, from a point. */
  public Trips tree(Point from) {
    return tree(end(from));
  }

  private Trips tree(Route.End from) {
    Ids ids = indexed.network().ids();
    String start = from.text();
    return new Trips(row -> start, ids::get, planner.tree(from.place().code()));
  }

  /** Prepares the trips from every source to every target. */
  public Matrix matrix(List<String> sources, List<String> targets) {
    return new Matrix(planner, texts(sources), texts(targets));
  }

  /** Like {@link #matrix}, between points. */
  public Matrix matrixBetween(List<Point> sources, List<Point> targets) {
    return new Matrix(planner, points(sources), points(targets));
  }

  /** Returns points on up to so many roads, by distance. Asked for one, it is where trips snap. */
  public List<RoadPoint> nearest(Point point, int count) {
    return RoadPoint.near(indexed, point, count);
  }

  /** Says why a place is unknown and what may have been meant, or nothing if it is known. */
  public Optional<String> problemWith(String place) {
    return problemWith(end(place));
  }

  /** Says why a point is no place, or nothing if it is one. */
  public Optional<String> problemWith(Point place) {
    return problemWith(end(place));
  }

  private Optional<String> problemWith(Route.End given) {
    return given.place().isKnown()
        ? Optional.empty()
        : Optional.of(indexed.places().explain(given.text()));
  }

  /**
   * Returns a router for which other stores count, in place of any earlier filter. Nothing is
   * built, so this suits a single query. Unless the stores are a prepared category, a trip then
   * takes a search among those near it; see {@link #indexed}.
   *
   * @throws IllegalArgumentException if the filter names an unknown category or store
   */
  public Router select(StoreFilter filter) {
    return new Router(indexed, filter, map);
  }

  /**
   * Gives the stores that count an index of their own, if they have none, and returns this router.
   * It shares the order and the plain distances, and pays from some thousand trips on.
   */
  public Router indexed() {
    planner.engine();
    return this;
  }

  /**
   * Builds now what queries gain from: labels, prepared categories, the indexes of roads and names.
   */
  public Router warmUp() {
    indexed.warmUp();
    return this;
  }

  /**
   * Like {@link #warmUp}, on a thread of the library's own. Queries are exact meanwhile, and
   * slower.
   */
  public Router warmUpInBackground() {
    indexed.warmUpInBackground();
    return this;
  }

  /**
   * Returns whether plain trips have their full speed, which {@link #update} can take away for a
   * while.
   */
  public boolean labelsReady() {
    return indexed.hasLabels();
  }

  /**
   * Returns a router with other stores or weights, which answers as a fresh build would, while this
   * one keeps answering. No filter of {@link #select} carries over.
   *
   * <p>Closing or opening a known store, and a weight on a road network, cost only what they touch.
   * The new router may then lack labels, which it builds in the background once it has been asked
   * enough to repay them.
   *
   * @throws InputException if a file of changes is malformed or names an unknown store or edge
   * @throws IllegalArgumentException if any other change does, or the index outgrows its budget
   */
  public Router update(Changes changes) throws InputException {
    double maxSnap = indexed.settings().maxSnap();
    IndexedNetwork next =
        indexed.update(
            changes.applyTo(indexed.network(), indexed.snapper(), maxSnap, indexed.cuts().grid()));
    return new Router(next, StoreFilter.standard(), new NetworkMap(next.network(), map));
  }

  /**
   * Saves all that {@link #open} needs, without any filter of {@link #select}. An older {@code
   * .beer} file is replaced at one stroke, and stays whole if saving fails.
   *
   * @throws InputException if the file cannot be written, or exists and is of another kind
   */
  public void save(Path file) throws InputException {
    BeerFile.write(indexed, file);
  }

  /** Describes the network and its index. The first call takes time linear in the network. */
  public Info info() {
    return info.get();
  }

  private Info describe() {
    return new Info(indexed, map.shape(), planner.stores().members().cardinality(), allStores());
  }

  /** Returns what it takes to draw the network. */
  public NetworkMap map() {
    return map;
  }

  /** Returns the towns, streets and stores by name, whichever stores count. */
  public Gazetteer gazetteer() {
    return new Gazetteer(indexed);
  }

  /** Returns the stores that count: open, on the network, and let through by any filter. */
  public List<Store> stores() {
    return storesOf(planner.stores().members().stream());
  }

  /** Returns every store that was read, whether it counts or not. */
  public List<Store> allStores() {
    return storesOf(IntStream.range(0, indexed.network().stores().size()));
  }

  private List<Store> storesOf(IntStream numbers) {
    return numbers.mapToObj(number -> new Store(indexed, number)).toList();
  }

  /** Returns each category with the number of its stores, whether they count or not. */
  public SortedMap<String, Integer> categories() {
    SortedMap<String, Integer> sizes = new TreeMap<>();
    for (Map.Entry<String, BitSet> category : indexed.network().stores().categories().entrySet()) {
      sizes.put(category.getKey(), category.getValue().cardinality());
    }
    return Collections.unmodifiableSortedMap(sizes);
  }

  /** Returns the engine that answers. */
  public Engine engine() {
    return Engine.valueOf(indexed.index().kind().name());
  }

  /** Says, for people, why that engine answers. */
  public String engineReason() {
    return indexed.index().reason();
  }

  /** Returns what the weights measure. */
  public Unit unit() {
    return indexed.network().remarks().unit();
  }

  /** Returns the kind of coordinates that the network has. */
  public Coordinates coordinates() {
    return indexed.network().geometry().kind();
  }

  /** Returns the warnings that came up when the network was read, each a sentence for people. */
  public List<String> notes() {
    return indexed.network().notes();
  }
}
