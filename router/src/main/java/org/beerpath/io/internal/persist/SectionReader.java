package org.beerpath.io.internal.persist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * Reads one section, as {@link SectionWriter} wrote it. Each count is held against the bytes that
 * are left before anything is allocated for it.
 */
final class SectionReader extends InputStream {
  private final FileChannel channel;
  private final ByteBuffer buffer;
  private final CRC32C checksum = new CRC32C();
  private final long end;

  /** Where in the file the next fill starts. */
  private long position;

  SectionReader(FileChannel channel, long start, long length) {
    this.channel = channel;
    position = start;
    end = start + length;
    buffer = ByteBuffer.allocate((int) Math.min(length, 1 << 18)).order(ByteOrder.LITTLE_ENDIAN);
    buffer.limit(0);
  }

  long remaining() {
    return end - position + buffer.remaining();
  }

  /** Reads what is left, and returns the checksum of the whole section. */
  int drain() throws IOException {
    while (remaining() > 0) {
      holding(1).position(buffer.limit());
    }
    return (int) checksum.getValue();
  }

  private ByteBuffer holding(int bytes) throws IOException {
    if (buffer.remaining() >= bytes) {
      return buffer;
    }
    Damage.unless(remaining() >= bytes, "a section ends too soon");
    buffer.compact();
    int kept = buffer.position();
    buffer.limit((int) Math.min(buffer.capacity(), kept + end - position));
    while (buffer.hasRemaining()) {
      int count = channel.read(buffer, position);
      Damage.unless(count >= 0, "it shrank while it was read");
      position += count;
    }
    checksum.update(buffer.array(), kept, buffer.position() - kept);
    return buffer.flip();
  }

  @Override
  public int read() throws IOException {
    return remaining() == 0 ? -1 : Byte.toUnsignedInt(holding(1).get());
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    if (count == 0 || remaining() == 0) {
      return count == 0 ? 0 : -1;
    }
    int part = Math.min(count, holding(1).remaining());
    buffer.get(bytes, offset, part);
    return part;
  }

  boolean flag() throws IOException {
    byte value = holding(1).get();
    Damage.unless(value == 0 || value == 1, "a flag is neither 0 nor 1");
    return value == 1;
  }

  int int32() throws IOException {
    return holding(Integer.BYTES).getInt();
  }

  long int64() throws IOException {
    return holding(Long.BYTES).getLong();
  }

  double float64() throws IOException {
    return holding(Double.BYTES).getDouble();
  }

  /** Reads the number of items to come, each of which takes at least so many bytes. */
  int count(int bytesEach) throws IOException {
    int count = int32();
    Damage.unless(
        count >= 0 && count <= Integer.MAX_VALUE - 8 && (long) count * bytesEach <= remaining(),
        "a count exceeds its section");
    return count;
  }

  byte[] bytes() throws IOException {
    byte[] values = new byte[count(1)];
    for (int done = 0; done < values.length; ) {
      done += read(values, done, values.length - done);
    }
    return values;
  }

  int[] ints() throws IOException {
    int[] values = new int[count(Integer.BYTES)];
    for (int done = 0; done < values.length; ) {
      int part = Math.min(values.length - done, holding(Integer.BYTES).remaining() / Integer.BYTES);
      buffer.asIntBuffer().get(values, done, part);
      buffer.position(buffer.position() + part * Integer.BYTES);
      done += part;
    }
    return values;
  }

  double[] doubles() throws IOException {
    double[] values = new double[count(Double.BYTES)];
    for (int done = 0; done < values.length; ) {
      int part = Math.min(values.length - done, holding(Double.BYTES).remaining() / Double.BYTES);
      buffer.asDoubleBuffer().get(values, done, part);
      buffer.position(buffer.position() + part * Double.BYTES);
      done += part;
    }
    return values;
  }

  /** Reads a set of numbers that are below a bound. */
  BitSet bits(int bound) throws IOException {
    byte[] bytes = bytes();
    Damage.unless(bytes.length <= bound / Byte.SIZE + 1, "a set is too long");
    BitSet bits = BitSet.valueOf(bytes);
    Damage.unless(bits.length() <= bound, "a set is too long");
    return bits;
  }

  String text() throws IOException {
    return new String(bytes(), UTF_8);
  }

  List<String> texts() throws IOException {
    List<String> values = new ArrayList<>();
    for (int left = count(Integer.BYTES); left > 0; left--) {
      values.add(text());
    }
    return List.copyOf(values);
  }

  Map<String, String> facts() throws IOException {
    Map<String, String> facts = new LinkedHashMap<>();
    for (int left = count(2 * Integer.BYTES); left > 0; left--) {
      facts.put(text(), text());
    }
    return Collections.unmodifiableMap(facts);
  }

  /** Reads a constant by its name, so that the order of an enum is no part of the format. */
  <T extends Enum<T>> T choice(T[] constants) throws IOException {
    String name = text();
    for (T constant : constants) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    throw new Damage("an unknown setting");
  }
}
