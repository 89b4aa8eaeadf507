package org.beerpath.contract;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPath;
import org.beerpath.BeerPathTree;

/**
 * Holds every answer of an index against the {@link Oracle}. Ties allow several stores and walks,
 * so those are checked by what they weigh. A failure prints the graph as Java.
 */
public final class Audit {
  private static final double ROUNDING = 1e-12;
  private static final double EXACT_BELOW = 0x1p53;

  private final BeerIndex index;
  private final BeerGraph graph;
  private final Oracle oracle;
  private final boolean whole;
  private int s;
  private int t;

  private Audit(BeerIndex index, BeerGraph graph) {
    this.index = index;
    this.graph = graph;
    oracle = new Oracle(graph);
    whole =
        IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).allMatch(Audit::isWhole);
  }

  /** Checks every query on every pair of {@code graph}, which the index should answer for. */
  public static void check(BeerIndex index, BeerGraph graph) {
    check(index, graph, graph.vertexCount());
  }

  /** Checks every query from about {@code sources} evenly spread vertices to all. */
  public static void check(BeerIndex index, BeerGraph graph, int sources) {
    Audit audit = new Audit(index, graph);
    int stride = Math.max(1, graph.vertexCount() / Math.max(1, sources));
    try {
      for (int s = graph.edgeCount() % stride; s < graph.vertexCount(); s += stride) {
        audit.checkFrom(s);
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          e + "\nfrom " + audit.s + " to " + audit.t + " in " + asJava(graph), e);
    }
  }

  /** An expression that builds the graph. */
  public static String asJava(BeerGraph graph) {
    StringBuilder code = new StringBuilder("BeerGraph.");
    code.append(graph.isDirected() ? "directed(" : "undirected(").append(graph.vertexCount());
    for (int e = 0; e < graph.edgeCount(); e++) {
      code.append(").edge(" + graph.source(e) + ", " + graph.target(e) + ", " + graph.weight(e));
    }
    Arrays.stream(graph.stores()).forEach(store -> code.append(").store(").append(store));
    return code.append(").build()").toString().replace("Infinity", "Double.POSITIVE_INFINITY");
  }

  private static boolean isWhole(double weight) {
    return weight == Math.rint(weight);
  }

  private void checkFrom(int source) {
    s = source;
    int n = graph.vertexCount();
    int[] from = new int[n];
    Arrays.fill(from, s);
    int[] to = IntStream.range(0, n).toArray();
    double[] bulk = new double[n];
    index.beerDistances(from, to, bulk);
    double[] distances = new double[n];
    double[] beers = new double[n];
    int[] stores = new int[n];
    index.trips(from, to, distances, beers, stores);
    BeerPathTree tree = index.from(s);
    for (t = 0; t < n; t++) {
      double distance = oracle.distance(s, t);
      weight("distance", index.distance(s, t), distance);
      weight("trips' distance", distances[t], distance);
      weight("tree's distance", tree.distance(t), distance);
      path(index.path(s, t), distance);
      double beer = oracle.beerDistance(s, t);
      weight("beerDistance", index.beerDistance(s, t), beer);
      weight("beerDistances", bulk[t], beer);
      weight("trips' beer distance", beers[t], beer);
      weight("tree's beerDistance", tree.beerDistance(t), beer);
      store("beerStore", index.beerStore(s, t), beer);
      store("trips' store", stores[t], beer);
      store("tree's beerStore", tree.beerStore(t), beer);
      beerPath("beerPath", index.beerPath(s, t), beer);
      beerPath("tree's beerPath", tree.beerPath(t), beer);
    }
  }

  private void weight(String what, double actual, double expected) {
    boolean exact = (whole && expected < EXACT_BELOW) || expected == Double.POSITIVE_INFINITY;
    if (!(exact ? actual == expected : Math.abs(actual - expected) <= ROUNDING * expected)) {
      throw new AssertionError(what + " weighs " + actual + ", not " + expected);
    }
  }

  private void store(String what, int store, double beer) {
    if (beer == Double.POSITIVE_INFINITY) {
      require(store == BeerIndex.NO_STORE, what, "names a store where there is no beer path");
    } else {
      require(store >= 0 && graph.isStore(store), what, "names no store");
      weight(what, oracle.via(s, store, t), beer);
    }
  }

  private void path(Optional<int[]> path, double distance) {
    require(path.isPresent() == distance < Double.POSITIVE_INFINITY, "path", "is wrongly (un)set");
    if (path.isPresent()) {
      walk("path", path.get(), distance);
      require(isSimple(path.get(), 0, path.get().length - 1), "path", "repeats a vertex");
    }
  }

  private void beerPath(String what, Optional<BeerPath> path, double beer) {
    require(path.isPresent() == beer < Double.POSITIVE_INFINITY, what, "is wrongly (un)set");
    if (path.isPresent()) {
      int[] vertices = path.get().vertices();
      weight(what, path.get().weight(), beer);
      store(what, path.get().store(), beer);
      walk(what, vertices, beer);
      int stop = 0;
      while (stop < vertices.length && vertices[stop] != path.get().store()) {
        stop++;
      }
      require(stop < vertices.length, what, "misses its store");
      require(
          isSimple(vertices, 0, stop) && isSimple(vertices, stop, vertices.length - 1),
          what,
          "repeats a vertex within a leg");
    }
  }

  private void walk(String what, int[] vertices, double expected) {
    require(vertices[0] == s && vertices[vertices.length - 1] == t, what, "has the wrong ends");
    double sum = 0;
    for (int i = 1; i < vertices.length; i++) {
      sum += oracle.edge(vertices[i - 1], vertices[i]);
    }
    weight(what, sum, expected);
  }

  private boolean isSimple(int[] vertices, int first, int last) {
    boolean[] seen = new boolean[graph.vertexCount()];
    for (int i = first; i <= last; i++) {
      if (seen[vertices[i]]) {
        return false;
      }
      seen[vertices[i]] = true;
    }
    return true;
  }

  private static void require(boolean condition, String what, String fault) {
    if (!condition) {
      throw new AssertionError(what + " " + fault);
    }
  }
}
