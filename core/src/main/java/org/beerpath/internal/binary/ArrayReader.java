package org.beerpath.internal.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Reads what {@link ArrayWriter} wrote, and never past a given number of bytes. A length is checked
 * against the bytes that are left before its array is allocated. It does not read ahead, so a
 * caller with many small fields gives it a buffered stream.
 */
public final class ArrayReader {
  /** Reads one item of a list. */
  public interface Item<T> {
    T read() throws IOException;
  }

  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(Chunk.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long left;

  public ArrayReader(InputStream in, long length) {
    this.in = in;
    left = length;
  }

  /** Refuses the input, naming the {@code fault}, unless a condition holds. */
  public static void require(boolean condition, String fault) throws IOException {
    if (!condition) {
      throw new IOException(damaged(fault));
    }
  }

  private static String damaged(String fault) {
    return "the file is damaged (" + fault + "); build it again";
  }

  public boolean hasMore() {
    return left > 0;
  }

  public int readInt() throws IOException {
    return fill(Integer.BYTES).getInt(0);
  }

  public long readLong() throws IOException {
    return fill(Long.BYTES).getLong(0);
  }

  public double readDouble() throws IOException {
    return fill(Double.BYTES).getDouble(0);
  }

  /** Reads a truth value of four bytes. */
  public boolean readBoolean() throws IOException {
    return isOne(readInt());
  }

  /** Reads a truth value of one byte. */
  public boolean readFlag() throws IOException {
    return isOne(fill(1).get(0));
  }

  private static boolean isOne(int value) throws IOException {
    require(value == 0 || value == 1, "a flag is neither 0 nor 1");
    return value == 1;
  }

  public String readString() throws IOException {
    return new String(readBytes(), StandardCharsets.UTF_8);
  }

  /** Reads a constant by its name, so that the order of an enum is no part of the format. */
  public <T extends Enum<T>> T readEnum(Class<T> type) throws IOException {
    try {
      return Enum.valueOf(type, readString());
    } catch (IllegalArgumentException e) {
      throw new IOException(damaged("an unknown setting"), e);
    }
  }

  /** Reads a count and so many items, as an unmodifiable list. */
  public <T> List<T> readList(Item<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int count = readLength(1); count > 0; count--) {
      items.add(item.read());
    }
    return List.copyOf(items);
  }

  /** Reads a set of numbers that are below a bound. */
  public BitSet readBits(int bound) throws IOException {
    byte[] bytes = readBytes();
    require(bytes.length <= bound / Byte.SIZE + 1, "a set is too long");
    BitSet bits = BitSet.valueOf(bytes);
    require(bits.length() <= bound, "a set is too long");
    return bits;
  }

  public byte[] readBytes() throws IOException {
    byte[] array = new byte[readLength(1)];
    read(array.length, 1, (at, count) -> buffer.get(0, array, at, count));
    return array;
  }

  public int[] readInts() throws IOException {
    int[] array = new int[readLength(Integer.BYTES)];
    read(array.length, Integer.BYTES, (at, count) -> buffer.asIntBuffer().get(array, at, count));
    return array;
  }

  public long[] readLongs() throws IOException {
    long[] array = new long[readLength(Long.BYTES)];
    read(array.length, Long.BYTES, (at, count) -> buffer.asLongBuffer().get(array, at, count));
    return array;
  }

  public double[] readDoubles() throws IOException {
    double[] array = new double[readLength(Double.BYTES)];
    read(array.length, Double.BYTES, (at, count) -> buffer.asDoubleBuffer().get(array, at, count));
    return array;
  }

  public void skipArray(int bytesPerEntry) throws IOException {
    read(readLength(bytesPerEntry), bytesPerEntry, (at, count) -> {});
  }

  public void requireEnd() throws IOException {
    require(left == 0, "bytes follow its end");
  }

  private int readLength(int width) throws IOException {
    int length = readInt();
    boolean possible = length >= 0 && length <= Integer.MAX_VALUE - 8; // the longest array
    require(possible && (long) length * width <= left, "a count exceeds the bytes that are left");
    return length;
  }

  private void read(int length, int width, Chunk chunk) throws IOException {
    for (int at = 0, count; at < length; at += count) {
      count = Math.min(length - at, Chunk.BYTES / width);
      fill(count * width);
      chunk.copy(at, count);
    }
  }

  private ByteBuffer fill(int bytes) throws IOException {
    if (bytes > left || in.readNBytes(buffer.array(), 0, bytes) < bytes) {
      throw new EOFException(damaged("its content is cut short"));
    }
    left -= bytes;
    return buffer;
  }
}
