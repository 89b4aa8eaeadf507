package org.beerpath.internal.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Writes what {@link ArrayReader} reads. An array is its length, as an int, and its entries. */
public final class ArrayWriter {
  /** Writes one item of a list. */
  public interface Item<T> {
    void write(T item) throws IOException;
  }

  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(Chunk.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  public ArrayWriter(OutputStream out) {
    this.out = out;
  }

  public void writeInt(int value) throws IOException {
    out.write(buffer.putInt(0, value).array(), 0, Integer.BYTES);
  }

  public void writeLong(long value) throws IOException {
    out.write(buffer.putLong(0, value).array(), 0, Long.BYTES);
  }

  /** Writes every NaN alike, so that equal values give equal bytes on any processor. */
  public void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToLongBits(value));
  }

  public void writeBoolean(boolean value) throws IOException {
    writeInt(value ? 1 : 0);
  }

  public void writeFlag(boolean value) throws IOException {
    out.write(value ? 1 : 0);
  }

  public <T> void writeList(Collection<T> items, Item<T> writer) throws IOException {
    writeInt(items.size());
    for (T item : items) {
      writer.write(item);
    }
  }

  public void write(String text) throws IOException {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  public void write(byte[] array) throws IOException {
    write(array.length, 1, (at, count) -> buffer.put(0, array, at, count));
  }

  public void write(int[] array) throws IOException {
    write(array.length, Integer.BYTES, (at, count) -> buffer.asIntBuffer().put(array, at, count));
  }

  public void write(long[] array) throws IOException {
    write(array.length, Long.BYTES, (at, count) -> buffer.asLongBuffer().put(array, at, count));
  }

  public void write(double[] array) throws IOException {
    write(
        array.length,
        Double.BYTES,
        (at, count) -> {
          for (int i = 0; i < count; i++) {
            buffer.putLong(i * Long.BYTES, Double.doubleToLongBits(array[at + i]));
          }
        });
  }

  private void write(int length, int width, Chunk chunk) throws IOException {
    writeInt(length);
    for (int at = 0, count; at < length; at += count) {
      count = Math.min(length - at, Chunk.BYTES / width);
      chunk.copy(at, count);
      out.write(buffer.array(), 0, count * width);
    }
  }
}
