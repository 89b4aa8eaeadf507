package org.beerpath.io.internal.format.text;

import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.Street;
import org.jspecify.annotations.Nullable;

/** The directions in which a road is open, the weight of each that is, and its street if known. */
public record Road(Direction direction, double forward, double backward, @Nullable Street street) {
  /** Returns the same road, described from its other end. */
  public Road reversed() {
    return new Road(
        Direction.of(direction.goesBackward(), direction.goesForward()), backward, forward, street);
  }

  /**
   * Adds the road's edge from u to v, unless it is closed in both directions.
   *
   * @param shape x and y of the inner points, from u on
   * @param metres the length, or NaN if it is not known
   */
  public void addEdge(NetworkBuilder into, int u, int v, double[] shape, double metres) {
    assert shape.length % 2 == 0;
    switch (direction) {
      case BOTH -> into.twoWay(u, v, forward, backward);
      case FORWARD -> into.oneWay(u, v, forward);
      case BACKWARD -> into.oneWay(v, u, backward);
      case NEITHER -> {
        return;
      }
    }
    if (shape.length > 0) {
      into.shape(direction == Direction.BACKWARD ? Polylines.reversed(shape) : shape);
    }
    if (!Double.isNaN(metres)) {
      into.length(metres);
    }
    if (street != null) {
      into.street(street);
    }
  }
}
