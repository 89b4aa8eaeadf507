package org.beerpath.io.internal.format.text;

/**
 * The directions in which a road may be travelled, relative to the order in which a file gives it.
 */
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

  /** Returns the constant for what is open in the order given, and against it. */
  public static Direction of(boolean forward, boolean backward) {
    return forward ? (backward ? BOTH : FORWARD) : (backward ? BACKWARD : NEITHER);
  }
}
