package org.beerpath.internal.graph;

/**
 * The best trip between two places, over all pairs of their access nodes. It keeps the first pair
 * that gives the best beer distance and store.
 */
public final class Crossing {
  /** Gives the trip between two access nodes, which are named by their positions. */
  public interface Pairs {
    void trip(int departure, int arrival, Trip out);
  }

  private final Trip best = new Trip();
  private int departure;
  private int arrival;

  /** From place {@code start} of one list to place {@code end} of another. */
  public Crossing(AccessLists from, int start, AccessLists to, int end, Pairs pairs) {
    Trip between = new Trip();
    for (int i = from.begin(start); i < from.end(start); i++) {
      for (int j = to.begin(end); j < to.end(end); j++) {
        pairs.trip(i, j, between);
        double ends = from.weight(i) + to.weight(j);
        if (Trip.isBetter(ends + between.beer(), between.store(), best.beer(), best.store())) {
          departure = i;
          arrival = j;
        }
        best.offer(ends + between.distance(), ends + between.beer(), between.store());
      }
    }
  }

  /** The shortest path between the only places of two lists, as if every vertex were a store. */
  public static Crossing plain(QueryEngine engine, AccessLists from, AccessLists to) {
    return new Crossing(
        from,
        0,
        to,
        0,
        (i, j, out) -> {
          double distance = engine.distance(from.vertex(i), to.vertex(j));
          out.set(distance, distance, 0);
        });
  }

  public Trip trip() {
    return best;
  }

  public int departure() {
    return departure;
  }

  public int arrival() {
    return arrival;
  }
}
