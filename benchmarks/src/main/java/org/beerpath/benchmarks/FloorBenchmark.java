package org.beerpath.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The least that any large index must do: read one int from each of two random slots. */
@State(Scope.Thread)
@Warmup(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 9, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class FloorBenchmark {
  private static final int SLOTS = 1 << 20;
  private static final int INTS_PER_SLOT = 256 / Integer.BYTES;

  private final int[] memory = new int[SLOTS * INTS_PER_SLOT];
  private final Pairs pairs = new Pairs(SLOTS);

  public FloorBenchmark() {
    Arrays.setAll(memory, i -> i);
  }

  @Benchmark
  @OperationsPerInvocation(Pairs.COUNT)
  public long pair() {
    long sum = 0;
    for (int i = 0; i < Pairs.COUNT; i++) {
      sum += memory[INTS_PER_SLOT * pairs.from[i]];
      sum += memory[INTS_PER_SLOT * pairs.to[i]];
    }
    return sum;
  }
}
