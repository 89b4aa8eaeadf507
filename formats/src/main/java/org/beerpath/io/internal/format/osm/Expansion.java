package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import org.beerpath.io.internal.format.osm.BannedTurns.State;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Polylines;
import org.beerpath.io.internal.format.text.Road;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * Writes roads as a plain graph whose best walks are the best lawful ones, by copying junctions.
 *
 * <p>A vertex is a junction together with what matters of the route so far: the state of {@link
 * BannedTurns}, and whether the route has gone down into one of the {@link Zones}, which it may not
 * leave again. Where nothing matters the vertex is the junction itself. Only the copies that some
 * route reaches are made. Turning round is an edge of its own between two copies, so that new
 * weights for the roads leave its cost alone.
 */
final class Expansion {
  /**
   * A vertex of the graph.
   *
   * @param turned whether the route has just turned round, and so goes back along the arc by which
   *     it came
   */
  private record Visit(int junction, State state, boolean inward, boolean turned) {
    boolean isPlain() {
      return state.isStart() && !inward;
    }
  }

  private final RoadGraph roads;
  private final NetworkBuilder into;
  private final Zones zones;
  private final State start;
  private final UTurns uTurns;

  /** By junction: its vertex in the builder. */
  private final int[] vertices;

  private final Object2IntMap<Visit> copies = new Object2IntOpenHashMap<>();
  private final Queue<Visit> pending = new ArrayDeque<>();

  /** Adds the gates of zones to the roads, given the seconds that turning round costs. */
  Expansion(RoadGraph roads, TurnRestrictions restrictions, double uTurn, NetworkBuilder into) {
    this.roads = roads;
    this.into = into;
    // Gates depend on where turns matter, and they change the arcs; so turns are found twice.
    zones = new Zones(roads, new UTurns(roads, restrictions.resolve(roads), uTurn).junctions());
    BannedTurns turns = restrictions.resolve(roads);
    uTurns = new UTurns(roads, turns, uTurn);
    start = turns.start();
    vertices = new int[roads.junctionCount()];
  }

  void write() {
    addJunctions();
    for (int arc = 0; arc < roads.arcCount(); arc += 2) {
      Visit from = new Visit(roads.tail(arc), start, false, false);
      Visit to = new Visit(roads.head(arc), start, false, false);
      if (after(from, arc).isPlain() && after(to, arc + 1).isPlain()) {
        add(arc, vertex(from), vertex(to), Direction.of(roads.isOpen(arc), roads.isOpen(arc + 1)));
      } else {
        addArc(from, arc);
        addArc(to, arc + 1);
      }
    }
    while (!pending.isEmpty()) {
      addExits(pending.remove());
    }
  }

  /** A node's first junction has its id, and the others are "12#2" and so on. */
  private void addJunctions() {
    Long2IntOpenHashMap sides = new Long2IntOpenHashMap();
    BitSet open = roads.endsOf(roads::isPublic);
    BitSet rest = roads.endsOf(roads::isPrivate);
    rest.andNot(open);
    for (BitSet junctions : new BitSet[] {open, rest}) {
      for (int junction : junctions.stream().toArray()) {
        String id = Long.toString(roads.node(junction));
        if (into.find(id) >= 0) {
          id += "#" + (sides.addTo(roads.node(junction), 1) + 2);
        }
        vertices[junction] = into.vertex(id);
        int arc = roads.exits(junction)[0];
        double[] line = roads.line(arc);
        int end = RoadGraph.isForward(arc) ? 0 : line.length - 2;
        into.position(vertices[junction], line[end], line[end + 1]);
      }
    }
  }

  private Visit after(Visit visit, int arc) {
    int head = roads.head(arc);
    boolean inward = visit.inward() || zones.depth(head) > zones.depth(visit.junction());
    return new Visit(head, visit.state().after(arc), inward, false);
  }

  private int vertex(Visit visit) {
    if (visit.isPlain()) {
      return vertices[visit.junction()];
    } else if (!copies.containsKey(visit)) {
      copies.put(visit, into.copy(vertices[visit.junction()]));
      pending.add(visit);
    }
    return copies.getInt(visit);
  }

  private void addExits(Visit visit) {
    State state = visit.state();
    for (int arc : roads.exits(visit.junction())) {
      boolean back = !state.isStart() && arc == RoadGraph.reverse(state.arc());
      if (back && !visit.turned()) {
        addUTurn(visit, arc);
      } else if (back == visit.turned() && !state.bans(arc)) {
        addArc(visit, arc);
      }
    }
  }

  private void addUTurn(Visit visit, int back) {
    State state = visit.state();
    double seconds = uTurns.seconds(state);
    if (seconds == 0) {
      addArc(visit, back);
    } else if (Double.isFinite(seconds) && leads(visit, back)) {
      // Where no other turn is banned, the junction itself serves as the place after the turn.
      boolean free = state.isOneArc() && !state.leadsOnBesides(back);
      Visit turned = new Visit(visit.junction(), free ? start : state, visit.inward(), !free);
      into.oneWay(vertex(visit), vertex(turned), seconds);
      into.length(0);
      into.noSnapping();
    }
  }

  private boolean leads(Visit visit, int arc) {
    return roads.isOpen(arc)
        && !(visit.inward() && zones.depth(roads.head(arc)) < zones.depth(visit.junction()));
  }

  private void addArc(Visit visit, int arc) {
    if (!leads(visit, arc)) {
      return;
    }
    int head = vertex(after(visit, arc));
    if (RoadGraph.isForward(arc)) {
      add(arc, vertex(visit), head, Direction.FORWARD);
    } else {
      add(RoadGraph.reverse(arc), head, vertex(visit), Direction.BACKWARD);
    }
  }

  /** Adds the stretch of a forward arc, between two vertices of its junctions. */
  private void add(int arc, int from, int to, Direction direction) {
    assert RoadGraph.isForward(arc);
    Passage passage = roads.passage(arc);
    if (direction == Direction.BOTH && !passage.street().equals(passage.backStreet())) {
      add(arc, from, to, Direction.FORWARD);
      add(arc, from, to, Direction.BACKWARD);
      return;
    }
    new Road(
            direction,
            toThousandths(roads.seconds(arc)),
            toThousandths(roads.seconds(RoadGraph.reverse(arc))),
            direction == Direction.BACKWARD ? passage.backStreet() : passage.street())
        .addEdge(
            into, from, to, Polylines.inner(roads.line(arc)), toThousandths(roads.metres(arc)));
    into.way(roads.way(arc) == Ways.NO_WAY ? 0 : roads.way(arc));
    if (roads.isHidden(arc)) {
      into.noSnapping();
    }
  }

  private static double toThousandths(double value) {
    return Math.rint(1000 * value) / 1000;
  }
}
