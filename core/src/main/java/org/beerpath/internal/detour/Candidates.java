package org.beerpath.internal.detour;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.EdgeList;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.QueryEngine;

/**
 * A list of stores, sorted so that a {@link Corridor} finds those that lie in it. A
 * <em>candidate</em> is a position in the list as it was given. Immutable.
 *
 * <p>A store has a <em>door</em> at its own vertex, and one at the tail of each stop edge into it.
 * A trip enters by any door, and leaves by the store's own. Doors are in the order of their keys:
 *
 * <pre>
 *   keys   [ the corridor's key of the door's vertex                    ]
 *   doors  [ 2 x the candidate, plus 1 if this is the tail of a stop edge ]
 * </pre>
 */
public final class Candidates {
  private final int[] vertices;
  private final double[] costs;
  private final int[] keys;
  private final int[] doors;
  private final double leastCost;

  private Candidates(int[] vertices, double[] costs, int[] keys, int[] doors) {
    this.vertices = vertices;
    this.costs = costs;
    this.keys = keys;
    this.doors = doors;
    double least = Double.POSITIVE_INFINITY;
    for (int door : doors) {
      least = costs[door >> 1] < least ? costs[door >> 1] : least;
    }
    leastCost = least;
  }

  /** Sorts stores for one engine, in O(k log k). It keeps the arrays; costs are in steps. */
  public static Candidates of(QueryEngine engine, int[] vertices, double[] costs) {
    EdgeList edges = engine.graph().edges();
    Corridor corridor = engine.corridors().take();
    IntList keys = new IntList();
    IntList doors = new IntList();
    for (int candidate = 0; candidate < vertices.length; candidate++) {
      int[] entrances = edges.entrances(vertices[candidate]);
      for (int i = 0; i < entrances.length; i++) {
        keys.add(corridor.key(entrances[i]));
        doors.add(2 * candidate + Math.min(i, 1));
      }
    }
    engine.corridors().release(corridor);
    long[] sorted = new long[keys.size()];
    Arrays.setAll(sorted, i -> (long) keys.get(i) << Integer.SIZE | doors.get(i));
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      keys.set(i, (int) (sorted[i] >> Integer.SIZE));
      doors.set(i, (int) sorted[i]);
    }
    return new Candidates(vertices, costs, keys.toArray(), doors.toArray());
  }

  /** The candidates that pass a filter, under the same numbers. It takes one pass over the list. */
  public Candidates only(IntPredicate wanted) {
    IntList keptKeys = new IntList();
    IntList keptDoors = new IntList();
    for (int i = 0; i < doors.length; i++) {
      if (wanted.test(doors[i] >> 1)) {
        keptKeys.add(keys[i]);
        keptDoors.add(doors[i]);
      }
    }
    return new Candidates(vertices, costs, keptKeys.toArray(), keptDoors.toArray());
  }

  int vertex(int candidate) {
    return vertices[candidate];
  }

  public double cost(int candidate) {
    return costs[candidate];
  }

  /** Infinite if there is no candidate. */
  double leastCost() {
    return leastCost;
  }

  /** Callers leave the array as it is. */
  int[] keys() {
    return keys;
  }

  /**
   * The doors in a corridor, by candidate: each a door in the high half, and its slot in the low.
   */
  long[] doorsIn(Corridor corridor) {
    IntList slots = corridor.keys();
    long[] found = new long[16];
    int count = 0;
    for (int slot = 0, i = 0; slot < slots.size(); slot++) {
      int key = slots.get(slot);
      for (i = IntList.firstAtLeast(keys, i, key); i < keys.length && keys[i] == key; i++) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = (long) doors[i] << Integer.SIZE | slot;
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }
}
