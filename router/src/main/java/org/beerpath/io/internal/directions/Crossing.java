package org.beerpath.io.internal.directions;

import org.beerpath.io.internal.snap.Junctions;
import org.beerpath.io.internal.snap.Ruler;

/**
 * A path's way through a junction, from one arm to another.
 *
 * @param vertex the one at which the path arrives, which decides the turns that it may take
 */
public record Crossing(Junctions junctions, int junction, int vertex, int in, int out) {
  public int firstArm() {
    return junctions.firstArm(junction);
  }

  public int armCount() {
    return junctions.armCount(junction);
  }

  /** Whether the path could have left by an arm. Turning round does not count, unless it does. */
  public boolean isOpen(int arm) {
    return arm == out || (arm != in && junctions.mayEnter(arm, vertex));
  }

  /** Whether the path could have left by this arm instead. */
  boolean isRival(int arm) {
    return arm != out && isOpen(arm);
  }

  boolean isDrawn() {
    return bearingBefore() != Ruler.NO_BEARING && bearingAfter() != Ruler.NO_BEARING;
  }

  int bearingBefore() {
    return Ruler.opposite(junctions.bearing(in));
  }

  int bearingAfter() {
    return junctions.bearing(out);
  }

  /** The turn into an arm in degrees, positive to the right; -180 if the arm has no bearing. */
  int angle(int arm) {
    int bearing = junctions.bearing(arm);
    return bearing == Ruler.NO_BEARING ? -180 : Maneuver.angle(bearingBefore(), bearing);
  }
}
