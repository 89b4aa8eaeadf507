package org.beerpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.beerpath.benchmarks.Region.Trip;
import org.beerpath.io.Changes;
import org.beerpath.io.NetworkMap;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One random change to the {@link Region}, and then one far trip on the new router. Like {@link
 * RegionBenchmark}, it uses only the public API of release 0.2.0.
 */
@State(Scope.Thread)
@Fork(0)
@Warmup(iterations = 1, time = 2, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 2, time = 1, timeUnit = TimeUnit.SECONDS)
public class ChangeBenchmark {
  private final Random random = new Random(1);
  private Region region;
  private List<Store> stores;

  /** The region with the smallest index, which has no labels. It must be a saved file. */
  @State(Scope.Thread)
  public static class Smallest {
    private Router router;

    @Setup
    public void load() throws IOException {
      router = Router.builder(Path.of(Region.file())).smallest().open().warmUp();
    }
  }

  @Setup
  public void load() throws IOException {
    region = Region.get();
    stores = region.router.stores();
  }

  private double anyTrip(Router router) {
    Trip trip = region.far.get(random.nextInt(region.far.size()));
    return router.route(trip.from(), trip.to()).beerDistance();
  }

  @Benchmark
  public double closeStore() throws IOException {
    String id = stores.get(random.nextInt(stores.size())).id();
    return anyTrip(region.router.update(new Changes().closeStore(id)));
  }

  @Benchmark
  public double closeRoad() throws IOException {
    NetworkMap map = region.router.map();
    int road = random.nextInt(map.roadCount());
    String from = map.id(map.source(road));
    String to = map.id(map.target(road));
    Changes closure = new Changes().bothWays().weight(from, to, Double.POSITIVE_INFINITY);
    return anyTrip(region.router.update(closure));
  }

  @Benchmark
  public double withoutLabels(Smallest smallest) {
    return anyTrip(smallest.router);
  }
}
