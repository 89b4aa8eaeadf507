package org.beerpath.io.internal.directions;

import org.beerpath.io.internal.directions.Maneuver.Action;
import org.beerpath.io.internal.directions.Maneuver.Modifier;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.Street.Form;
import org.beerpath.io.internal.model.Street.RoadClass;
import org.beerpath.io.internal.model.Streets;
import org.beerpath.io.internal.snap.Junctions;
import org.jspecify.annotations.Nullable;

/**
 * Decides what to say at one junction. The way on is <em>obvious</em> if nobody who is told nothing
 * would take another arm, to judge by angles, names and classes. An obvious way gets no manoeuvre.
 * Angles are in degrees.
 */
final class TurnRules {
  /** An arm within this angle leads ahead. */
  private static final int AHEAD = 45;

  /** An arm that turns this much more than another is plainly not the way on. */
  private static final int PLAINLY = 30;

  /** A road may bend this much past one that is two classes below it, and still be the way on. */
  private static final int BEND = 70;

  private final Streets streets;
  private final Crossing at;
  private final Street from;
  private final Street onto;
  private final int angle;

  TurnRules(Streets streets, Crossing at, Street from, Street onto) {
    this.streets = streets;
    this.at = at;
    this.from = from;
    this.onto = onto;
    angle = at.isDrawn() ? at.angle(at.out()) : 0;
  }

  /** The manoeuvre, or null if the way on is obvious. Roundabouts are left to the caller. */
  @Nullable Maneuver maneuver() {
    if (at.in() == at.out()) {
      return new Maneuver(Action.CONTINUE, Modifier.UTURN, onto);
    } else if ((from.form() == Form.FERRY) != (onto.form() == Form.FERRY)) {
      return plain(Action.NOTIFICATION);
    } else if (isRamp(from) && isHighway(onto) && joined() != Junctions.NONE) {
      // The highway comes from behind, on the side to which one merges.
      return new Maneuver(Action.MERGE, Modifier.slight(at.angle(joined()) > 0), onto);
    }
    int rival = closestRival();
    if (rival == Junctions.NONE) {
      return null;
    } else if (!at.isDrawn()) {
      return plain(Action.TURN);
    }
    Modifier side = Modifier.slight(angle > at.angle(rival));
    boolean splits = Math.abs(angle) <= AHEAD && Math.abs(at.angle(rival)) <= AHEAD;
    if (isRamp(onto) && !isRamp(from)) {
      Action type = isHighway(from) ? Action.OFF_RAMP : Action.ON_RAMP;
      return splits ? new Maneuver(type, side, onto) : plain(type);
    } else if (isObvious()) {
      return null;
    } else if (splits && (Modifier.of(angle) != side || rank(street(rival)) >= rank(onto))) {
      return new Maneuver(Action.FORK, side, onto);
    }
    return plain(
        sameName(from, onto) ? Action.CONTINUE : roadEnds() ? Action.END_OF_ROAD : Action.TURN);
  }

  /** A manoeuvre whose modifier is the angle of the turn. */
  Maneuver plain(Action type) {
    return new Maneuver(type, at.isDrawn() ? Modifier.of(angle) : null, onto);
  }

  /** How many public roads one could leave a roundabout by here. */
  int exitsPassed() {
    int exits = 0;
    for (int arm = at.firstArm(); arm < at.firstArm() + at.armCount(); arm++) {
      if (at.isRival(arm) && street(arm).form() != Form.ROUNDABOUT) {
        exits += street(arm).kind() == Street.Kind.PRIVATE ? 0 : 1;
      }
    }
    return exits;
  }

  /** Of the other arms that could be taken, the one nearest in angle to that which is. */
  private int closestRival() {
    int closest = Junctions.NONE;
    int least = Integer.MAX_VALUE;
    for (int arm = at.firstArm(); arm < at.firstArm() + at.armCount(); arm++) {
      if (at.isRival(arm) && Math.abs(at.angle(arm) - angle) < least) {
        closest = arm;
        least = Math.abs(at.angle(arm) - angle);
      }
    }
    return closest;
  }

  /** The arm by which a highway's own traffic arrives. */
  private int joined() {
    for (int arm = at.firstArm(); arm < at.firstArm() + at.armCount(); arm++) {
      if (arm != at.out() && isHighway(street(arm)) && Math.abs(angle) <= BEND) {
        return arm;
      }
    }
    return Junctions.NONE;
  }

  private boolean isObvious() {
    for (int arm = at.firstArm(); arm < at.firstArm() + at.armCount(); arm++) {
      int otherTurn = Math.abs(at.angle(arm));
      // Most arms are side streets of a straight road, and need no look at their names.
      boolean aside = Math.abs(angle) <= BEND - PLAINLY && otherTurn > BEND;
      if (!aside && at.isRival(arm) && couldMislead(street(arm), otherTurn)) {
        return false;
      }
    }
    return true;
  }

  private boolean couldMislead(Street other, int otherTurn) {
    int turn = Math.abs(angle);
    boolean keepsName = sameName(from, onto);
    int below = rank(other) - Math.max(rank(from), rank(onto));
    boolean farLesser = below > 2 || (below > 0 && isMinor(other));
    if ((below > 0 && turn <= (farLesser ? BEND : Math.min(BEND, otherTurn)))
        || (farLesser && keepsName && isMinor(other))) {
      return false;
    }
    boolean takesTheRoad =
        (sameName(from, other) && !keepsName)
            || (rank(other) <= rank(from) && rank(from) < rank(onto));
    if (takesTheRoad && otherTurn <= BEND) {
      return true;
    }
    boolean ownsName = keepsName && !sameName(from, other);
    return turn > (ownsName ? BEND : AHEAD) || otherTurn - turn < (ownsName ? 10 : PLAINLY);
  }

  /** Whether this is the stem of a T: nothing leads ahead, and a road leads to either side. */
  private boolean roadEnds() {
    boolean opposite = false;
    for (int arm = at.firstArm(); arm < at.firstArm() + at.armCount(); arm++) {
      if (Math.abs(at.angle(arm)) <= AHEAD) {
        return false;
      }
      opposite |= arm != at.in() && at.angle(arm) * angle < 0 && rank(street(arm)) <= rank(onto);
    }
    return opposite;
  }

  private Street street(int arm) {
    return streets.of(at.junctions().edge(arm));
  }

  /** Lower for a more important road. A link comes just after its road. */
  private static int rank(Street street) {
    int rank = rank(street.roadClass()) + (street.form() == Form.LINK ? 1 : 0);
    return street.kind() == Street.Kind.PRIVATE
        ? Math.max(rank, rank(RoadClass.SERVICE)) + 1
        : rank;
  }

  @SuppressWarnings("EnumOrdinal") // the classes are declared by importance
  private static int rank(RoadClass roadClass) {
    return 2 * roadClass.ordinal();
  }

  private static boolean isMinor(Street street) {
    return rank(street) >= rank(RoadClass.SERVICE);
  }

  private static boolean isHighway(Street street) {
    return rank(street) < rank(RoadClass.PRIMARY) && street.form() == Form.PLAIN;
  }

  private static boolean isRamp(Street street) {
    return rank(street) < rank(RoadClass.PRIMARY) && street.form() == Form.LINK;
  }

  static boolean sameName(Street one, Street other) {
    return !one.name().isEmpty() && one.name().equals(other.name());
  }
}
