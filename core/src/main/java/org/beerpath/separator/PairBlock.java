package org.beerpath.separator;

/**
 * Brings the labels of a block of pairs into the cache. Java cannot prefetch, and a read that waits
 * holds up all work behind it. So each stage is a short loop that does little but read, and has
 * many misses in flight. One thread at a time.
 */
final class PairBlock {
  /** What a block reads must still be in the cache, and its pages in the TLB, when it is used. */
  static final int SIZE = 32;

  /** Fewer pairs do not pay for a block's arrays. */
  static final int WORTHWHILE = 8;

  private final LabelOracle oracle;
  private final int[] hubs = new int[SIZE];
  private final Wanted forward = new Wanted();
  private final Wanted backward = new Wanted();

  /** What was read. It is kept, lest the compiler drop the reads. */
  @SuppressWarnings("UnusedVariable")
  private int read;

  /** Lines of labels that are to be read. */
  private static final class Wanted {
    /** The processor fetches the rest of a longer prefix by itself. */
    private static final int MOST_LINES = 8;

    private final int[] lines = new int[(2 * SIZE + 1) * MOST_LINES];
    private int count;

    void add(Anchors anchors, int vertex, int hubs) {
      add(anchors.address(vertex, 0), hubs);
      add(anchors.address(vertex, 1), anchors.upperHubs(vertex, hubs));
    }

    /** Writes three lines whatever the length, so that most prefixes cost no branch. */
    private void add(int address, int length) {
      int wanted = Math.min((length + LabelPlan.LINE - 1) >> LabelPlan.LINE_BITS, MOST_LINES);
      lines[count] = address;
      lines[count + 1] = address + 1;
      lines[count + 2] = address + 2;
      for (int i = 3; i < wanted; i++) {
        lines[count + i] = address + i;
      }
      count += wanted;
    }

    int load(Labels labels) {
      int bits = 0;
      for (int i = 0; i < count; i++) {
        bits |= labels.load(lines[i]);
      }
      count = 0;
      return bits;
    }
  }

  PairBlock(LabelOracle oracle) {
    this.oracle = oracle;
  }

  /** Loads the pairs from {@code start} on, and returns how many that were. */
  int load(int[] from, int[] to, int start) {
    int size = Math.min(SIZE, from.length - start);
    int bits = 0;
    for (int i = start; i < start + size; i++) {
      bits |= oracle.leaving.depths(from[i]) | oracle.arriving.depths(to[i]);
    }
    for (int i = 0; i < size; i++) {
      hubs[i] = oracle.hubs(from[start + i], to[start + i]);
      forward.add(oracle.leaving, from[start + i], hubs[i]);
      backward.add(oracle.arriving, to[start + i], hubs[i]);
    }
    read = bits | forward.load(oracle.forward) | backward.load(oracle.backward);
    return size;
  }

  /** See {@link LabelOracle#hubs}; pairs count from the block's start. */
  int hubs(int pair) {
    return hubs[pair];
  }
}
