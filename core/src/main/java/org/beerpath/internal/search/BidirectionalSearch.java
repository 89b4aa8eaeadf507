package org.beerpath.internal.search;

import java.util.function.IntConsumer;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.search.Frontier.Walks;

/**
 * Two frontiers that grow towards each other. On a beer path exactly one of them makes the stop, so
 * a state before the stop meets the other frontier's state after it. One thread at a time.
 */
final class BidirectionalSearch {
  private final Frontier forward;
  private final Frontier backward;
  private final IntList vertices = new IntList();
  private final IntConsumer meetForward = this::meet;
  private final IntConsumer meetBackward = this::meetOpposite;
  private boolean stops;
  private double best;
  private int bestStore;
  private int forwardMeeting;

  BidirectionalSearch(Frontier forward, Frontier backward) {
    this.forward = forward;
    this.backward = backward;
  }

  private void meetOpposite(int state) {
    meet(opposite(state));
  }

  Frontier forward() {
    return forward;
  }

  Frontier backward() {
    return backward;
  }

  /**
   * Returns the weight of the best walk between two places, from all their access nodes at once.
   */
  double run(AccessLists from, AccessLists to, int place, Walks walks) {
    reset(walks);
    for (int i = from.begin(place); i < from.end(place); i++) {
      forward.addSource(from.vertex(i), from.weight(i), Frontier.UNWATCHED);
    }
    for (int i = to.begin(place); i < to.end(place); i++) {
      backward.addSource(to.vertex(i), to.weight(i), meetBackward);
    }
    return grow();
  }

  private void reset(Walks walks) {
    forward.reset(walks);
    backward.reset(walks);
    stops = walks == Walks.WITH_STOP;
    best = Double.POSITIVE_INFINITY;
    bestStore = Trip.NO_STORE;
  }

  private double grow() {
    while (canImprove(forward.radius() + backward.radius())) {
      if (forward.queued() <= backward.queued()) {
        forward.settleNext(meetForward);
      } else {
        backward.settleNext(meetBackward);
      }
    }
    return best;
  }

  /** A beer path that only ties with the best may still have a lower store. */
  private boolean canImprove(double leastUnseen) {
    return leastUnseen < best || (leastUnseen == best && bestStore != Trip.NO_STORE);
  }

  /** The state of one frontier that completes a state of the other. */
  private int opposite(int state) {
    return stops ? state ^ 1 : state;
  }

  private void meet(int state) {
    double weight = forward.weight(state) + backward.weight(opposite(state));
    if (weight <= best && weight < Double.POSITIVE_INFINITY) {
      int store = Math.max(forward.store(state), backward.store(opposite(state)));
      if (Trip.isBetter(weight, store, best, bestStore)) {
        best = weight;
        bestStore = store;
        forwardMeeting = state;
      }
    }
  }

  /** Lists the walk that the last run found, and returns its store, if it has one. */
  int trace() {
    vertices.clear();
    if (best == Double.POSITIVE_INFINITY) {
      return Trip.NO_STORE;
    }
    int early = forward.trace(forwardMeeting, vertices);
    vertices.reverseFrom(0);
    vertices.pop();
    int late = backward.trace(opposite(forwardMeeting), vertices);
    return early != Trip.NO_STORE ? early : late;
  }

  /** Appends the walk of the last {@link #trace}. */
  void appendTo(Walk walk, int store) {
    forward.append(vertices, store, walk);
  }

  /** Where the walk of the last {@link #trace} starts, if there is one. */
  int firstVertex() {
    return vertices.get(0);
  }
}
