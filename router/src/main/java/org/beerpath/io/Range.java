package org.beerpath.io;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.RangePlan;
import org.jspecify.annotations.Nullable;

/**
 * How far a tank or battery goes, for a trip that stops as often as it must.
 *
 * <pre>{@code
 * Range battery = Range.of(300_000).startingWith(80_000).withPower("power");
 * Route route = router.route("station", "home", Errand.of().range(battery));
 * }</pre>
 *
 * <p>Lengths are metres where the network knows them, and else weights. Energy goes by length
 * alone. Immutable: each method gives a copy, or throws {@link IllegalArgumentException} if its
 * value is out of range.
 */
public final class Range {
  /** The kW that a store counts as if its power is unknown. */
  public static final double UNKNOWN_POWER = RangePlan.UNKNOWN_POWER;

  /** Up to this, lengths add up exactly. It is a million kilometres. */
  private static final double LONGEST = 1e9;

  private static final double USUAL_CONSUMPTION = 18;
  private static final double LEAST_RATE = 0.001;
  private static final double GREATEST_RATE = 1e6;

  /** The kW of every store, or else the attribute that has each store's. */
  private record Power(double kilowatts, @Nullable String attribute) {}

  private final double full;

  /** NaN to start full. */
  private final double start;

  private final double end;
  private final @Nullable Power power;
  private final double consumption;

  /** Whether a length was written with a unit, so that it cannot be a weight. */
  private final boolean metric;

  private Range(
      double full,
      double start,
      double end,
      @Nullable Power power,
      double consumption,
      boolean metric) {
    this.full = full;
    this.start = start;
    this.end = end;
    this.power = power;
    this.consumption = consumption;
    this.metric = metric;
  }

  /** Returns the range of a tank that starts full, and that each stop fills for its stop cost. */
  public static Range of(double length) {
    require(length > 0 && length <= LONGEST, "a range is above 0 and at most 1e9");
    return new Range(length, Double.NaN, 0, null, USUAL_CONSUMPTION, false);
  }

  /** Sets what the trip leaves with. */
  public Range startingWith(double length) {
    require(length >= 0 && length <= full, "the start range is from 0 to the full range");
    return new Range(full, length, end, power, consumption, metric);
  }

  /** Sets what the trip must have left at its end, which is nothing by default. */
  public Range endingWith(double length) {
    require(length >= 0 && length <= full, "the end range is from 0 to the full range");
    return new Range(full, start, length, power, consumption, metric);
  }

  /**
   * Makes charging take time, at so many kW, and lets the trip choose how much to take. That needs
   * seconds and metres, and does not combine with a time of leaving.
   */
  public Range withPower(double kilowatts) {
    requireRate(kilowatts, "a power is from 0.001 to 1e6 kW");
    return new Range(full, start, end, new Power(kilowatts, null), consumption, metric);
  }

  /**
   * Like {@link #withPower(double)}, with each store's kW in one of its attributes. A store with no
   * number above 0 there counts as {@link #UNKNOWN_POWER}.
   */
  public Range withPower(String attribute) {
    Power own = new Power(Double.NaN, Objects.requireNonNull(attribute));
    return new Range(full, start, end, own, consumption, metric);
  }

  /** Sets the kWh that 100 km take, which are 18 by default. It counts only with a power. */
  public Range withConsumption(double kilowattHours) {
    requireRate(kilowattHours, "a consumption is from 0.001 to 1e6 kWh per 100 km");
    return new Range(full, start, end, power, kilowattHours, metric);
  }

  /** Returns the attribute that has the powers, for {@code ReadOptions.withNeededAttributes}. */
  public Optional<String> powerAttribute() {
    return Optional.ofNullable(power).map(Power::attribute);
  }

  Range inMetres() {
    return new Range(full, start, end, power, consumption, true);
  }

  /** Returns whether charging takes time. */
  public boolean hasPower() {
    return power != null;
  }

  private static void requireRate(double rate, String rule) {
    require(rate >= LEAST_RATE && rate <= GREATEST_RATE, rule);
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  /** Looks up the powers, and refuses what a network cannot answer. */
  RangePlan on(IndexedNetwork indexed) {
    boolean metres = indexed.lengths().areMetres();
    require(
        metres || !metric,
        "the network has no lengths, so the option `range` takes a bare number, which is a weight");
    require(
        power == null || (metres && indexed.network().remarks().unit() == Unit.SECONDS),
        "the option `power` needs weights that are seconds, and lengths beside them");
    indexed.chargers().requireLengths();
    return new RangePlan(
        full, start, end, power == null ? null : powers(indexed, power), consumption);
  }

  private static IntToDoubleFunction powers(IndexedNetwork indexed, Power power) {
    return power.attribute == null
        ? store -> power.kilowatts
        : indexed.chargers().powers(power.attribute);
  }
}
