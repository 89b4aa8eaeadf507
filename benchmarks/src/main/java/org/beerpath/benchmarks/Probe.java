package org.beerpath.benchmarks;

import java.util.HashMap;
import java.util.Map;

/**
 * One JMH benchmark with its parameters.
 *
 * @param counter the JMH auxiliary counter to divide the time by; empty to divide by operations
 */
record Probe(Class<?> benchmarks, String method, Map<String, String> params, String counter) {
  static Probe of(Class<?> benchmarks, String method) {
    return new Probe(benchmarks, method, Map.of(), "");
  }

  Probe with(String param, String value) {
    Map<String, String> more = new HashMap<>(params);
    more.put(param, value);
    return new Probe(benchmarks, method, Map.copyOf(more), counter);
  }

  /** On a graph that {@link Networks#load} knows. */
  Probe on(String network) {
    return with("network", network);
  }

  Probe per(String auxCounter) {
    return new Probe(benchmarks, method, params, auxCounter);
  }
}
