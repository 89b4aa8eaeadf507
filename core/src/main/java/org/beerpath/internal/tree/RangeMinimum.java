package org.beerpath.internal.tree;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.beerpath.internal.graph.Bytes;

/**
 * Finds the last least key of a range in O(1), after O(n) preparation. A sparse table covers blocks
 * of 32, which is at least log n. Inside a block, each position keeps as a bit mask the positions
 * before it whose keys are below all later ones.
 */
public final class RangeMinimum {
  private static final int BLOCK = Integer.SIZE;

  private final IntToDoubleFunction key;
  private final IntUnaryOperator tieBreak;
  private final int[] masks;

  /** By level and block: the best position in the 2^level blocks from there. */
  private final int[][] spans;

  /** The keys of {@code 0..size-1} are read again by queries, and must not change. */
  public RangeMinimum(int size, IntToDoubleFunction key) {
    this(size, key, position -> 0);
  }

  /** Of equal keys, the one with the lower {@code tieBreak} counts as the lesser. */
  public RangeMinimum(int size, IntToDoubleFunction key, IntUnaryOperator tieBreak) {
    this.key = key;
    this.tieBreak = tieBreak;
    masks = new int[size];
    double[] keys = new double[BLOCK];
    for (int i = 0; i < size; i++) {
      int offset = i % BLOCK;
      int mask = offset == 0 ? 0 : masks[i - 1];
      keys[offset] = key.applyAsDouble(i);
      while (mask != 0 && laterWins(keys[log2(mask)], i - offset + log2(mask), keys[offset], i)) {
        mask ^= Integer.highestOneBit(mask);
      }
      masks[i] = mask | (1 << offset);
    }
    int blocks = size / BLOCK;
    spans = new int[log2(blocks) + 1][];
    for (int level = 0; level < spans.length; level++) {
      int[] span = new int[blocks - (1 << level) + 1];
      for (int b = 0; b < span.length; b++) {
        span[b] =
            level == 0
                ? inBlock(b * BLOCK, b * BLOCK + BLOCK - 1)
                : better(spans[level - 1][b], spans[level - 1][b + (1 << (level - 1))]);
      }
      spans[level] = span;
    }
  }

  /** The floor of the binary logarithm; -1 for 0. */
  public static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }

  /** The position of the last least key from {@code first} to {@code last}, both included. */
  public int argMin(int first, int last) {
    assert first <= last;
    int from = first / BLOCK + 1;
    int to = last / BLOCK;
    if (from > to) {
      return inBlock(first, last);
    }
    int best = inBlock(first, from * BLOCK - 1);
    if (from < to) {
      int level = log2(to - from);
      best = better(best, better(spans[level][from], spans[level][to - (1 << level)]));
    }
    return better(best, inBlock(to * BLOCK, last));
  }

  private int inBlock(int first, int last) {
    return first + Integer.numberOfTrailingZeros(masks[last] >>> (first % BLOCK));
  }

  private int better(int earlier, int later) {
    boolean wins = laterWins(key.applyAsDouble(earlier), earlier, key.applyAsDouble(later), later);
    return wins ? later : earlier;
  }

  private boolean laterWins(double earlierKey, int earlier, double laterKey, int later) {
    return laterKey <= earlierKey
        && (tieBreak.applyAsInt(later) <= tieBreak.applyAsInt(earlier) || laterKey < earlierKey);
  }

  int touch(int position) {
    return masks[position];
  }

  public long sizeInBytes() {
    return Bytes.of(masks) + Bytes.of(spans);
  }
}
