package org.beerpath.io;

import java.util.Optional;

/**
 * How a table of {@link Flow}s came out. Each flow counts by its weight.
 *
 * @param trips all of them
 * @param served those that some store serves within the detour
 * @param unknown those with an unknown place
 * @param unreachable those with no way from start to end
 * @param problem says why the first unknown place is unknown
 */
public record Coverage(
    double trips, double served, double unknown, double unreachable, Optional<String> problem) {
  static final Coverage NONE = new Coverage(0, 0, 0, 0, Optional.empty());

  Coverage plus(Coverage later) {
    return new Coverage(
        trips + later.trips,
        served + later.served,
        unknown + later.unknown,
        unreachable + later.unreachable,
        problem.or(later::problem));
  }
}
