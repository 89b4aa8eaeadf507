package org.beerpath.benchmarks;

import java.util.Random;

/** Seeded, uniformly random pairs: too many for the caches to remember their answers. */
final class Pairs {
  static final int COUNT = 1 << 20;

  final int[] from;
  final int[] to;
  private int cursor;

  Pairs(int vertexCount) {
    Random random = new Random(2);
    from = random.ints(COUNT, 0, vertexCount).toArray();
    to = random.ints(COUNT, 0, vertexCount).toArray();
  }

  /** The next pair's index, for benchmarks that take one pair a call. */
  int next() {
    cursor = (cursor + 1) % COUNT;
    return cursor;
  }
}
