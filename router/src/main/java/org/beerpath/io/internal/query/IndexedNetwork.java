package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.beerpath.internal.detour.Candidates;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.index.Budget;
import org.beerpath.internal.index.Index;
import org.beerpath.internal.index.SavedIndex;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.snap.MeasuredLine;
import org.beerpath.io.internal.snap.Ruler;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/** A network with its index: all that a saved file holds. Safe for any number of threads. */
public final class IndexedNetwork {
  private static final int LONG_ROAD_POINTS = 256;
  private static final int MAX_REMEMBERED = 256;

  private final CutGraph cuts;
  private final Lazy<Snapper> snapper;
  private final Settings settings;
  private final Index index;
  private final PlaceFinder places;
  private final PlaceLinks links;
  private final StoreHours hours;

  /** Those with an index each: of the stores that count by default, and of prepared categories. */
  private final List<Planner> planners = new ArrayList<>();

  private final Lazy<Candidates> candidates;

  /**
   * The stores of categories that were asked for, so that a search finds them picked out already.
   */
  private final Map<List<String>, Selection> byCategories = new ConcurrentHashMap<>();

  /** Measured once, so that a short trip along one does not pay for all of it each time. */
  private final Map<Integer, MeasuredLine> longRoads = new ConcurrentHashMap<>();

  /** Makes the index of the stores that count by default, which is one of so many. */
  private interface Indexer {
    Index index(Graph standard, int indexes);
  }

  private IndexedNetwork(
      CutGraph cuts,
      Lazy<Snapper> snapper,
      Settings settings,
      @Nullable PlaceFinder older,
      Indexer indexer) {
    this.cuts = cuts;
    this.snapper = snapper;
    this.settings = settings;
    StoreTable stores = cuts.network().stores();
    Set<BitSet> counted = new LinkedHashSet<>(List.of(stores.usableOf(settings.categories())));
    settings.prepared().forEach(category -> counted.add(stores.usableOf(List.of(category))));

    try {
      index = indexer.index(cuts.graph(counted.iterator().next()), counted.size());
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.describe(cuts::describe), refusal);
    }
    places = new PlaceFinder(cuts.network(), snapper, settings.maxSnap(), older);
    links = new PlaceLinks(cuts, () -> snapper.get().roads());
    hours = new StoreHours(stores);
    candidates = new Lazy<>(() -> cuts.order().sortedFor(index.engine()));
    counted.forEach(members -> planners.add(new Planner(this, selectionOf(members), true)));
  }

  /** The snapper of a network's roads, which serves whatever their weights and stores become. */
  public static Lazy<Snapper> snapperOf(Network network) {
    return new Lazy<>(() -> new Snapper(network));
  }

  /**
   * Indexes a network, from scratch or from what was saved of the same roads.
   *
   * @throws IllegalArgumentException if a category is unknown, or the index is refused
   */
  public static IndexedNetwork build(
      CutGraph cuts, Lazy<Snapper> snapper, Settings settings, @Nullable SavedIndex saved) {
    return new IndexedNetwork(
        cuts,
        snapper,
        settings,
        null,
        (graph, indexes) ->
            saved == null
                ? Index.build(graph, settings.kind(), settings.budget(Budget.COMFORTABLE, indexes))
                : saved.restore(graph, settings.kind(), settings.budget(saved.budget(), indexes)));
  }

  /** Indexes the same roads with other weights or stores, in the same order if that stays good. */
  public IndexedNetwork update(Network changed) {
    return new IndexedNetwork(
        new CutGraph(changed), snapper, settings, places, (graph, indexes) -> index.update(graph));
  }

  /** An engine whose own stores are these. It shares the order and the plain distances. */
  QueryEngine engineFor(Selection stores) {
    Graph graph = cuts.graph(stores.members());
    return graph.isSameAs(index.graph()) ? index.engine() : index.update(graph).engine();
  }

  public Network network() {
    return cuts.network();
  }

  public CutGraph cuts() {
    return cuts;
  }

  public Lazy<Snapper> snapper() {
    return snapper;
  }

  public Settings settings() {
    return settings;
  }

  public Index index() {
    return index;
  }

  public PlaceFinder places() {
    return places;
  }

  public StoreHours hours() {
    return hours;
  }

  PlaceLinks links() {
    return links;
  }

  /** The planner of the stores that count unless a query says otherwise. */
  public Planner standard() {
    return planners.get(0);
  }

  /**
   * The open stores that are in the categories and among those named, less those excluded.
   *
   * @param categories empty for the standard ones, or for any if stores are named
   * @param only null to name none
   * @throws IllegalArgumentException for an unknown category or store
   */
  public Selection select(
      Collection<String> categories, @Nullable Collection<String> only, Collection<String> except) {
    StoreTable table = network().stores();
    List<String> names =
        List.copyOf(categories.isEmpty() && only == null ? settings.categories() : categories);
    if (byCategories.size() >= MAX_REMEMBERED) {
      byCategories.clear();
    }
    Selection whole = byCategories.computeIfAbsent(names, key -> selectionOf(table.usableOf(key)));
    if (only == null && except.isEmpty()) {
      return whole;
    }
    BitSet stores = (BitSet) whole.members().clone();
    if (only != null) {
      BitSet named = new BitSet();
      only.forEach(id -> named.set(table.numberOf(id)));
      stores.and(named);
    }
    except.forEach(id -> stores.clear(table.numberOf(id)));
    return selectionOf(stores);
  }

  private Selection selectionOf(BitSet members) {
    return new Selection(members, cuts.order(), candidates);
  }

  /** The planner for which these stores count. It has an index if they are a prepared category. */
  public Planner plannerOf(Selection stores) {
    for (Planner planner : planners) {
      if (planner.stores().members().equals(stores.members())) {
        return planner;
      }
    }
    return new Planner(this, stores, false);
  }

  /** The x and y of each point of a part, in the order of travel. */
  public double[] slice(EdgePart part) {
    MeasuredLine road = longRoads.get(part.edge());
    if (road == null) {
      Ruler ruler = new Ruler(network().geometry().kind());
      double[] line = network().line(part.edge());
      if (part.share() == 1 || line.length < 2 * LONG_ROAD_POINTS) {
        return ruler.slice(line, part.from(), part.to());
      }
      road = longRoads.computeIfAbsent(part.edge(), edge -> ruler.along(line));
    }
    return road.slice(part.from(), part.to());
  }

  /** Does now what the first queries would otherwise wait for. */
  public void warmUp() {
    planners.forEach(Planner::engine);
    if (network().geometry().kind() != Coordinates.NONE) {
      snapper.get().prepare();
    }
    candidates.get();
    places.named().names().prepare();
  }
}
