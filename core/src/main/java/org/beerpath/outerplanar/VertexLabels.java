package org.beerpath.outerplanar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beerpath.graph.Bytes;
import org.beerpath.graph.Storage;
import org.beerpath.graph.TripTable;
import org.beerpath.graph.Values;

/**
 * The {@link FarOracle} multiplied out: each vertex's weights to the two ends of its separator, for
 * as many of the top levels as the budget allows. A query is then one XOR and one join. Levels lie
 * in arrays of their own, because most pairs part at the first few, which then stay in the cache.
 */
final class VertexLabels {
  static final int MAX_LEVELS = Integer.SIZE;

  /** By vertex: the top bits of its cluster's code. */
  private final int[] code;

  /** By level: entry {@code 2 * vertex + end}. */
  private final TripTable[] labels;

  VertexLabels(
      int vertexCount,
      Clusters clusters,
      Separators separators,
      FarOracle far,
      int levels,
      Storage storage) {
    code = new int[levels == 0 ? 0 : vertexCount];
    Arrays.setAll(code, v -> (int) (separators.code(clusters.ofVertex(v)) >>> Integer.SIZE));
    labels = new TripTable[levels];
    Arrays.setAll(labels, level -> storage.weights(2 * vertexCount));
    IntStream.range(0, levels)
        .parallel()
        .forEach(level -> far.multiplyOut(level, vertexCount, labels[level]));
  }

  /** How many levels fit in a number of bytes. */
  static int levelsWithin(long bytes, int vertexCount, Storage storage) {
    long perLevel = 4L * storage.bytesPerValue() * vertexCount + 64;
    long forLevels = bytes - (long) Integer.BYTES * vertexCount;
    return (int) Math.max(0, Math.min(MAX_LEVELS, forLevels / perLevel));
  }

  int levelCount() {
    return labels.length;
  }

  /** The level that parts two vertices; it has labels if it is below {@link #levelCount}. */
  int level(int s, int t) {
    return labels.length == 0 ? MAX_LEVELS : Integer.numberOfLeadingZeros(code[s] ^ code[t]);
  }

  double distance(int level, int s, int t) {
    TripTable label = labels[level];
    return Math.min(
        label.distance(2 * s) + label.distance(2 * t),
        label.distance(2 * s + 1) + label.distance(2 * t + 1));
  }

  double beerDistance(int level, int s, int t) {
    TripTable label = labels[level];
    if (!label.isNarrow()) {
      return Math.min(
          label.joinedBeer(2 * s, label, 2 * t), label.joinedBeer(2 * s + 1, label, 2 * t + 1));
    }
    int[] d = label.distances().ints();
    int[] b = label.beers().ints();
    int left = Math.min(b[2 * s] + d[2 * t], d[2 * s] + b[2 * t]);
    int right = Math.min(b[2 * s + 1] + d[2 * t + 1], d[2 * s + 1] + b[2 * t + 1]);
    return Values.widen(Math.min(left, right));
  }

  /** Without the tables of values, which the storage counts. */
  long sizeInBytes() {
    return Bytes.of(code);
  }
}
