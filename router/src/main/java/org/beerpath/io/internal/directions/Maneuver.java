package org.beerpath.io.internal.directions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.snap.Ruler;
import org.jspecify.annotations.Nullable;

/**
 * Something to do at one point of a path, with what is travelled until the next. {@link Directions}
 * fills it in, and nobody changes it afterwards.
 */
public final class Maneuver {
  /** The types of OSRM's API, and the stop. */
  public enum Action {
    DEPART,
    TURN,
    /** A turn that stays on the same street. */
    CONTINUE,
    NEW_NAME,
    END_OF_ROAD,
    FORK,
    MERGE,
    ON_RAMP,
    OFF_RAMP,
    ROUNDABOUT,
    /** Only where no manoeuvre entered it, as when the trip starts there. */
    EXIT_ROUNDABOUT,
    /** Boarding or leaving a ferry. */
    NOTIFICATION,
    STOP,
    ARRIVE;

    private final String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');

    @Override
    public String toString() {
      return words;
    }
  }

  /** A change of direction, as OSRM's API names it. */
  public enum Modifier {
    UTURN,
    SHARP_RIGHT,
    RIGHT,
    SLIGHT_RIGHT,
    STRAIGHT,
    SLIGHT_LEFT,
    LEFT,
    SHARP_LEFT;

    private final String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');

    /** For an angle in degrees, which is positive to the right. */
    static Modifier of(int angle) {
      int size = Math.abs(angle);
      if (size <= 20) {
        return STRAIGHT;
      } else if (size <= 45) {
        return slight(angle > 0);
      } else if (size <= 130) {
        return angle > 0 ? RIGHT : LEFT;
      }
      return angle > 0 ? SHARP_RIGHT : SHARP_LEFT;
    }

    static Modifier slight(boolean right) {
      return right ? SLIGHT_RIGHT : SLIGHT_LEFT;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  public Action type;

  /** Null for departing, stopping and arriving, and where there are no coordinates. */
  public @Nullable Modifier modifier;

  /** The street that it leads onto. */
  public Street street;

  /** Whether that street has the name which the manoeuvre before gave. */
  boolean stays;

  /** Of a roundabout, from 1; 0 if there is none, or the path stops before it leaves. */
  public int exit;

  public int bearingBefore = Ruler.NO_BEARING;
  public int bearingAfter = Ruler.NO_BEARING;

  /** The leg of the itinerary that it starts or lies in, or that a stop or an arrival ends. */
  public int leg;

  /** Where it takes place, if that is a junction between two roads of the path. */
  public @Nullable Crossing crossing;

  public final List<EdgePart> parts = new ArrayList<>();

  /** The junctions of three or more roads that are passed after it. */
  public final List<Crossing> passed = new ArrayList<>();

  Maneuver(Action type, @Nullable Modifier modifier, Street street) {
    this.type = type;
    this.modifier = modifier;
    this.street = street;
  }

  /** Takes over all that the next manoeuvre travels. */
  void absorb(Maneuver next) {
    parts.addAll(next.parts);
    if (next.crossing != null && next.crossing.armCount() > 2) {
      passed.add(next.crossing);
    }
    passed.addAll(next.passed);
  }

  /** From one bearing to another: -180 to 179 degrees, positive to the right. */
  static int angle(int before, int after) {
    return Math.floorMod(after - before + 180, 360) - 180;
  }
}
