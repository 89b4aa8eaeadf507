package org.beerpath.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.directions.Crossing;
import org.beerpath.io.internal.directions.Directions;
import org.beerpath.io.internal.directions.Maneuver;
import org.beerpath.io.internal.directions.Phrases;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.Street;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.Itinerary;
import org.beerpath.io.internal.snap.Ruler;
import org.beerpath.io.internal.snap.Snap;

/**
 * One instruction of a route's directions: a manoeuvre, and the way from there to the next. Types,
 * modifiers and modes are those of OSRM's API. Bearings are whole degrees, clockwise from north or
 * from the y axis. Immutable.
 */
public final class Step {
  /**
   * A junction that a step passes.
   *
   * @param bearings of its roads, away from it, in ascending order
   * @param entry for each road, whether the trip could leave by it
   * @param in which of the roads it comes by
   * @param out which it leaves by
   */
  public record Intersection(
      Point location, List<Integer> bearings, List<Boolean> entry, int in, int out) {}

  /**
   * The stretch between two neighbouring points of a step's line.
   *
   * @param from the id of the vertex at its start; empty inside a road
   * @param length in metres, or else in the units of a planar network
   */
  public record Segment(String from, String to, double length, double weight) {}

  /** What the steps of one route share. */
  private record Course(
      IndexedNetwork indexed,
      Itinerary path,
      List<Leg> legs,
      List<Maneuver> maneuvers,
      Profile profile) {}

  private final Course course;
  private final int index;
  private final Maneuver maneuver;
  private final IndexedNetwork indexed;
  private final Network network;

  private Step(Course course, int index) {
    this.course = course;
    this.index = index;
    maneuver = course.maneuvers.get(index);
    indexed = course.indexed;
    network = indexed.network();
  }

  static List<Step> of(IndexedNetwork indexed, Itinerary path, List<Leg> legs) {
    List<Maneuver> all = Directions.of(indexed, path, leg -> legs.get(leg).stop().isPresent());
    Course course =
        new Course(
            indexed, path, legs, all, indexed.network().remarks().profile().orElse(Profile.CAR));
    List<Step> steps = new ArrayList<>();
    while (steps.size() < all.size()) {
      steps.add(new Step(course, steps.size()));
    }
    return List.copyOf(steps);
  }

  /**
   * Returns one of depart, turn, continue, new name, end of road, fork, merge, on ramp, off ramp,
   * roundabout, exit roundabout, notification (for a ferry), stop and arrive. A trip arrives at
   * each waypoint, and departs again.
   */
  public String type() {
    return maneuver.type.toString();
  }

  /** Returns the change of direction: straight, uturn, or left or right, maybe slight or sharp. */
  public Optional<String> modifier() {
    return Optional.ofNullable(maneuver.modifier).map(String::valueOf);
  }

  /** Returns which exit of a roundabout to take, counted from 1. */
  public OptionalInt exit() {
    return maneuver.exit == 0 ? OptionalInt.empty() : OptionalInt.of(maneuver.exit);
  }

  /** Returns the instruction in plain English, such as "Turn left onto Landstrasse". */
  public String text() {
    return Phrases.of(maneuver, place());
  }

  private String place() {
    if (maneuver.parts.isEmpty()) {
      return stop()
          .map(stop -> stop.store().label())
          .or(() -> course.legs.get(maneuver.leg).waypoint().map(via -> "waypoint " + via.place()))
          .orElse("your destination");
    }
    boolean needed = maneuver.modifier == null || maneuver.bearingAfter == Ruler.NO_BEARING;
    return needed ? idAt(maneuver.parts.get(0), maneuver.parts.get(0).isForward()) : "";
  }

  private String idAt(EdgePart part, boolean target) {
    return network.ids().get(network.endJunction(2 * part.edge() + (target ? 1 : 0)));
  }

  /** Returns the name, or else the number, of the street that the step leads onto. */
  public Optional<String> name() {
    return Optional.of(maneuver.street.name()).filter(name -> !name.isEmpty());
  }

  /** Returns that street's number, such as "A 13", and several as "A 13 / E 43". */
  public Optional<String> ref() {
    return Optional.of(maneuver.street.ref()).filter(ref -> !ref.isEmpty());
  }

  /** Returns ferry, walking, cycling, or else driving. */
  public String mode() {
    if (maneuver.street.form() == Street.Form.FERRY && !maneuver.parts.isEmpty()) {
      return "ferry";
    }
    return switch (course.profile) {
      case FOOT -> "walking";
      case BIKE -> "cycling";
      case CAR -> "driving";
    };
  }

  /** Returns which of the route's {@link Route#legs} it lies in, or ends. */
  public int leg() {
    return maneuver.leg;
  }

  /** Returns the stop, if the step is one. */
  public Optional<Stop> stop() {
    return maneuver.type == Maneuver.Action.STOP ? course.legs.get(leg()).stop() : Optional.empty();
  }

  /** Returns the weight until the next step. That of a stop is all the time that is spent there. */
  public double weight() {
    WeightStep unit = indexed.cuts().step();
    double steps = 0;
    for (EdgePart part : maneuver.parts) {
      steps += indexed.cuts().weight(part);
    }
    return unit.toUnits(steps + stop().map(stop -> stay(stop, unit)).orElse(0.0));
  }

