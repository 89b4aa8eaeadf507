package org.beerpath.io;

import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.RoadDetours;

/**
 * Where one trip could stop at all: the roads that it can travel within a detour, and the stores at
 * which it can stop within it. Immutable.
 *
 * <p>A road's detour is that of the best lawful walk that travels it from end to end, with no stop.
 * So a road that can only be entered in part is left out, though a store on it may be listed. A
 * road inside which the trip starts or ends is split there, and each part counts by itself.
 */
public final class Corridor {
  /**
   * A road, or a part of one.
   *
   * @param source the id of the vertex at which the whole road starts
   * @param target the id of the vertex at which it ends
   * @param line its points in that direction; empty if an end has no position
   */
  public record Road(String source, String target, double detour, List<Point> line) {}

  private final IndexedNetwork indexed;
  private final Route route;
  private final List<RoadDetours.Found> found;

  private Corridor(IndexedNetwork indexed, Route route, List<RoadDetours.Found> found) {
    this.indexed = indexed;
    this.route = route;
    this.found = found;
  }

  /**
   * Finds the corridor of a trip, in time linear in the network. It is empty if a place is unknown,
   * or there is no way.
   *
   * @param router its stores count; see {@link Router#select}
   * @throws IllegalArgumentException if the detour is negative
   */
  public static Corridor of(Router router, String from, String to, double maxDetour) {
    IndexedNetwork indexed = router.indexed;
    Route route = router.route(from, to, Integer.MAX_VALUE, maxDetour);
    long start = indexed.places().find(from).code();
    long end = indexed.places().find(to).code();
    return new Corridor(
        indexed, route, RoadDetours.within(indexed, router.map().roads(), start, end, maxDetour));
  }

  /** Returns the trip itself. Its {@link Route#stops} are all the stores within the detour. */
  public Route route() {
    return route;
  }

  /** Returns the number of roads. */
  public int roadCount() {
    return found.size();
  }

  /** Returns a road, from 0 to before {@link #roadCount}, in the order of {@link NetworkMap}. */
  public Road road(int index) {
    RoadDetours.Found road = found.get(index);
    int edge = road.part().edge();
    double[] line = road.line(indexed);
    return new Road(
        indexed.network().ids().get(indexed.network().sourceJunction(edge)),
        indexed.network().ids().get(indexed.network().targetJunction(edge)),
        road.detour(),
        IntStream.range(0, line.length / 2)
            .mapToObj(i -> new Point(line[2 * i], line[2 * i + 1]))
            .toList());
  }
}
