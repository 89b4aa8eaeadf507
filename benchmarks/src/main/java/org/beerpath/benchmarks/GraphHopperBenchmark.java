package org.beerpath.benchmarks;

import static org.beerpath.benchmarks.TwoLayers.after;
import static org.beerpath.benchmarks.TwoLayers.before;

import com.graphhopper.routing.Path;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.PMap;
import org.beerpath.BeerGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * GraphHopper's node-based contraction hierarchy on the {@link TwoLayers}, with its default
 * settings. Every speed is 1, so that a weight is a length.
 */
@State(Scope.Thread)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class GraphHopperBenchmark {
  /** It rounds a shortcut to thousandths, and none weighs 0. */
  private static final double TOLERANCE = 0.1;

  @Param(RoadSuite.NEW_YORK)
  public String network;

  private final PMap options = new PMap();
  private CHRoutingAlgorithmFactory algorithms;
  private Pairs pairs;
  private long buildNanos;
  private long bytes;

  @Setup
  public void load() {
    BeerGraph graph = Networks.load(network);
    pairs = new Pairs(graph.vertexCount());
    long start = System.nanoTime();
    DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 5, 1, true);
    BaseGraph layers = new BaseGraph.Builder(EncodingManager.start().add(speed).build()).create();
    double back = graph.isDirected() ? 0 : 1;
    for (int e = 0; e < graph.edgeCount(); e++) {
      int u = graph.source(e);
      int v = graph.target(e);
      if (u != v) {
        layers.edge(before(u), before(v)).setDistance(graph.weight(e)).set(speed, 1, back);
        layers.edge(after(u), after(v)).setDistance(graph.weight(e)).set(speed, 1, back);
      }
    }
    for (int store : graph.stores()) {
      layers.edge(before(store), after(store)).setDistance(0).set(speed, 1, 0);
    }
    layers.freeze();
    CHConfig config = CHConfig.nodeBased("beer", new SpeedWeighting(speed));
    CHStorage hierarchy =
        PrepareContractionHierarchies.fromGraph(layers, config).doWork().getCHStorage();
    algorithms =
        new CHRoutingAlgorithmFactory(RoutingCHGraphImpl.fromGraph(layers, hierarchy, config));
    buildNanos = System.nanoTime() - start;
    bytes = layers.getCapacity() + hierarchy.getCapacity();
    PeerCheck.agree(network, this::beerDistance, TOLERANCE);
  }

  private Path path(int s, int t) {
    return algorithms.createAlgo(options).calcPath(before(s), after(t));
  }

  private double beerDistance(int s, int t) {
    Path path = path(s, t);
    return path.isFound() ? path.getWeight() : Double.POSITIVE_INFINITY;
  }

  /** Its path is a list of edges; turning that into vertices is not counted. */
  @Benchmark
  public Path beerPath(Preparation preparation) {
    preparation.report(buildNanos, bytes);
    int i = pairs.next();
    return path(pairs.from[i], pairs.to[i]);
  }
}
