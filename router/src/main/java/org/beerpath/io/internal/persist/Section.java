package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.beerpath.internal.binary.ArrayReader;

/** A run of a file's bytes, with their CRC-32C. */
record Section(FileChannel channel, long start, long length, int checksum) {
  interface Content {
    void write(OutputStream out) throws IOException;
  }

  interface Parser<T> {
    T parse(InputStream in) throws IOException;
  }

  interface Fields<T> {
    T read(ArrayReader in) throws IOException;
  }

  /** Writes a section at the channel's position. */
  static Section write(FileChannel channel, Content content) throws IOException {
    long start = channel.position();
    CRC32C sum = new CRC32C();
    OutputStream out =
        new BufferedOutputStream(new CheckedOutputStream(Channels.newOutputStream(channel), sum));
    content.write(out);
    out.flush();
    return new Section(channel, start, channel.position() - start, (int) sum.getValue());
  }

  /** Like {@link #parse}, for fields that must be all of the section. */
  <T> T read(Fields<T> fields) throws IOException {
    return parse(
        bytes -> {
          ArrayReader in = new ArrayReader(bytes, length);
          T content = fields.read(in);
          in.requireEnd();
          return content;
        });
  }

  /**
   * Parses the section and tests its checksum, in one pass. Nothing is returned from bytes that
   * fail it, and that failure is named ahead of whatever the parser made of them.
   */
  <T> T parse(Parser<T> parser) throws IOException {
    CheckedInputStream in = new CheckedInputStream(new Bytes(), new CRC32C());
    try {
      return parser.parse(new BufferedInputStream(in));
    } finally {
      in.transferTo(OutputStream.nullOutputStream());
      require((int) in.getChecksum().getValue() == checksum, "a section fails its checksum");
    }
  }

  /** Keeps a position of its own, so that threads can read sections of one channel at once. */
  private final class Bytes extends InputStream {
    private long done;

    @Override
    public int read() throws IOException {
      byte[] one = readNBytes(1);
      return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int most) throws IOException {
      ByteBuffer into = ByteBuffer.wrap(bytes, offset, (int) Math.min(most, length - done));
      int count = done == length ? -1 : channel.read(into, start + done);
      done += Math.max(0, count);
      return count;
    }
  }
}
