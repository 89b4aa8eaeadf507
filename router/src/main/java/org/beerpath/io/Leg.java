package org.beerpath.io;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.io.internal.query.Itinerary;
import org.jspecify.annotations.Nullable;

/**
 * The part of a trip from its start, a stop or a waypoint to the next of these, or to its end. It
 * is a best way between the two. Immutable.
 */
public final class Leg {
  private final Lazy<Itinerary> path;
  private final double weight;
  private final @Nullable Stop stop;
  private final @Nullable Waypoint waypoint;

  Leg(Lazy<Itinerary> path, double weight, @Nullable Stop stop, @Nullable Waypoint waypoint) {
    this.path = path;
    this.weight = weight;
    this.stop = stop;
    this.waypoint = waypoint;
  }

  /** Returns the stop at which it ends, if it ends at one. */
  public Optional<Stop> stop() {
    return Optional.ofNullable(stop);
  }

  /** Returns the waypoint at which it ends, if it ends at one. */
  public Optional<Waypoint> waypoint() {
    return Optional.ofNullable(waypoint);
  }

  /** Returns the weight of its roads, with no stop cost and no waiting. */
  public double weight() {
    return weight;
  }

  /** Returns its length in metres, where the network has lengths of its own. */
  public OptionalDouble lengthM() {
    return Trips.known(path.get().lengthM());
  }

  /** Returns its way along the roads' shapes; empty with no coordinates. */
  public List<Point> line() {
    return Route.lineOf(path.get());
  }

  @Override
  public String toString() {
    return weight
        + " to "
        + (stop != null ? stop.store() : waypoint().map(Waypoint::place).orElse("the end"));
  }
}
