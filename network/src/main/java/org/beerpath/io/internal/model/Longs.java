package org.beerpath.io.internal.model;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.beerpath.internal.binary.ArrayReader;
import org.beerpath.internal.binary.ArrayWriter;

/**
 * An immutable column of whole numbers, bit-packed by frame of reference. Each block of 32 values
 * keeps its least, and each value's excess over it in as many bits as the largest excess needs. So
 * a column is small when neighbours are alike, a value is read in constant time, and the column is
 * saved just as it is held.
 */
public final class Longs {
  private static final int BLOCK_BITS = 5;
  private static final int BLOCK = 1 << BLOCK_BITS;
  private static final int WIDTH_BITS = 7;
  private static final int WIDTH_MASK = (1 << WIDTH_BITS) - 1;

  public static final Longs EMPTY = of(0, index -> 0);

  private final int size;

  /** Two for each block: its least value, and then {@code | its first bit | bits a value |}. */
  private final long[] frames;

  /** The excesses, with spare words at the end, so that two words can always be read. */
  private final long[] words;

  private Longs(int size, long[] frames, long[] words) {
    this.size = size;
    this.frames = frames;
    this.words = words;
  }

  /** Packs the values of a function, which is asked twice for each. */
  public static Longs of(int size, IntToLongFunction values) {
    long[] frames = new long[2 * blocks(size)];
    long bits = 0;
    for (int block = 0; block < frames.length / 2; block++) {
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int i = block * BLOCK; i < Math.min(size, (block + 1L) * BLOCK); i++) {
        long value = values.applyAsLong(i);
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      int width = Long.SIZE - Long.numberOfLeadingZeros(most - least);
      frames[2 * block] = least;
      frames[2 * block + 1] = bits << WIDTH_BITS | width;
      bits += (long) BLOCK * width;
    }
    long[] words = new long[(int) (bits / Long.SIZE) + 2];
    for (int i = 0; i < size; i++) {
      long excess = values.applyAsLong(i) - frames[i / BLOCK * 2];
      long bit = firstBit(frames[i / BLOCK * 2 + 1], i);
      words[(int) (bit >>> 6)] |= excess << bit;
      words[(int) (bit >>> 6) + 1] |= excess >>> 1 >>> ~bit;
    }
    return new Longs(size, frames, words);
  }

  private static int blocks(int size) {
    return (int) ((size + BLOCK - 1L) / BLOCK);
  }

  private static long firstBit(long frame, int index) {
    return (frame >>> WIDTH_BITS) + (index & (BLOCK - 1)) * (frame & WIDTH_MASK);
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    int block = 2 * (index >>> BLOCK_BITS);
    long frame = frames[block + 1];
    int width = (int) frame & WIDTH_MASK;
    long bit = firstBit(frame, index);
    int word = (int) (bit >>> 6);
    // Java shifts by the low six bits alone, so a shift that may be by 64 is made in two.
    long excess = words[word] >>> bit | words[word + 1] << 1 << ~bit;
    return frames[block] + (width == Long.SIZE ? excess : excess & ~(-1L << width));
  }

  public int getInt(int index) {
    return (int) get(index);
  }

  /** Takes each value of a column in turn, with its index. */
  interface Visitor {
    void visit(int index, long value);
  }

  /** Goes through all values, several times as fast as {@link #get} would. */
  void forEach(Visitor visitor) {
    for (int block = 0; block < frames.length / 2; block++) {
      long least = frames[2 * block];
      int width = (int) frames[2 * block + 1] & WIDTH_MASK;
      long mask = width == Long.SIZE ? -1 : ~(-1L << width);
      long bit = frames[2 * block + 1] >>> WIDTH_BITS;
      int end = (int) Math.min(size, (block + 1L) * BLOCK);
      for (int i = block * BLOCK; i < end; i++, bit += width) {
        int word = (int) (bit >>> 6);
        visitor.visit(i, least + ((words[word] >>> bit | words[word + 1] << 1 << ~bit) & mask));
      }
    }
  }

  /**
   * The index of each of some values in a column that rises from 0 or more, or -1. A binary search
   * finds the block by the frames, and then the value. Each round takes one step for all values,
   * with no branch, so that no search waits for its own last step.
   */
  int[] search(long[] values) {
    int[] at = new int[values.length];
    for (int left = frames.length / 2; left > 1; left -= left / 2) {
      for (int i = 0; i < at.length; i++) {
        at[i] += (left / 2) & ~(int) ((values[i] - frames[2 * (at[i] + left / 2)]) >> 63);
      }
    }
    Arrays.setAll(at, i -> at[i] * BLOCK);
    for (int step = BLOCK / 2; step > 0 && size > 0; step /= 2) {
      for (int i = 0; i < at.length; i++) {
        int later = Math.min(at[i] + step, size - 1);
        at[i] += (later - at[i]) & ~(int) ((values[i] - get(later)) >> 63);
      }
    }
    Arrays.setAll(at, i -> size > 0 && get(at[i]) == values[i] ? at[i] : -1);
    return at;
  }

  /** Whether all values are from {@code least} to below a bound. Frames settle most blocks. */
  public boolean isWithin(long least, long bound) {
    for (int block = 0; block < frames.length / 2; block++) {
      long base = frames[2 * block];
      long width = frames[2 * block + 1] & WIDTH_MASK;
      if (base >= least && base < bound && width < Integer.SIZE && 1L << width <= bound - base) {
        continue;
      }
      for (int i = block * BLOCK; i < Math.min(size, (block + 1L) * BLOCK); i++) {
        long value = get(i);
        if (value < least || value >= bound) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the values go from 0 to a total, and never fall. */
  public boolean areOffsets(int total) {
    long[] last = {0}; // or the greatest long, once a value has fallen
    forEach((index, value) -> last[0] = value < last[0] ? Long.MAX_VALUE : value);
    return size > 0 && get(0) == 0 && last[0] == total;
  }

  public void write(ArrayWriter out) throws IOException {
    out.writeInt(size);
    out.write(frames);
    out.write(words);
  }

  /** Reads what {@link #write} wrote. Whatever the bytes, no value lies outside the arrays. */
  public static Longs read(ArrayReader in) throws IOException {
    Longs column = new Longs(in.readInt(), in.readLongs(), in.readLongs());
    boolean sound = column.size >= 0 && column.frames.length == 2 * blocks(column.size);
    long bits = 0;
    for (int i = 1; sound && i < column.frames.length; i += 2) {
      long width = column.frames[i] & WIDTH_MASK;
      sound = width <= Long.SIZE && column.frames[i] >>> WIDTH_BITS == bits;
      bits += BLOCK * width;
    }
    require(sound && column.words.length == bits / Long.SIZE + 2, "the blocks of a column");
    return column;
  }
}
