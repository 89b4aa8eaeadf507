package org.beerpath.io.internal.directions;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.beerpath.io.internal.directions.Maneuver.Action;
import org.beerpath.io.internal.directions.Maneuver.Modifier;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.Itinerary;

/**
 * Joins manoeuvres that a traveller takes for one, since a map draws one crossing as several
 * junctions. With no lengths in metres, nothing counts as close.
 */
final class Tidying {
  /** Two turns within this many metres are one, as at a staggered crossing. */
  private static final double ONE_CROSSING_M = 10;

  /** The width of a divided road, and the length of a street too short to be named. */
  private static final double SHORT_M = 35;

  /** The longest slip road, or bridge with a name of its own, that is not told. */
  private static final double INTERLUDE_M = 120;

  /** In degrees. */
  private static final int ABOUT_TURN = 150;

  private static final Set<Action> TURNS =
      EnumSet.of(Action.TURN, Action.CONTINUE, Action.END_OF_ROAD);

  private final Itinerary path;
  private final List<Maneuver> kept = new ArrayList<>();

  private Tidying(Itinerary path) {
    this.path = path;
  }

  static List<Maneuver> of(List<Maneuver> maneuvers, Itinerary path) {
    Tidying tidying = new Tidying(path);
    maneuvers.forEach(tidying::add);
    for (int i = 1; i < tidying.kept.size(); i++) {
      Maneuver one = tidying.kept.get(i);
      one.stays = isOn(tidying.kept.get(i - 1), one.street);
      // One cannot stay on a street that was too short to be named.
      boolean untold = !one.stays && !one.street.name().isEmpty() && isTurn(one);
      one.type = untold && one.type == Action.CONTINUE ? Action.TURN : one.type;
    }
    return tidying.kept;
  }

  private void add(Maneuver next) {
    if (kept.isEmpty()) {
      kept.add(next);
      return;
    }
    Maneuver last = kept.get(kept.size() - 1);
    Maneuver before = kept.size() < 2 ? last : kept.get(kept.size() - 2);
    double metres = metres(last);
    boolean renames = next.type == Action.NEW_NAME;
    if (last.type == Action.STOP || next.type == Action.STOP || next.type == Action.ARRIVE) {
      kept.add(next);
    } else if (last.type == Action.NEW_NAME
        && before.type != Action.STOP
        && metres < (renames && isOn(before, next.street) ? INTERLUDE_M : SHORT_M)) {
      before.absorb(kept.remove(kept.size() - 1));
      add(next);
    } else if (renames && isOn(last, next.street)) {
      last.absorb(next);
    } else if (renames && leadsOnto(last, next, metres)) {
      last.street = next.street;
      last.type = last.type == Action.CONTINUE ? Action.TURN : last.type;
      last.absorb(next);
    } else if (!isTurn(last) || !isTurn(next) || !joinTurns(before, last, next, metres)) {
      kept.add(next);
    }
  }

  /** Whether a manoeuvre had better name the street that follows its own. */
  private static boolean leadsOnto(Maneuver last, Maneuver renaming, double metres) {
    boolean straight = Math.abs(Maneuver.angle(renaming.bearingBefore, renaming.bearingAfter)) < 60;
    return straight
        && last.type != Action.DEPART
        && last.modifier != Modifier.UTURN
        && last.street.form() != Street.Form.FERRY
        && metres < (last.street.name().isEmpty() ? INTERLUDE_M : SHORT_M);
  }

  /** Makes one turn of two if they are close, or else returns false. */
  private boolean joinTurns(Maneuver before, Maneuver last, Maneuver next, double metres) {
    int angle =
        Maneuver.angle(last.bearingBefore, last.bearingAfter)
            + Maneuver.angle(last.bearingAfter, next.bearingAfter);
    boolean stays = isOn(before, next.street);
    boolean back = Math.abs(angle) >= ABOUT_TURN;
    if (!(back ? stays && metres < SHORT_M : metres < ONE_CROSSING_M)) {
      return false;
    }
    last.type = stays ? Action.CONTINUE : Action.TURN;
    last.modifier = back ? Modifier.UTURN : Modifier.of(angle);
    last.street = next.street;
    last.bearingAfter = next.bearingAfter;
    last.absorb(next);
    return true;
  }

  private static boolean isTurn(Maneuver maneuver) {
    return (TURNS.contains(maneuver.type) || maneuver.type == Action.NEW_NAME)
        && maneuver.crossing != null
        && maneuver.modifier != null
        && maneuver.modifier != Modifier.UTURN;
  }

  private static boolean isOn(Maneuver maneuver, Street street) {
    return TurnRules.sameName(maneuver.street, street);
  }

  /** The length of a manoeuvre, counted only as far as any rule needs; NaN if it is unknown. */
  private double metres(Maneuver maneuver) {
    double metres = 0;
    for (EdgePart part : maneuver.parts) {
      metres += path.lengthM(part);
      if (!(metres < INTERLUDE_M)) {
        break;
      }
    }
    return metres;
  }
}
