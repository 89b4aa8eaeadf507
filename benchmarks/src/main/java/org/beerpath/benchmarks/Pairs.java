package org.beerpath.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.beerpath.BeerGraph;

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

  static Pairs endsOfEdges(BeerGraph graph) {
    Pairs pairs = new Pairs(graph.edgeCount());
    Arrays.setAll(pairs.to, i -> graph.target(pairs.from[i]));
    Arrays.setAll(pairs.from, i -> graph.source(pairs.from[i]));
    return pairs;
  }

  /** The next pair's index, for benchmarks that take one pair a call. */
  int next() {
    cursor = (cursor + 1) % COUNT;
    return cursor;
  }
}
