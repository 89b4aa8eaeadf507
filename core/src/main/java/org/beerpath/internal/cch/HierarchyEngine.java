package org.beerpath.internal.cch;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.cch.PartialCustomization.Below;
import org.beerpath.internal.detour.Candidates;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.Diameter;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.Values;
import org.beerpath.internal.order.Dissection;
import org.beerpath.internal.order.Subgraph;
import org.beerpath.internal.search.SearchEngine;

/**
 * Answers from a hierarchy and its plain weights alone: distances by {@link Climbs}, and stores by
 * {@link DetourSearch}. It is all that is saved, and it answers until labels are built on top of
 * it. Nothing in it depends on the stores, and a changed weight costs only the arcs that it
 * changes.
 */
public final class HierarchyEngine implements QueryEngine {
  /** A step of {@link Unpacker} fits an int. */
  private static final long MAX_ARCS = 500_000_000;

  /** What new stores along one road may add to a small tree. */
  private static final int FEW_LEVELS = 16;

  /** If more than one in so many edges has changed, a full customization is the faster. */
  private static final int EDGES_PER_CHANGE = 512;

  private static final int FEW_CHANGES = 64;

  private final Graph graph;
  private final Hierarchy tree;
  private final ArcWeights weights;
  private final Lazy<Below> below;
  private final Lazy<Double> diameter;
  private final Lazy<Candidates> stores;
  private final Pool<Corridor> corridors;
  private final Pool<Climbs> climbs;

  /** Shares with an earlier engine on the same tree whatever still holds. */
  private HierarchyEngine(
      Graph graph, Hierarchy tree, ArcWeights weights, Optional<HierarchyEngine> earlier) {
    this.graph = graph;
    this.tree = tree;
    this.weights = weights;
    below =
        earlier.map(same -> same.below).orElseGet(() -> new Lazy<>(() -> Below.of(graph, tree)));
    diameter =
        earlier
            .filter(same -> same.weights == weights)
            .map(same -> same.diameter)
            .orElseGet(() -> new Lazy<>(() -> Diameter.upperBound(graph)));
    stores =
        earlier
            .filter(
                same ->
                    same.graph.stores() == graph.stores() && same.graph.step().equals(graph.step()))
            .map(same -> same.stores)
            .orElseGet(() -> new Lazy<>(this::sortStores));
    corridors = new Pool<>(() -> new HierarchyCorridor(tree, weights));
    climbs = new Pool<>(() -> new Climbs(tree, weights, false));
  }

  /** Takes weights that were read. */
  public HierarchyEngine(Graph graph, Hierarchy tree, ArcWeights weights) {
    this(graph, tree, weights, Optional.empty());
  }

  /**
   * Orders the graph, and weighs its hierarchy.
   *
   * @throws Refusal if it has no small separators, or the arcs would not fit in the heap
   */
  public static HierarchyEngine of(Graph graph) {
    // An arc's head, and in each direction its parts, its trip and the doubles that it is made in.
    int bytesPerArc = 6 + graph.directions() * (graph.step().fits() ? 40 : 48);
    long maxArcs = Math.min(MAX_ARCS, Runtime.getRuntime().maxMemory() / bytesPerArc);
    Subgraph whole = Subgraph.of(graph);
    return on(graph, Elimination.of(whole, Dissection.order(whole), maxArcs));
  }

  /** For an engine that has a good order of its own. The most important vertex comes first. */
  public static HierarchyEngine of(Graph graph, int[] order) {
    return on(graph, Elimination.of(Subgraph.of(graph), order, MAX_ARCS));
  }

  private static HierarchyEngine on(Graph graph, Hierarchy tree) {
    return new HierarchyEngine(graph, tree, ArcWeights.of(graph, tree));
  }

