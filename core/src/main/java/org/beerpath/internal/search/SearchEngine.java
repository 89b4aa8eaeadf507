package org.beerpath.internal.search;

import java.util.Optional;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.search.Frontier.Walks;

/**
 * Answers each query by a search, in O(m log n). It takes any graph and needs no preparation. Each
 * query under way holds 56 bytes a vertex, which later queries reuse.
 */
public final class SearchEngine implements QueryEngine {
  private final Graph graph;
  private final SearchArcs outgoing;
  private final SearchArcs incoming;
  private final Pool<BidirectionalSearch> searches = new Pool<>(this::newSearch);
  private final Pool<Corridor> corridors = new Pool<>(() -> new BallCorridor(newSearch()));

  public SearchEngine(Graph graph) {
    this.graph = graph;
    outgoing = SearchArcs.of(graph, false);
    incoming = graph.isDirected() ? SearchArcs.of(graph, true) : outgoing;
  }

  private SearchEngine(Graph graph, SearchEngine sameArcs) {
    this.graph = graph;
    outgoing = sameArcs.outgoing;
    incoming = sameArcs.incoming;
  }

  @Override
  public QueryEngine update(Graph changed, boolean sameWeights, long bytes) {
    return sameWeights ? new SearchEngine(changed, this) : new SearchEngine(changed);
  }

  private BidirectionalSearch newSearch() {
    return new BidirectionalSearch(new Frontier(graph, outgoing), new Frontier(graph, incoming));
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public boolean usesIntegers() {
    return false;
  }

  @Override
  public double distance(int s, int t) {
    return distance(AccessLists.of(s), AccessLists.of(t));
  }

  @Override
  public double beerDistance(int s, int t) {
    return weight(AccessLists.of(s), AccessLists.of(t), Walks.WITH_STOP);
  }

  @Override
  public double distance(AccessLists from, AccessLists to) {
    return weight(from, to, Walks.PLAIN);
  }

  private double weight(AccessLists from, AccessLists to, Walks walks) {
    BidirectionalSearch search = searches.take();
    double weight = search.run(from, to, 0, walks);
    searches.release(search);
    return weight;
  }

  @Override
  public void trip(int s, int t, Trip out) {
    trip(AccessLists.of(s), AccessLists.of(t), 0, out);
  }

  @Override
  public void trip(AccessLists from, AccessLists to, int place, Trip out) {
    BidirectionalSearch search = searches.take();
    out.set(
        search.run(from, to, place, Walks.PLAIN),
        search.run(from, to, place, Walks.WITH_STOP),
        search.trace());
    searches.release(search);
  }

  @Override
  public void matrix(int[] sources, int[] targets, double[][] out) {
    BidirectionalSearch search = searches.take();
    for (int i = 0; i < sources.length; i++) {
      search.forward().measure(sources[i], targets, out[i]);
    }
    searches.release(search);
  }

  @Override
  public Pool<Corridor> corridors() {
    return corridors;
  }

  @Override
  public Optional<Walk> path(AccessLists from, AccessLists to) {
    BidirectionalSearch search = searches.take();
    Walk walk = null;
    if (search.run(from, to, 0, Walks.PLAIN) < Double.POSITIVE_INFINITY) {
      search.trace();
      walk = new Walk(graph, search.firstVertex());
      search.appendTo(walk, Trip.NO_STORE);
    }
    searches.release(search);
    return Optional.ofNullable(walk).map(Walk::finish);
  }

  @Override
  public boolean appendPath(int s, int t, Walk walk) {
    Optional<Walk> path = path(AccessLists.of(s), AccessLists.of(t));
    path.ifPresent(walk::addAll);
    return path.isPresent();
  }

  @Override
  public void appendBeerPath(int s, int t, Walk walk, Trip out) {
    BidirectionalSearch search = searches.take();
    out.set(
        search.run(AccessLists.of(s), AccessLists.of(t), 0, Walks.PLAIN),
        search.run(AccessLists.of(s), AccessLists.of(t), 0, Walks.WITH_STOP),
        search.trace());
    search.appendTo(walk, out.store());
    searches.release(search);
  }

  @Override
  public SingleSource from(int s) {
    return new SearchTree(new Frontier(graph, outgoing), s);
  }

  @Override
  public long sizeInBytes() {
    return outgoing.sizeInBytes() + (graph.isDirected() ? incoming.sizeInBytes() : 0);
  }
}
