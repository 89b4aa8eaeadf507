package org.beerpath.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/**
 * Two executor processes on loopback. They start with Spark's jars alone, and get the packaged jar
 * as {@code --jars} would send it.
 */
final class LocalCluster {
  static final Path JAR = Path.of(System.getProperty("beerpath.spark.jar"));

  private LocalCluster() {}

  static SparkSession.Builder builder(int coresEach, int megabytesEach, Path scratch) {
    return SparkSession.builder()
        .master("local-cluster[2," + coresEach + "," + megabytesEach + "]")
        .config("spark.executor.memory", megabytesEach + "m")
        .config("spark.jars", JAR.toString())
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.master.rest.enabled", false)
        .config("spark.scheduler.minRegisteredResourcesRatio", 1)
        .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
        .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString());
  }

  /** What each executor of this application has logged so far. */
  static List<String> executorLogs(SparkSession spark) throws IOException {
    Path work = Path.of(System.getenv("SPARK_HOME"), "work", spark.sparkContext().applicationId());
    List<String> logs = new ArrayList<>();
    try (Stream<Path> executors = Files.list(work)) {
      for (Path executor : executors.sorted().toList()) {
        Path log = executor.resolve("stderr");
        logs.add(Files.exists(log) ? Files.readString(log) : "");
      }
    }
    return logs;
  }
}
