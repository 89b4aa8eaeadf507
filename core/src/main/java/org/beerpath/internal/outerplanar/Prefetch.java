package org.beerpath.internal.outerplanar;

/**
 * Stands in for a prefetch instruction, which Java lacks. A cache miss that a branch waits for
 * costs about ten times as much as one of many in a tight loop. So work on scattered data goes in
 * blocks: a loop without branches reads what the block will need, and the real loop then finds it
 * cached.
 *
 * <p>Each use gives its measured gain, on a shuffled triangulation of a million vertices.
 */
final class Prefetch {
  /** Items in a block: enough to keep misses in flight, few enough for the TLB to hold them all. */
  static final int BLOCK = 128;

  @SuppressWarnings("UnusedVariable") // written so that the compiler cannot drop the reads
  private long kept;

  /** Takes the sum of what was read ahead. */
  void keep(long read) {
    kept += read;
  }
}
