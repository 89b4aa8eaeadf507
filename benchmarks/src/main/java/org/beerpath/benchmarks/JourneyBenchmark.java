package org.beerpath.benchmarks;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.beerpath.benchmarks.Region.Trip;
import org.beerpath.io.DirectMatrix;
import org.beerpath.io.Errand;
import org.beerpath.io.Point;
import org.beerpath.io.Range;
import org.beerpath.io.Router;
import org.beerpath.io.StoreFilter;
import org.beerpath.io.output.Csv;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Ranges and metres on the far trips of the {@link Region}, which must have chargers' powers. */
@State(Scope.Thread)
@Fork(0)
@Warmup(iterations = 4, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 3, time = 1, timeUnit = TimeUnit.SECONDS)
public class JourneyBenchmark {
  private static final int ROWS = 1000;
  private static final Range BATTERY = Range.of(60_000);

  private Router router;
  private Router chargers;
  private List<Trip> trips;
  private List<Point> from;
  private List<Point> to;
  private int trip;

  @Setup
  public void load() throws IOException {
    router = Region.get().router;
    chargers = router.select(StoreFilter.standard().categories(List.of("charging_station")));
    trips = Region.get().far;
    from = trips.stream().limit(ROWS).map(Trip::from).toList();
    to = trips.stream().limit(ROWS).map(Trip::to).toList();
  }

  private double best(Range range) {
    Trip ends = trips.get(trip);
    trip = (trip + 1) % trips.size();
    return chargers.route(ends.from(), ends.to(), Errand.of().range(range)).beerDistance();
  }

  @Benchmark
  public double range() {
    return best(BATTERY);
  }

  @Benchmark
  public double power() {
    return best(BATTERY.withPower("power"));
  }

  private StringWriter rows(Csv csv) throws IOException {
    StringWriter out = new StringWriter();
    csv.writeRows(router.tripsBetween(from, to), out);
    return out;
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public StringWriter row() throws IOException {
    return rows(Csv.standard());
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public StringWriter rowWithLengths() throws IOException {
    return rows(Csv.standard().withLengths(true));
  }

  @Benchmark
  public DirectMatrix table() {
    return router.matrixBetween(from, to).direct();
  }
}
