package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.beerpath.BeerIndex;
import org.beerpath.BeerStop;
import org.beerpath.Engine;
import org.beerpath.io.internal.model.Lazy;
import org.beerpath.io.internal.query.PlaceLinks.Link;
import org.beerpath.io.internal.query.PlaceLinks.Side;

/**
 * Answers every kind of trip between places, for one selection of stores. Places are the codes of
 * {@link Place}; one that is unknown has no trips. Safe for any number of threads.
 *
 * <p>A trip is the best over the links of its two places. Each sum is rounded to its step, which
 * makes it exact, and ties go to the lowest vertex as in the core. So all methods name one store.
 */
public final class Planner {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A single-source run costs about as much as one trip for each so many vertices. */
  private static final int VERTICES_PER_TRIP = 4;

  /** Lets through a stop whose detour is at the bound but for rounding. */
  private static final double SLACK = 1e-9;

  /** The links by which a leg leaves one place and reaches the next, and its weight. */
  private record Crossing(Link departure, Link arrival, double weight) {}

  /** A way by a vertex of stores: the weight of its first leg, and of both. */
  private record Passing(int vertex, double leg, double travel) {}

  private final IndexedNetwork indexed;
  private final CutGraph cuts;
  private final PlaceLinks links;
  private final Selection selection;
  private final boolean wantsIndex;
  private final Lazy<BeerIndex> own;

  /** Unless it wants an index, or is asked for one, each trip tries every store that counts. */
  Planner(IndexedNetwork indexed, Selection selection, boolean wantsIndex) {
    this.indexed = indexed;
    this.selection = selection;
    this.wantsIndex = wantsIndex;
    cuts = indexed.cuts();
    links = indexed.links();
    own = new Lazy<>(() -> selection.indexFrom(indexed.index()));
  }

  public IndexedNetwork indexed() {
    return indexed;
  }

  /** The stores that count. Callers leave the set as it is. */
  public BitSet stores() {
    return selection.members();
  }

  Selection selection() {
    return selection;
  }

  /** The index whose stores are those that count; it is built on the first call. */
  public BeerIndex index() {
    return own.get();
  }

  private boolean isIndexed() {
    return wantsIndex || own.isComputed();
  }

  /** The beer distance alone. */
  public double beerDistance(long from, long to) {
    boolean vertices =
        !cuts.hasBays() && Place.position(from) == 0 && Place.position(to) == 0 && isIndexed();
    return vertices
        ? index().beerDistance(Place.junction(from), Place.junction(to))
        : trips(new long[] {from}, new long[] {to}).beerDistance(0);
  }

  /** The trip from each place to its fellow, by one query of the core for each. */
  public Answers trips(long[] from, long[] to) {
    Answers answers = new Answers(this, row -> from[row], to, null);
    boolean fast = isIndexed();
    (fast ? index() : indexed.index())
        .trips(
            links.ofAll(from, Side.LEAVING),
            links.ofAll(to, Side.ARRIVING),
            answers.distance,
            answers.beer,
            answers.stop);
    for (int row = 0; !fast && row < to.length; row++) {
      List<PlannedTrip> best = bestStops(from[row], to[row], 1, NONE);
      answers.beer[row] = best.isEmpty() ? NONE : best.get(0).beerDistance();
      answers.stop[row] =
          best.isEmpty() ? BeerIndex.NO_STORE : cuts.storeVertex(best.get(0).first().store());
    }
    return finish(answers);
  }

  /** The trips from one place to many, one by one or by a single-source run, as is faster. */
  public Answers tripsFrom(long from, long[] to) {
    boolean searches = indexed.index().engine() == Engine.SEARCH;
    int few = searches ? VERTICES_PER_TRIP : cuts.network().vertexCount() / VERTICES_PER_TRIP;
    if (to.length > few) {
      return sweep(from, to);
    }
    long[] repeated = new long[to.length];
    Arrays.fill(repeated, from);
    return trips(repeated, to);
  }

