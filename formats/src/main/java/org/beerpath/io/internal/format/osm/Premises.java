package org.beerpath.io.internal.format.osm;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which roads are private. Mappers tag a drive or its gate, and seldom the yard behind it;
 * so what can be reached or left only by a private road or gate is private too, unless it is a
 * network of streets in its own right. Private roads that no public one touches are dropped.
 */
final class Premises {
  /** Streets are no network of their own if they are few, and far fewer than the public ones. */
  private static final int FEW = 1000;

  private static final int FAR_FEWER = 5;

  private Premises() {}

  /**
   * Changes the roads so.
   *
   * @param gates pairs of junctions that are two sides of one private gate
   */
  static void enclose(RoadGraph roads, List<int[]> gates) {
    if (gates.isEmpty() && roads.endsOf(roads::isPrivate).isEmpty()) {
      return;
    }
    int firstLink = roads.arcCount();
    for (int[] gate : gates) { // for now, a private stretch of no length leads through each
      int link = roads.add(0, roads.passage(0), new Nodes.Run(0, 0), gate[0], gate[1]);
      roads.setAccess(link, Permission.PRIVATE);
    }
    markEnclosed(roads);
    roads.removeIf(arc -> arc >= firstLink);
    openGates(roads, gates);
    BitSet stray = new BitSet();
    for (Enclave drives : Enclave.of(roads, roads::isPrivate, roads.endsOf(roads::isPublic))) {
      if (drives.entrances().isEmpty()) {
        drives.stretches().forEach(arc -> stray.set(arc / 2));
      }
    }
    roads.removeIf(arc -> stray.get(arc / 2));
  }

  private static void markEnclosed(RoadGraph roads) {
    BitSet core = PublicCore.without(Permission.PRIVATE, roads);
    BitSet reached = new BitSet();
    BitSet left = new BitSet();
    core.stream().forEach(root -> roads.flood(root, reached, roads::isOpen));
    core.stream().forEach(root -> roads.flood(root, left, a -> roads.isOpen(RoadGraph.reverse(a))));
    reached.and(left);
    boolean town = roads.endsOf(roads::isStreet).intersects(core);
    int few = Math.min(FEW, core.cardinality() / FAR_FEWER);
    for (Enclave yard :
        Enclave.of(
            roads,
            arc -> roads.isPublic(arc) && !(core.get(roads.tail(arc)) && core.get(roads.head(arc))),
            core)) {
      boolean small = yard.junctions().size() < few;
      long gained = yard.junctions().intStream().filter(reached::get).count();
      // Streets that leave the public ones and run off the map's edge belong to nobody's premises.
      boolean inside = yard.entrances().isEmpty() || gained == yard.junctions().size();
      if (gained > 0 && (yard.has(roads::isStreet) ? small && inside : small || town)) {
        yard.stretches().forEach(arc -> roads.setAccess(arc, Permission.PRIVATE));
      }
    }
  }

  /** Joins the sides of each gate that has a private road on one. The others stay shut. */
  private static void openGates(RoadGraph roads, List<int[]> gates) {
    BitSet open = roads.endsOf(roads::isPublic);
    int[] into = IntStream.range(0, roads.junctionCount()).toArray();
    for (int[] gate : gates) {
      if (!open.get(gate[0]) || !open.get(gate[1])) {
        into[gate[1]] = gate[0];
        open.set(gate[0], open.get(gate[0]) || open.get(gate[1]));
      }
    }
    roads.merge(into);
  }
}
