package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.beerpath.internal.graph.Groups;
import org.beerpath.io.internal.format.text.Degrees;
import org.beerpath.io.internal.format.text.Direction;
import org.beerpath.io.internal.format.text.Polylines;
import org.jspecify.annotations.Nullable;

/**
 * The stretches between the junctions of a network, in columns. A <em>stretch</em> is the part of a
 * way from one junction to the next, and becomes one edge or several copies. Stretch s has the arcs
 * 2s, along its way, and 2s + 1, against it; either may be closed, and either names the stretch. A
 * node has several junctions if it is a barrier.
 */
final class RoadGraph {
  private final Nodes points;

  // By junction.
  private final LongArrayList nodes = new LongArrayList();
  private final BitSet gates = new BitSet();

  // By arc.
  private final IntArrayList tails = new IntArrayList();
  private final DoubleArrayList seconds = new DoubleArrayList();

  /** The start and the end of the stretch's run of nodes; or twice ~i, for {@code drawn[i]}. */
  private final IntArrayList runs = new IntArrayList();

  // By stretch.
  private final LongArrayList ways = new LongArrayList();
  private final DoubleArrayList metres = new DoubleArrayList();
  private final List<Passage> passages = new ArrayList<>();
  private final List<Permission> access = new ArrayList<>();
  private final BitSet stubs = new BitSet();

  /** The lines of the stretches that end at a gate, which is at no node. */
  private final List<double[]> drawn = new ArrayList<>();

  /** The arcs by their tails; dropped at each change, and made again when next wanted. */
  private @Nullable Groups exits;

  RoadGraph(Nodes points) {
    this.points = points;
  }

  /** Adds a junction that is named after the node with an id. */
  int addJunction(long node) {
    exits = null;
    nodes.add(node);
    return nodes.size() - 1;
  }

  boolean isGate(int junction) {
    return gates.get(junction);
  }

  /** Adds a stretch that as yet takes no time, and returns its forward arc. */
  int add(long way, Passage passage, Nodes.Run run, int from, int to) {
    assert from >= 0 && to >= 0;
    exits = null;
    tails.add(from);
    tails.add(to);
    seconds.add(0);
    seconds.add(0);
    runs.add(run.start());
    runs.add(run.end());
    ways.add(way);
    metres.add(0);
    passages.add(passage);
    access.add(passage.access());
    return arcCount() - 2;
  }

  /**
   * Gives the stretch of an arc its length, and the seconds along the arc and back. Threads may
   * measure different stretches at once.
   */
  void measure(int arc, double length, double along, double back) {
    metres.set(arc / 2, length);
    seconds.set(arc, along);
    seconds.set(reverse(arc), back);
  }

  /**
   * Splits a stub off the start of an arc, and returns the gate between them: a junction that is
   * named after the arc's tail. The rest keeps the arc. Both lines run as the arc does.
   */
  int addGate(int arc, double[] stubLine, double[] restLine) {
    int gate = addJunction(node(tail(arc)));
    gates.set(gate);
    int stub = add(way(arc), passage(arc), run(arc), gate, gate) + arc % 2;
    tails.set(stub, tails.set(arc, gate));
    setAccess(stub, access(arc));
    stubs.set(stub / 2);
    double[] whole = isForward(arc) ? line(arc) : Polylines.reversed(line(arc));
    double share = length(stubLine) / Math.max(length(whole), Double.MIN_NORMAL);
    makePart(stub, arc, stubLine, share);
    makePart(arc, arc, restLine, 1 - share);
    return gate;
  }

  /** Gives an arc a line of its own, and a share of the times of another. */
  private void makePart(int arc, int of, double[] line, double share) {
    runs.set(arc, ~drawn.size());
    runs.set(reverse(arc), ~drawn.size());
    drawn.add(isForward(arc) ? line : Polylines.reversed(line));
    measure(
        arc,
        length(line(arc)),
        isOpen(of) ? share * seconds(of) : seconds(of),
        isOpen(reverse(of)) ? share * seconds(reverse(of)) : seconds(reverse(of)));
  }

  /** Removes stretches, given their forward arcs. Arcs change their numbers, and junctions not. */
  void removeIf(IntPredicate unwanted) {
    assert stubs.isEmpty() : "gates are added last";
    exits = null;
    int kept = 0;
    for (int arc = 0; arc < arcCount(); arc += 2) {
      if (!unwanted.test(arc)) {
        for (int side = 0; side < 2; side++) {
          tails.set(2 * kept + side, tail(arc + side));
          runs.set(2 * kept + side, runs.getInt(arc + side));
        }
        measure(2 * kept, metres(arc), seconds(arc), seconds(arc + 1));
        ways.set(kept, way(arc));
        passages.set(kept, passage(arc));
        access.set(kept++, access(arc));
      }
    }
    for (List<?> column : List.of(tails, seconds, runs)) {
      column.subList(2 * kept, column.size()).clear();
    }
    for (List<?> column : List.of(ways, metres, passages, access)) {
      column.subList(kept, column.size()).clear();
    }
  }

