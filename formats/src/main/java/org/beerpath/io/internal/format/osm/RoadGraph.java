package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.beerpath.io.internal.format.text.Direction;
import org.jspecify.annotations.Nullable;

/**
 * The stretches between the junctions of a network. Stretch s has the arcs 2s, along its way, and
 * 2s + 1, against it; either may be closed. A node has several junctions if it is a barrier.
 */
final class RoadGraph {
  private final List<Stretch> stretches = new ArrayList<>();
  private final LongArrayList nodes = new LongArrayList();
  private final BitSet gates = new BitSet();

  /** The arcs by their tails; dropped at each change, and made again when next wanted. */
  private int @Nullable [][] exits;

  /** Adds a junction that is named after the node with an id. */
  int addJunction(long node) {
    exits = null;
    nodes.add(node);
    return nodes.size() - 1;
  }

  /**
   * Adds a junction that lies a short distance along a road from another, and is named after it.
   */
  int addGate(int neighbour) {
    gates.set(junctionCount());
    return addJunction(node(neighbour));
  }

  boolean isGate(int junction) {
    return gates.get(junction);
  }

  void add(Stretch stretch) {
    exits = null;
    stretches.add(stretch);
  }

  /** Puts a stretch in the place of the one that has an arc. */
  void replace(int arc, Stretch stretch) {
    exits = null;
    stretches.set(arc / 2, stretch);
  }

  /** Removes stretches, which changes the numbers of arcs but not those of junctions. */
  void removeIf(Predicate<Stretch> unwanted) {
    exits = null;
    stretches.removeIf(unwanted);
  }

  /** Moves the ends of all stretches: each junction's go to the junction that is listed for it. */
  void merge(int[] into) {
    exits = null;
    for (Stretch stretch : stretches) {
      stretch.from = into[stretch.from];
      stretch.to = into[stretch.to];
    }
  }

  long node(int junction) {
    return nodes.getLong(junction);
  }

  int junctionCount() {
    return nodes.size();
  }

  /** Returns the junctions at the ends of some stretches. */
  BitSet endsOf(Predicate<Stretch> wanted) {
    BitSet ends = new BitSet();
    for (Stretch stretch : stretches) {
      if (wanted.test(stretch)) {
        ends.set(stretch.from);
        ends.set(stretch.to);
      }
    }
    return ends;
  }

  int arcCount() {
    return 2 * stretches.size();
  }

  Stretch stretch(int arc) {
    return stretches.get(arc / 2);
  }

  static int reverse(int arc) {
    return arc ^ 1;
  }

  static boolean isForward(int arc) {
    return arc % 2 == 0;
  }

  int tail(int arc) {
    return isForward(arc) ? stretch(arc).from : stretch(arc).to;
  }

  int head(int arc) {
    return tail(reverse(arc));
  }

  /** Returns the time along an arc, which is infinity if it is closed. */
  double seconds(int arc) {
    return isForward(arc) ? stretch(arc).forward : stretch(arc).backward;
  }

  boolean isOpen(int arc) {
    return seconds(arc) < Double.POSITIVE_INFINITY;
  }

  /** Returns whether an arc is open to a vehicle, and not only to one who pushes a bicycle. */
  boolean isRidden(int arc) {
    Direction pushed = stretch(arc).passage.pushed();
    return isOpen(arc) && !(isForward(arc) ? pushed.goesForward() : pushed.goesBackward());
  }

  /** Returns the arcs that leave a junction, open or not. */
  int[] exits(int junction) {
    int[][] arcs = exits;
    if (arcs == null) {
      int[] degrees = new int[junctionCount()];
      for (int arc = 0; arc < arcCount(); arc++) {
        degrees[tail(arc)]++;
      }
      arcs = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
      for (int arc = arcCount() - 1; arc >= 0; arc--) {
        arcs[tail(arc)][--degrees[tail(arc)]] = arc;
      }
      exits = arcs;
    }
    return arcs[junction];
  }

  /** Marks and returns the junctions, not yet seen, that some arcs lead to from a root. */
  int[] flood(int root, BitSet seen, IntPredicate follows) {
    IntArrayList found = new IntArrayList();
    if (!seen.get(root)) {
      seen.set(root);
      found.add(root);
    }
    for (int i = 0; i < found.size(); i++) {
      for (int arc : exits(found.getInt(i))) {
        if (!seen.get(head(arc)) && follows.test(arc)) {
          seen.set(head(arc));
          found.add(head(arc));
        }
      }
    }
    return found.toIntArray();
  }
}
