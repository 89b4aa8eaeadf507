package org.beerpath.io.internal.query;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.EdgeList;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Groups;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.StoreSet;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.internal.index.Index;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Rounding;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.model.StoreTable;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * How a network becomes the graph that the core indexes. Its shape depends on where stores are, and
 * not on weights or on which stores are open, so those can change under one index. Immutable.
 *
 * <p>Each edge is cut where a store lies inside it, into pieces that add up to its weight exactly.
 * The first piece of each edge keeps its number, and the pieces that start at cuts follow them.
 *
 * <p>Where junctions have copies, a stop may turn round or change copies, and a trip that only
 * passes may not. So each site of stores gets a <em>bay</em>: a vertex of its own, which is entered
 * by a stop edge from each vertex at the site, and left for nothing. The bays' edges come last.
 *
 * <p>The graph's vertices are the network's, and then for each site the vertex at which a trip
 * stops and, with bays, a cut on each of its edges. Sites are in the order of their places, not of
 * their stores. Ties go to the lowest vertex, so they fall alike however the stores were listed.
 */
public final class CutGraph {
  static final int NOWHERE = -1;

  private record Cut(int edge, int position, int vertex) implements Comparable<Cut> {
    @Override
    public int compareTo(Cut other) {
      return edge != other.edge ? edge - other.edge : position - other.position;
    }
  }

  private record Entrance(int vertex, int bay) {}

  private final Network network;
  private final Edges edges;
  private final WeightStep grid;
  private final WeightStep step;
  private final @Nullable Groups copies;
  private final Cut[] cuts;
  private final List<Entrance> entrances;
  private final int[] storeVertex;
  private final double[] walk;
  private final Lazy<StoreOrder> order;
  private final Lazy<Rounding> tally;
  private int vertexCount;

  /** The first graph that was asked for. Later ones share its edges. */
  private @Nullable Graph firstGraph;

  /** The cuts of edge e are {@code firstCut[e]..firstCut[e+1]-1}; empty if there are none. */
  private final int[] firstCut;

  /** Takes a network whose stores have been snapped, and chooses the step from its weights. */
  public CutGraph(Network network) {
    this(network, stepOf(network));
  }

  /** Takes the step to which points inside roads are rounded. */
  public CutGraph(Network network, WeightStep grid) {
    this.network = network;
    this.grid = grid;
    edges = network.edges();
    entrances = new ArrayList<>();
    order = new Lazy<>(() -> new StoreOrder(this));
    tally = new Lazy<>(() -> Rounding.tally(network.edges().currentWeights()));
    int[] copyOf = network.copyOf();
    copies =
        copyOf.length == 0
            ? null
            : new Groups(network.junctionCount(), copyOf.length, copy -> copyOf[copy]);
    vertexCount = network.vertexCount();
    storeVertex = new int[network.stores().size()];
    cuts = addSites();
    firstCut = new int[cuts.length == 0 ? 0 : edges.count() + 1];
    for (Cut cut : cuts) {
      firstCut[cut.edge() + 1]++;
    }
    for (int edge = 1; edge < firstCut.length; edge++) {
      firstCut[edge] += firstCut[edge - 1];
    }
    double[] costs = usableCosts(network);
    step = grid.fits() ? WeightStep.of(edges.currentWeights(), costs, grid.decimals()) : grid;
    walk = new double[storeVertex.length];
    for (int store = 0; store < walk.length; store++) {
      Site site = network.stores().get(store).site();
      walk[store] =
          site == null
              ? 0
              : step.toSteps(grid.round(network.stores().stopCost().walk(site.distance())));
    }
  }

  private CutGraph(CutGraph same, Network changed, Lazy<Rounding> tally) {
    network = changed;
    edges = changed.edges();
    this.tally = tally;
    grid = same.grid;
    step = same.step;
    copies = same.copies;
    cuts = same.cuts;
    firstCut = same.firstCut;
    entrances = same.entrances;
    storeVertex = same.storeVertex;
    walk = same.walk;
    order = same.order;
    vertexCount = same.vertexCount;
  }

