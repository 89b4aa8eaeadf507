package org.beerpath.internal.range;

import java.util.Arrays;
import java.util.Optional;
import org.beerpath.internal.graph.MinHeap;
import org.beerpath.internal.range.RangeTrip.Tank;

/**
 * Why a trip is impossible, and the least tank that would do.
 *
 * @param from the store after which the charge runs out, or {@link Hop#NO_STORE} for the start
 * @param to the store that it does not reach, or {@link Hop#NO_STORE} for the end
 * @param length of the leg between them
 * @param least differs from the trip's own tank only where it must
 */
public record Gap(int from, int to, double length, Tank least) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /**
   * Finds the trip whose longest leg is the shortest, and its first leg that the tank does not last
   * for. Nothing if there is no such leg, or no trip. It may measure all pairs of stores.
   *
   * @param startsFull whether a larger tank would be full at the start too
   */
  public static Optional<Gap> of(Chargers chargers, RangeTrip trip, boolean startsFull) {
    Legs legs = new Legs(chargers, trip, NEVER);
    Tank tank = trip.tank();
    double start = tank.start();
    if (!startsFull) {
      Tree least = new Tree(legs, trip, (first, charge) -> first ? charge : 0);
      start = Math.max(start, least.greatestNeed());
    }
    double enough = start;
    Tree tree =
        new Tree(
            legs,
            trip,
            (first, charge) -> first && !startsFull && charge > enough ? NEVER : charge);
    double full = Math.max(tank.full(), tree.greatestNeed());
    Gap gap = null;
    for (int node = legs.end(); full < NEVER && node != legs.start(); node = tree.parent[node]) {
      int from = tree.parent[node];
      double length = tree.need[node] - (node == legs.end() ? tank.end() : 0);
      if (tree.need[node] > (from == legs.start() ? tank.start() : tank.full())) {
        Tank least = new Tank(full, startsFull ? full : start, tank.end());
        gap = new Gap(legs.store(from), legs.store(node), length, least);
      }
    }
    return Optional.ofNullable(gap);
  }

  /** What a leg counts as, given whether it is the first and the charge that it takes. */
  private interface Need {
    double of(boolean first, double charge);
  }

  /**
   * Prim's tree from the start, grown until it has the end. Its paths have the least bottleneck.
   */
  private static final class Tree {
    final Legs legs;
    final double[] need;
    final int[] parent;

    Tree(Legs legs, RangeTrip trip, Need rule) {
      this.legs = legs;
      need = new double[legs.end() + 1];
      parent = new int[need.length];
      Arrays.fill(need, NEVER);
      boolean[] done = new boolean[need.length];
      MinHeap queue = new MinHeap();
      queue.push(legs.start(), 0);
      double reached = 0;
      while (!queue.isEmpty() && need[legs.end()] > Math.max(reached, queue.minKey())) {
        double key = queue.minKey();
        int node = queue.pop();
        if (!done[node] && isUsable(trip, legs.store(node))) {
          done[node] = true;
          reached = Math.max(reached, key);
          trip.checkpoint().run();
          legs.from(
              node,
              (to, weight, length) -> {
                double charge = to == legs.end() ? length + trip.tank().end() : length;
                double own = rule.of(node == legs.start(), charge);
                if (own < need[to] && !done[to]) {
                  need[to] = own;
                  parent[to] = node;
                  queue.push(to, own);
                }
              });
        }
      }
    }

    private static boolean isUsable(RangeTrip trip, int store) {
      return store == Hop.NO_STORE
          || (trip.costs()[store] < NEVER && trip.opening().start(store, 0) < NEVER);
    }

    /** On the way to the end; infinite if there is none. */
    double greatestNeed() {
      double most = need[legs.end()];
      for (int node = legs.end(); most < NEVER && node != legs.start(); node = parent[node]) {
        most = Math.max(most, need[node]);
      }
      return most;
    }
  }
}
