package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The piers, platforms and car parks that are mapped as multipolygons. Each of their outer rings
 * becomes one closed way, in time linear in its nodes.
 */
final class CrossedAreas {
  /** A way bounds an area on each side. A few more are let through, but not copies without end. */
  private static final int MOST_USES = 4;

  @SuppressWarnings("ArrayRecordComponent")
  private record Area(long[] ways, Passage passage) {}

  /** By the relation's id, which merged extracts repeat. */
  private final Map<Long, Area> areas = new LinkedHashMap<>();

  private final Long2IntOpenHashMap uses = new Long2IntOpenHashMap();
  private final Long2ObjectMap<long[]> nodesOf = new Long2ObjectOpenHashMap<>();

  void add(long relation, long[] outerWays, Passage passage) {
    if (!areas.containsKey(relation)) {
      long[] ways =
          Arrays.stream(outerWays)
              .distinct()
              .filter(way -> uses.addTo(way, 1) < MOST_USES)
              .toArray();
      areas.put(relation, new Area(ways, passage));
    }
  }

  boolean isEmpty() {
    return areas.isEmpty();
  }

  /** Keeps the nodes of a way, if it bounds an area. */
  void offer(long way, long[] refs) {
    if (refs.length > 1 && uses.containsKey(way)) {
      nodesOf.put(way, refs);
    }
  }

  /** Adds the rings to the roads, once all ways have been offered. */
  void addTo(Ways roads) {
    for (Area area : areas.values()) {
      List<long[]> pieces =
          Arrays.stream(area.ways()).mapToObj(nodesOf::get).filter(Objects::nonNull).toList();
      rings(pieces).forEach(ring -> roads.addRing(ring, area.passage()));
    }
  }

  /** Joins pieces end to end, in any order and direction. What does not close is left out. */
  private static List<long[]> rings(List<long[]> pieces) {
    Map<Long, Deque<long[]>> byEnd = new HashMap<>();
    for (long[] piece : pieces) {
      byEnd.computeIfAbsent(piece[0], end -> new ArrayDeque<>()).add(piece);
      byEnd.computeIfAbsent(piece[piece.length - 1], end -> new ArrayDeque<>()).add(piece);
    }
    Set<long[]> unused = Collections.newSetFromMap(new IdentityHashMap<>());
    unused.addAll(pieces);
    List<long[]> rings = new ArrayList<>();
    for (long[] first : pieces) {
      if (!unused.remove(first)) {
        continue;
      }
      LongArrayList ring = new LongArrayList(first);
      while (ring.topLong() != first[0]) {
        long[] next = Objects.requireNonNull(byEnd.get(ring.topLong())).poll();
        if (next == null) {
          break;
        }
        if (unused.remove(next)) {
          long[] onward = next[0] == ring.topLong() ? next : LongArrays.reverse(next.clone());
          ring.addElements(ring.size(), onward, 1, onward.length - 1);
        }
      }
      if (ring.topLong() == first[0]) {
        rings.add(ring.toLongArray());
      }
    }
    return rings;
  }
}