  /**
   * The same cuts on a changed network, if a fresh build would make them too: stores have only
   * opened or closed, and the new weights leave the step as it is. It takes time in the stores and
   * in the changed edges.
   */
  Optional<CutGraph> sameFor(Network changed) {
    if (!changed.edges().sharesColumns(edges) || !hasSameStores(changed)) {
      return Optional.empty();
    }
    int[] differing = differingEdges(changed.edges());
    if (differing.length == 0) {
      return Optional.of(new CutGraph(this, changed, tally));
    }
    Rounding next =
        tally
            .get()
            .replacing(
                Arrays.stream(differing).mapToDouble(edges::currentWeight).toArray(),
                Arrays.stream(differing).mapToDouble(changed.edges()::currentWeight).toArray());
    boolean forPoints = network.geometry().kind() != Coordinates.NONE;
    return next.wouldChoose(grid, forPoints) && next.isExactIn(step)
        ? Optional.of(new CutGraph(this, changed, new Lazy<>(() -> next)))
        : Optional.empty();
  }

  /**
   * Whether each store has its site, its id and its cost, and those that are open need the same
   * step.
   */
  @SuppressWarnings("ReferenceEquality") // an edit keeps what it does not change
  private boolean hasSameStores(Network changed) {
    StoreTable old = network.stores();
    StoreTable now = changed.stores();
    boolean same = old.size() == now.size() && old.stopCost().offRoad() == now.stopCost().offRoad();
    boolean offGrid = false;
    for (int store = 0; same && old != now && store < old.size(); store++) {
      StoreRecord a = old.get(store);
      StoreRecord b = now.get(store);
      if (a != b) {
        same = a.site() == b.site() && a.id().equals(b.id()) && a.cost() == b.cost();
        offGrid |= grid.round(b.cost()) != b.cost();
      }
    }
    return same && (!offGrid || stepOfCosts(network).equals(stepOfCosts(changed)));
  }

  private WeightStep stepOfCosts(Network of) {
    return WeightStep.of(new double[0], usableCosts(of), grid.decimals());
  }

  private static double[] usableCosts(Network of) {
    return of.stores().stream()
        .filter(StoreRecord::isUsable)
        .mapToDouble(StoreRecord::cost)
        .toArray();
  }

  private int[] differingEdges(Edges other) {
    return IntStream.concat(
            Arrays.stream(edges.changedEdges()), Arrays.stream(other.changedEdges()))
        .filter(edge -> edges.currentWeight(edge) != other.currentWeight(edge))
        .distinct()
        .toArray();
  }

  /** Whether the two give one graph, apart from which stores are open. */
  boolean hasWeightsOf(CutGraph other) {
    return cuts == other.cuts && differingEdges(other.edges).length == 0;
  }

