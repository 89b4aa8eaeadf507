package org.beerpath.io.internal.directions;

import java.util.List;
import org.beerpath.io.internal.directions.Maneuver.Modifier;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.snap.Ruler;
import org.jspecify.annotations.Nullable;

/** Manoeuvres in plain English. */
public final class Phrases {
  private static final List<String> COMPASS =
      List.of("north northeast east southeast south southwest west northwest".split(" "));

  private Phrases() {}

  /**
   * One sentence, with no full stop.
   *
   * @param place what a stop or an arrival is at; otherwise the id of the next junction, which is
   *     all that a network with no coordinates has to go by
   */
  public static String of(Maneuver step, String place) {
    String name = step.street.name();
    String onto = name.isEmpty() ? "" : " onto " + name;
    String on = name.isEmpty() ? "" : " on " + name;
    String toStay = step.stays ? " to stay" + on : onto;
    Modifier way = step.modifier;
    String side = String.valueOf(way).endsWith("left") ? "left" : "right";
    String onSide = way == null || way == Modifier.STRAIGHT ? "" : " on the " + side;
    if (step.type == Maneuver.Action.CONTINUE
        && step.crossing == null
        && step.bearingBefore == Ruler.NO_BEARING) {
      return depart(step, place) + on;
    }
    return switch (step.type) {
      case DEPART -> depart(step, place) + on;
      case TURN -> turn(step, place) + onto;
      case CONTINUE ->
          way == Modifier.STRAIGHT
              ? "Continue" + (name.isEmpty() ? " straight" : on)
              : turn(step, place) + (way == Modifier.UTURN ? on : toStay);
      case NEW_NAME -> (isGentle(way) ? "Continue" : "Follow the road " + way) + onto;
      case END_OF_ROAD -> "At the end of the road, turn " + way + onto;
      case FORK -> "Keep " + side + " at the fork" + toStay;
      case MERGE -> "Merge " + side + onto;
      case ON_RAMP -> "Take the ramp" + onSide + onto;
      case OFF_RAMP -> "Take the exit" + onSide + onto;
      case ROUNDABOUT ->
          step.exit == 0
              ? "Enter the roundabout"
              : "At the roundabout, take the " + ordinal(step.exit) + " exit" + onto;
      case EXIT_ROUNDABOUT -> "Leave the roundabout" + onto;
      case NOTIFICATION ->
          step.street.form() == Street.Form.FERRY
              ? ("Take the ferry " + name).strip()
              : "Leave the ferry" + onto;
      case STOP -> "Stop at " + place;
      case ARRIVE -> "Arrive at " + place;
    };
  }

  private static boolean isGentle(@Nullable Modifier way) {
    return way == null || way == Modifier.STRAIGHT || way.toString().startsWith("slight");
  }

  private static String depart(Maneuver step, String next) {
    if (step.parts.isEmpty()) {
      return "Start";
    }
    return step.bearingAfter == Ruler.NO_BEARING
        ? "Head towards " + next
        : "Head " + COMPASS.get((2 * step.bearingAfter + 45) / 90 % COMPASS.size());
  }

  private static String turn(Maneuver step, String next) {
    Modifier way = step.modifier;
    if (way == null) {
      return "Go towards " + next;
    }
    return switch (way) {
      case UTURN -> "Make a U-turn";
      case STRAIGHT -> "Go straight";
      case SLIGHT_LEFT -> "Bear left";
      case SLIGHT_RIGHT -> "Bear right";
      default -> "Turn " + way;
    };
  }

  private static String ordinal(int number) {
    int last = number % 100 / 10 == 1 || number % 10 > 3 ? 0 : number % 10;
    return number + List.of("th", "st", "nd", "rd").get(last);
  }
}
