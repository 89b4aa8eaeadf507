package org.beerpath.internal.graph;

/**
 * Single-source weights from a sweep. By default the engine names the stores, as for any pair, and
 * a path goes by the store that is named, so the two agree even where sums are rounded.
 */
public abstract class IndexedSource implements SingleSource {
  private final QueryEngine engine;
  private final int source;

  protected IndexedSource(QueryEngine engine, int source) {
    this.engine = engine;
    this.source = source;
  }

  @Override
  public int store(int t) {
    Trip trip = new Trip();
    engine.trip(source, t, trip);
    return trip.store();
  }

  @Override
  public void appendBeerPath(int t, Walk walk, Trip out) {
    out.set(distance(t), beerDistance(t), store(t));
    engine.appendLegs(source, out.store(), t, walk);
  }
}
