package org.beerpath.io.internal.model;

import java.util.List;

/**
 * The street of each edge. Nobody writes to the array once it is here.
 *
 * @param distinct each street once
 * @param numberOf for each edge, where its street is in that list; empty if no street is known
 */
@SuppressWarnings("ArrayRecordComponent")
public record Streets(List<Street> distinct, int[] numberOf) {
  public static final Streets NONE = new Streets(List.of(Street.UNKNOWN), new int[0]);

  public int number(int edge) {
    return numberOf.length == 0 ? 0 : numberOf[edge];
  }

  public Street of(int edge) {
    return distinct.get(number(edge));
  }

  /** Whether any street has a name or a number. */
  public boolean hasNames() {
    return distinct.stream().anyMatch(street -> !street.name().isEmpty());
  }
}