  /** All that follows a stop, less the roads to the next one and all that follows that. */
  private double stay(Stop stop, WeightStep unit) {
    double steps = unit.toSteps(stop.distanceFrom());
    for (Leg leg : course.legs.subList(leg() + 1, course.legs.size())) {
      steps -= unit.toSteps(leg.weight());
      if (leg.stop().isPresent()) {
        return Math.max(0, steps - unit.toSteps(leg.stop().get().distanceFrom()));
      }
    }
    return Math.max(0, steps);
  }

  /** Returns the metres until the next step, where the network has lengths of its own. */
  public OptionalDouble lengthM() {
    double metres = network.edges().hasLengths() ? 0 : Double.NaN;
    for (EdgePart part : maneuver.parts) {
      metres += course.path.lengthM(part);
    }
    return Trips.known(metres);
  }

  /** Returns the direction of travel just before the manoeuvre. */
  public OptionalInt bearingBefore() {
    return bearing(maneuver.bearingBefore);
  }

  /** Returns the direction of travel just after it. */
  public OptionalInt bearingAfter() {
    return bearing(maneuver.bearingAfter);
  }

  private static OptionalInt bearing(int degrees) {
    return degrees == Ruler.NO_BEARING ? OptionalInt.empty() : OptionalInt.of(degrees);
  }

  /** Returns where the manoeuvre takes place, if the network has coordinates there. */
  public Optional<Point> location() {
    for (int i = index; i >= 0 && course.maneuvers.get(i).leg == leg(); i--) {
      List<EdgePart> parts = course.maneuvers.get(i).parts;
      if (!parts.isEmpty()) {
        double[] line = indexed.slice(parts.get(i == index ? 0 : parts.size() - 1));
        int at = i == index ? 0 : line.length - 2;
        return Optional.of(new Point(line[at], line[at + 1])).filter(p -> !Double.isNaN(p.x()));
      }
    }
    return course.legs.get(leg()).line().stream().findFirst();
  }

  /** Returns the way from its location to that of the next step; one point if it does not move. */
  public List<Point> line() {
    List<Point> line = new ArrayList<>();
    for (EdgePart part : maneuver.parts) {
      double[] xy = indexed.slice(part);
      for (int i = 0; i < xy.length; i += 2) {
        if (line.isEmpty() ? !Double.isNaN(xy[i]) : isNew(xy, i)) {
          line.add(new Point(xy[i], xy[i + 1]));
        }
      }
    }
    return line.isEmpty() ? location().stream().toList() : line;
  }

  /** Whether a point of a part moves the line on. Its first is the last of the part before. */
  private static boolean isNew(double[] xy, int i) {
    return i > 0 && !Double.isNaN(xy[i]) && (xy[i] != xy[i - 2] || xy[i + 1] != xy[i - 1]);
  }

  /** Returns the segments of its line. They leave out the cost of a stop or of turning round. */
  public List<Segment> segments() {
    Ruler ruler = new Ruler(network.geometry().kind());
    List<Segment> segments = new ArrayList<>();
    for (EdgePart part : maneuver.parts) {
      double[] xy = indexed.slice(part);
      double[] lengths = new double[xy.length / 2];
      double whole = 0;
      for (int i = 2; i < xy.length; i += 2) {
        lengths[i / 2] = ruler.distance(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]);
        whole += lengths[i / 2];
      }
      double weight = indexed.cuts().step().toUnits(indexed.cuts().weight(part));
      double metres = course.path.lengthM(part);
      if (Double.isNaN(metres)) {
        metres = network.remarks().unit() == Unit.METRES ? weight : whole;
      }
      for (int i = 2; i < xy.length; i += 2) {
        if (isNew(xy, i)) {
          boolean starts = i == 2 && part.from() % Snap.END == 0;
          boolean ends = i == xy.length - 2 && part.to() % Snap.END == 0;
          double share = lengths[i / 2] / whole;
          segments.add(
              new Segment(
                  starts ? idAt(part, !part.isForward()) : "",
                  ends ? idAt(part, part.isForward()) : "",
                  share * metres,
                  share * weight));
        }
      }
    }
    return segments;
  }

  /** Returns the junction of the manoeuvre, unless it takes place inside a road or at an end. */
  public Optional<Intersection> intersection() {
    return Optional.ofNullable(maneuver.crossing).map(this::intersection);
  }

  /** Returns the junctions of three or more roads that follow, where there is nothing to say. */
  public List<Intersection> passed() {
    List<Intersection> passed = new ArrayList<>(maneuver.passed.size());
    for (Crossing at : maneuver.passed) {
      passed.add(intersection(at));
    }
    return passed;
  }

  private Intersection intersection(Crossing at) {
    int first = at.firstArm();
    int count = at.armCount();
    List<Integer> bearings = new ArrayList<>(count);
    List<Boolean> entry = new ArrayList<>(count);
    for (int arm = first; arm < first + count; arm++) {
      bearings.add(Math.max(0, at.junctions().bearing(arm)));
      entry.add(at.isOpen(arm));
    }
    Point point =
        new Point(network.geometry().x(at.junction()), network.geometry().y(at.junction()));
    return new Intersection(point, bearings, entry, at.in() - first, at.out() - first);
  }

  @Override
  public String toString() {
    return text();
  }
}
