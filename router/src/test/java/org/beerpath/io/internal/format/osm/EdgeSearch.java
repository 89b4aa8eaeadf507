package org.beerpath.io.internal.format.osm;

import static org.beerpath.io.internal.format.osm.RandomTown.NODES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.beerpath.io.internal.format.osm.RandomTown.Rule;
import org.beerpath.io.internal.format.osm.RandomTown.Way;

/**
 * The rules of docs/osm.md as a search over edges. It knows every turn at every node and how far
 * each restriction has been followed, and shares nothing with the reader.
 */
final class EdgeSearch {
  private static final double METRES_A_DEGREE = 111_195.08;
  private static final int NONE = -1;

  /** A restriction whose first so many nodes are the last that were passed. */
  private record Progress(int rule, int nodes) {}

  /** Where a trip is, what it came from, and how many nodes of a given walk lie behind it. */
  private record Trip(
      int before, int node, Set<Progress> begun, boolean wentDown, boolean stopped, int steps) {}

  private record Label(Trip trip, double seconds) {}

  private final RandomTown town;
  private final double uTurn;
  private final int[][] neighbours = new int[NODES][];

  /** These four are by pair of neighbours; a closed edge takes for ever. */
  private final double[][] seconds = new double[NODES][NODES];

  private final boolean[][] open = new boolean[NODES][NODES];
  private final boolean[][] pushed = new boolean[NODES][NODES];
  private final int[][] depth = new int[NODES][NODES];

  EdgeSearch(RandomTown town, boolean car) {
    this.town = town;
    uTurn = car ? 20 : 0;
    Arrays.stream(depth).forEach(row -> Arrays.fill(row, NONE));
    for (Way way : town.ways) {
      for (int i = 1; i < way.nodes().size(); i++) {
        int u = way.nodes().get(i - 1);
        int v = way.nodes().get(i);
        double metres =
            METRES_A_DEGREE * Math.hypot(town.lon(u) - town.lon(v), town.lat(u) - town.lat(v));
        depth[u][v] = way.depth();
        depth[v][u] = way.depth();
        open[u][v] = true;
        open[v][u] = !way.oneWay() || !car;
        pushed[v][u] = way.oneWay();
        seconds[u][v] = 3.6 * metres / (car ? 30 : 18);
        seconds[v][u] = way.oneWay() ? 3.6 * metres / 5 : seconds[u][v];
      }
    }
    Arrays.setAll(
        neighbours, u -> IntStream.range(0, NODES).filter(v -> depth[u][v] != NONE).toArray());
  }

  double seconds(int from, int to) {
    return seconds[from][to];
  }

  void setSeconds(int from, int to, double value) {
    seconds[from][to] = value;
  }

  /** Returns the best times to each node: row 0 with no stop, and row 1 with one. */
  double[][] from(int start) {
    return search(start, List.of());
  }

  /** Returns the best time along just these nodes; infinity if that is not lawful. */
  double along(List<Integer> walk, boolean stops) {
    return search(walk.get(0), walk)[stops ? 1 : 0][walk.get(walk.size() - 1)];
  }

  private double[][] search(int start, List<Integer> walk) {
    double[][] best = new double[2][NODES];
    Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::seconds));
    queue.add(new Label(new Trip(NONE, start, Set.of(), false, false, 0), 0));
    Set<Trip> settled = new HashSet<>();
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      Trip trip = label.trip();
      if (!settled.add(trip)) {
        continue;
      }
      double[] row = best[trip.stopped() ? 1 : 0];
      if (trip.steps() + 1 >= walk.size()) {
        row[trip.node()] = Math.min(row[trip.node()], label.seconds());
      }
      if (!trip.stopped() && town.pubs.contains(trip.node())) {
        Trip afresh = new Trip(NONE, trip.node(), Set.of(), false, true, trip.steps());
        queue.add(new Label(afresh, label.seconds()));
      }
      for (int next : neighbours[trip.node()]) {
        int step = trip.steps() + 1;
        if (walk.isEmpty() || (step < walk.size() && walk.get(step) == next)) {
          queue.addAll(move(label, next, walk.isEmpty() ? 0 : step));
        }
      }
    }
    return best;
  }

  private int depthOf(int node) {
    int least = Integer.MAX_VALUE;
    for (int next : neighbours[node]) {
      least = Math.min(least, depth[node][next]);
    }
    return least;
  }

  /** Returns the trip after one more edge, or nothing if that is not lawful. */
  private List<Label> move(Label label, int next, int steps) {
    Trip trip = label.trip();
    int node = trip.node();
    boolean turns = next == trip.before();
    boolean wentDown = trip.wentDown() || depth[node][next] > depthOf(node);
    if (!open[node][next] || (turns && !hasRoom(trip.before(), node))) {
      return List.of();
    }
    List<Progress> begun = new ArrayList<>();
    for (Progress progress : pushed[node][next] ? Set.<Progress>of() : trip.begun()) {
      Rule rule = town.rules.get(progress.rule());
      boolean follows = rule.walk().get(progress.nodes()) == next;
      boolean completes = follows && progress.nodes() + 1 == rule.walk().size();
      if (rule.only() ? !follows : completes || (turns && progress.nodes() > 2)) {
        return List.of();
      } else if (follows && !completes) {
        begun.add(new Progress(progress.rule(), progress.nodes() + 1));
      }
    }
    for (int rule = 0; rule < town.rules.size(); rule++) {
      List<Integer> walk = town.rules.get(rule).walk();
      if (walk.get(0) == node && walk.get(1) == next) {
        begun.add(new Progress(rule, 2));
      }
    }
    Trip after = new Trip(node, next, Set.copyOf(begun), wentDown, trip.stopped(), steps);
    double total = label.seconds() + seconds[node][next] + (turns ? uTurn : 0);
    boolean comesUp = depthOf(next) < depth[node][next];
    return wentDown && comesUp ? List.of() : List.of(new Label(after, total));
  }

  private boolean hasRoom(int before, int node) {
    int[] others =
        Arrays.stream(neighbours[node])
            .filter(next -> next != before && depth[node][next] <= depth[before][node])
            .toArray();
    return others.length > 1 || Arrays.stream(others).noneMatch(next -> open[node][next]);
  }
}
