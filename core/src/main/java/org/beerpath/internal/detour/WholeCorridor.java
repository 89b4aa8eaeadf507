package org.beerpath.internal.detour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.QueryEngine;

/**
 * A {@link Corridor} in which every vertex is wanted, for the distances between a place and all of
 * them. A distance is exact for each vertex of a trip within the bound, and never too small for any
 * other. Weights are in steps. One thread at a time.
 */
public final class WholeCorridor {
  /** Stands in for no bound, which a corridor does not take. No walk weighs as much. */
  private static final double WIDEST = 1e305;

  /** Two ways of summing one walk in doubles differ by less than this factor. */
  private static final double ROUNDING = 1 + 0x1p-30;

  /** It never goes back to the engine's pool, which would keep its large arrays alive. */
  private final Corridor corridor;

  /** By key: its slot plus 1, or 0 outside the corridor. */
  private final int[] slots;

  /** The corridor of the trip between the only places of two lists, in time linear in the graph. */
  public WholeCorridor(QueryEngine engine, AccessLists from, AccessLists to, double travel) {
    slots = new int[engine.graph().vertexCount()];
    corridor = engine.corridors().take();
    corridor.start(from, to);
    int[][] wanted = {IntStream.range(0, slots.length).toArray()};
    corridor.widen(Math.min(travel * ROUNDING, WIDEST), wanted);
    for (int slot = 0; slot < corridor.keys().size(); slot++) {
      slots[corridor.keys().get(slot)] = slot + 1;
    }
  }

  /** The whole graph, as the corridor of a trip that may start and end anywhere. */
  static WholeCorridor of(QueryEngine engine) {
    int[] vertices = IntStream.range(0, engine.graph().vertexCount()).toArray();
    AccessLists anywhere = AccessLists.of(vertices);
    return new WholeCorridor(engine, anywhere, anywhere, WIDEST);
  }

  /** By slot: the distance from the only place of a list or, if {@code backward}, to it. */
  public double[] distances(AccessLists place, boolean backward) {
    double[] row = new double[corridor.keys().size()];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    for (int i = 0; i < place.end(0); i++) {
      int slot = slots[corridor.key(place.vertex(i))] - 1;
      if (slot >= 0) {
        row[slot] = Math.min(row[slot], place.weight(i));
      }
    }
    corridor.spread(row, backward);
    return row;
  }

  /** A vertex's entry in a row of {@link #distances}; infinite outside the corridor. */
  public double at(double[] row, int vertex) {
    int slot = slots[corridor.key(vertex)] - 1;
    return slot < 0 ? Double.POSITIVE_INFINITY : row[slot];
  }
}
