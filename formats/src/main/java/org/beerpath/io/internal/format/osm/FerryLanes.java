package org.beerpath.io.internal.format.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.beerpath.io.internal.model.Street;
import org.jspecify.annotations.Nullable;

/**
 * Opens the lanes between a ferry and the public roads. They are tagged for customers, which bars
 * through traffic, but whoever takes the ferry is a customer. Only the way to and from each berth
 * with the least time on such roads is opened, so the rest of a port is still no shortcut.
 */
final class FerryLanes {
  /** Whoever can reach so many junctions by public roads has left the port. */
  private static final int TOWN = 100;

  /** The junctions that are searched from one berth, which bounds the work for each. */
  private static final int MOST_SEARCHED = 1000;

  /** A way from the berth, and the seconds that it spends on roads for customers. */
  private record Trail(int junction, double seconds, int arc, @Nullable Trail before) {}

  private final RoadGraph roads;

  /** Whether arcs are followed from the berth, or back from it for those who board. */
  private final boolean leaving;

  private FerryLanes(RoadGraph roads, boolean leaving) {
    this.roads = roads;
    this.leaving = leaving;
  }

  static void open(RoadGraph roads) {
    for (int arc = 0; arc < roads.arcCount(); arc++) {
      if (isFerry(roads, arc) && roads.isOpen(arc)) {
        new FerryLanes(roads, true).openFrom(roads.head(arc));
        new FerryLanes(roads, false).openFrom(roads.tail(arc));
      }
    }
  }

  private static boolean isFerry(RoadGraph roads, int arc) {
    return roads.passage(arc).street().form() == Street.Form.FERRY;
  }

  /** Dijkstra's search for the nearest junction from which public roads lead the farthest. */
  private void openFrom(int berth) {
    Queue<Trail> queue = new PriorityQueue<>(Comparator.comparingDouble(Trail::seconds));
    Set<Integer> settled = new HashSet<>();
    Trail best = new Trail(berth, 0, -1, null);
    int most = 0;
    queue.add(best);
    while (!queue.isEmpty() && most < TOWN && settled.size() < MOST_SEARCHED) {
      Trail trail = queue.remove();
      if (!settled.add(trail.junction())) {
        continue;
      }
      int reach = publicReach(trail.junction());
      if (reach > most) {
        most = reach;
        best = trail;
      }
      for (int arc : roads.exits(trail.junction())) {
        if (follows(arc, Permission.PRIVATE)) {
          double seconds = follows(arc, Permission.DESTINATION) ? 0 : roads.seconds(travelled(arc));
          queue.add(new Trail(roads.head(arc), trail.seconds() + seconds, arc, trail));
        }
      }
    }
    for (Trail step = best; step.before() != null; step = step.before()) {
      roads.setAccess(step.arc(), Permission.OPEN);
    }
  }

  /** Counts the junctions that public roads on land lead to, up to {@link #TOWN}. */
  private int publicReach(int root) {
    List<Integer> found = new ArrayList<>(List.of(root));
    for (int i = 0; i < found.size() && found.size() < TOWN; i++) {
      for (int arc : roads.exits(found.get(i))) {
        if (follows(arc, Permission.DESTINATION) && !found.contains(roads.head(arc))) {
          found.add(roads.head(arc));
        }
      }
    }
    return Math.min(found.size(), TOWN);
  }

  private int travelled(int arc) {
    return leaving ? arc : RoadGraph.reverse(arc);
  }

  /** Whether an arc is on land, can be travelled, and has more than some access. */
  private boolean follows(int arc, Permission barred) {
    return roads.isOpen(travelled(arc))
        && !isFerry(roads, arc)
        && roads.access(arc).exceeds(barred);
  }
}
