package org.beerpath.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Reports a benchmark's set-up beside its queries. Where a build takes a minute, it is timed once,
 * as it happens, and not repeated by a benchmark of its own.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Preparation {
  public double buildNanos;
  public double bytes;

  void report(long nanos, long size) {
    buildNanos = (double) nanos;
    bytes = (double) size;
  }
}
