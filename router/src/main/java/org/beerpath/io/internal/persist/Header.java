package org.beerpath.io.internal.persist;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;

/**
 * The start of a file. Its first 16 bytes keep their meaning in every format, and have a checksum
 * of their own so that a damaged version is not taken for a newer one.
 *
 * <pre>
 *  0  magic    8  format   12  CRC-32C of bytes 0..11
 * 16  three times: a section's length (8 bytes) and CRC-32C (4)
 * 52  CRC-32C of bytes 0..51
 * </pre>
 *
 * <p>From format 2 on, the first section starts with the release that wrote it, as a text.
 */
record Header(int format, List<Section> sections) {
  static final int FORMAT = 2;
  static final int SECTIONS = 3;
  static final int BYTES = 56;

  /** As in PNG, a transfer that changes line ends or drops the high bit spoils these. */
  private static final byte[] MAGIC = {(byte) 0x89, 'B', 'E', 'E', 'R', '\r', '\n', 0x1a};

  private static final int PREAMBLE = 16;

  record Section(long length, int checksum) {}

  static boolean hasMagic(FileChannel channel) throws IOException {
    ByteBuffer start = start(channel);
    return start.limit() >= MAGIC.length && startsLikeMagic(start);
  }

  private static boolean startsLikeMagic(ByteBuffer start) {
    int count = Math.min(start.limit(), MAGIC.length);
    return start.slice(0, count).equals(ByteBuffer.wrap(MAGIC, 0, count));
  }

  private static ByteBuffer start(FileChannel channel) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    int count = 0;
    while (bytes.hasRemaining() && count >= 0) {
      count = channel.read(bytes, bytes.position());
    }
    return bytes.flip();
  }

  private static int checksum(ByteBuffer bytes, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.slice(0, length));
    return (int) checksum.getValue();
  }

  /** Reads a header, and checks that the file is as long as it says. */
  static Header read(FileChannel channel) throws IOException {
    ByteBuffer bytes = start(channel);
    if (!startsLikeMagic(bytes)) {
      throw new IOException("this is not a .beer file, or its start is damaged");
    }
    if (bytes.limit() >= PREAMBLE) {
      Damage.unless(bytes.getInt(12) == checksum(bytes, 12), "the header fails its checksum");
      checkFormat(bytes.getInt(8), channel);
    }
    if (bytes.limit() < BYTES) {
      throw new IOException("the file is truncated: it ends within its header");
    }
    Damage.unless(bytes.getInt(52) == checksum(bytes, 52), "the header fails its checksum");
    List<Section> sections = new ArrayList<>();
    long total = BYTES;
    bytes.position(PREAMBLE);
    for (int i = 0; i < SECTIONS; i++) {
      Section section = new Section(bytes.getLong(), bytes.getInt());
      Damage.unless(section.length() >= 0 && section.length() < 1L << 60, "a section's length");
      total += section.length();
      sections.add(section);
    }
    if (channel.size() < total) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the file is truncated: it has %,d of %,d bytes",
              channel.size(),
              total));
    }
    Damage.unless(channel.size() == total, "bytes follow its end");
    return new Header(bytes.getInt(8), sections);
  }

  private static void checkFormat(int format, FileChannel channel) throws IOException {
    Damage.unless(format > 0, "its format number");
    if (format > FORMAT) {
      throw new IOException(
          "the file is too new: it has format "
              + format
              + writer(channel)
              + ", and this release reads format "
              + FORMAT
              + "; upgrade beerpath, or build the file again");
    }
  }

  /**
   * Names the release that wrote a later format. No checksum is known to cover it, so it is vetted.
   */
  private static String writer(FileChannel channel) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    channel.read(bytes, BYTES);
    int length = Math.max(0, Math.min(bytes.getInt(0), BYTES - Integer.BYTES));
    String version = new String(bytes.array(), Integer.BYTES, length, StandardCharsets.US_ASCII);
    return version.matches("\\d+\\.\\d+[\\w.-]*") ? " from beerpath " + version : "";
  }

  void write(FileChannel channel) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(MAGIC).putInt(format).putInt(checksum(bytes, 12));
    sections.forEach(section -> bytes.putLong(section.length()).putInt(section.checksum()));
    bytes.putInt(checksum(bytes, 52)).flip();
    while (bytes.hasRemaining()) {
      channel.write(bytes, bytes.position());
    }
  }

  interface Parser<T> {
    T parse(SectionReader in) throws IOException;
  }

  /**
   * Parses a section and tests its checksum, in one pass. Nothing is returned from bytes that fail
   * it, and that failure is named ahead of whatever the parser made of them.
   */
  <T> T parse(FileChannel channel, int section, Parser<T> parser) throws IOException {
    long start = BYTES;
    for (int i = 0; i < section; i++) {
      start += sections.get(i).length();
    }
    SectionReader tap = new SectionReader(channel, start, sections.get(section).length());
    T content;
    try {
      content = parser.parse(tap);
      Damage.unless(tap.remaining() == 0, "a section is longer than its content");
    } catch (IOException | RuntimeException e) {
      check(tap, section);
      throw e;
    }
    check(tap, section);
    return content;
  }

  private void check(SectionReader tap, int section) throws IOException {
    Damage.unless(tap.drain() == sections.get(section).checksum(), "a section fails its checksum");
  }
}