  /** Moves the ends of all stretches: each junction's go to the junction that is listed for it. */
  void merge(int[] into) {
    exits = null;
    for (int arc = 0; arc < arcCount(); arc++) {
      tails.set(arc, into[tail(arc)]);
    }
  }

  long node(int junction) {
    return nodes.getLong(junction);
  }

  int junctionCount() {
    return nodes.size();
  }

  /** Returns the junctions at the ends of some stretches. */
  BitSet endsOf(IntPredicate wanted) {
    BitSet ends = new BitSet();
    for (int arc = 0; arc < arcCount(); arc += 2) {
      if (wanted.test(arc)) {
        ends.set(tail(arc));
        ends.set(head(arc));
      }
    }
    return ends;
  }

  int arcCount() {
    return tails.size();
  }

  static int reverse(int arc) {
    return arc ^ 1;
  }

  static boolean isForward(int arc) {
    return arc % 2 == 0;
  }

  int tail(int arc) {
    return tails.getInt(arc);
  }

  int head(int arc) {
    return tail(reverse(arc));
  }

  long way(int arc) {
    return ways.getLong(arc / 2);
  }

  Passage passage(int arc) {
    return passages.get(arc / 2);
  }

  /** Returns the way's access, unless a gate on it or the roads that lead to it allow less. */
  Permission access(int arc) {
    return access.get(arc / 2);
  }

  void setAccess(int arc, Permission permission) {
    access.set(arc / 2, permission);
  }

  boolean isPrivate(int arc) {
    return access(arc) == Permission.PRIVATE;
  }

  boolean isPublic(int arc) {
    return !isPrivate(arc);
  }

  boolean isStreet(int arc) {
    return passage(arc).role() == Passage.Role.STREET;
  }

  /** Returns whether places are kept from snapping to a stretch. */
  boolean isHidden(int arc) {
    return stubs.get(arc / 2) || passage(arc).hidden();
  }

  /** Returns the nodes of a stretch that ends at no gate. */
  Nodes.Run run(int arc) {
    return new Nodes.Run(runs.getInt(arc & ~1), runs.getInt(arc | 1));
  }

  /** Returns lon and lat of each point of a stretch, along its way and with both ends. */
  double[] line(int arc) {
    int start = runs.getInt(arc);
    return start < 0 ? drawn.get(~start) : points.line(points.of(run(arc)));
  }

  double metres(int arc) {
    return metres.getDouble(arc / 2);
  }

  /** Returns the metres of a line of lon and lat. */
  static double length(double[] line) {
    double length = 0;
    for (int i = 2; i < line.length; i += 2) {
      length += Degrees.metres(line[i - 2], line[i - 1], line[i], line[i + 1]);
    }
    return length;
  }

  /** Returns the time along an arc, which is infinity if it is closed. */
  double seconds(int arc) {
    return seconds.getDouble(arc);
  }

  boolean isOpen(int arc) {
    return seconds(arc) < Double.POSITIVE_INFINITY;
  }

  /** Returns whether an arc is open to a vehicle, and not only to one who pushes a bicycle. */
  boolean isRidden(int arc) {
    Direction pushed = passage(arc).pushed();
    return isOpen(arc) && !(isForward(arc) ? pushed.goesForward() : pushed.goesBackward());
  }

  /** Returns the arcs that leave a junction, open or not. */
  int[] exits(int junction) {
    return byTail().items(junction);
  }

  private Groups byTail() {
    if (exits == null) {
      exits = new Groups(junctionCount(), arcCount(), this::tail);
    }
    return exits;
  }

  /** Marks and returns the junctions, not yet seen, that some arcs lead to from a root. */
  int[] flood(int root, BitSet seen, IntPredicate follows) {
    Groups arcs = byTail();
    IntArrayList found = new IntArrayList();
    if (!seen.get(root)) {
      seen.set(root);
      found.add(root);
    }
    for (int i = 0; i < found.size(); i++) {
      for (int k = 0; k < arcs.size(found.getInt(i)); k++) {
        int arc = arcs.item(found.getInt(i), k);
        if (!seen.get(head(arc)) && follows.test(arc)) {
          seen.set(head(arc));
          found.add(head(arc));
        }
      }
    }
    return found.toIntArray();
  }
}
