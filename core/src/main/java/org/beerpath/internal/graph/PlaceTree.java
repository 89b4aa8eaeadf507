package org.beerpath.internal.graph;

import java.util.Arrays;

/**
 * The trips from one place to all others, by a single-source run from each of its access nodes.
 * Safe for any number of threads.
 */
public final class PlaceTree {
  private final Graph graph;
  private final AccessLists from;
  private final SingleSource[] trees;

  /** The source is the only place of its list. */
  public PlaceTree(QueryEngine engine, AccessLists from) {
    this.from = from;
    graph = engine.graph();
    trees = new SingleSource[from.end(0)];
    Arrays.setAll(trees, i -> engine.from(from.vertex(i)));
  }

  /** The trip to one place of a list. */
  public Crossing to(AccessLists places, int place) {
    return new Crossing(
        from,
        0,
        places,
        place,
        (i, j, out) -> {
          int t = places.vertex(j);
          out.set(trees[i].distance(t), trees[i].beerDistance(t), trees[i].store(t));
        });
  }

  /** The beer path to the only place of a list, which must have one. It takes no further search. */
  public Walk beerPath(AccessLists place) {
    Crossing best = to(place, 0);
    Walk walk = new Walk(graph, from.vertex(best.departure()));
    trees[best.departure()].appendBeerPath(place.vertex(best.arrival()), walk, new Trip());
    return walk.finish();
  }
}
