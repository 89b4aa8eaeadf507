package org.beerpath.internal.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beerpath.internal.graph.MinHeap;
import org.beerpath.internal.range.RangeTrip.Tank;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lightest trip whose {@link Legs} each fit the charge in the tank, by A* over its stops.
 *
 * <p>How much to take at a stop depends on what follows. So a label leaves that open, as in Baum,
 * Dibbelt, Gemsa, Wagner and Zündorf (2019): it has a weight and a charge, and may yet take some
 * more at its <em>supplier</em>, the last store that could sell it. The choice is closed by a
 * faster store, before which one takes just enough, or by a slower one, before which one fills up.
 *
 * <p>A trip may also stop at a slower store and take nothing. That can pay, because each leg must
 * be a best way: the stop may allow a turn, or lead along a shorter road.
 */
public final class RangeSearch {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A stop counts as this share of the trip's weight: above rounding, and far below a step. */
  private static final double TIE = 0x1p-40;

  /** A way to leave a node, with the leg by which it came. */
  private static final class Label {
    int node;
    double weight;
    double charge;

    /** How much more the supplier can give, and the weight of each unit. */
    double spare;

    double rate;
    int stops;
    boolean beaten;
    @Nullable Label parent;
    double legWeight;
    double legLength;

    /** What was taken at the parent's supplier since the parent. */
    double taken;

    /** Whether its own store is its supplier. */
    boolean supplies;
  }

  private final RangeTrip trip;
  private final Tank tank;
  private final Legs legs;
  private final double[] bounds;
  private final double tie;
  private final List<@Nullable List<Label>> byNode;
  private final List<Label> queued = new ArrayList<>();
  private final MinHeap queue = new MinHeap();

  /** Filled for each offer, and replaced only once one is kept. */
  private Label next = new Label();

  private Label current = new Label();
  private @Nullable Label best;

  /** What a trip may weigh at most, with its stops' ties, to be of interest. */
  private double enough;

  private RangeSearch(Chargers chargers, RangeTrip trip) {
    this.trip = trip;
    tank = trip.tank();
    legs = new Legs(chargers, trip, tank.full());
    bounds = legs.bounds();
    byNode = new ArrayList<>(Collections.nCopies(bounds.length, null));
    tie = Math.scalb(TIE, Math.getExponent(roughWeight(trip)));
    enough = Double.MAX_VALUE;
  }

  /**
   * The hops of the best trip, and of equally good ones the trip with the fewest stops. None if it
   * is impossible.
   */
  public static List<Hop> best(Chargers chargers, RangeTrip trip) {
    return new RangeSearch(chargers, trip).run();
  }

  /**
   * That of the direct way, with its charge from the slowest store. It is the same on every engine.
   */
  private static double roughWeight(RangeTrip trip) {
    double slowest = 0;
    for (int store = 0; store < trip.rates().length; store++) {
      slowest = trip.costs()[store] < NEVER ? Math.max(slowest, trip.rates()[store]) : slowest;
    }
    double sum = slowest * trip.tank().end();
    for (RangeTrip.Part part : trip.parts()) {
      sum += part.weight() < NEVER ? part.weight() + slowest * part.length() : 0;
    }
    return sum;
  }

  private List<Hop> run() {
    next.node = legs.start();
    next.charge = tank.start();
    offer();
    Legs.Visitor follow = this::follow;
    while (queue.minKey() < enough) {
      current = queued.get(queue.pop());
      if (!current.beaten) {
        trip.checkpoint().run();
        legs.from(current.node, follow);
      }
    }
    return best == null ? List.of() : hops(best);
  }

  /** Takes a leg from the current label, with just the charge that it needs. */
  private void follow(int to, double legWeight, double length) {
    Label from = current;
    double needed = to == legs.end() ? length + tank.end() : length;
    double taken = needed > from.charge ? needed - from.charge : 0;
    double arrival = from.weight + from.rate * taken + legWeight;
    if (taken > from.spare || arrival + bounds[to] >= enough) {
      return;
    }
    if (to == legs.end()) {
      if (arrival <= trip.limit() && arrival + tie * from.stops < enough) {
        prepare(to, legWeight, length, taken, arrival);
        best = next;
        next = new Label();
        enough = arrival + tie * (from.stops - 0.5);
      }
      return;
    }
    int store = legs.store(to);
    double cost = trip.costs()[store];
    if (cost == NEVER || to == from.node) {
      return;
    }
    double leaving = trip.opening().start(store, arrival) + cost;
    double rate = trip.rates()[store];
    double spare = from.spare - taken;
    prepare(to, legWeight, length, taken, leaving);
    if (rate > from.rate && spare > 0) {
      offer();
      prepare(to, legWeight, length, from.spare, leaving + from.rate * spare);
    }
    next.supplies = true;
    next.rate = rate;
    next.spare = tank.full() - next.charge;
    offer();
  }

  /** Makes the next label one that has followed a leg, and kept its supplier. */
  private void prepare(int node, double legWeight, double length, double taken, double weight) {
    next.node = node;
    next.weight = weight;
    next.charge = current.charge + taken - length;
    next.spare = current.spare - taken;
    next.rate = current.rate;
    next.stops = current.stops + 1;
    next.parent = current;
    next.legWeight = legWeight;
    next.legLength = length;
    next.taken = taken;
    next.supplies = false;
  }

  /** Keeps the next label, unless one at its node is as good. */
  private void offer() {
    Label label = next;
    double key = score(label) + bounds[label.node];
    if (key >= enough || label.weight + bounds[label.node] > trip.limit()) {
      return;
    }
    List<Label> known = byNode.get(label.node);
    if (known == null) {
      known = new ArrayList<>();
      byNode.set(label.node, known);
    }
    for (int i = 0; i < known.size(); i++) {
      if (beats(known.get(i), label)) {
        return;
      }
    }
    known.forEach(other -> other.beaten = beats(label, other));
    known.removeIf(other -> other.beaten);
    known.add(label);
    queue.push(queued.size(), key);
    queued.add(label);
    next = new Label();
  }

  private double score(Label label) {
    return label.weight + tie * label.stops;
  }

  /** Whether one label has each charge of another as soon. Its cost is convex, so the ends tell. */
  private boolean beats(Label one, Label other) {
    double most = other.charge + other.spare;
    double lead = score(other) - score(one) + tie / 4;
    return one.charge + one.spare >= most
        && one.rate * Math.max(0, other.charge - one.charge) <= lead
        && one.rate * Math.max(0, most - one.charge) <= lead + other.rate * other.spare;
  }

  /** Follows a trip back, and gives each supplier what was taken from it later. */
  private List<Hop> hops(Label last) {
    List<Hop> hops = new ArrayList<>();
    double owed = 0;
    for (Label at = last; at.parent != null; at = at.parent) {
      Hop whole = new Hop(legs.store(at.node), at.legWeight, at.legLength, at.supplies ? owed : 0);
      List<Hop> own = new ArrayList<>();
      legs.split(at.parent.node, at.node, whole, own);
      hops.addAll(0, own);
      owed = (at.supplies ? 0 : owed) + at.taken;
    }
    return hops;
  }
}
