package org.beerpath.io.internal.model;

/**
 * Where on the roads a store is reached: at a junction, or inside a road.
 *
 * @param junction the junction, or {@link Ids#ABSENT} inside a road
 * @param edges the road's edges, such as its two directions, in ascending order; none at a junction
 * @param positions the position on each of those, as a snap gives it
 * @param distance from the store's own point, in metres or planar units
 */
@SuppressWarnings("ArrayRecordComponent")
public record Site(int junction, int[] edges, int[] positions, double distance) {
  private static final int[] NONE = {};

  public static Site at(int junction) {
    return new Site(junction, NONE, NONE, 0);
  }

  public boolean isJunction() {
    return junction != Ids.ABSENT;
  }
}
