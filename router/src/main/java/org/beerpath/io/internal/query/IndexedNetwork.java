package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.detour.Candidates;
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

  /**
   * It is replaced, by one that gives the same answers, when labels for the standard stores are
   * built.
   */
  private volatile Known known;

  private final PlaceFinder places;
  private final PlaceLinks links;
  private final StoreHours hours;
  private final Lengths lengths;
  private final ChargerCache chargers;
  private final StoreLabels storeLabels;

  /** Those with an index each: of the stores that count by default, and of prepared categories. */
  private final List<Planner> planners = new ArrayList<>();

  private final Lazy<Candidates> candidates;

  /** The stores of criteria that were asked for, so that a search finds them picked out already. */
  private final Map<Criteria, Selection> byCriteria = new ConcurrentHashMap<>();

  /** Measured once, so that a short trip along one does not pay for all of it each time. */
  private final Map<Integer, MeasuredLine> longRoads = new ConcurrentHashMap<>();

  /**
   * An index with the present weights, and the stores that it was built for. Some of those may have
   * closed since, and others opened.
   */
  record Known(Index index, Selection stores) {}

  /** Makes an index for the stores that count by default. It is one of so many. */
  private interface Indexer {
    Index index(BitSet standard, int indexes);
  }

  private IndexedNetwork(
      CutGraph cuts,
      Lazy<Snapper> snapper,
      Settings settings,
      @Nullable IndexedNetwork earlier,
      Indexer indexer) {
    this.cuts = cuts;
    this.snapper = snapper;
    this.settings = settings;
    StoreTable stores = cuts.network().stores();
    Set<BitSet> counted =
        new LinkedHashSet<>(List.of(settings.storesOf(stores, settings.categories())));
    settings
        .prepared()
        .forEach(category -> counted.add(settings.storesOf(stores, List.of(category))));

    places =
        new PlaceFinder(
            cuts.network(), snapper, settings.maxSnap(), earlier == null ? null : earlier.places);
    IndexedNetwork same = earlier != null && cuts.hasWeightsOf(earlier.cuts) ? earlier : null;
    lengths = new Lengths(this, cuts, same == null ? null : same.lengths);
    chargers = new ChargerCache(this, cuts.network(), same == null ? null : same.chargers);
    links = new PlaceLinks(cuts, () -> index().graph(), () -> snapper.get().roads());
    hours = new StoreHours(stores, earlier == null ? null : earlier.hours);
    storeLabels = new StoreLabels(cuts.network(), places.named());
    candidates = new Lazy<>(() -> cuts.order().sortedFor(index().engine()));
    counted.forEach(members -> planners.add(new Planner(this, selectionOf(members), true)));
    Selection standard = standard().stores();
    known = new Known(refusing(() -> indexer.index(standard.members(), counted.size())), standard);
  }

  private Index refusing(Supplier<Index> building) {
    try {
      return building.get();
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.describe(cuts::describe), refusal);
    }
  }

  /** The snapper of a network's roads, which serves whatever their weights and stores become. */
  public static Lazy<Snapper> snapperOf(Network network) {
    return new Lazy<>(() -> new Snapper(network));
  }

  /**
   * Indexes a network with no labels yet, from scratch or from what was saved of the same roads.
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
        (stores, indexes) ->
            saved == null
                ? Index.build(
                    cuts.graph(stores),
                    settings.kind(),
                    settings.budget(Budget.COMFORTABLE, indexes))
                : saved.restore(
                    cuts.graph(stores), settings.kind(), settings.budget(saved.budget(), indexes)));
  }

  /**
   * Indexes the same roads with other weights or stores. Where the cuts stay the same, a store that
   * opens or closes changes no index, and a weight is patched. Otherwise the order alone is kept.
   */
  public IndexedNetwork update(Network changed) {
    Known old = known;
    CutGraph same = cuts.sameFor(changed).orElse(null);
    if (same == null) {
      CutGraph fresh = new CutGraph(changed);
      return new IndexedNetwork(
          fresh,
          snapper,
          settings,
          this,
          (stores, indexes) -> old.index.update(fresh.graph(stores)));
    }
    IndexedNetwork next =
        new IndexedNetwork(
            same, snapper, settings, this, (stores, indexes) -> same.patch(old.index, cuts));
    if (!next.known.stores.members().equals(old.stores.members())) {
      next.known = new Known(next.index(), next.selectionOf(old.stores.members()));
    }
    return next;
  }

  /** An index whose own stores are these. It shares the order and the plain distances. */
  public Index indexFor(Selection stores) {
    Known best = known;
    return best.stores.members().equals(stores.members())
        ? best.index
        : refusing(
            () ->
                best.index.update(
                    best.index
                        .graph()
                        .withStoresInSameStep(cuts.order().storeSet(stores.members()))));
  }

  /**
   * Builds the fastest engine for some stores. That of the standard ones serves all plain ways from
   * then on.
   */
  QueryEngine label(Selection stores) {
    Index labelled = refusing(() -> indexFor(stores).labelled());
    if (stores == standard().stores()) {
      known = new Known(labelled, stores);
    }
    return labelled.engine();
  }

  Known known() {
    return known;
  }

  /** Whether the labels are there, and know every store that counts by default. */
  public boolean hasLabels() {
    Known best = known;
    return best.index.isLabelled() && standard().stores().isWithin(best.stores);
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

  /** The fastest index so far. Its own stores may be out of date. */
  public Index index() {
    return known.index;
  }

  public PlaceFinder places() {
    return places;
  }

  public StoreLabels storeLabels() {
    return storeLabels;
  }

  public Lengths lengths() {
    return lengths;
  }

  public ChargerCache chargers() {
    return chargers;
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
   * The open stores that meet the criteria and are among those named, less those excluded.
   *
   * @param criteria with no categories for the standard ones, or for any if stores are named
   * @param only null to name none
   * @throws IllegalArgumentException for an unknown category, attribute or store
   */
  public Selection select(
      Criteria criteria, @Nullable Collection<String> only, Collection<String> except) {
    StoreTable table = network().stores();
    boolean standard = criteria.categories().isEmpty() && only == null;
    if (byCriteria.size() >= MAX_REMEMBERED) {
      byCriteria.clear();
    }
    Selection whole =
        byCriteria.computeIfAbsent(
            standard ? criteria.withCategories(settings.categories()) : criteria,
            key -> selectionOf(key.storesOf(table, settings, hours)));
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

  /** Takes usable stores, by number. */
  public Selection selectionOf(BitSet members) {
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
    MeasuredLine road = part.share() == 1 ? null : longRoads.get(part.edge());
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

  /** Does now what the first queries and the first change would otherwise wait for. */
  public void warmUp() {
    if (network().geometry().kind() != Coordinates.NONE) {
      snapper.get().prepare();
    }
    // Changes come before labels, which take long and without which all still works.
    cuts.prepareForChanges();
    index().hierarchy().ifPresent(HierarchyEngine::prepareForPatches);
    network().edges().ofWay(0); // builds the lookup
    candidates.get();
    places.named().names().prepare();
    planners.forEach(Planner::engine);
  }

  public void warmUpInBackground() {
    OwnIndex.inBackground(this, IndexedNetwork::warmUp);
  }
}
