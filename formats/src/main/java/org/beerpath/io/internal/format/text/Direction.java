package org.beerpath.io.internal.format.text;

import org.beerpath.io.internal.model.NetworkBuilder;

/** The ways in which a road may be travelled, relative to the order in which a file gives it. */
public enum Direction {
  BOTH,
  FORWARD,
  BACKWARD,
  NEITHER;

  /** Returns whether the road is open in the order given. */
  public boolean goesForward() {
    return this == BOTH || this == FORWARD;
  }

  /** Returns whether the road is open against the order given. */
  public boolean goesBackward() {
    return this == BOTH || this == BACKWARD;
  }

  /** Returns the direction with these two ways open. */
  public static Direction of(boolean forward, boolean backward) {
    return forward ? (backward ? BOTH : FORWARD) : (backward ? BACKWARD : NEITHER);
  }

  /**
   * Adds the edge of a road from u to v, unless it is closed both ways.
   *
   * @param shape x and y of the inner points, from u on
   * @param metres the length, or NaN if it is not known
   */
  public void addEdge(
      NetworkBuilder into,
      int u,
      int v,
      double forward,
      double backward,
      double[] shape,
      double metres) {
    switch (this) {
      case BOTH -> into.twoWay(u, v, forward, backward);
      case FORWARD -> into.oneWay(u, v, forward);
      case BACKWARD -> into.oneWay(v, u, backward);
      case NEITHER -> {
        return;
      }
    }
    if (shape.length > 0) {
      into.shape(this == BACKWARD ? Polylines.reversed(shape) : shape);
    }
    if (!Double.isNaN(metres)) {
      into.length(metres);
    }
  }
}
