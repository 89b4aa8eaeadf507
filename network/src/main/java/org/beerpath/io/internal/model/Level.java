package org.beerpath.io.internal.model;

/**
 * How high a road or a store lies. Maps have two scales, and a thing may be on both: layers, which
 * only say what passes over what, and the floors of a building.
 *
 * @param layer above 0 on a bridge, below 0 in a tunnel
 * @param lowestFloor with {@code highestFloor}, the floors that it is on; none if this is the
 *     greater
 */
public record Level(int layer, int lowestFloor, int highestFloor) {
  public static final Level GROUND = ofLayer(0);

  public static Level ofLayer(int layer) {
    return new Level(layer, 1, 0);
  }

  public boolean hasFloors() {
    return lowestFloor <= highestFloor;
  }

  /** Floors say more than a layer: the ground floor of a station may well pass over its tracks. */
  public boolean isGround() {
    return hasFloors() ? lowestFloor <= 0 && highestFloor >= 0 : layer == 0;
  }

  /** Whether two levels are at the same height. An upper floor is not a bridge's layer. */
  public boolean meets(Level other) {
    if (hasFloors() && other.hasFloors()) {
      return lowestFloor <= other.highestFloor && other.lowestFloor <= highestFloor;
    }
    if (isGround() || other.isGround()) {
      return isGround() && other.isGround();
    }
    return depth() == other.depth();
  }

  /** The layer, for which a basement's floor may stand in. */
  private int depth() {
    return layer != 0 ? layer : Math.min(0, highestFloor);
  }
}
