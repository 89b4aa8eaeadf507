package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.internal.format.text.Polylines;

/**
 * The ways that a profile can use. They are cut into stretches where they meet, where they end, at
 * barriers, and at the gaps that missing nodes leave.
 */
final class Ways {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;
  private static final int NONE = -1;
  static final long NO_WAY = Long.MIN_VALUE;

  @SuppressWarnings("ArrayRecordComponent")
  private record Way(long id, int[] nodes, Passage passage) {
    boolean isOutline() {
      return passage.role() == Passage.Role.AREA && nodes[0] == nodes[nodes.length - 1];
    }
  }

  private final Nodes nodes;
  private final boolean slowsInBends;
  private final List<Way> ways = new ArrayList<>();
  private final LongSet ids = new LongOpenHashSet();
  private final List<int[]> privateGates = new ArrayList<>();
  private int withoutNodes;

  /** By node: the number of directions in which roads leave it. */
  private int[] arms = {};

  /** By node: its first junction, or {@link #NONE}. */
  private int[] junctions = {};

  Ways(Nodes nodes, boolean slowsInBends) {
    this.slowsInBends = slowsInBends;
    this.nodes = nodes;
  }

  /** Keeps a way and returns true, unless it has come before, as in merged extracts. */
  boolean add(long id, long[] refs, Passage passage) {
    withoutNodes += refs.length == 0 && passage.role() != Passage.Role.AREA ? 1 : 0;
    if (refs.length == 0 || !ids.add(id)) {
      return false;
    }
    keep(id, refs, passage);
    return true;
  }

  /** Keeps the ring of a multipolygon, which no turn restriction can name. */
  void addRing(long[] refs, Passage passage) {
    keep(NO_WAY, refs, passage);
  }

  private void keep(long id, long[] refs, Passage passage) {
    ways.add(new Way(id, Polylines.withoutRepeats(nodes.want(refs)), passage));
  }

  /** Returns the stretches, once nodes are placed, and forgets the ways. */
  RoadGraph cut() {
    dropIdleOutlines();
    junctions = new int[nodes.count()];
    Arrays.fill(junctions, NONE);
    RoadGraph roads = new RoadGraph();
    for (Way way : ways) {
      int[] path = way.nodes();
      double ferrySpeed = ferrySpeed(way);
      int start = 0;
      for (int i = 1; i < path.length; i++) {
        if (!nodes.isPlaced(path[start]) || !nodes.isPlaced(path[i])) {
          start = i;
        } else if (i + 1 == path.length || !nodes.isPlaced(path[i + 1]) || endsAt(way, path[i])) {
          roads.add(stretch(roads, way, Arrays.copyOfRange(path, start, i + 1), ferrySpeed));
          start = i;
        }
      }
    }
    ways.clear();
    return roads;
  }

  /** Returns how many nodes of the roads that were cut are not in the file. */
  long missingNodes() {
    return IntStream.range(0, arms.length).filter(n -> arms[n] > 0 && !nodes.isPlaced(n)).count();
  }

  /** Returns how many roads came with no list of nodes at all. */
  int withoutNodes() {
    return withoutNodes;
  }

  /** Returns pairs of junctions that are two sides of one private gate. */
  List<int[]> privateGates() {
    return privateGates;
  }

  /**
   * Most outlines touch no road, or only run beside one. One is kept if a road ends on it and
   * another way touches it elsewhere, since it may then be their only link.
   */
  private void dropIdleOutlines() {
    int[] roadArms = countArms(ways.stream().filter(way -> !way.isOutline()).toList());
    int[] allArms = countArms(ways);
    ways.removeIf(
        way ->
            way.isOutline()
                && (Arrays.stream(way.nodes()).noneMatch(node -> roadArms[node] == 1)
                    || Arrays.stream(way.nodes()).skip(1).filter(n -> allArms[n] > 2).count() < 2));
    arms = countArms(ways);
  }

  private int[] countArms(List<Way> some) {
    int[] counts = new int[nodes.count()];
    for (Way way : some) {
      for (int i = 1; i < way.nodes().length; i++) {
        counts[way.nodes()[i - 1]]++;
        counts[way.nodes()[i]]++;
      }
    }
    return counts;
  }

  /** Whether a stretch ends at an inner node of its way. */
  private boolean endsAt(Way way, int node) {
    Permission access = nodes.access(node);
    return arms[node] > 2
        || access == Permission.CLOSED
        || (access == Permission.PRIVATE && way.passage().access() != Permission.PRIVATE);
  }

  private Stretch stretch(RoadGraph roads, Way way, int[] path, double ferrySpeed) {
    double[] line = nodes.line(path);
    Passage passage = way.passage();
    int from = junction(roads, path[0]);
    Stretch road =
        new Stretch(way.id(), passage, line, from, junction(roads, path[path.length - 1]));
    boolean twoWay = passage.forward() > 0 && passage.backward() > 0;
    Delays delays = new Delays(nodes, arms, path, line, twoWay);
    road.forward = seconds(line, passage.forward(), ferrySpeed) + delays.seconds(true);
    road.backward = seconds(line, passage.backward(), ferrySpeed) + delays.seconds(false);
    for (int node : path) {
      if (arms[node] == 2 && nodes.access(node) == Permission.DESTINATION) {
        road.access = road.access.min(Permission.DESTINATION);
      }
    }
    return road;
  }

  private double seconds(double[] line, double kmh, double ferrySpeed) {
    if (kmh == 0) {
      return Double.POSITIVE_INFINITY;
    }
    boolean timed = !Double.isNaN(ferrySpeed);
    double speed = (timed ? ferrySpeed : kmh) / KMH_PER_METRE_A_SECOND;
    return Stretch.metres(line) / speed + (slowsInBends && !timed ? Bends.seconds(line, speed) : 0);
  }

  /** Each road that reaches a closed or a private node ends at a junction of its own. */
  private int junction(RoadGraph roads, int node) {
    if (junctions[node] == NONE) {
      junctions[node] = roads.addJunction(nodes.id(node));
    } else if (!nodes.access(node).exceeds(Permission.PRIVATE)) {
      int side = roads.addJunction(nodes.id(node));
      if (nodes.access(node) == Permission.PRIVATE) {
        privateGates.add(new int[] {junctions[node], side});
      }
      return side;
    }
    return junctions[node];
  }

  /** Returns the km/h that a ferry's duration gives if the file has the whole crossing, or NaN. */
  private double ferrySpeed(Way way) {
    double seconds = way.passage().seconds();
    if (Double.isNaN(seconds) || !Arrays.stream(way.nodes()).allMatch(nodes::isPlaced)) {
      return Double.NaN;
    }
    double metres = Stretch.metres(nodes.line(way.nodes()));
    return Math.max(metres, 1) / seconds * KMH_PER_METRE_A_SECOND;
  }
}
