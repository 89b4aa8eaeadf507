package org.beerpath.benchmarks;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.beerpath.benchmarks.Region.Trip;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Router;
import org.beerpath.io.Store;
import org.beerpath.io.StoreFilter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each kind of question on the {@link Region}, one trip a call, by coordinates. A filter is
 * selected once and gets no index. All run in the suite's own JVM, which holds the region. They use
 * only the public API of release 0.2.0, so that they can measure that release's jar too.
 */
@State(Scope.Thread)
@Fork(0)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
public class RegionBenchmark {
  /** On a Friday evening. */
  private static final Errand OPEN_RESTAURANT =
      Errand.of().visit("restaurant").departing(LocalDateTime.of(2026, 12, 18, 19, 30));

  private static final Errand IN_ORDER =
      Errand.of().visit("atm").visit("supermarket").visit("restaurant");
  private static final Errand ANY_ORDER = IN_ORDER.anyOrder();

  @Param({"near", "far"})
  public String length;

  private Router router;
  private Router restaurants;
  private Router fuel;
  private Router allButATenth;
  private List<Trip> trips;
  private int trip;

  @Setup
  public void load() throws IOException {
    Region region = Region.get();
    router = region.router;
    trips = length.equals("near") ? region.near : region.far;
    restaurants = router.select(StoreFilter.standard().categories(List.of("restaurant")));
    fuel = router.select(StoreFilter.standard().categories(List.of("fuel")));
    List<String> ids = new ArrayList<>(router.stores().stream().map(Store::id).sorted().toList());
    Collections.shuffle(ids, new Random(3));
    allButATenth = router.select(StoreFilter.standard().except(ids.subList(0, ids.size() / 10)));
  }

  private Trip next() {
    trip = (trip + 1) % trips.size();
    return trips.get(trip);
  }

  private double best(Router among) {
    Trip ends = next();
    return among.route(ends.from(), ends.to()).beerDistance();
  }

  private double best(Errand errand) {
    Trip ends = next();
    return router.route(ends.from(), ends.to(), errand).beerDistance();
  }

  @Benchmark
  public double plain() {
    return best(router);
  }

  @Benchmark
  public double restaurant() {
    return best(restaurants);
  }

  @Benchmark
  public double fuel() {
    return best(fuel);
  }

  @Benchmark
  public double allButATenth() {
    return best(allButATenth);
  }

  @Benchmark
  public int fiveBest() {
    Trip ends = next();
    return router.route(ends.from(), ends.to(), 5, Double.POSITIVE_INFINITY).stops().size();
  }

  @Benchmark
  public double openRestaurant() {
    return best(OPEN_RESTAURANT);
  }

  @Benchmark
  public double inOrder() {
    return best(IN_ORDER);
  }

  @Benchmark
  public double anyOrder() {
    return best(ANY_ORDER);
  }

  @Benchmark
  public List<Point> line() {
    Trip ends = next();
    return router.route(ends.from(), ends.to()).line();
  }
}
