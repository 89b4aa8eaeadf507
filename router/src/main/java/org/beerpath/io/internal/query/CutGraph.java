package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.beerpath.BeerGraph;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.model.Groups;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.Step;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * How a network becomes the graph that the core indexes. Its shape depends on where stores are, and
 * not on weights or on which stores are open, so those can change under one index. Immutable.
 *
 * <p>Each edge is cut where a store lies inside it, into pieces that add up to its weight exactly.
 * The graph's edges are the pieces of edge 0, those of edge 1, and so on.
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

  private interface EdgeVisitor {
    void edge(int number, int from, int to, double weight);
  }

  private final Network network;
  private final Edges edges;
  private final Step step;
  private final Step sums;
  private final @Nullable Groups copies;
  private final Cut[] cuts;
  private final List<Entrance> entrances = new ArrayList<>();
  private final int[] storeVertex;
  private final double[] walk;
  private int vertexCount;

  /** The cuts of edge e are {@code firstCut[e]..firstCut[e+1]-1}; empty if there are none. */
  private final int[] firstCut;

  /** Takes a network whose stores have been snapped, and chooses the step from its weights. */
  public CutGraph(Network network) {
    this(network, stepOf(network));
  }

  /** Takes the step to which points inside roads are rounded. */
  public CutGraph(Network network, Step step) {
    this.network = network;
    this.step = step;
    edges = network.edges();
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
    Step withCosts = step;
    for (StoreRecord store : network.stores()) {
      withCosts = store.isUsable() ? withCosts.including(store.cost()) : withCosts;
    }
    sums = withCosts;
    walk = new double[storeVertex.length];
    for (int store = 0; store < walk.length; store++) {
      Site site = network.stores().get(store).site();
      walk[store] =
          site == null ? 0 : step.round(network.stores().stopCost().walk(site.distance()));
    }
  }

  /** It depends on the roads alone, so no store can change a distance. */
  private static Step stepOf(Network network) {
    double[] weights = network.edges().currentWeights();
    return network.geometry().kind() == Coordinates.NONE
        ? Step.of(weights)
        : Step.forPointsOn(weights);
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

  /** The step of the edges, of their pieces, and of the ways to points inside them. */
  public Step step() {
    return step;
  }

  /** The step of whole trips, which is finer where the cost of a stop needs that. */
  public Step sums() {
    return sums;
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

  /** The number of the graph's edges that are parts of roads. */
  int pieceCount() {
    return edges.count() + cuts.length;
  }

  /** The vertex at which a trip stops for a store, or {@link #NOWHERE} if it was not snapped. */
  int storeVertex(int store) {
    return storeVertex[store];
  }

  /** The weight of the way from a store's road to its door, which is also that of the way back. */
  public double walk(int store) {
    return walk[store];
  }

  /** The weight of a trip at a store's door, given that at its road. */
  public double atDoor(int store, double atRoad) {
    return walk[store] == 0 ? atRoad : sums.round(atRoad + walk[store]);
  }

  /** All that a stop adds: the store's own cost, and the way to its door and back. */
  public double stopCost(int store) {
    double own = network.stores().get(store).cost();
    return walk[store] == 0 ? own : sums.including(own).round(own + 2 * walk[store]);
  }

  /** The vertices of the roads at which a snapped store is reached, and from which it is left. */
  int[] verticesAt(int store) {
    return verticesAt(
        Objects.requireNonNull(network.stores().get(store).site()), storeVertex[store]);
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
      return (mark == 0 ? edges.source() : edges.target())[edge];
    }
    return cuts[firstCut(edge) + mark - 1].vertex();
  }

  /** The weight of an edge between two positions. */
  public double weight(int edge, int from, int to) {
    double whole = edges.currentWeight(edge);
    if (from == to) {
      return 0;
    }
    if (whole == Double.POSITIVE_INFINITY || Math.abs(to - from) == Snap.END) {
      return whole;
    }
    double near = (double) Math.min(from, to) / Snap.END;
    double far = (double) Math.max(from, to) / Snap.END;
    // Measured from the lower vertex, two edges of one road round alike whichever way each runs.
    return edges.source()[edge] <= edges.target()[edge]
        ? step.part(whole, near, far)
        : step.part(whole, 1 - far, 1 - near);
  }

  /** The part of the network that an edge of the graph is, by binary search. */
  EdgeSegment piece(int graphEdge, boolean forward) {
    int low = Math.max(0, graphEdge - cuts.length);
    int high = Math.min(graphEdge, edges.count() - 1);
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (middle + firstCut(middle) <= graphEdge) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int mark = graphEdge - low - firstCut(low);
    int start = markPosition(low, mark);
    int end = markPosition(low, mark + 1);
    return forward ? new EdgeSegment(low, start, end) : new EdgeSegment(low, end, start);
  }

  /** The graph, with no stores yet. */
  BeerGraph graph() {
    BeerGraph.Builder graph =
        edges.directed() ? BeerGraph.directed(vertexCount) : BeerGraph.undirected(vertexCount);
    graph.decimals(Math.max(0, Math.max(step.decimals(), sums.decimals())));
    visit(
        (number, from, to, weight) -> {
          if (number >= pieceCount() && weight > 0) {
            graph.stopEdge(from, to);
          } else {
            graph.edge(from, to, weight);
          }
        });
    return graph.build();
  }

  /** Whether {@link #graph} would give these vertices, edges and weights. */
  public boolean describes(BeerGraph graph) {
    if (graph.vertexCount() != vertexCount
        || graph.edgeCount() != pieceCount() + 2 * entrances.size()
        || graph.isDirected() != edges.directed()) {
      return false;
    }
    boolean[] same = {true};
    visit(
        (e, from, to, weight) ->
            same[0] &=
                graph.source(e) == from
                    && graph.target(e) == to
                    && graph.weight(e) == weight
                    && (weight < Double.POSITIVE_INFINITY
                        || graph.isStopEdge(e) == (e >= pieceCount())));
    return same[0];
  }

  private void visit(EdgeVisitor visitor) {
    int number = 0;
    for (int edge = 0; edge < edges.count(); edge++) {
      if (lastMark(edge) == 1) {
        visitor.edge(
            number++, edges.source()[edge], edges.target()[edge], edges.currentWeight(edge));
        continue;
      }
      for (int mark = 0; mark < lastMark(edge); mark++) {
        double weight = weight(edge, markPosition(edge, mark), markPosition(edge, mark + 1));
        visitor.edge(number++, markVertex(edge, mark), markVertex(edge, mark + 1), weight);
      }
    }
    for (Entrance entrance : entrances) {
      visitor.edge(number++, entrance.vertex(), entrance.bay(), Double.POSITIVE_INFINITY);
      visitor.edge(number++, entrance.bay(), entrance.vertex(), 0);
    }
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
