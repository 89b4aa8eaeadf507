package org.beerpath.io.internal.snap;

import org.beerpath.io.internal.model.Ids;

/**
 * Where a coordinate meets the network: at a junction, or inside a road.
 *
 * <p>A position runs from 0 at an edge's source to {@link #END}, in proportion to length. That is a
 * power of two, so the parts of a whole weight add up exactly.
 *
 * @param junction the junction, or {@link Ids#ABSENT} inside a road
 * @param edge inside a road, its first edge; {@link Roads} has the others
 * @param position on that edge, strictly between 0 and {@link #END}
 * @param distance from the coordinate, in metres or planar units
 * @param score the distance plus the road's handicap; infinity for a road of last resort
 */
public record Snap(int junction, int edge, int position, double distance, double score) {
  /** The position of an edge's target. One unit is a tenth of a metre on an edge of 100 km. */
  public static final int END = 1 << 20;

  public boolean isJunction() {
    return junction != Ids.ABSENT;
  }
}
