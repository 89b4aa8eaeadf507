package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sequences of arcs that no route may contain, as an Aho-Corasick automaton. A state is the
 * longest run of a route's last arcs with which some banned sequence starts; so restrictions may
 * overlap, and may start in the middle of each other. All states are added before any is stepped.
 */
final class BannedTurns {
  /** A run of arcs. */
  final class State {
    private final @Nullable State parent;
    private final int arc;
    private final Int2ObjectMap<State> children;
    private final IntSet banned = new IntArraySet();

    /** The longest shorter state with which this one ends; found when first wanted. */
    private @Nullable State suffix;

    private State(@Nullable State parent, int arc) {
      this.parent = parent;
      this.arc = arc;
      children = parent == null ? new Int2ObjectOpenHashMap<>() : new Int2ObjectArrayMap<>();
    }

    /** Returns this run with one more arc, which is added as a state if it is new. */
    State extend(int next) {
      State child = children.get(next);
      if (child == null) {
        child = new State(this, next);
        children.put(next, child);
        states.add(child);
      }
      return child;
    }

    void ban(int next) {
      banned.add(next);
    }

    boolean isStart() {
      return parent == null;
    }

    /** The last arc of the run. */
    int arc() {
      return arc;
    }

    boolean isOneArc() {
      return parent != null && parent.isStart();
    }

    /** Whether some banned sequence goes on from this whole run, by an arc other than one. */
    boolean leadsOnBesides(int other) {
      return banned.intStream().anyMatch(next -> next != other) || !children.isEmpty();
    }

    /** Whether this whole run and one more arc are a banned sequence. */
    boolean bansItself(int next) {
      return banned.contains(next);
    }

    boolean bans(int next) {
      return !isStart() && (bansItself(next) || suffix().bans(next));
    }

    /** Returns the state after one more arc. */
    State after(int next) {
      State child = children.get(next);
      return child != null ? child : isStart() ? this : suffix().after(next);
    }

    private State suffix() {
      if (suffix == null) {
        suffix = parent == null || parent.isStart() ? start : parent.suffix().after(arc);
      }
      return suffix;
    }
  }

  private final State start = new State(null, -1);
  private final List<State> states = new ArrayList<>();

  /** The state of a route whose past does not matter. */
  State start() {
    return start;
  }

  /** All states but the start. */
  List<State> states() {
    return states;
  }
}
