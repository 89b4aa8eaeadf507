package org.beerpath.io.internal.query;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A range whose powers have been looked up. Lengths are in the user's unit.
 *
 * @param start NaN to start full
 * @param powers by store, in kW, and NaN where unknown; null if charging takes no time
 * @param consumption in kWh per 100 km
 */
public record RangePlan(
    double full,
    double start,
    double end,
    @Nullable IntToDoubleFunction powers,
    double consumption) {
  /** The kW of a store whose power is unknown: a common three-phase wall box. */
  public static final int UNKNOWN_POWER = 11;

  private static final double METRES_PER_100_KM = 100_000;
  private static final double SECONDS_PER_HOUR = 3600;

  double power(int store) {
    return powers == null ? Double.NaN : powers.applyAsDouble(store);
  }

  /** The time that a store takes to add a metre to the range. */
  double secondsPerMetre(int store) {
    double power = Double.isNaN(power(store)) ? UNKNOWN_POWER : power(store);
    return powers == null ? 0 : consumption / METRES_PER_100_KM / power * SECONDS_PER_HOUR;
  }
}
