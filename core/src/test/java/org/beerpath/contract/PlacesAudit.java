package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPlaces;
import org.beerpath.Indexes;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.PlaceTree;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Walk;

/** Holds trips between random places against the {@link Oracle}. */
final class PlacesAudit {
  /** More than a block of any engine's bulk queries, now and then. */
  private static final int MOST_PAIRS = 150;

  private record Access(int vertex, double weight) {}

  /** {@code onStep} says that all its weights are multiples of the graph's step. */
  private record Place(List<Access> nodes, boolean onStep) {}

  private final BeerGraph graph;
  private final Oracle oracle;
  private final Scale scale;
  private final Random random;

  PlacesAudit(BeerGraph graph, Oracle oracle, Random random) {
    this.graph = graph;
    this.oracle = oracle;
    this.random = random;
    scale = oracle.scale();
  }

  void check(BeerIndex index) {
    int count = random.nextInt(8) == 0 ? MOST_PAIRS : 16;
    Supplier<Place> places = random.nextInt(8) == 0 ? this::anyVertex : this::anyPlace;
    List<Place> from = Stream.generate(places).limit(count).toList();
    List<Place> to = from.stream().map(p -> random.nextInt(8) == 0 ? p : places.get()).toList();
    double[] distances = new double[count];
    double[] beers = new double[count];
    int[] stores = new int[count];
    index.trips(listOf(from), listOf(to), distances, beers, stores);
    for (int i = 0; i < count; i++) {
      try {
        check(from.get(i), to.get(i), distances[i], beers[i], stores[i]);
        if (i < 4) {
          checkWalks(Indexes.engineOf(index), from.get(i), to.get(i), distances[i], beers[i]);
        }
      } catch (AssertionError e) {
        throw new AssertionError(e.getMessage() + " from " + from.get(i) + " to " + to.get(i), e);
      }
    }
  }

  private void check(Place from, Place to, double distance, double beer, int store) {
    Scale precision = from.onStep && to.onStep ? scale : scale.rounded();
    double direct = least(from, s -> least(to, t -> oracle.distance(s, t)));
    precision.check("places' distance", distance, direct);
    IntToDoubleFunction via = stop -> least(from, s -> least(to, t -> oracle.via(s, stop, t)));
    Oracle.Best best = oracle.best(via);
    precision.check("places' beer distance", beer, best.beer());
    oracle.checkStore("places' trip", store, best, via, precision);
  }

  /** The walks and the cell that the router asks of an engine, given the weights that are right. */
  private void checkWalks(QueryEngine engine, Place from, Place to, double distance, double beer) {
    Scale precision = from.onStep && to.onStep ? scale : scale.rounded();
    AccessLists start = Indexes.inSteps(listOf(List.of(from)), graph);
    AccessLists end = Indexes.inSteps(listOf(List.of(to)), graph);
    double cell = engine.graph().step().toUnits(engine.matrix(start, end)[0][0]);
    precision.check("places' cell", cell, scale.count(beer));
    Optional<Walk> path = engine.path(start, end);
    double walked = path.map(walk -> follow(walk, from, to, -1)).orElse(Double.POSITIVE_INFINITY);
    precision.check("places' path", distance, walked);
    PlaceTree tree = new PlaceTree(engine, start);
    int store = tree.to(end, 0).trip().store();
    double byStore =
        store < 0
            ? Double.POSITIVE_INFINITY
            : follow(tree.beerPath(end), from, to, store) + oracle.cost(store);
    precision.check("places' beer path", beer, byStore);
  }

  /** Adds up the edges that a walk names, each of which must join the vertices beside it. */
  private double follow(Walk walk, Place from, Place to, int store) {
    double sum = least(from, s -> s == walk.vertex(0) ? 0 : Double.POSITIVE_INFINITY);
    for (int i = 1; i < walk.size(); i++) {
      int u = walk.vertex(i - 1);
      int v = walk.vertex(i);
      int edge = walk.edge(i);
      if (edge == Walk.NO_EDGE) {
        assertThat(v == store && oracle.hasStopEdge(u, v)).as("a stop edge").isTrue();
      } else {
        boolean along = graph.source(edge) == u && graph.target(edge) == v;
        boolean against = graph.source(edge) == v && graph.target(edge) == u;
        assertThat(along || (against && !graph.isDirected())).as("edge " + edge).isTrue();
        sum += scale.count(graph.weight(edge));
      }
    }
    assertThat(store < 0 || Arrays.stream(walk.vertices()).anyMatch(v -> v == store)).isTrue();
    return sum + least(to, t -> t == walk.lastVertex() ? 0 : Double.POSITIVE_INFINITY);
  }

  private double least(Place place, IntToDoubleFunction rest) {
    double least = Double.POSITIVE_INFINITY;
    for (Access access : place.nodes) {
      least = Math.min(least, scale.count(access.weight) + rest.applyAsDouble(access.vertex));
    }
    return least;
  }

  private Place anyVertex() {
    return new Place(List.of(new Access(random.nextInt(graph.vertexCount()), 0)), true);
  }

  /** Up to four access nodes: the ends of an edge, as for a point on a road, or any vertices. */
  private Place anyPlace() {
    int[] ends = Graphs.endsOfAnEdge(graph, random);
    boolean onRoad = random.nextBoolean();
    boolean onStep = random.nextInt(8) > 0;
    int range = new int[] {1, 3, 3, 1000}[random.nextInt(4)];
    List<Access> nodes = new ArrayList<>();
    for (int i = new int[] {0, 1, 1, 2, 2, 2, 2, 3, 4}[random.nextInt(9)]; i > 0; i--) {
      int vertex = onRoad && i <= 2 ? ends[i - 1] : random.nextInt(graph.vertexCount());
      double count = random.nextInt(12) == 0 ? huge() : random.nextInt(range);
      nodes.add(new Access(vertex, scale.weight(count) + (onStep ? 0 : random.nextDouble())));
    }
    return new Place(nodes, onStep);
  }

  /** A count that takes a sum to the limit of 32-bit tables, or far past it. */
  private double huge() {
    double[] counts = {0x1p29, 0x1p30, 0x1p31, 0x1p32, 1e13, 1e200};
    return counts[random.nextInt(counts.length)] - random.nextInt(4);
  }

  private static BeerPlaces listOf(List<Place> places) {
    BeerPlaces list = new BeerPlaces();
    for (Place place : places) {
      place.nodes.forEach(access -> list.add(access.vertex, access.weight));
      list.endPlace();
    }
    return list;
  }
}
