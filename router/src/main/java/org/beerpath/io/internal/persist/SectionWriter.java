package org.beerpath.io.internal.persist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** Writes one section in little-endian order, and keeps its length and checksum. */
final class SectionWriter extends OutputStream {
  private final WritableByteChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C checksum = new CRC32C();
  private long length;

  SectionWriter(WritableByteChannel channel) {
    this.channel = channel;
  }

  /** Writes what is buffered, and returns the section's entry for the header. */
  Header.Section finish() throws IOException {
    flush();
    return new Header.Section(length, (int) checksum.getValue());
  }

  @Override
  public void flush() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    length += buffer.position();
    buffer.flip();
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
    buffer.clear();
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  @Override
  public void write(int value) throws IOException {
    room(1).put((byte) value);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, room(1).remaining());
      buffer.put(bytes, offset + done, part);
      done += part;
    }
  }

  void flag(boolean value) throws IOException {
    write(value ? 1 : 0);
  }

  void int32(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  void int64(long value) throws IOException {
    room(Long.BYTES).putLong(value);
  }

  /** Writes every NaN alike, so that equal networks give equal bytes on any processor. */
  void float64(double value) throws IOException {
    int64(Double.doubleToLongBits(value));
  }

  void bytes(byte[] values) throws IOException {
    int32(values.length);
    write(values);
  }

  void ints(int[] values) throws IOException {
    int32(values.length);
    for (int value : values) {
      int32(value);
    }
  }

  void doubles(double[] values) throws IOException {
    int32(values.length);
    for (double value : values) {
      float64(value);
    }
  }

  void bits(BitSet values) throws IOException {
    bytes(values.toByteArray());
  }

  void text(String value) throws IOException {
    bytes(value.getBytes(UTF_8));
  }

  void facts(Map<String, String> facts) throws IOException {
    int32(facts.size());
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      text(fact.getKey());
      text(fact.getValue());
    }
  }

  void texts(List<String> values) throws IOException {
    int32(values.size());
    for (String value : values) {
      text(value);
    }
  }
}
