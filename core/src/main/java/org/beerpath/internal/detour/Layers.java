package org.beerpath.internal.detour;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;

/**
 * Answers a question within one corridor, by dynamic programming over the sets of visits that are
 * done. The <em>layer</em> of a set has the earliest departure from each store at which the last of
 * those visits can be made. That suffices, as one who is early can wait.
 *
 * <p>One spread of the corridor carries a layer to all stores of the next visits. In order there is
 * a layer for each visit, and in any order one for each subset.
 */
final class Layers {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A stop in a layer, with the earliest arrival there and what follows from it. */
  private record Label(
      int visit, int store, int vertex, int exit, double arrival, double start, double departure) {}

  /** Ties fall alike on every engine, and however wide the corridor is. */
  private static final Comparator<Label> TIES =
      Comparator.comparingInt(Label::vertex)
          .thenComparing(Comparator.comparingInt(Label::visit).reversed())
          .thenComparingInt(Label::store);

  private final Corridor corridor;
  private final Question question;
  private final NearStores[] visits;

  /** By set of visits, a bit for each. */
  private final List<List<Label>> layers = new ArrayList<>();

  private final int all;

  /** The stops at which a trip can end, the best trip's first. */
  private final List<Label> lastStops;

  /** By slot: the distance to the end. */
  private final double[] toEnd;

  Layers(Corridor corridor, AccessLists from, AccessLists to, Question question) {
    this.corridor = corridor;
    this.question = question;
    visits = new NearStores[question.visits().size()];
    boolean possible = true;
    for (int visit = 0; visit < visits.length; visit++) {
      visits[visit] = new NearStores(question.visits().get(visit), corridor);
      possible &= visits[visit].size() > 0;
    }
    all = (1 << visits.length) - 1;
    while (layers.size() <= all) {
      layers.add(new ArrayList<>());
    }
    if (possible) {
      goOn(0, spread(rowOf(from), false), question.reach());
    }
    for (int done = 1; done < all; done++) {
      if (!layers.get(done).isEmpty()) {
        double[] row = emptyRow();
        layers.get(done).forEach(at -> row[at.exit] = Math.min(row[at.exit], at.departure));
        goOn(done, spread(row, false), NEVER);
      }
    }
    lastStops = layers.get(all);
    toEnd = lastStops.isEmpty() ? new double[0] : spread(rowOf(to), true);
    lastStops.removeIf(at -> weight(at) > Math.min(question.limit(), Double.MAX_VALUE));
    lastStops.sort(soonestAt(toEnd));
  }

  private double[] emptyRow() {
    double[] row = new double[corridor.keys().size()];
    Arrays.fill(row, NEVER);
    return row;
  }

  private double[] rowOf(AccessLists place) {
    double[] row = emptyRow();
    for (int i = 0; i < place.end(0); i++) {
      int slot = corridor.keys().search(corridor.key(place.vertex(i)));
      if (slot >= 0) {
        row[slot] = Math.min(row[slot], place.weight(i));
      }
    }
    return row;
  }

  private double[] spread(double[] row, boolean backward) {
    question.checkpoint().run();
    corridor.spread(row, backward);
    return row;
  }

  /** Makes each visit that may follow a set, at each store that a row reaches by {@code latest}. */
  private void goOn(int done, double[] row, double latest) {
    for (int rest = question.inOrder() ? done + 1 : all & ~done; rest != 0; rest &= rest - 1) {
      int visit = Integer.numberOfTrailingZeros(rest);
      NearStores stores = visits[visit];
      List<Label> layer = layers.get(done | 1 << visit);
      for (int i = 0; i < stores.size(); i++) {
        double arrival = stores.arrival(i, row);
        double start = arrival <= latest ? stores.start(i, arrival) : NEVER;
        if (start < NEVER) {
          double departure = start + stores.cost(i);
          layer.add(
              new Label(visit, i, stores.vertex(i), stores.exit(i), arrival, start, departure));
        }
      }
    }
  }

  /** Orders stops by when a leg from them ends, given a row of such legs. */
  private static Comparator<Label> soonestAt(double[] legs) {
    return (a, b) -> {
      int order = Double.compare(a.departure + legs[a.exit], b.departure + legs[b.exit]);
      return order != 0 ? order : TIES.compare(a, b);
    };
  }

  private double weight(Label last) {
    return last.departure + toEnd[last.exit];
  }

  /** The weight of the last trip that is wanted; infinite if the corridor has too few. */
  double worst() {
    return lastStops.size() < question.count()
        ? NEVER
        : weight(lastStops.get(question.count() - 1));
  }

  /** The distance within the corridor from a place to the end. There must be a trip. */
  double direct(AccessLists from) {
    double[] row = rowOf(from);
    double least = NEVER;
    for (int slot = 0; slot < row.length; slot++) {
      least = Math.min(least, row[slot] + toEnd[slot]);
    }
    return least;
  }

  /** The trips that are wanted, the best first. */
  List<Tour> tours() {
    List<Tour> tours = new ArrayList<>();
    for (Label last : lastStops.subList(0, Math.min(question.count(), lastStops.size()))) {
      tours.add(tour(last));
    }
    return tours;
  }

  /** Follows a trip back from its last stop. */
  private Tour tour(Label last) {
    Deque<Tour.Stop> stops = new ArrayDeque<>();
    Label at = last;
    for (int done = all & ~(1 << at.visit); done != 0; done &= ~(1 << at.visit)) {
      double[] legs = emptyRow();
      visits[at.visit].markDoors(at.store, legs);
      Label before = Collections.min(layers.get(done), soonestAt(spread(legs, true)));
      stops.addFirst(stop(at, legs[before.exit]));
      at = before;
    }
    stops.addFirst(stop(at, at.arrival));
    return new Tour(weight(last), List.copyOf(stops), toEnd[last.exit]);
  }

  private Tour.Stop stop(Label at, double leg) {
    int candidate = visits[at.visit].candidate(at.store);
    return new Tour.Stop(at.visit, candidate, at.vertex, leg, at.arrival, at.start);
  }
}
