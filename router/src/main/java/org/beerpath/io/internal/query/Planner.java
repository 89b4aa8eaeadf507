package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.detour.Question;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.PlaceTree;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.internal.index.Kind;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.jspecify.annotations.Nullable;

/**
 * Answers every kind of trip between places, which are the codes of {@link Place}. One that is
 * unknown has no trips. Safe for any number of threads.
 *
 * <p>The index is asked first, for the distance and the best of its own stores. If that store meets
 * the plan, it is the answer. Any other trip goes to {@link DetourSearch}.
 */
public final class Planner {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A single-source run costs about as much as one trip for each so many vertices. */
  private static final int VERTICES_PER_TRIP = 4;

  /** The index answers so many trips between two looks at the time limit. */
  private static final int BLOCK = 1024;

  private final IndexedNetwork indexed;
  private final CutGraph cuts;
  private final WeightStep step;
  private final PlaceLinks links;
  private final Selection stores;
  private final boolean wantsIndex;
  private final OwnIndex own;

  /**
   * It uses the network's index until it has its own, which it builds if it is asked or wants one.
   */
  Planner(IndexedNetwork indexed, Selection stores, boolean wantsIndex) {
    this.indexed = indexed;
    this.stores = stores;
    this.wantsIndex = wantsIndex;
    cuts = indexed.cuts();
    step = cuts.step();
    links = indexed.links();
    own = new OwnIndex(cuts.network().vertexCount(), () -> indexed.label(stores));
  }

  public Lengths lengths() {
    return indexed.lengths();
  }

  /** The stores that count unless a visit names its own. */
  public Selection stores() {
    return stores;
  }

  /** The engine whose stores are those that count; it is built on the first call. */
  public QueryEngine engine() {
    return own.get();
  }

  /** The engine that names exactly the stores that count, if there is one without building. */
  private @Nullable QueryEngine exactEngine() {
    if (own.isReady()) {
      return own.get();
    }
    IndexedNetwork.Known known = indexed.known();
    return known.stores() == stores && known.index().isLabelled() ? known.index().engine() : null;
  }

  /** The plan of one stop, at any store that counts. */
  public Plan plain() {
    return new Plan(List.of(stores), List.of(), null, false, NONE, 1, NONE, row -> null, () -> {});
  }

  /** The beer distance alone, in the user's unit. */
  public double beerDistance(long from, long to) {
    QueryEngine engine = exactEngine();
    return engine != null && !cuts.hasBays() && Place.position(from) == 0 && Place.position(to) == 0
        ? step.toUnits(engine.beerDistance(Place.junction(from), Place.junction(to)))
        : trips(new long[] {from}, new long[] {to}, plain()).beerDistance(0);
  }

  /** The trip from {@code from[i]} to {@code to[i]}, for each i. */
  public Answers trips(long[] from, long[] to, Plan plan) {
    if (plan.range() != null) {
      return byRange(from, to, plan, new RangePlanner(indexed, plan, plan.range()));
    }
    if (plan.visits().isEmpty() || !plan.waypoints().isEmpty()) {
      return byWaypoints(from, to, plan);
    }
    Selection wanted = plan.visits().get(0);
    IndexedNetwork.Known shared = indexed.known();
    boolean byOwn = plan.isOneStop() && wanted == stores && own.isReady();
    Selection known = byOwn ? stores : shared.stores();
    QueryEngine engine = byOwn ? own.get() : shared.index().engine();
    int searches = 0;
    boolean mayName = plan.isOneStop() && wanted.isWithin(known);
    Answers answers = new Answers(indexed, row -> from[row], plan, to, null);
    int block = indexed.index().kind() == Kind.SEARCH ? 1 : BLOCK;
    for (int first = 0; first < to.length; first += block) {
      plan.checkpoint().run();
      int end = Math.min(to.length, first + block);
      engine.trips(
          links.of(from, first, end, Side.LEAVING),
          links.of(to, first, end, Side.ARRIVING),
          answers.rowsFrom(first));
    }
    for (int row = 0; row < to.length; row++) {
      answers.addWayWithinEdge(row);
      Departure clock = plan.clocks().apply(row);
      double limit =
          DetourSearch.limit(engine.graph(), answers.steps(row), step.toSteps(plan.maxDetour()));
      if (!(mayName && clock == null && answers.name(row, wanted, known, limit))) {
        answers.replace(row, search(from[row], to[row], plan, clock, 0, limit));
        searches += plan.isOneStop() && wanted == stores && clock == null ? 1 : 0;
      }
    }
    indexed.standard().own.charge(byOwn || shared.index().isLabelled() ? 0 : to.length);
    own.charge(wantsIndex ? searches : 0);
    return answers;
  }

