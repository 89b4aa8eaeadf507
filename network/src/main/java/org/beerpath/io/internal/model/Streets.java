package org.beerpath.io.internal.model;

import java.util.List;

/**
 * The street of each edge. Immutable.
 *
 * @param distinct each street once
 * @param numberOf for each link, where its street is in that list; empty if no street is known
 */
public record Streets(List<Street> distinct, Links links, Longs numberOf) {
  public int number(int edge) {
    return numberOf.size() == 0 ? 0 : numberOf.getInt(links.of(edge));
  }

  public Street of(int edge) {
    return distinct.get(number(edge));
  }

  /** Whether any street has a name or a number. */
  public boolean hasNames() {
    return distinct.stream().anyMatch(street -> !street.name().isEmpty());
  }
}
