package org.beerpath.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.query.CutGraph;
import org.beerpath.io.internal.query.EdgePart;
import org.beerpath.io.internal.query.Itinerary;

/** The part of a path that follows one street, until the name changes or the leg ends. */
public final class PathStreet {
  private final String name;
  private final int leg;
  private final double weight;
  private final double lengthM;

  private PathStreet(String name, int leg, double weight, double lengthM) {
    this.name = name;
    this.leg = leg;
    this.weight = weight;
    this.lengthM = lengthM;
  }

  /** Turning round at a junction is an edge of no street, and counts to the street before it. */
  static List<PathStreet> of(CutGraph cuts, Itinerary path) {
    Network network = cuts.network();
    List<PathStreet> streets = new ArrayList<>();
    for (int leg = 0; leg < path.legCount(); leg++) {
      int first = streets.size();
      double steps = 0;
      for (EdgePart part : path.parts(leg)) {
        String name = network.edges().streets().of(part.edge()).name();
        double weight = cuts.weight(part);
        double length = path.lengthM(part);
        PathStreet last = streets.size() > first ? streets.get(streets.size() - 1) : null;
        if (last != null && (last.name.equals(name) || (name.isEmpty() && length == 0))) {
          steps += weight;
          streets.set(
              streets.size() - 1,
              new PathStreet(last.name, leg, cuts.step().toUnits(steps), last.lengthM + length));
        } else {
          steps = weight;
          streets.add(new PathStreet(name, leg, cuts.step().toUnits(steps), length));
        }
      }
    }
    return streets;
  }

  /** Returns the street's name or else its number, if it has either. */
  public Optional<String> name() {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /** Returns how many stops and waypoints come before this street. */
  public int leg() {
    return leg;
  }

  /** Returns the weight of what is travelled. */
  public double weight() {
    return weight;
  }

  /** Returns its length in metres, where the network has lengths of its own. */
  public OptionalDouble lengthM() {
    return Trips.known(lengthM);
  }

  @Override
  public String toString() {
    return name().orElse("(no name)") + ": " + weight;
  }
}
