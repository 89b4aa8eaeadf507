package org.beerpath.benchmarks;

import java.util.concurrent.TimeUnit;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From the edge list to an index that is ready for every query. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class BuildBenchmark {
  @Param(OuterplanarSuite.TRIANGULATION)
  public String network;

  @Param("AUTO")
  public Engine engine;

  @Param("default")
  public String memory;

  private BeerGraph graph;

  static BeerIndex index(BeerGraph graph, Engine engine, String memory) {
    return sized(BeerIndex.builder(graph).engine(engine), memory);
  }

  /** Memory is {@code default}, {@code min} or a number of bytes. */
  static BeerIndex sized(BeerIndex.Builder builder, String memory) {
    return switch (memory) {
      case "default" -> builder.build();
      case "min" -> builder.smallest().build();
      default -> builder.memoryBudget(Long.parseLong(memory)).build();
    };
  }

  @Setup
  public void load() {
    graph = Networks.load(network);
  }

  @Benchmark
  public BeerIndex build() {
    return index(graph, engine, memory);
  }

  /** Pays for the JIT compiler, and for the first touch of each page of the heap. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
  public BeerIndex firstBuild() {
    return build();
  }
}
