package org.beerpath.internal.label;

import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.kernel.Blocks;

/**
 * Brings the labels that a batch of queries will scan into the cache, in one direction. Java cannot
 * prefetch, and a scan that waits for memory holds up all work behind it. A short loop that does
 * nothing but read has many misses in flight. One thread at a time.
 */
final class ReadAhead {
  /** The processor fetches the rest of a longer prefix by itself. */
  private static final int MOST_BLOCKS = 8;

  /** Enough for a batch of places with a few access nodes each. The rest are not read ahead. */
  private static final int CAPACITY = 8 * BulkQueries.BATCH * MOST_BLOCKS;

  private final HubLabels labels;
  private final AccessNodes access;
  private final int[] blocks = new int[CAPACITY + MOST_BLOCKS];
  private int count;

  /** What was read. It is kept, lest the compiler drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private long read;

  ReadAhead(LabelSet index, int direction) {
    labels = index.labels(direction);
    access = index.access(direction);
  }

  /** Notes the blocks that a query with so many hubs reads for a vertex. */
  void add(long key, int hubs) {
    if (AccessNodes.hasLabel(key)) {
      addLabel(AccessNodes.address(key), hubs);
    } else if (hubs > 0 && AccessNodes.reaches(key, hubs)) {
      for (int i = 0; i < AccessNodes.count(key); i++) {
        addLabel(access.address(key, i), Math.min(hubs, access.length(key, i)));
      }
    }
  }

  /** The same for each vertex of a place. */
  void add(AccessLists places, int place, int hubs) {
    for (int i = places.begin(place); i < places.end(place); i++) {
      add(access.key(places.vertex(i)), hubs);
    }
  }

  /** Writes all addresses whatever the length, which is cheaper than a branch. */
  private void addLabel(int address, int depths) {
    for (int i = 0; i < MOST_BLOCKS; i++) {
      blocks[count + i] = address + i;
    }
    count = Math.min(CAPACITY, count + Math.min(Blocks.count(depths), MOST_BLOCKS));
  }

  /** Reads what was noted, and forgets it. */
  void load(boolean withRanks) {
    read += labels.touch(blocks, count) + (withRanks ? labels.touchRanks(blocks, count) : 0);
    count = 0;
  }
}
