package org.beerpath;

import org.beerpath.graph.Graph;

/**
 * How large an index may be.
 *
 * @param limit the size past which the index is refused
 * @param target the size up to which it trades memory for speed, or {@link #FROM_HEAP}
 */
record Budget(long limit, long target) {
  private static final long FROM_HEAP = -1;

  static final Budget SMALLEST = new Budget(Long.MAX_VALUE, 0);
  static final Budget COMFORTABLE = new Budget(Long.MAX_VALUE, FROM_HEAP);

  static Budget atMost(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("a memory budget is positive, not " + bytes);
    }
    return new Budget(bytes, bytes);
  }

  boolean isValid() {
    return limit > 0 && target >= FROM_HEAP && target <= limit;
  }

  /**
   * What an engine may spend. By default the whole index gets two fifths of the heap, which leaves
   * room for a second index during an update. It ignores what the heap holds now, so that builds
   * are repeatable.
   */
  long bytesBeside(Graph graph) {
    long whole = target == FROM_HEAP ? Runtime.getRuntime().maxMemory() / 5 * 2 : target;
    return whole - graph.sizeInBytes();
  }
}
