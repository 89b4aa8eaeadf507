package org.beerpath.internal.index;

import org.beerpath.internal.graph.Graph;

/**
 * How large an index may be.
 *
 * @param limit the size past which the index is refused
 * @param target the size up to which it trades memory for speed, or {@link #FROM_HEAP}
 * @param sharers how many indexes share a target that comes from the heap
 * @param part how much of the heap is this network's, where a process holds several
 */
public record Budget(long limit, long target, int sharers, double part) {
  private static final long FROM_HEAP = -1;

  /** The rest is for a second index during an update or a reload, and for building it. */
  private static final int HEAP_SHARE = 3;

  /**
   * By default, labels stop at so many bytes for each vertex, as more gain little on a large map.
   */
  private static final long ENOUGH_PER_VERTEX = 800;

  /** A city's labels take less than this, and it keeps them all. */
  private static final long ENOUGH_FOR_A_CITY = 750L << 20;

  public static final Budget SMALLEST = new Budget(Long.MAX_VALUE, 0, 1);
  public static final Budget COMFORTABLE = new Budget(Long.MAX_VALUE, FROM_HEAP, 1);

  public Budget(long limit, long target, int sharers) {
    this(limit, target, sharers, 1);
  }

  public static Budget atMost(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("a memory budget is positive, not " + bytes);
    }
    return new Budget(bytes, bytes, 1);
  }

  public Budget sharedBy(int indexes) {
    return new Budget(limit, target, indexes, part);
  }

  public Budget inPartOfHeap(double fraction) {
    return new Budget(limit, target, sharers, fraction);
  }

  boolean isValid() {
    return limit > 0 && target >= FROM_HEAP && target <= limit;
  }

  /**
   * What an engine may spend, if its sharers have {@code common} bytes of it in common, and the
   * graph too. It ignores what the heap holds now, so that builds are repeatable.
   */
  long bytesBeside(Graph graph, long common) {
    if (target != FROM_HEAP) {
      return target - graph.sizeInBytes();
    }
    long all = (long) (Runtime.getRuntime().maxMemory() * part) / HEAP_SHARE - graph.sizeInBytes();
    long enough = Math.max(ENOUGH_FOR_A_CITY, ENOUGH_PER_VERTEX * graph.vertexCount());
    return Math.min(enough, common + (all - common) / sharers);
  }
}
