package org.beerpath.io;

import java.time.Duration;
import org.beerpath.io.internal.query.Answers;
import org.beerpath.io.internal.query.Planner;

/**
 * Trips from every source to every target. Places are looked up once; answers are computed when
 * they are asked for, on the calling thread. Safe for any number of threads.
 */
public final class Matrix {
  private final Planner planner;
  private final PlaceColumn sources;
  private final PlaceColumn targets;

  Matrix(Planner planner, PlaceColumn sources, PlaceColumn targets) {
    this.planner = planner;
    this.sources = sources;
    this.targets = targets;
  }

  /** Returns the trips from one source, by its index, to each target. */
  public Trips row(int source) {
    Answers answers = planner.tripsFrom(sources.places()[source], targets.places());
    String from = sources.texts().apply(source);
    return new Trips(row -> from, targets.texts(), answers);
  }

  /**
   * Returns the plain ways, which make no stop, with their weights and metres. This is what a
   * solver of vehicle routes takes. It needs no stores, and is much faster than by rows.
   */
  public DirectMatrix direct() {
    return direct(Request.of());
  }

  /**
   * Like {@link #direct()}, within a time.
   *
   * @throws java.util.concurrent.CancellationException if it passes
   */
  public DirectMatrix direct(Duration timeLimit) {
    return direct(Request.of().withTimeLimit(timeLimit));
  }

  private DirectMatrix direct(Request limits) {
    DirectMatrix cells = new DirectMatrix(sources.places().length);
    planner
        .lengths()
        .tabulate(
            sources.places(),
            targets.places(),
            cells.distances(),
            cells.lengthsM(),
            limits.checkpoint());
    return cells;
  }

  /**
   * Returns the beer distances alone, which is much faster than by rows. A cell is positive
   * infinity where there is no beer path, and NaN where a place is unknown.
   */
  public double[][] beerDistances() {
    return planner.beerDistances(sources.places(), targets.places());
  }
}
