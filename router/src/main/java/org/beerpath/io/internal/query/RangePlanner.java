package org.beerpath.io.internal.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.detour.Question;
import org.beerpath.internal.detour.Tour;
import org.beerpath.internal.graph.Odometer.Places;
import org.beerpath.internal.graph.Odometer.Ways;
import org.beerpath.internal.range.Chargers;
import org.beerpath.internal.range.Gap;
import org.beerpath.internal.range.Hop;
import org.beerpath.internal.range.RangeSearch;
import org.beerpath.internal.range.RangeTrip;
import org.beerpath.internal.range.RangeTrip.Part;
import org.beerpath.internal.range.RangeTrip.Tank;
import org.beerpath.io.internal.query.PlaceLinks.Side;

/**
 * Answers trips with a range: it puts each to {@link RangeSearch}, and tells the hops as a tour.
 * Stores are numbered as chargers, and lengths are in ticks.
 */
final class RangePlanner {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Charging takes whole milliseconds. */
  private static final double MILLISECONDS = 1000;

  private final IndexedNetwork indexed;
  private final CutGraph cuts;
  private final Lengths lengths;
  private final Plan plan;
  private final RangePlan range;
  private final Tank tank;
  private final ChargerCache.Prepared prepared;

  // By charger, in steps: the cost of a stop, and of a tick of charge.
  private final double[] costs;
  private final double[] rates;

  RangePlanner(IndexedNetwork indexed, Plan plan, RangePlan range) {
    this.indexed = indexed;
    this.plan = plan;
    this.range = range;
    cuts = indexed.cuts();
    lengths = indexed.lengths();
    double full = lengths.toTicks(range.full());
    tank =
        new Tank(
            full,
            startsFull() ? full : lengths.toTicks(range.start()),
            lengths.toTicks(range.end()));
    Selection wanted = plan.visits().get(0);
    prepared = indexed.chargers().of(wanted);
    costs = new double[prepared.size()];
    rates = new double[costs.length];
    Arrays.setAll(costs, i -> wanted.members().get(store(i)) ? cuts.stopCost(store(i)) : NEVER);
    Arrays.setAll(
        rates, i -> lengths.toUnits(range.secondsPerMetre(store(i))) * cuts.step().scale());
  }

  private boolean startsFull() {
    return Double.isNaN(range.start());
  }

  private int store(int charger) {
    return cuts.order().store(prepared.candidate(charger));
  }

  /** Gives a row its answer. Only if it is to {@code explain} does it look for a gap. */
  void answer(Answers answers, int row, long[] places, Question.Opening hours, boolean explain) {
    List<Part> parts = new ArrayList<>();
    double distance = 0;
    double length = 0;
    for (int i = 0; i + 1 < places.length; i++) {
      plan.checkpoint().run();
      parts.add(part(places[i], places[i + 1]));
      distance += parts.get(i).weight();
      length += parts.get(i).length();
    }
    double limit =
        DetourSearch.limit(
            indexed.index().graph(), distance, cuts.step().toSteps(plan.maxDetour()));
    Question.Opening opening = (charger, at) -> hours.start(prepared.candidate(charger), at);
    RangeTrip trip = new RangeTrip(parts, tank, costs, rates, opening, limit, plan.checkpoint());
    if (distance < NEVER && length + tank.end() <= tank.start()) {
      tell(answers, row, distance, places, parts.stream().map(Hop::to).toList(), opening);
    } else if (!answers.isKnown(row)) {
      answers.set(row, distance, List.of(), Journey.PLAIN);
    } else {
      Chargers chargers = indexed.chargers().chargers(prepared);
      List<Hop> hops = RangeSearch.best(chargers, trip);
      if (hops.isEmpty()) {
        Optional<Gap> gap =
            explain && distance < NEVER ? Gap.of(chargers, trip, startsFull()) : Optional.empty();
        Journey none =
            new Journey(List.of(), List.of(), List.of(), gap.map(this::shortfall).orElse(null));
        answers.set(row, distance, List.of(), none);
      } else {
        tell(answers, row, distance, places, hops, opening);
      }
    }
  }

