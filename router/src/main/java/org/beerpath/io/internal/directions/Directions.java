package org.beerpath.io.internal.directions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.directions.Maneuver.Action;
import org.beerpath.io.internal.directions.Maneuver.Modifier;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.model.Street.Form;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Itinerary;
import org.beerpath.io.internal.snap.Junctions;
import org.beerpath.io.internal.snap.Ruler;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * Follows a path, and starts a manoeuvre wherever there is something to say. Each part of the path
 * belongs to exactly one manoeuvre. Takes time linear in the arms of the junctions passed.
 */
public final class Directions {
  /** In degrees. After a stop inside a road, one goes on or else back. */
  private static final int BACK = 170;

  private final IndexedNetwork indexed;
  private final Network network;
  private final Junctions junctions;
  private final Ruler ruler;
  private final boolean onFoot;
  private final List<Maneuver> all = new ArrayList<>();

  private int leg;

  /** The last part of a road since the start or a waypoint, and its street. */
  private @Nullable EdgePart behind;

  private Street street = Street.UNKNOWN;

  /** The exits passed since the last manoeuvre, if that entered a roundabout that is not left. */
  private int exits = -1;

  private Directions(IndexedNetwork indexed) {
    this.indexed = indexed;
    network = indexed.network();
    junctions = indexed.snapper().get().junctions();
    ruler = new Ruler(network.geometry().kind());
    onFoot = network.remarks().profile().equals(Optional.of(Profile.FOOT));
  }

  /**
   * The manoeuvres of a path, from departing to arriving.
   *
   * @param endsAtStore for each leg; after any other, one arrives and then departs again
   */
  public static List<Maneuver> of(
      IndexedNetwork indexed, Itinerary path, IntPredicate endsAtStore) {
    Directions directions = new Directions(indexed);
    for (int leg = 0; leg < path.legCount(); leg++) {
      directions.follow(leg, path.parts(leg), endsAtStore.test(leg));
    }
    return Tidying.of(directions.all, path);
  }

  private void follow(int number, List<EdgePart> parts, boolean endsAtStore) {
    leg = number;
    if (parts.isEmpty() && (all.isEmpty() || last().type == Action.ARRIVE)) {
      add(new Maneuver(Action.DEPART, null, street));
    }
    List<EdgePart> turning = new ArrayList<>();
    for (EdgePart part : parts) {
      int out = junctions.armAt(network.endJunction(startOf(part)), startOf(part));
      if (out == Junctions.NONE && behind != null) {
        turning.add(part); // what a U-turn costs is an edge of its own, which goes with the turn
        continue;
      }
      Street onto = network.edges().streets().of(part.edge());
      enter(part, out, onto);
      if (!turning.isEmpty()) {
        last().parts.addAll(turning);
        turning.clear();
      }
      last().parts.add(part);
      behind = part;
      street = onto;
    }
    last().parts.addAll(turning);
    add(new Maneuver(endsAtStore ? Action.STOP : Action.ARRIVE, null, street));
    last().bearingBefore = behind == null ? Ruler.NO_BEARING : bearingAtEnd(behind);
    behind = endsAtStore ? behind : null;
  }

  /** Starts a manoeuvre for the next part of a road, if it needs one. */
  private void enter(EdgePart part, int out, Street onto) {
    EdgePart before = behind;
    if (before != null && before.to() % Snap.END == 0) {
      int edge = before.edge();
      int vertex = before.isForward() ? network.edges().target(edge) : network.edges().source(edge);
      int junction = network.junction(vertex);
      int in = junctions.armAt(junction, startOf(before) ^ 1);
      if (in != Junctions.NONE) {
        cross(new Crossing(junctions, junction, vertex, in, out), onto);
        return;
      }
    }
    int after = ruler.bearing(indexed.slice(part), false, 0);
    if (before == null && (all.isEmpty() || last().type == Action.ARRIVE)) {
      add(new Maneuver(Action.DEPART, null, onto));
    } else if (before == null) { // the trip has departed already, and stopped where it stood
      add(new Maneuver(Action.CONTINUE, Modifier.STRAIGHT, onto));
    } else {
      int bearing = bearingAtEnd(before);
      boolean back = Math.abs(Maneuver.angle(bearing, after)) >= BACK;
      add(new Maneuver(Action.CONTINUE, back ? Modifier.UTURN : Modifier.STRAIGHT, onto));
      last().bearingBefore = bearing;
    }
    last().bearingAfter = after;
  }

  private void cross(Crossing at, Street onto) {
    TurnRules rules = new TurnRules(network.edges().streets(), at, street, onto);
    boolean wasRound = !onFoot && street.form() == Form.ROUNDABOUT;
    boolean isRound = !onFoot && onto.form() == Form.ROUNDABOUT;
    Maneuver next = wasRound || isRound ? round(rules, wasRound, isRound, onto) : rules.maneuver();
    if (next == null && last().type == Action.STOP) {
      next = rules.plain(TurnRules.sameName(street, onto) ? Action.CONTINUE : Action.NEW_NAME);
    } else if (next == null && !isRound && isRenamed(last().street, onto)) {
      next = rules.plain(Action.NEW_NAME);
    }
    if (next != null) {
      add(next);
      next.crossing = at;
      next.bearingBefore = at.bearingBefore();
      next.bearingAfter = at.bearingAfter();
      exits = next.type == Action.ROUNDABOUT ? 0 : -1;
    } else if (at.armCount() > 2) {
      last().passed.add(at);
    }
  }

  private static boolean isRenamed(Street told, Street onto) {
    return !onto.name().isEmpty() && !onto.name().equals(told.name());
  }

  /** One manoeuvre enters a roundabout, and learns its exit and its street when the path leaves. */
  private @Nullable Maneuver round(TurnRules rules, boolean was, boolean is, Street onto) {
    if (!was) {
      return rules.plain(Action.ROUNDABOUT);
    } else if (exits < 0) {
      return is ? null : rules.plain(Action.EXIT_ROUNDABOUT);
    } else if (is) {
      exits += rules.exitsPassed();
    } else {
      last().exit = exits + 1;
      last().street = onto;
      exits = -1;
    }
    return null;
  }

  /** The end of its edge from which a part leads away. */
  private static int startOf(EdgePart part) {
    return 2 * part.edge() + (part.isForward() ? 0 : 1);
  }

  private int bearingAtEnd(EdgePart part) {
    return Ruler.opposite(ruler.bearing(indexed.slice(part), true, 0));
  }

  private void add(Maneuver next) {
    next.leg = leg;
    exits = -1;
    all.add(next);
  }

  private Maneuver last() {
    return all.get(all.size() - 1);
  }
}
