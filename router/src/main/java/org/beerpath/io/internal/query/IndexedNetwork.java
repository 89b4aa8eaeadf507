package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.IndexRefusedException;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Groups;
import org.beerpath.io.internal.model.Lazy;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.snap.MeasuredLine;
import org.beerpath.io.internal.snap.Ruler;
import org.beerpath.io.internal.snap.Snapper;
import org.jspecify.annotations.Nullable;

/** A network with its index: all that a saved file holds. Safe for any number of threads. */
public final class IndexedNetwork {
  private static final int LONG_ROAD_POINTS = 256;

  private final CutGraph cuts;
  private final Lazy<Snapper> snapper;
  private final Settings settings;
  private final BeerIndex index;
  private final PlaceFinder places;
  private final PlaceLinks links;
  private final StoreHours hours;

  /** Those with an index each: of the stores that count by default, and of prepared categories. */
  private final List<Planner> planners = new ArrayList<>();

  private final Lazy<Groups> piecesFrom = new Lazy<>(this::groupPieces);

  /** Measured once, so that a short trip along one does not pay for all of it each time. */
  private final Map<Integer, MeasuredLine> longRoads = new ConcurrentHashMap<>();

  /** Makes the index of the stores that count by default, which is one of so many. */
  private interface Indexer {
    BeerIndex index(Selection standard, int indexes);
  }

  private IndexedNetwork(CutGraph cuts, Lazy<Snapper> snapper, Settings settings, Indexer indexer) {
    this.cuts = cuts;
    this.snapper = snapper;
    this.settings = settings;
    StoreTable stores = cuts.network().stores();
    Set<BitSet> counted = new LinkedHashSet<>(List.of(stores.usableOf(settings.categories())));
    settings.prepared().forEach(category -> counted.add(stores.usableOf(List.of(category))));
    List<Selection> selections = new ArrayList<>();
    counted.forEach(members -> selections.add(new Selection(cuts, members)));
    try {
      index = indexer.index(selections.get(0), selections.size());
    } catch (IndexRefusedException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(cuts::describe), refusal);
    }
    places = new PlaceFinder(cuts.network(), snapper, settings.maxSnap());
    links = new PlaceLinks(cuts, () -> snapper.get().roads());
    hours = new StoreHours(stores);
    selections.forEach(selection -> planners.add(new Planner(this, selection, true)));
  }

  /** The snapper of a network's roads, which serves whatever their weights and stores become. */
  public static Lazy<Snapper> snapperOf(Network network) {
    return new Lazy<>(() -> new Snapper(network));
  }

  /**
   * Indexes a network from scratch.
   *
   * @throws IllegalArgumentException if a category is unknown, or the index is refused
   */
  public static IndexedNetwork build(CutGraph cuts, Lazy<Snapper> snapper, Settings settings) {
    return new IndexedNetwork(
        cuts,
        snapper,
        settings,
        (standard, indexes) ->
            settings.build(BeerIndex.builder(standard.on(cuts.graph())), indexes));
  }

  /** Finishes a saved index, which is of these cuts, or else of the same roads with others. */
  public static IndexedNetwork finish(
      CutGraph cuts,
      Lazy<Snapper> snapper,
      Settings settings,
      BeerIndex.Builder saved,
      boolean fits) {
    return new IndexedNetwork(
        cuts,
        snapper,
        settings,
        (standard, indexes) -> {
          BeerIndex index = settings.build(saved, indexes);
          return fits ? standard.indexFrom(index) : update(index, cuts, standard);
        });
  }

  /** Indexes the same roads with other weights or stores, in the same order if that stays good. */
  public IndexedNetwork update(Network changed) {
    CutGraph newCuts = new CutGraph(changed);
    return new IndexedNetwork(
        newCuts, snapper, settings, (standard, indexes) -> update(index, newCuts, standard));
  }

  private static BeerIndex update(BeerIndex index, CutGraph cuts, Selection standard) {
    return index.update(standard.on(cuts.graph()));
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

  public BeerIndex index() {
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
   * The planner of the open stores that are in the categories and among those named, less those
   * excluded.
   *
   * @param categories empty for the standard ones, or for any if stores are named
   * @param only null to name none
   * @throws IllegalArgumentException for an unknown category or store
   */
  public Planner select(
      Collection<String> categories, @Nullable Collection<String> only, Collection<String> except) {
    StoreTable table = network().stores();
    BitSet stores =
        table.usableOf(categories.isEmpty() && only == null ? settings.categories() : categories);
    if (only != null) {
      BitSet named = new BitSet();
      only.forEach(id -> named.set(table.numberOf(id)));
      stores.and(named);
    }
    except.forEach(id -> stores.clear(table.numberOf(id)));
    for (Planner planner : planners) {
      if (planner.stores().equals(stores)) {
        return planner;
      }
    }
    return new Planner(this, new Selection(cuts, stores), false);
  }

  /** The x and y of each point of a segment, in the order of travel. */
  double[] slice(EdgeSegment segment) {
    MeasuredLine road = longRoads.get(segment.edge());
    if (road == null) {
      Ruler ruler = new Ruler(network().geometry().kind());
      double[] line = network().line(segment.edge());
      if (segment.share() == 1 || line.length < 2 * LONG_ROAD_POINTS) {
        return ruler.slice(line, segment.from(), segment.to());
      }
      road = longRoads.computeIfAbsent(segment.edge(), edge -> ruler.along(line));
    }
    return road.slice(segment.from(), segment.to());
  }

  /** The pieces of road that leave each vertex: 2p runs along piece p, and 2p + 1 against it. */
  Groups piecesFrom() {
    return piecesFrom.get();
  }

  private Groups groupPieces() {
    BeerGraph graph = index.graph();
    return new Groups(
        graph.vertexCount(),
        2 * cuts.pieceCount(),
        piece -> {
          if (piece % 2 == 0) {
            return graph.source(piece / 2);
          }
          return graph.isDirected() ? -1 : graph.target(piece / 2);
        });
  }

  /** Does now what the first queries would otherwise wait for. */
  public void warmUp() {
    planners.forEach(Planner::index);
    if (network().geometry().kind() != Coordinates.NONE) {
      snapper.get().prepare();
    }
    piecesFrom.get();
  }
}
