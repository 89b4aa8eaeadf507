package org.beerpath.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each probe once, in a JVM of its own, so that rows share their yardsticks. */
final class Meter {
  private final Map<Probe, RunResult> results = new HashMap<>();

  /** The median of a probe's iterations, in nanoseconds. */
  double nanos(Probe probe) {
    RunResult run = results.computeIfAbsent(probe.per(""), Meter::run);
    return (probe.counter().isEmpty()
            ? run.getPrimaryResult()
            : Objects.requireNonNull(run.getSecondaryResults().get(probe.counter())))
        .getStatistics()
        .getPercentile(50);
  }

  private static RunResult run(Probe probe) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(probe.benchmarks().getName() + "." + probe.method()) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgs(
                "-Xms3g",
                "-Xmx3g",
                "-D" + Networks.DATA + "=" + Networks.dataFolder(),
                "-D" + SavedIndexes.FOLDER + "=" + SavedIndexes.folder())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    probe.params().forEach((name, value) -> options.param(name, value));
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(probe + " failed", e);
    }
  }
}
