package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Polylines;

/**
 * Finds where through traffic is barred, and gives each junction a depth: 0 in public, 1 in a
 * destination zone, 2 on private premises. A lawful walk comes up from its start and goes down to
 * its end, and never comes up after going down.
 *
 * <p>A destination zone is an enclave outside the {@link PublicCore} that has a destination road,
 * so it takes in the public streets that only such roads lead to. An enclave that is entered from a
 * single junction is no shortcut, and stays at that junction's depth unless a route could gain by
 * turning round in it.
 *
 * <p>Each road into a zone gets a gate, a junction just inside. The whole road is then in the zone,
 * while a trip from the junction outside does not start in it.
 *
 * <pre>
 *   outside --- gate ======= zone ======= gate --- outside
 * </pre>
 */
final class Zones {
  private static final double GATE_METRES = 1;
  private static final int DESTINATION = 1;
  private static final int PRIVATE = 2;

  private final RoadGraph roads;
  private final BitSet restricted;
  private final Int2IntMap depths = new Int2IntOpenHashMap();

  /**
   * Adds the gates to the roads.
   *
   * @param restricted the junctions at which it matters by which road a route arrives
   */
  Zones(RoadGraph roads, BitSet restricted) {
    this.roads = roads;
    this.restricted = restricted;
    if (!roads.endsOf(this::isDestination).isEmpty()) {
      BitSet core = PublicCore.without(Permission.DESTINATION, roads);
      List<Enclave> enclaves =
          Enclave.of(
              roads,
              arc ->
                  isDestination(arc)
                      || !(roads.isPrivate(arc)
                          || (core.get(roads.tail(arc)) && core.get(roads.head(arc)))),
              core);
      enclaves.stream().filter(e -> e.has(this::isDestination)).forEach(e -> add(e, DESTINATION));
    }
    Enclave.of(roads, roads::isPrivate, roads.endsOf(roads::isPublic))
        .forEach(enclave -> add(enclave, PRIVATE));
  }

  private boolean isDestination(int arc) {
    return roads.access(arc) == Permission.DESTINATION;
  }

  int depth(int junction) {
    return depths.get(junction);
  }

  private void add(Enclave enclave, int depth) {
    int[] outside = enclave.entrances().intStream().map(roads::tail).distinct().toArray();
    if (outside.length > 1 || (outside.length == 1 && restricted.get(outside[0]))) {
      enclave.junctions().forEach(junction -> depths.put(junction, depth));
      enclave.entrances().forEach(arc -> depths.put(addGate(arc), depth));
    } else if (outside.length == 1 && depth(outside[0]) > 0) {
      enclave.junctions().forEach(junction -> depths.put(junction, depth(outside[0])));
    }
  }

  /** Splits a stub off the start of an arc, and returns the gate. The rest keeps the arc. */
  private int addGate(int arc) {
    double[] line =
        RoadGraph.isForward(arc) ? roads.line(arc) : Polylines.reversed(roads.line(arc));
    double step = Math.min(0.25, GATE_METRES / Degrees.metres(line[0], line[1], line[2], line[3]));
    double[] rest = line.clone();
    rest[0] += step * (line[2] - line[0]);
    rest[1] += step * (line[3] - line[1]);
    return roads.addGate(arc, new double[] {line[0], line[1], rest[0], rest[1]}, rest);
  }
}
