package org.beerpath.internal.outerplanar;

import java.util.function.IntPredicate;
import org.beerpath.internal.graph.IntList;

/**
 * A hash set of undirected edges. Each counts how many of its two sides the {@link Peeling} has put
 * a face on. An entry is one long: the lower end (31 bits), the higher end (31 bits), the count (2
 * bits). Zero is an empty slot.
 */
final class EdgeSides {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final long COUNT = 3;

  private final long[] entries;

  /** Makes room for at most {@code capacity} edges. */
  EdgeSides(long capacity) {
    entries = new long[Math.toIntExact(capacity + capacity / 3 + 2)];
  }

  private static long key(int a, int b) {
    return ((long) Math.min(a, b) << 33) | ((long) Math.max(a, b) << 2);
  }

  private int home(long key) {
    long hash = key * GOLDEN_RATIO;
    hash = (hash ^ (hash >>> 32)) * GOLDEN_RATIO;
    return (int) (((hash >>> 32) * entries.length) >>> 32);
  }

  /** Reads where {@link #find} will start; see {@link Prefetch}. */
  long touch(int a, int b) {
    return entries[home(key(a, b))];
  }

  /** The slot that holds the edge, or the empty one in which it belongs. */
  int find(int a, int b) {
    long key = key(a, b);
    int slot = home(key);
    while (entries[slot] != 0 && (entries[slot] & ~COUNT) != key) {
      slot = slot + 1 == entries.length ? 0 : slot + 1;
    }
    return slot;
  }

  boolean isEmpty(int slot) {
    return entries[slot] == 0;
  }

  void add(int slot, int a, int b) {
    entries[slot] = key(a, b);
  }

  /** Uses one more side, and returns how many are used now. At most three calls an edge. */
  int useSide(int slot) {
    return (int) (++entries[slot] & COUNT);
  }

  /** Lists the two ends of each edge that joins two vertices of a set. */
  IntList endsAmong(IntPredicate vertices) {
    IntList ends = new IntList();
    for (long entry : entries) {
      int a = (int) (entry >>> 33);
      int b = (int) (entry >>> 2) & Integer.MAX_VALUE;
      if (entry != 0 && vertices.test(a) && vertices.test(b)) {
        ends.add(a);
        ends.add(b);
      }
    }
    return ends;
  }
}