  /** The trips from one place to every junction. */
  public Answers tree(long from) {
    return sweep(from, LongStream.range(0, cuts.network().junctionCount()).toArray());
  }

  private Answers sweep(long from, long[] to) {
    Sweep sweep = new Sweep(indexed, index(), from);
    Answers answers = new Answers(this, row -> from, to, sweep);
    for (int row = 0; row < to.length; row++) {
      sweep.answer(answers, row);
    }
    return finish(answers);
  }

  /** Adds the ways within one edge, which the core cannot see, and names the stores. */
  private Answers finish(Answers answers) {
    for (int row = 0; row < answers.size(); row++) {
      EdgeSegment within = links.withinEdge(answers.from(row), answers.to(row));
      if (within != null) {
        answers.distance[row] = Math.min(answers.distance[row], links.weight(within));
      }
      answers.beer[row] = noShorterThan(answers.distance[row], answers.beer[row]);
      answers.stop[row] = selection.storeAt(answers.stop[row]);
    }
    return answers;
  }

  /** Only a bay opens a shorter way. Elsewhere one that seems to is the rounding of doubles. */
  private double noShorterThan(double distance, double beer) {
    return beer < distance && !cuts.hasBays() ? distance : beer;
  }

  /** The beer distances alone, a row for each source. A cell is NaN if a place is unknown. */
  public double[][] beerDistances(long[] sources, long[] targets) {
    Ends from = new Ends(sources, Side.LEAVING);
    Ends to = new Ends(targets, Side.ARRIVING);
    double[][] between = new double[from.vertex.length][to.vertex.length];
    index().beerDistanceMatrix(from.vertex, to.vertex, between);
    if (from.plain && to.plain) {
      return between;
    }
    double[][] cells = new double[sources.length][targets.length];
    for (int i = 0; i < sources.length; i++) {
      for (int j = 0; j < targets.length; j++) {
        double least = NONE;
        for (int a = from.first[i]; a < from.first[i + 1]; a++) {
          for (int b = to.first[j]; b < to.first[j + 1]; b++) {
            least = Math.min(least, from.weight[a] + to.weight[b] + between[a][b]);
          }
        }
        boolean known = sources[i] != Place.UNKNOWN && targets[j] != Place.UNKNOWN;
        cells[i][j] = known ? cuts.sums().round(least) : Double.NaN;
      }
    }
    return cells;
  }

  /** The links of many places in a row; those of place i are {@code first[i]..first[i+1]-1}. */
  private final class Ends {
    final int[] first;
    final int[] vertex;
    final double[] weight;

    /** Whether each place is one vertex. */
    boolean plain = true;

    Ends(long[] places, Side side) {
      List<Link> all = new ArrayList<>();
      first = new int[places.length + 1];
      for (int i = 0; i < places.length; i++) {
        all.addAll(links.of(places[i], side));
        first[i + 1] = all.size();
        plain &= all.size() == i + 1 && all.get(i).weight() == 0;
      }
      vertex = all.stream().mapToInt(Link::vertex).toArray();
      weight = all.stream().mapToDouble(Link::weight).toArray();
    }
  }

  /** The k best stores whose detour from a trip's distance is within a bound, the best first. */
  public List<PlannedTrip> ranked(long from, long to, double distance, int k, double maxDetour) {
    double bound = maxDetour + (distance < NONE ? SLACK * (maxDetour + distance) : 0);
    return within(bestStops(from, to, k, bound), distance, maxDetour);
  }

  /** Those of some trips whose detour from the distance is within a bound. */
  public List<PlannedTrip> within(List<PlannedTrip> trips, double distance, double maxDetour) {
    List<PlannedTrip> within = new ArrayList<>();
    for (PlannedTrip trip : trips) {
      double beer = noShorterThan(distance, trip.beerDistance());
      if (cuts.sums().difference(beer, distance) <= maxDetour) {
        within.add(new PlannedTrip(beer, trip.stops()));
      }
    }
    return within;
  }