  /**
   * A hierarchy for a graph with other edges and perhaps more vertices, which are eliminated first.
   * Any order is exact, but this one is given up if it needs a quarter more arcs.
   */
  public static Optional<HierarchyEngine> inOrderOf(Hierarchy tree, Graph changed) {
    int added = changed.vertexCount() - tree.size();
    if (added < 0) {
      return Optional.empty();
    }
    int[] order = new int[changed.vertexCount()];
    Arrays.setAll(order, i -> i < tree.size() ? tree.vertex(i) : i);
    long maxArcs = Math.min(MAX_ARCS, tree.arcCount() * 5L / 4 + 4L * added);
    try {
      Hierarchy grown = Elimination.of(Subgraph.of(changed), order, maxArcs);
      boolean shallow = grown.height() <= tree.height() * 5 / 4 + FEW_LEVELS;
      return shallow ? Optional.of(on(changed, grown)) : Optional.empty();
    } catch (Refusal tooDense) {
      return Optional.empty();
    }
  }

  @Override
  public HierarchyEngine update(Graph changed, boolean sameWeights, long bytes) {
    return with(changed, sameWeights ? weights : ArcWeights.of(changed, tree));
  }

  /** For a graph that differs from this one's in the weights of these edges alone. */
  public HierarchyEngine patched(Graph changed, int[] edges) {
    return edges.length > FEW_CHANGES + graph.edgeCount() / EDGES_PER_CHANGE
        ? update(changed.compact(), false, 0)
        : with(changed, PartialCustomization.of(changed, edges, tree, below.get(), weights));
  }

  /** The same engine with no patches, as labels need it. That takes linear time if it has any. */
  @SuppressWarnings("ReferenceEquality")
  public HierarchyEngine compact() {
    Graph flat = graph.compact();
    return flat == graph ? this : with(flat, weights.compact());
  }

  private HierarchyEngine with(Graph changed, ArcWeights itsWeights) {
    return new HierarchyEngine(changed, tree, itsWeights, Optional.of(this));
  }

  /** Builds now what the first patch would wait for. */
  public void prepareForPatches() {
    below.get();
    stores.get();
  }

  private Candidates sortStores() {
    double[] costs = new double[graph.stores().size()];
    Arrays.setAll(costs, graph::costOfRank);
    return Candidates.of(this, graph.stores().vertices(), costs);
  }

  @Override
  public Graph graph() {
    return graph;
  }

  public Hierarchy tree() {
    return tree;
  }

  public ArcWeights weights() {
    return weights;
  }

  /** At least the greatest finite distance. The first call takes linear time. */
  double diameter() {
    return diameter.get();
  }

  /** Whether its labels would be. */
  @Override
  public boolean usesIntegers() {
    return Values.fitNarrow(graph, diameter());
  }

  @Override
  public double distance(int s, int t) {
    return distance(AccessLists.of(s), AccessLists.of(t));
  }

  @Override
  public double distance(AccessLists from, AccessLists to) {
    Climbs both = climbs.take();
    double distance = both.start(from, to);
    climbs.release(both);
    return distance;
  }

  @Override
  public double beerDistance(int s, int t) {
    Trip trip = new Trip();
    trip(s, t, trip);
    return trip.beer();
  }

  @Override
  public void trip(int s, int t, Trip out) {
    trip(AccessLists.of(s), AccessLists.of(t), 0, out);
  }

  @Override
  public void trip(AccessLists from, AccessLists to, int place, Trip out) {
    DetourSearch.trip(this, from.only(place), to.only(place), stores.get(), out);
  }

  @Override
  public Optional<Walk> path(AccessLists from, AccessLists to) {
    Climbs both = climbs.take();
    Optional<Walk> path =
        both.start(from, to) < Double.POSITIVE_INFINITY
            ? Optional.of(both.walk(graph).finish())
            : Optional.empty();
    climbs.release(both);
    return path;
  }

  @Override
  public boolean appendPath(int s, int t, Walk walk) {
    Optional<Walk> path = path(AccessLists.of(s), AccessLists.of(t));
    path.ifPresent(walk::addAll);
    return path.isPresent();
  }

  @Override
  public Pool<Corridor> corridors() {
    return corridors;
  }

  @Override
  public SingleSource from(int s) {
    return new SearchEngine(graph).from(s);
  }

  @Override
  public void write(ArrayWriter out) throws IOException {
    tree.write(out);
    weights.compact().write(out);
  }

  @Override
  public long sizeInBytes() {
    return tree.sizeInBytes() + weights.sizeInBytes();
  }
}
