package org.beerpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs each probe once, so that rows share their yardsticks. Each gets a JVM of its own, unless its
 * class says {@code @Fork(0)}.
 */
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

  /** What a fork prints, such as Java's warning of the vector module, is shown only if it fails. */
  private static RunResult run(Probe probe) {
    Path log = SavedIndexes.file("log of the fork");
    Fork fork = probe.benchmarks().getAnnotation(Fork.class);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(probe.benchmarks().getName() + "." + probe.method()) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(fork == null || fork.value() != 0 ? 1 : 0)
            .jvmArgs(jvmArguments(probe))
            .timeout(TimeValue.hours(2)) // the first iteration includes building the index
            .shouldFailOnError(true)
            .output(log.toString())
            .verbosity(VerboseMode.SILENT);
    probe.params().forEach((name, value) -> options.param(name, value));
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(probe + " failed\n" + read(log), e);
    }
  }

  private static String read(Path log) {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      return "and its log cannot be read: " + e;
    }
  }

  private static String[] jvmArguments(Probe probe) {
    List<String> arguments = new ArrayList<>();
    arguments.add("-Xms" + Probe.LEAST_GIGABYTES + "g");
    arguments.add("-Xmx" + probe.heapGigabytes() + "g");
    arguments.add("-D" + Networks.DATA + "=" + Networks.dataFolder());
    arguments.add("-D" + SavedIndexes.FOLDER + "=" + SavedIndexes.folder());
    if (probe.vectors()) {
      arguments.add("--add-modules=jdk.incubator.vector");
    }
    return arguments.toArray(String[]::new);
  }
}
