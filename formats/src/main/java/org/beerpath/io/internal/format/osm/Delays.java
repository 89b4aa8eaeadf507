package org.beerpath.io.internal.format.osm;

import org.beerpath.io.internal.format.osm.NodeRules.Obstacle;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Direction;

/**
 * The time lost at the signals and stop signs of one stretch. A node's delay is paid on arriving at
 * it, so it adds to a weight and needs no vertex.
 *
 * @param arms by node, the number of directions in which roads leave it
 * @param path the stretch's nodes
 * @param line their positions
 */
@SuppressWarnings("ArrayRecordComponent")
record Delays(Nodes nodes, int[] arms, int[] path, double[] line, boolean twoWay) {
  /** Signs this close to each other, or to a junction, belong to one crossing. */
  private static final double CROSSING_METRES = 30;

  double seconds(boolean forward) {
    double seconds = 0;
    int previous = -1;
    for (int step = 0; step < path.length; step++) {
      int index = forward ? step : path.length - 1 - step;
      Obstacle obstacle = nodes.obstacle(path[index]);
      if (obstacle != null && obstacle.seconds() > 0 && faces(obstacle, index, forward)) {
        boolean again = previous >= 0 && metres(previous, index) < CROSSING_METRES;
        seconds += step == 0 || again ? 0 : obstacle.seconds();
        previous = index;
      }
    }
    return seconds;
  }

  /** With no tag for it, a sign just before a junction faces the traffic that is bound there. */
  private boolean faces(Obstacle obstacle, int index, boolean forward) {
    Direction facing = obstacle.facing();
    if (arms[path[index]] > 2) {
      return true;
    } else if (facing != null) {
      return forward ? facing.goesForward() : facing.goesBackward();
    }
    int last = path.length - 1;
    double behind = toJunction(index, forward ? 0 : last);
    return behind >= CROSSING_METRES || behind >= toJunction(index, forward ? last : 0) || !twoWay;
  }

  private double toJunction(int index, int end) {
    return arms[path[end]] > 2 ? metres(index, end) : Double.POSITIVE_INFINITY;
  }

  /** The straight distance between two of the nodes. */
  private double metres(int i, int j) {
    return Degrees.metres(line[2 * i], line[2 * i + 1], line[2 * j], line[2 * j + 1]);
  }
}
