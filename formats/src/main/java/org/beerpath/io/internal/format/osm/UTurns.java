package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import org.beerpath.io.internal.format.osm.BannedTurns.State;

/**
 * Decides where a route may turn round, and what that costs.
 *
 * <p>A plain vertex lets a route turn round for nothing. That is harmless almost everywhere, since
 * going out and back only ever pays to dodge a banned turn. So only the arcs that lead away from a
 * ban are <em>watched</em>: each ends in a state of its own, at which turning round is charged or
 * refused. The watch ends where going on and back from the first turning place takes longer than
 * turning there, because no best route turns farther out. Every other junction stays one vertex.
 *
 * <pre>
 *   ban ---- a ---- b ---- c ---- d     b is the first turning place, and b-c-b takes less than
 *                   |      |      |     the turn; b-d-b takes more. The arcs to a, b, c are watched.
 * </pre>
 */
final class UTurns {
  /** In place of the seconds spent since the first turning place, before there was one. */
  private static final double NO_PLACE_YET = -1;

  private final RoadGraph roads;
  private final BannedTurns turns;
  private final double seconds;

  /** The arcs after which a restriction bans turning round, for some routes or for all. */
  private final BitSet banned = new BitSet();

  /** By watched arc: the least time out and back from the first turning place to its head. */
  private final Int2DoubleMap watched = new Int2DoubleOpenHashMap();

  private final Queue<Integer> pending = new ArrayDeque<>();

  /** Adds a state for each watched arc, given what a turn costs. */
  UTurns(RoadGraph roads, BannedTurns turns, double seconds) {
    this.roads = roads;
    this.turns = turns;
    this.seconds = seconds;
    watched.defaultReturnValue(Double.POSITIVE_INFINITY);
    for (State state : turns.states()) {
      if (state.bansItself(RoadGraph.reverse(state.arc()))) {
        banned.set(state.arc());
      }
    }
    turns.states().forEach(this::watchExits);
    while (!pending.isEmpty()) {
      int arc = pending.remove();
      for (int exit : roads.exits(roads.head(arc))) {
        if (exit != RoadGraph.reverse(arc)) {
          watch(exit, watched.get(arc));
        }
      }
    }
    watched.keySet().intStream().sorted().forEach(turns.start()::extend);
  }

  /** Returns the junctions at which a route may be unable to turn round for nothing. */
  BitSet junctions() {
    BitSet junctions = new BitSet();
    turns.states().forEach(state -> junctions.set(roads.head(state.arc())));
    return junctions;
  }

  private void watchExits(State state) {
    int back = RoadGraph.reverse(state.arc());
    if (state.leadsOnBesides(back)) {
      for (int exit : roads.exits(roads.head(state.arc()))) {
        // To go back and come again sheds all of a route's past but its last arc.
        if (!state.bansItself(exit) && (exit != back || !state.isOneArc())) {
          watch(exit, NO_PLACE_YET);
        }
      }
    }
  }

  private void watch(int arc, double spentAtTail) {
    double outAndBack = roads.seconds(arc) + roads.seconds(RoadGraph.reverse(arc));
    double spent = spentAtTail + outAndBack;
    if (spentAtTail == NO_PLACE_YET) {
      spent = hasRoom(arc) && !banned.get(arc) ? 0 : NO_PLACE_YET;
    }
    if (Double.isFinite(outAndBack) && spent < seconds && spent < watched.get(arc)) {
      watched.put(arc, spent);
      pending.add(arc);
    }
  }

  /**
   * A route turns round at a real junction or a dead end, and not where one way merely ends and the
   * next begins. Roads with less access than its own do not count: it may not back into them.
   */
  private boolean hasRoom(int arc) {
    int others = 0;
    boolean onward = false;
    for (int exit : roads.exits(roads.head(arc))) {
      if (exit != RoadGraph.reverse(arc) && !roads.access(arc).exceeds(roads.access(exit))) {
        others++;
        onward |= roads.isOpen(exit);
      }
    }
    return others > 1 || !onward;
  }

  /** Returns what turning round costs in a state; infinity where it is not allowed, or no use. */
  double seconds(State state) {
    int arc = state.arc();
    boolean useful = seconds == 0 || watched.containsKey(arc);
    return useful && hasRoom(arc) && !state.bans(RoadGraph.reverse(arc))
        ? seconds
        : Double.POSITIVE_INFINITY;
  }
}
