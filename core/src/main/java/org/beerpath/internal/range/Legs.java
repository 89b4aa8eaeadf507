package org.beerpath.internal.range;

import java.util.ArrayList;
import java.util.List;
import org.beerpath.internal.graph.Odometer.Ways;
import org.beerpath.internal.range.Chargers.Row;
import org.beerpath.internal.range.RangeTrip.Part;

/**
 * One trip as a graph. Its <em>nodes</em> are each store in each part of the trip, then the start,
 * then the end. A <em>leg</em> leads from one node to the next by best ways, through any waypoints
 * between their parts. Only legs that are no longer than a limit are listed.
 */
final class Legs {
  /** Takes a leg, by the node at which it ends. */
  interface Visitor {
    void leg(int to, double weight, double length);
  }

  private final Chargers chargers;
  private final List<Part> parts;
  private final double limit;
  private final int stores;

  // By part: the ways from its first place to the stores, and from them to its last.
  private final List<Row> fromFirst = new ArrayList<>();
  private final List<Ways> toLast = new ArrayList<>();

  Legs(Chargers chargers, RangeTrip trip, double limit) {
    this.chargers = chargers;
    this.limit = limit;
    parts = trip.parts();
    stores = chargers.size();
    for (Part part : parts) {
      trip.checkpoint().run();
      fromFirst.add(chargers.legsFrom(part.from(), 0, limit));
      toLast.add(chargers.legsTo(part.to(), limit));
    }
  }

  int start() {
    return parts.size() * stores;
  }

  int end() {
    return start() + 1;
  }

  /** The store of a node; {@link Hop#NO_STORE} for the start and the end. */
  int store(int node) {
    return node >= start() ? Hop.NO_STORE : node < stores ? node : node % stores;
  }

  private int part(int node) {
    return node < start() ? node / stores : node == start() ? 0 : parts.size() - 1;
  }

  /** Lists the legs from any node but the end. */
  void from(int node, Visitor visitor) {
    int part = part(node);
    Row own = node == start() ? fromFirst.get(0) : chargers.legsFrom(store(node), limit);
    list(own, part, 0, 0, visitor);
    Hop first = toLastPlace(node);
    double weight = first.weight();
    double length = first.length();
    for (part++; part < parts.size() && fits(weight, length); part++) {
      list(fromFirst.get(part), part, weight, length, visitor);
      weight += parts.get(part).weight();
      length += parts.get(part).length();
    }
    if (fits(weight, length)) {
      visitor.leg(end(), weight, length);
    }
  }

  private boolean fits(double weight, double length) {
    return weight < Double.POSITIVE_INFINITY && length <= limit;
  }

  private void list(Row row, int part, double weight, double length, Visitor visitor) {
    int[] ends = row.stores();
    for (int i = 0; i < ends.length; i++) {
      if (length + row.lengths()[i] <= limit) {
        visitor.leg(part * stores + ends[i], weight + row.weights()[i], length + row.lengths()[i]);
      }
    }
  }

  /** The way from a node to the last place of its part. */
  private Hop toLastPlace(int node) {
    Ways ways = toLast.get(part(node));
    return node == start()
        ? Hop.to(parts.get(0))
        : new Hop(Hop.NO_STORE, ways.weights()[store(node)], ways.lengths()[store(node)], 0);
  }

  /** Adds a leg as a hop to each waypoint that it passes, and one to its end. */
  void split(int from, int to, Hop whole, List<Hop> hops) {
    double weight = whole.weight();
    double length = whole.length();
    for (int part = part(from); part < part(to); part++) {
      Hop hop = part == part(from) ? toLastPlace(from) : Hop.to(parts.get(part));
      hops.add(hop);
      weight -= hop.weight();
      length -= hop.length();
    }
    hops.add(new Hop(whole.store(), Math.max(0, weight), length, whole.taken()));
  }

  /** By node: a weight that no trip from there to the end can beat. */
  double[] bounds() {
    double[] bounds = new double[end() + 1];
    double later = 0;
    for (int number = parts.size() - 1; number >= 0; number--) {
      Part part = parts.get(number);
      double[] own = chargers.boundsTo(part.to());
      for (int store = 0; store < stores; store++) {
        bounds[number * stores + store] = own[store] + later;
      }
      later += number == 0 ? 0 : Math.min(part.weight(), chargers.bound(part.from(), part.to()));
    }
    return bounds;
  }
}
