package org.beerpath.internal.range;

import java.util.List;
import org.beerpath.internal.detour.Question;
import org.beerpath.internal.graph.Odometer.Places;

/**
 * What {@link RangeSearch} is asked. Stores are numbered as in {@link Chargers}, and charge is
 * counted as the length that it lasts for.
 *
 * @param parts into which the waypoints split the trip; one if it has none
 * @param costs of a stop at each store; infinite if the store does not count
 * @param rates the weight of taking a unit of charge at each store
 * @param opening must be {@code ALWAYS} unless all rates are 0
 * @param limit the greatest weight of a trip that counts; may be infinite
 * @param checkpoint is run between the search's steps, and may end it by an exception
 */
@SuppressWarnings("ArrayRecordComponent")
public record RangeTrip(
    List<Part> parts,
    Tank tank,
    double[] costs,
    double[] rates,
    Question.Opening opening,
    double limit,
    Runnable checkpoint) {
  /** The only places of two lists, and the best way between them that does not stop. */
  public record Part(Places from, Places to, double weight, double length) {}

  /** How much charge it holds, has at the start, and must have at the end. */
  public record Tank(double full, double start, double end) {}
}
