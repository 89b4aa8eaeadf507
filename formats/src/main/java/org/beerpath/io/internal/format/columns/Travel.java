package org.beerpath.io.internal.format.columns;

import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Texts;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.Street;

/** The ways in which one road may be travelled, with the weight of each way that is open. */
public record Travel(Direction direction, double forward, double backward) {
  /** Returns the same road, described from its other end. */
  public Travel reversed() {
    return new Travel(
        Direction.of(direction.goesBackward(), direction.goesForward()), backward, forward);
  }

  /** Returns the road open both ways at its lesser weight, unless it is closed both ways. */
  public Travel undirected() {
    double weight =
        switch (direction) {
          case FORWARD -> forward;
          case BACKWARD -> backward;
          case BOTH, NEITHER -> Math.min(forward, backward);
        };
    return direction == Direction.NEITHER ? this : new Travel(Direction.BOTH, weight, weight);
  }

  /**
   * Adds the road's edge from u to v, unless it is closed both ways.
   *
   * @param shape x and y of the inner points, from u on
   * @param metres the length, or NaN if it is not known
   * @param street the road's name, or empty
   */
  public void addEdge(
      NetworkBuilder into, int u, int v, double[] shape, double metres, String street) {
    direction.addEdge(into, u, v, forward, backward, shape, metres);
    if (direction != Direction.NEITHER && !Texts.isMissing(street)) {
      into.street(Street.named(street));
    }
  }
}