  /** To explain an impossible trip takes long, so only a single trip is explained. */
  private Answers byRange(long[] from, long[] to, Plan plan, RangePlanner range) {
    Answers answers = new Answers(indexed, row -> from[row], plan, to, null);
    for (int row = 0; row < to.length; row++) {
      Question.Opening opening = opening(plan.clocks().apply(row), 0);
      range.answer(answers, row, plan.places(from[row], to[row]), opening, to.length == 1);
    }
    return answers;
  }

  private Answers byWaypoints(long[] from, long[] to, Plan plan) {
    Answers answers = new Answers(indexed, row -> from[row], plan, to, null);
    for (int row = 0; row < to.length; row++) {
      WaypointSearch search =
          new WaypointSearch(this, from[row], to[row], plan, plan.clocks().apply(row));
      double distance = search.distance();
      double limit =
          DetourSearch.limit(indexed.index().graph(), distance, step.toSteps(plan.maxDetour()));
      answers.set(row, distance, search.tours(limit), search.journey());
    }
    indexed.standard().own.charge(indexed.index().isLabelled() ? 0 : to.length);
    return answers;
  }

  /** The steps of the best way that does not stop. */
  double distance(long from, long to) {
    EdgePart within = links.withinEdge(from, to);
    double around =
        indexed
            .index()
            .engine()
            .distance(links.of(from, Side.LEAVING), links.of(to, Side.ARRIVING));
    return within == null ? around : Math.min(around, cuts.weight(within));
  }

  /**
   * The best tours that make the visits of a plan, for a trip that has already spent some steps.
   * The tours count from there. The clock, the reach and the limit count from the trip's start.
   */
  List<Tour> search(
      long from, long to, Plan plan, @Nullable Departure clock, double spent, double limit) {
    List<Question.Visit> visits = new ArrayList<>();
    for (Selection visit : plan.visits()) {
      visits.add(new Question.Visit(visit.candidates(), opening(clock, spent)));
    }
    double reach = step.toSteps(plan.reach()) - spent;
    return DetourSearch.best(
        indexed.index().engine(),
        links.of(from, Side.LEAVING),
        links.of(to, Side.ARRIVING),
        new Question(
            visits, !plan.anyOrder(), reach, plan.top(), limit - spent, plan.checkpoint()));
  }

  private Question.Opening opening(@Nullable Departure clock, double spent) {
    if (clock == null) {
      return Question.Opening.ALWAYS;
    }
    return (store, at) -> {
      double start = start(store, spent + at, clock);
      return start == spent + at ? at : start - spent;
    };
  }

  /** When a stop can begin at the road: the store must be open once one has walked to its door. */
  private double start(int candidate, double arrival, Departure clock) {
    int store = cuts.order().store(candidate);
    double atDoor = step.toUnits(arrival + cuts.walk(store));
    double opening = clock.start(indexed.hours().of(store), atDoor);
    return opening == atDoor
        ? arrival
        : Math.max(arrival, step.toSteps(opening) - cuts.walk(store));
  }

  /** The trips from one place to many, one by one or by a single-source run, as is faster. */
  public Answers tripsFrom(long from, long[] to) {
    boolean searches = indexed.index().kind() == Kind.SEARCH;
    int few = searches ? VERTICES_PER_TRIP : cuts.network().vertexCount() / VERTICES_PER_TRIP;
    if (to.length > few) {
      return tree(from, to);
    }
    long[] repeated = new long[to.length];
    Arrays.fill(repeated, from);
    return trips(repeated, to, plain());
  }

  /** The trips from one place to every junction. */
  public Answers tree(long from) {
    return tree(from, LongStream.range(0, cuts.network().junctionCount()).toArray());
  }

  private Answers tree(long from, long[] to) {
    PlaceTree tree = new PlaceTree(engine(), links.of(from, Side.LEAVING));
    Answers answers = new Answers(indexed, row -> from, plain(), to, tree);
    AccessLists ends = links.of(to, 0, to.length, Side.ARRIVING);
    Trip.Rows rows = answers.rowsFrom(0);
    for (int row = 0; row < to.length; row++) {
      rows.set(row, tree.to(ends, row).trip());
      answers.addWayWithinEdge(row);
      answers.name(row, stores, stores, NONE);
    }
    return answers;
  }

  /** The beer distances alone, a row for each source. A cell is NaN if a place is unknown. */
  public double[][] beerDistances(long[] sources, long[] targets) {
    double[][] cells =
        engine()
            .matrix(
                links.of(sources, 0, sources.length, Side.LEAVING),
                links.of(targets, 0, targets.length, Side.ARRIVING));
    int[] unknown =
        IntStream.range(0, targets.length).filter(j -> targets[j] == Place.UNKNOWN).toArray();
    for (int i = 0; i < sources.length; i++) {
      step.toUnits(cells[i]);
      if (sources[i] == Place.UNKNOWN) {
        Arrays.fill(cells[i], Double.NaN);
      }
      for (int j : unknown) {
        cells[i][j] = Double.NaN;
      }
    }
    return cells;
  }
}
