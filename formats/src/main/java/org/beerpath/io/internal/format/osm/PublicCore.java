package org.beerpath.io.internal.format.osm;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beerpath.io.internal.model.StrongComponents;

/**
 * Finds, in each connected part of the roads, the largest set of junctions that all reach each
 * other without the roads of some access. It takes linear time.
 */
final class PublicCore {
  /** A junction of streets counts for this many others, so a car park is not taken for the town. */
  private static final int STREET_WEIGHT = 10;

  private PublicCore() {}

  /** Roads with less access than the barred ones do not even connect parts. */
  static BitSet without(Permission barred, RoadGraph roads) {
    int count = roads.junctionCount();
    int[] part = new int[count];
    BitSet seen = new BitSet();
    for (int root = seen.nextClearBit(0); root < count; root = seen.nextClearBit(root)) {
      for (int junction : roads.flood(root, seen, a -> !barred.exceeds(roads.access(a)))) {
        part[junction] = root;
      }
    }
    IntPredicate isPublic = arc -> roads.isOpen(arc) && roads.access(arc).exceeds(barred);
    int[] strong =
        StrongComponents.of(
            count, roads.arcCount(), arc -> isPublic.test(arc) ? roads.tail(arc) : -1, roads::head);
    BitSet streets = roads.endsOf(arc -> roads.isStreet(arc) && roads.access(arc).exceeds(barred));
    int[] sizes = new int[count];
    long[] ranks = new long[count]; // by component: its weight, and then its number to break ties
    for (int junction = 0; junction < count; junction++) {
      int component = strong[junction];
      sizes[component]++;
      ranks[component] =
          component | (ranks[component] + ((streets.get(junction) ? STREET_WEIGHT : 1L) << 32));
    }
    long[] best = new long[count];
    for (int junction = 0; junction < count; junction++) {
      if (sizes[strong[junction]] > 1) {
        best[part[junction]] = Math.max(best[part[junction]], ranks[strong[junction]]);
      }
    }
    BitSet core = new BitSet();
    IntStream.range(0, count).filter(j -> ranks[strong[j]] == best[part[j]]).forEach(core::set);
    return core;
  }
}
