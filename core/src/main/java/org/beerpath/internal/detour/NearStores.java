package org.beerpath.internal.detour;

import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.IntList;

/**
 * The candidates of one visit that lie in a corridor, numbered from 0 in their own order. A
 * <em>row</em> has a weight for each slot of the corridor.
 */
final class NearStores {
  private final Question.Visit visit;

  /** As {@link Candidates#doorsIn} gives them, so a store's own door comes before its others. */
  private final long[] doors;

  /** By store: the position of its own door. */
  private final IntList ownDoors = new IntList();

  NearStores(Question.Visit visit, Corridor corridor) {
    this.visit = visit;
    doors = visit.stores().doorsIn(corridor);
    for (int i = 0; i < doors.length; i++) {
      if (door(i) % 2 == 0) {
        ownDoors.add(i);
      }
    }
  }

  private int door(int position) {
    return (int) (doors[position] >> Integer.SIZE);
  }

  int size() {
    return ownDoors.size();
  }

  int candidate(int store) {
    return door(ownDoors.get(store)) >> 1;
  }

  int vertex(int store) {
    return visit.stores().vertex(candidate(store));
  }

  double cost(int store) {
    return visit.stores().cost(candidate(store));
  }

  /** The slot from which a trip goes on. */
  int exit(int store) {
    return (int) doors[ownDoors.get(store)];
  }

  /** The position after the last of a store's doors. */
  private int doorsEnd(int store) {
    int end = ownDoors.get(store) + 1;
    while (end < doors.length && door(end) >> 1 == candidate(store)) {
      end++;
    }
    return end;
  }

  /** The least weight that a row has at a store's doors. */
  double arrival(int store, double[] row) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = ownDoors.get(store), end = doorsEnd(store); i < end; i++) {
      least = Math.min(least, row[(int) doors[i]]);
    }
    return least;
  }

  /** Makes a row 0 at a store's doors. */
  void markDoors(int store, double[] row) {
    for (int i = ownDoors.get(store), end = doorsEnd(store); i < end; i++) {
      row[(int) doors[i]] = 0;
    }
  }

  /** When the stop begins; infinite if it never can. */
  double start(int store, double arrival) {
    return arrival < Double.POSITIVE_INFINITY
        ? visit.opening().start(candidate(store), arrival)
        : arrival;
  }
}
