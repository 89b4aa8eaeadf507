package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beerpath.io.internal.format.text.Degrees;

/**
 * The ways that a profile can use. They are cut into stretches where they meet, where they end, at
 * barriers, and at the gaps that missing nodes leave.
 */
final class Ways {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;
  private static final int NONE = -1;
  static final long NO_WAY = Long.MIN_VALUE;

  private record Way(long id, Nodes.Run run, Passage passage, boolean isOutline) {}

  private final Nodes nodes;
  private final boolean slowsInBends;
  private final List<Way> ways = new ArrayList<>();
  private final LongSet ids = new LongOpenHashSet();
  private final List<int[]> privateGates = new ArrayList<>();
  private int withoutNodes;
  private long missingNodes;

  /** Each passage once, as most ways have the same as some other. */
  private final Map<Passage, Passage> passages = new HashMap<>();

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
    int count = 0;
    long[] path = new long[refs.length];
    for (long ref : refs) {
      if (count == 0 || path[count - 1] != ref) {
        path[count++] = ref;
      }
    }
    boolean outline = passage.role() == Passage.Role.AREA && path[0] == path[count - 1];
    Passage shared = passages.computeIfAbsent(passage, unseen -> passage);
    ways.add(new Way(id, nodes.want(Arrays.copyOf(path, count)), shared, outline));
  }

  /** Returns the stretches, once nodes are placed, and forgets the ways. */
  RoadGraph cut() {
    dropIdleOutlines();
    junctions = new int[nodes.count()];
    Arrays.fill(junctions, NONE);
    RoadGraph roads = new RoadGraph(nodes);
    int[] firstArc = new int[ways.size() + 1];
    for (int i = 0; i < ways.size(); i++) {
      cut(ways.get(i), roads);
      firstArc[i + 1] = roads.arcCount();
    }
    IntStream.range(0, ways.size())
        .parallel()
        .forEach(
            i -> {
              double ferrySpeed = ferrySpeed(ways.get(i));
              for (int arc = firstArc[i]; arc < firstArc[i + 1]; arc += 2) {
                measure(roads, arc, ferrySpeed);
              }
            });
    missingNodes =
        IntStream.range(0, arms.length).filter(n -> arms[n] > 0 && !nodes.isPlaced(n)).count();
    ways.clear();
    arms = new int[0];
    junctions = arms;
    return roads;
  }

  private void cut(Way way, RoadGraph roads) {
    int[] path = nodes.of(way.run());
    int offset = way.run().start();
    int start = 0;
    for (int i = 1; i < path.length; i++) {
      if (!nodes.isPlaced(path[start]) || !nodes.isPlaced(path[i])) {
        start = i;
      } else if (i + 1 == path.length || !nodes.isPlaced(path[i + 1]) || endsAt(way, path[i])) {
        Nodes.Run run = new Nodes.Run(offset + start, offset + i + 1);
        int from = junction(roads, path[start]);
        roads.add(way.id(), way.passage(), run, from, junction(roads, path[i]));
        start = i;
      }
    }
  }

  /** Returns how many nodes of the roads that were cut are not in the file. */
  long missingNodes() {
    return missingNodes;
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
                && (Arrays.stream(nodes.of(way.run())).noneMatch(node -> roadArms[node] == 1)
                    || Arrays.stream(nodes.of(way.run()))
                            .skip(1)
                            .filter(n -> allArms[n] > 2)
                            .count()
                        < 2));
    arms = countArms(ways);
  }

  private int[] countArms(List<Way> some) {
    int[] counts = new int[nodes.count()];
    for (Way way : some) {
      for (int i = way.run().start() + 1; i < way.run().end(); i++) {
        counts[nodes.at(i - 1)]++;
        counts[nodes.at(i)]++;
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

  /** Gives the stretch of a forward arc its length, its times and its access. */
  private void measure(RoadGraph roads, int arc, double ferrySpeed) {
    int[] path = nodes.of(roads.run(arc));
    double[] line = nodes.line(path);
    double[] pieces = new double[path.length - 1];
    double metres = 0;
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = Degrees.metres(line[2 * i], line[2 * i + 1], line[2 * i + 2], line[2 * i + 3]);
      metres += pieces[i];
    }
    Passage passage = roads.passage(arc);
    double along = seconds(line, pieces, metres, passage.forward(), ferrySpeed);
    double back =
        passage.backward() == passage.forward()
            ? along
            : seconds(line, pieces, metres, passage.backward(), ferrySpeed);
    boolean twoWay = passage.forward() > 0 && passage.backward() > 0;
    Delays delays = new Delays(nodes, arms, path, line, twoWay);
    roads.measure(arc, metres, along + delays.seconds(true), back + delays.seconds(false));
    for (int node : path) {
      if (arms[node] == 2 && nodes.access(node) == Permission.DESTINATION) {
        roads.setAccess(arc, roads.access(arc).min(Permission.DESTINATION));
      }
    }
  }

  private double seconds(
      double[] line, double[] pieces, double metres, double kmh, double ferrySpeed) {
    if (kmh == 0) {
      return Double.POSITIVE_INFINITY;
    }
    boolean timed = !Double.isNaN(ferrySpeed);
    double speed = (timed ? ferrySpeed : kmh) / KMH_PER_METRE_A_SECOND;
    return metres / speed + (slowsInBends && !timed ? Bends.seconds(line, pieces, speed) : 0);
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
    if (Double.isNaN(seconds) || !Arrays.stream(nodes.of(way.run())).allMatch(nodes::isPlaced)) {
      return Double.NaN;
    }
    double metres = RoadGraph.length(nodes.line(nodes.of(way.run())));
    return Math.max(metres, 1) / seconds * KMH_PER_METRE_A_SECOND;
  }
}
