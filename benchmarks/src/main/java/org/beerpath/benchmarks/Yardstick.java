package org.beerpath.benchmarks;

/** A probe that serves as a unit of time, so that figures carry over between machines. */
record Yardstick(String unit, Probe probe) {
  static final Yardstick FLOOR = new Yardstick("floors", Probe.of(FloorBenchmark.class, "pair"));

  static Yardstick dijkstra(String network) {
    return new Yardstick("Dijkstras", Probe.of(DijkstraBenchmark.class, "search").on(network));
  }
}
