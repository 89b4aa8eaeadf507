package org.beerpath.io.internal.format.osm;

import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.model.Street;

/**
 * How a profile may travel a way.
 *
 * @param forward km/h in the order of the way's nodes; 0 if that direction is closed
 * @param pushed the directions in which a bicycle is pushed
 * @param seconds what the whole way takes, where a ferry says so; else NaN
 * @param hidden whether places are kept from snapping to it, as to a tunnel or a ferry
 * @param backStreet the street against the order of the nodes, which may be shut at other times
 */
record Passage(
    double forward,
    double backward,
    Direction pushed,
    double seconds,
    Permission access,
    Role role,
    boolean hidden,
    Street street,
    Street backStreet) {

  /** Returns the passage of a ferry that takes so many seconds. */
  Passage taking(double duration) {
    return new Passage(
        forward, backward, pushed, duration, access, role, hidden, street, backStreet);
  }

  /** What a way is to the network. */
  enum Role {
    /** A road of the kind that a town is made of. */
    STREET,
    /** A service road, a track or a path, of which private premises have their own. */
    MINOR,
    /** A pier, a platform or a car park, which may be drawn as its outline. */
    AREA
  }
}
