package org.beerpath.io.internal.format.osm;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    if (gates.isEmpty() && roads.endsOf(Stretch::isPrivate).isEmpty()) {
      return;
    }
    Set<Stretch> links = link(roads, gates);
    markEnclosed(roads);
    roads.removeIf(links::contains);
    openGates(roads, gates);
    Set<Stretch> stray = new HashSet<>();
    for (Enclave drives :
        Enclave.of(roads, Stretch::isPrivate, roads.endsOf(s -> !s.isPrivate()))) {
      if (drives.entrances().isEmpty()) {
        stray.addAll(drives.stretches());
      }
    }
    roads.removeIf(stray::contains);
  }

  /** Adds a private stretch of no length through each gate, and returns these. */
  private static Set<Stretch> link(RoadGraph roads, List<int[]> gates) {
    Set<Stretch> links = new HashSet<>();
    for (int[] gate : gates) {
      Stretch link = new Stretch(0, roads.stretch(0).passage, new double[0], gate[0], gate[1]);
      link.access = Permission.PRIVATE;
      roads.add(link);
      links.add(link);
    }
    return links;
  }

  private static void markEnclosed(RoadGraph roads) {
    BitSet core = PublicCore.without(Permission.PRIVATE, roads);
    BitSet reached = new BitSet();
    BitSet left = new BitSet();
    core.stream().forEach(root -> roads.flood(root, reached, roads::isOpen));
    core.stream().forEach(root -> roads.flood(root, left, a -> roads.isOpen(RoadGraph.reverse(a))));
    reached.and(left);
    boolean town = roads.endsOf(Stretch::isStreet).intersects(core);
    int few = Math.min(FEW, core.cardinality() / FAR_FEWER);
    for (Enclave yard :
        Enclave.of(roads, s -> !s.isPrivate() && !(core.get(s.from) && core.get(s.to)), core)) {
      boolean small = yard.junctions().size() < few;
      long gained = yard.junctions().intStream().filter(reached::get).count();
      // Streets that leave the public ones and run off the map's edge belong to nobody's premises.
      boolean inside = yard.entrances().isEmpty() || gained == yard.junctions().size();
      if (gained > 0 && (yard.has(Stretch::isStreet) ? small && inside : small || town)) {
        yard.stretches().forEach(road -> road.access = Permission.PRIVATE);
      }
    }
  }

  /** Joins the sides of each gate that has a private road on one. The others stay shut. */
  private static void openGates(RoadGraph roads, List<int[]> gates) {
    BitSet open = roads.endsOf(road -> !road.isPrivate());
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