  /**
   * A store among the k best is among the k best of its own pair of links, and its detour there is
   * no greater. So the lists of all those pairs are merged; a few may pass {@code maxDetour}.
   */
  private List<PlannedTrip> bestStops(long from, long to, int k, double maxDetour) {
    Map<Integer, Passing> byVertex = new HashMap<>();
    List<Link> arrivals = links.of(to, Side.ARRIVING);
    for (Link departure : links.of(from, Side.LEAVING)) {
      for (Link arrival : arrivals) {
        int s = departure.vertex();
        int t = arrival.vertex();
        List<BeerStop> stops =
            isIndexed()
                ? index().bestStops(s, t, k, maxDetour)
                : selection.bestStops(indexed.index(), s, t, k, maxDetour);
        for (BeerStop stop : stops) {
          double there = departure.weight() + stop.distanceTo();
          double travel = cuts.step().round(there + stop.distanceFrom() + arrival.weight());
          Passing known = byVertex.get(stop.store());
          if (known == null || travel < known.travel()) {
            byVertex.put(stop.store(), new Passing(stop.store(), cuts.step().round(there), travel));
          }
        }
      }
    }
    List<PlannedTrip> trips = new ArrayList<>();
    for (Passing passing : byVertex.values()) {
      for (int store : selection.storesAt(passing.vertex(), k)) {
        double beer = cuts.sums().round(passing.travel() + cuts.stopCost(store));
        trips.add(PlannedTrip.by(store, passing.leg(), beer));
      }
    }
    trips.sort( // stable, so the stores of one vertex stay in their order
        Comparator.comparingDouble(PlannedTrip::beerDistance)
            .thenComparingInt(trip -> cuts.storeVertex(trip.first().store())));
    return trips.subList(0, Math.min(k, trips.size()));
  }

  /** The weight of the leg from a place to a store that it reaches. */
  public double distanceTo(long from, int store) {
    return crossing(links.of(from, Side.LEAVING), links.ofStore(store)).orElseThrow().weight();
  }

  /** The best way between two places that stops at these stores in turn. There must be one. */
  public Itinerary itinerary(long from, int[] stores, long to) {
    List<Itinerary.Leg> legs = new ArrayList<>();
    List<Link> here = links.of(from, Side.LEAVING);
    for (int store : stores) {
      List<Link> next = links.ofStore(store);
      legs.add(leg(here, next));
      here = next;
    }
    legs.add(leg(here, links.of(to, Side.ARRIVING)));
    return new Itinerary(indexed, legs, stores);
  }

  /** The best way that does not stop, between places that are a finite distance apart. */
  public Itinerary direct(long from, long to, double distance) {
    EdgeSegment within = links.withinEdge(from, to);
    Itinerary.Leg leg =
        links.weight(within) <= distance
            ? new Itinerary.Leg(within, new int[0], null)
            : leg(links.of(from, Side.LEAVING), links.of(to, Side.ARRIVING));
    return new Itinerary(indexed, List.of(leg));
  }

  private Itinerary.Leg leg(List<Link> departures, List<Link> arrivals) {
    Link departure = departures.get(0);
    Link arrival = arrivals.get(0);
    if (departures.size() > 1 || arrivals.size() > 1) {
      Crossing best = crossing(departures, arrivals).orElseThrow();
      departure = best.departure();
      arrival = best.arrival();
    }
    int[] path = indexed.index().path(departure.vertex(), arrival.vertex()).orElseThrow();
    return new Itinerary.Leg(departure.segment(), path, arrival.segment());
  }

  private Optional<Crossing> crossing(List<Link> departures, List<Link> arrivals) {
    Crossing best = null;
    for (Link departure : departures) {
      for (Link arrival : arrivals) {
        double between = indexed.index().distance(departure.vertex(), arrival.vertex());
        double weight = cuts.step().round(departure.weight() + between + arrival.weight());
        if (weight < (best == null ? NONE : best.weight())) {
          best = new Crossing(departure, arrival, weight);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
