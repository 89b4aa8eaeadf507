package org.beerpath.io.internal.format.osm;

import java.util.Set;

/**
 * A turn restriction, with the ids of its members.
 *
 * @param only whether it names the only turn allowed, and not a banned one
 */
record Restriction(
    boolean only,
    boolean uTurn,
    Set<Long> from,
    Set<Long> viaNodes,
    Set<Long> viaWays,
    Set<Long> to) {

  boolean isComplete() {
    return !from.isEmpty() && !to.isEmpty() && (viaNodes.size() == 1 || !viaWays.isEmpty());
  }
}