  private Part part(long from, long to) {
    Places start = lengths.places(Side.LEAVING, from);
    Places end = lengths.places(Side.ARRIVING, to);
    Ways around = lengths.odometers().shortest().table(end, false).measure(start, 0, NEVER);
    double weight = around.weights()[0];
    double length = around.lengths()[0];
    EdgePart within = indexed.links().withinEdge(from, to);
    if (within != null && cuts.weight(within) <= weight) {
      length = Math.min(lengths.of(within), cuts.weight(within) < weight ? NEVER : length);
      weight = cuts.weight(within);
    }
    return new Part(start, end, weight, length);
  }

  /** Follows the hops with a clock and a tank. */
  private void tell(
      Answers answers,
      int row,
      double distance,
      long[] places,
      List<Hop> hops,
      Question.Opening opening) {
    List<Tour.Stop> stops = new ArrayList<>();
    List<Journey.Passing> passed = new ArrayList<>();
    List<Journey.Charge> charges = new ArrayList<>();
    double time = 0;
    double charge = tank.start();
    for (Hop hop : hops.subList(0, hops.size() - 1)) {
      time += hop.weight();
      charge -= hop.length();
      if (hop.store() == Hop.NO_STORE) {
        passed.add(
            new Journey.Passing(places[passed.size() + 1], stops.size(), hop.weight(), time));
        continue;
      }
      int store = store(hop.store());
      double start = opening.start(hop.store(), time);
      int candidate = prepared.candidate(hop.store());
      stops.add(
          new Tour.Stop(
              stops.size(), candidate, cuts.storeVertex(store), hop.weight(), time, start));
      double leaving = range.powers() == null ? tank.full() : charge + hop.taken();
      double exact = lengths.toUnits(hop.taken()) * range.secondsPerMetre(store);
      double seconds = Math.rint(exact * MILLISECONDS) / MILLISECONDS;
      charges.add(
          new Journey.Charge(
              lengths.toUnits(charge), lengths.toUnits(leaving), seconds, range.power(store)));
      time = start + costs[hop.store()] + cuts.step().toSteps(seconds);
      charge = leaving;
    }
    double last = hops.get(hops.size() - 1).weight();
    answers.set(
        row,
        distance,
        List.of(new Tour(time + last, List.copyOf(stops), last)),
        new Journey(passed, charges, hops.stream().map(Hop::length).toList(), null));
  }

  private Journey.Shortfall shortfall(Gap gap) {
    boolean atStart = gap.from() == Hop.NO_STORE;
    String message =
        "the range runs out between %s and %s, which are %s apart"
            .formatted(
                name(gap.from(), "the start"), name(gap.to(), "the end"), text(gap.length()));
    if (gap.to() == Hop.NO_STORE && tank.end() > 0) {
      message += ", with " + text(tank.end()) + " to be left";
    }
    if (gap.least().full() > tank.full()) {
      message += "; the least range that would do is " + text(gap.least().full());
    }
    if (atStart && !startsFull()) {
      message += "; the least start range that would do is " + text(gap.least().start());
    }
    return new Journey.Shortfall(message, roundedUp(gap.least().full()).doubleValue());
  }

  private String name(int charger, String otherwise) {
    if (charger == Hop.NO_STORE) {
      return otherwise;
    }
    String id = indexed.network().stores().get(store(charger)).id();
    String label = indexed.storeLabels().of(store(charger));
    return label.equals(id) ? id : label + " (" + id + ")";
  }

  /** Metres are rounded up to whole ones, so that a range that is named does do. */
  private BigDecimal roundedUp(double ticks) {
    BigDecimal length = BigDecimal.valueOf(lengths.toUnits(ticks));
    return lengths.areMetres() ? length.setScale(0, RoundingMode.CEILING) : length;
  }

  private String text(double ticks) {
    BigDecimal length = roundedUp(ticks);
    boolean far = lengths.areMetres() && length.doubleValue() >= 1000;
    return (far ? length.movePointLeft(3) : length).stripTrailingZeros().toPlainString()
        + (far ? " km" : lengths.areMetres() ? " m" : "");
  }
}
