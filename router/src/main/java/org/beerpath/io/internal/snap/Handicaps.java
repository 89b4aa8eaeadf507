package org.beerpath.io.internal.snap;

import java.util.function.IntPredicate;
import org.beerpath.io.internal.model.Level;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Street;

/**
 * The rules of snapping, as a handicap that is added to the distance to each road. A road of
 * <em>last resort</em> is taken only if no other is in reach.
 *
 * @param ofFragment the handicap of a road on a fragment
 */
record Handicaps(Network network, Roads roads, Fragments fragments, double ofFragment) {
  /** Enough for the public street to win where a drive leaves it. */
  private static final double PRIVATE_M = 5;

  /** For a road over or under the place. */
  private static final double OTHER_LEVEL_M = 50;

  /** For any road but its own, where a store is above or below the ground. */
  private static final double LEAVING_LEVEL_M = 20;

  /** The handicap for a place on the ground, while all is open and no last resort counts. */
  float usual(int owner) {
    return of(owner, Level.GROUND, edge -> false, false);
  }

  /**
   * The handicap for a place on some level. A road's is that of its best edge.
   *
   * @param owner a road's first edge, or {@code ~junction}
   * @param lastResort whether roads of last resort count; if not, theirs is infinite
   */
  float of(int owner, Level level, IntPredicate closed, boolean lastResort) {
    boolean stray = owner < 0 ? fragments.isStrayJunction(~owner) : fragments.isStrayEdge(owner);
    double least = owner < 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int edge = owner; edge >= 0 && least > 0; edge = roads.nextTwin(edge)) {
      if (lastResort || !(closed.test(edge) || isBarred(edge, level))) {
        least = Math.min(least, ofStreet(edge, level));
      }
    }
    return (float) (least + (stray ? Math.min(ofFragment, Float.MAX_VALUE) : 0));
  }

  /** Whether an edge is a last resort: a motorway, or a tunnel that the place is not level with. */
  private boolean isBarred(int edge, Level level) {
    Street street = network.edges().streets().of(edge);
    boolean sharesLevel = !level.isGround() && level.meets(street.level());
    return street.kind() == Street.Kind.MOTORWAY
        || (network.edges().isUnsnappable(edge) && !sharesLevel);
  }

  private double ofStreet(int edge, Level level) {
    Street street = network.edges().streets().of(edge);
    double handicap = street.kind() == Street.Kind.PRIVATE ? PRIVATE_M : 0;
    if (level.meets(street.level())) {
      return handicap;
    }
    return handicap
        + (level.isGround() ? 0 : LEAVING_LEVEL_M)
        + (street.level().isGround() ? 0 : OTHER_LEVEL_M);
  }
}