  /**
   * Gives an index of earlier cuts, of which these are {@link #sameFor the same}, the present
   * weights.
   */
  Index patch(Index index, CutGraph earlier) {
    IntArrayList pieces = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int edge : differingEdges(earlier.edges)) {
      for (int mark = 0; mark < lastMark(edge); mark++) {
        pieces.add(mark == 0 ? edge : edges.count() + firstCut(edge) + mark - 1);
        weights.add(givenWeight(edge, markPosition(edge, mark), markPosition(edge, mark + 1)));
      }
    }
    return pieces.isEmpty() ? index : index.patched(pieces.toIntArray(), weights.toDoubleArray());
  }

  /** Tallies the weights now, which the first change would otherwise wait for. */
  void prepareForChanges() {
    tally.get();
  }

  /** It depends on the roads alone, so no store can change a distance. */
  private static WeightStep stepOf(Network network) {
    double[] weights = network.edges().currentWeights();
    return network.geometry().kind() == Coordinates.NONE
        ? WeightStep.of(weights, new double[0], 0)
        : Rounding.forPointsOn(weights);
  }

  /** Gives each store its vertex, and returns the cuts in order. */
  private Cut[] addSites() {
    Map<Long, Site> sites = new TreeMap<>();
    for (StoreRecord store : network.stores()) {
      Site site = store.site();
      if (site != null && (hasBays() || !site.isJunction())) {
        sites.putIfAbsent(key(site), site);
      }
    }
    List<Cut> found = new ArrayList<>();
    Map<Long, Integer> stops = new HashMap<>();
    for (Map.Entry<Long, Site> site : sites.entrySet()) {
      stops.put(site.getKey(), addSite(site.getValue(), found));
    }
    for (int store = 0; store < storeVertex.length; store++) {
      Site site = network.stores().get(store).site();
      storeVertex[store] = site == null ? NOWHERE : stops.getOrDefault(key(site), site.junction());
    }
    found.sort(null);
    return found.toArray(new Cut[0]);
  }

  /** Orders sites: junctions first, and then by edge and position. */
  private static long key(Site site) {
    return site.isJunction()
        ? site.junction()
        : (site.edges()[0] + 1L) << Integer.SIZE | site.positions()[0];
  }

  private int addSite(Site site, List<Cut> found) {
    int stop = vertexCount++;
    for (int i = 0; i < site.edges().length; i++) {
      found.add(new Cut(site.edges()[i], site.positions()[i], hasBays() ? vertexCount++ : stop));
    }
    if (hasBays()) {
      for (int vertex : verticesAt(site, stop)) {
        entrances.add(new Entrance(vertex, stop));
      }
    }
    return stop;
  }

  private int[] verticesAt(Site site, int stop) {
    if (!hasBays()) {
      return new int[] {stop};
    }
    int count = site.isJunction() ? vertexCount(site.junction()) : site.edges().length;
    int[] vertices = new int[count];
    for (int i = 0; i < count; i++) {
      vertices[i] = site.isJunction() ? vertex(site.junction(), i) : stop + 1 + i;
    }
    return vertices;
  }

  public Network network() {
    return network;
  }

  /** The step to which the pieces of edges, and the ways to points inside them, are rounded. */
  public WeightStep grid() {
    return grid;
  }

  /**
   * The step in which all trips are counted. It is finer than the grid where a stop cost needs it.
   */
  public WeightStep step() {
    return step;
  }

  public StoreOrder order() {
    return order.get();
  }

  boolean hasBays() {
    return copies != null;
  }

  /** The number of vertices that a junction has: itself and its copies. */
  int vertexCount(int junction) {
    return copies == null ? 1 : 1 + copies.size(junction);
  }

  int vertex(int junction, int index) {
    return index == 0 || copies == null
        ? junction
        : network.junctionCount() + copies.item(junction, index - 1);
  }

  /** The vertex at which a trip stops for a store, or {@link #NOWHERE} if it was not snapped. */
  int storeVertex(int store) {
    return storeVertex[store];
  }

  /** The steps of the way from a store's road to its door, which is also that of the way back. */
  public double walk(int store) {
    return walk[store];
  }

  /** All that a stop adds, in steps: the store's own cost, and the way to its door and back. */
  public double stopCost(int store) {
    return step.toSteps(network.stores().get(store).cost()) + 2 * walk[store];
  }

  /** The vertices of the roads at which a snapped store is reached, and from which it is left. */
  int[] verticesAt(int store) {
    return verticesAt(
        Objects.requireNonNull(network.stores().get(store).site()), storeVertex[store]);
  }

  /** Whether the first piece of an edge, which ends at this vertex, ends at a cut. */
  boolean isCutAt(int vertex) {
    return vertex >= network.vertexCount();
  }

  private int firstCut(int edge) {
    return firstCut.length == 0 ? 0 : firstCut[edge];
  }

  /** An edge's marks are its source (mark 0), its cuts and its target (this mark). */
  private int lastMark(int edge) {
    return firstCut(edge + 1) - firstCut(edge) + 1;
  }

  /** The first mark that is at or past a position inside an edge, by binary search. */
  int markAhead(int edge, int position) {
    int low = firstCut(edge);
    int high = firstCut(edge + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cuts[middle].position() < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - firstCut(edge) + 1;
  }

  int markPosition(int edge, int mark) {
    if (mark == 0 || mark == lastMark(edge)) {
      return mark == 0 ? 0 : Snap.END;
    }
    return cuts[firstCut(edge) + mark - 1].position();
  }

  int markVertex(int edge, int mark) {
    if (mark == 0 || mark == lastMark(edge)) {
      return mark == 0 ? edges.source(edge) : edges.target(edge);
    }
    return cuts[firstCut(edge) + mark - 1].vertex();
  }

  /** The weight of a part of an edge, in steps. */
  public double weight(EdgePart part) {
    return weight(part.edge(), part.from(), part.to());
  }

  double weight(int edge, int from, int to) {
    return step.toSteps(givenWeight(edge, from, to));
  }

  /** The weight of an edge between two positions, in the user's unit. */
  private double givenWeight(int edge, int from, int to) {
    double whole = edges.currentWeight(edge);
    if (from == to) {
      return 0;
    }
    if (whole == Double.POSITIVE_INFINITY || Math.abs(to - from) == Snap.END) {
      return whole;
    }
    return part(
        whole, edges.source(edge) <= edges.target(edge), Math.min(from, to), Math.max(from, to));
  }

  /**
   * The part of a finite weight between two positions, the lesser first. It is measured from the
   * lower vertex, so two edges of one road round alike whichever way each runs.
   */
  double part(double whole, boolean startsLower, int from, int to) {
    double near = (double) from / Snap.END;
    double far = (double) to / Snap.END;
    return startsLower ? grid.part(whole, near, far) : grid.part(whole, 1 - far, 1 - near);
  }

  /**
   * The part of the network that an edge of the graph is, when it is entered at a vertex. The edges
   * of a bay are no part of it.
   */
  @Nullable EdgePart piece(int graphEdge, int entered) {
    int cut = graphEdge - edges.count();
    if (graphEdge == Walk.NO_EDGE || cut >= cuts.length) {
      return null;
    }
    int edge = cut < 0 ? graphEdge : cuts[cut].edge();
    int mark = cut < 0 ? 0 : cut - firstCut(edge) + 1;
    int start = markPosition(edge, mark);
    int end = markPosition(edge, mark + 1);
    boolean forward = edges.directed() || markVertex(edge, mark) == entered;
    return forward ? new EdgePart(edge, start, end) : new EdgePart(edge, end, start);
  }

  /** The graph with a set of usable stores. The first call takes time linear in the edges. */
  public synchronized Graph graph(BitSet stores) {
    StoreSet wanted = order().storeSet(stores);
    if (firstGraph == null) {
      firstGraph = newGraph(wanted);
    }
    return firstGraph.withStoresInSameStep(wanted);
  }

  /** The graph with the stores that count by default. */
  public Graph graph(Settings settings) {
    return graph(settings.storesOf(network.stores(), settings.categories()));
  }

  private Graph newGraph(StoreSet stores) {
    int pieces = edges.count() + cuts.length;
    int[] tail = new int[pieces + 2 * entrances.size()];
    int[] head = new int[tail.length];
    double[] weight = edges.currentWeights(tail.length);
    edges.copyEnds(tail, head);
    for (int i = 0; i < cuts.length; i++) {
      int edge = cuts[i].edge();
      int mark = i - firstCut(edge) + 1;
      head[edge] = markVertex(edge, 1);
      weight[edge] = givenWeight(edge, 0, markPosition(edge, 1));
      tail[edges.count() + i] = cuts[i].vertex();
      head[edges.count() + i] = markVertex(edge, mark + 1);
      weight[edges.count() + i] =
          givenWeight(edge, cuts[i].position(), markPosition(edge, mark + 1));
    }
    int[] stopEdges = new int[entrances.size()];
    for (int i = 0, in = pieces; i < stopEdges.length; i++, in += 2) {
      stopEdges[i] = in;
      tail[in] = entrances.get(i).vertex();
      head[in] = entrances.get(i).bay();
      weight[in] = Double.POSITIVE_INFINITY;
      tail[in + 1] = head[in];
      head[in + 1] = tail[in];
    }
    EdgeList list = new EdgeList(vertexCount, edges.directed(), tail, head, stopEdges);
    return new Graph(list, weight, stores, Math.max(0, step.decimals()), step);
  }

  /** What to call a vertex of the graph in a message. */
  String describe(int vertex) {
    if (vertex < network.vertexCount()) {
      return network.id(vertex);
    }
    for (int store = 0; store < storeVertex.length; store++) {
      if (storeVertex[store] == vertex) {
        return network.stores().get(store).id();
      }
    }
    return "(inside a road)";
  }
}
