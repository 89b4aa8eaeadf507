package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds, in each connected part of the roads, the largest set of junctions that all reach each
 * other without the roads of some access. Kosaraju's method, in linear time and with no recursion.
 */
final class PublicCore {
  /** A junction of streets counts for this many others, so a car park is not taken for the town. */
  private static final int STREET_WEIGHT = 10;

  private final RoadSegments roads;
  private final Permission barred;

  private PublicCore(RoadSegments roads, Permission barred) {
    this.roads = roads;
    this.barred = barred;
  }

  /** Roads with less access than the barred ones do not even connect parts. */
  static BitSet without(Permission barred, RoadSegments roads) {
    return new PublicCore(roads, barred).find();
  }

  private BitSet find() {
    int count = roads.junctionCount();
    int[] part = new int[count];
    BitSet seen = new BitSet();
    for (int root = seen.nextClearBit(0); root < count; root = seen.nextClearBit(root)) {
      for (int junction : roads.flood(root, seen, a -> !barred.exceeds(roads.segment(a).access))) {
        part[junction] = root;
      }
    }
    BitSet streets = roads.endsOf(road -> road.isStreet() && road.access.exceeds(barred));
    int[][] largest = new int[count][];
    int[] weights = new int[count];
    seen.clear();
    IntArrayList order = finishingOrder();
    while (!order.isEmpty()) {
      int root = order.popInt();
      int[] strong = roads.flood(root, seen, arc -> isPublic(RoadSegments.reverse(arc)));
      if (strong.length > 1) {
        int weight = Arrays.stream(strong).map(j -> streets.get(j) ? STREET_WEIGHT : 1).sum();
        if (weight > weights[part[root]]) {
          weights[part[root]] = weight;
          largest[part[root]] = strong;
        }
      }
    }
    BitSet core = new BitSet();
    for (int[] strong : largest) {
      for (int i = 0; strong != null && i < strong.length; i++) {
        core.set(strong[i]);
      }
    }
    return core;
  }

  private boolean isPublic(int arc) {
    return roads.isOpen(arc) && roads.segment(arc).access.exceeds(barred);
  }

  private IntArrayList finishingOrder() {
    int count = roads.junctionCount();
    IntArrayList order = new IntArrayList();
    IntArrayList stack = new IntArrayList();
    int[] next = new int[count];
    BitSet seen = new BitSet();
    for (int root = seen.nextClearBit(0); root < count; root = seen.nextClearBit(root)) {
      seen.set(root);
      stack.push(root);
      while (!stack.isEmpty()) {
        int junction = stack.topInt();
        if (next[junction] == roads.exits(junction).length) {
          order.add(stack.popInt());
          continue;
        }
        int arc = roads.exits(junction)[next[junction]++];
        if (isPublic(arc) && !seen.get(roads.head(arc))) {
          seen.set(roads.head(arc));
          stack.push(roads.head(arc));
        }
      }
    }
    return order;
  }
}
