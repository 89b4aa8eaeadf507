package org.beerpath.benchmarks;

import java.util.concurrent.TimeUnit;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.BeerPathTree;
import org.beerpath.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The do-it-yourself index of an undirected graph with whole weights: each vertex's distance to
 * each store, in ints, filled by a search from every store. Its size and its time grow with the
 * stores.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class TableBenchmark {
  private static final int CALLS = 1 << 10;
  private static final int FAR = Integer.MAX_VALUE / 2;

  @Param(RoadSuite.NEW_YORK + "@100")
  public String network;

  private int[] table;
  private int storeCount;
  private Pairs pairs;
  private long buildNanos;

  @Setup
  public void load() {
    BeerGraph graph = Networks.load(network);
    int[] stores = graph.stores();
    storeCount = stores.length;
    pairs = new Pairs(graph.vertexCount());
    long start = System.nanoTime();
    table = new int[Math.multiplyExact(graph.vertexCount(), storeCount)];
    // With no stores, a search has one layer: it is a plain Dijkstra.
    BeerIndex search = BeerIndex.builder(graph.withStores()).engine(Engine.SEARCH).build();
    for (int i = 0; i < storeCount; i++) {
      BeerPathTree tree = search.from(stores[i]);
      for (int v = 0; v < graph.vertexCount(); v++) {
        table[v * storeCount + i] = (int) Math.min(tree.distance(v), FAR);
      }
    }
    buildNanos = System.nanoTime() - start;
    PeerCheck.agree(network, this::beerDistance, 0);
  }

  private double beerDistance(int s, int t) {
    int best = FAR;
    for (int i = 0; i < storeCount; i++) {
      best = Math.min(best, table[s * storeCount + i] + table[t * storeCount + i]);
    }
    return best < FAR ? best : Double.POSITIVE_INFINITY;
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public double call(Preparation preparation) {
    preparation.report(buildNanos, (long) Integer.BYTES * table.length);
    double sum = 0;
    int start = pairs.next() % (Pairs.COUNT / CALLS) * CALLS;
    for (int i = start; i < start + CALLS; i++) {
      sum += beerDistance(pairs.from[i], pairs.to[i]);
    }
    return sum;
  }
}
