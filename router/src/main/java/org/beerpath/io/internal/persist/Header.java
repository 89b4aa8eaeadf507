package org.beerpath.io.internal.persist;

import static org.beerpath.internal.binary.ArrayReader.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;

/**
 * The start of a file, and its table of sections. The first 16 bytes keep their meaning in every
 * format, and have a checksum of their own so that a damaged version is not taken for a newer one.
 *
 * <p>From format 2 on, the release that wrote the file is a text at byte 56, where older releases
 * look for it. So format 3 has its table at the end of the file, where it has room to grow.
 *
 * <ul>
 *   <li>at 0: the magic {@code 89 42 45 45 52 0D 0A 1A}
 *   <li>at 8: {@code i32} format
 *   <li>at 12: CRC-32C of bytes 0 to 11
 *   <li>at 16: {@code i64} length of the file, {@code i32} number of sections, CRC-32C of the
 *       table; then zeros
 *   <li>at 52: CRC-32C of bytes 0 to 51
 *   <li>at 56: the sections, back to back: roads, stores, index, snapping
 *   <li>at the end: the table: for each section, its {@code i64} length and its CRC-32C
 * </ul>
 *
 * <p>Formats 1 and 2 have the table at offset 16 instead.
 */
record Header(int format, List<Section> sections) {
  static final int FORMAT = 3;
  static final int BYTES = 56;

  /** The sections in their order. A further one gets the next number, and raises the count. */
  static final int ROADS = 0;

  static final int STORES = 1;
  static final int INDEX = 2;
  static final int SNAPPING = 3;
  static final int SECTIONS = 4;

  /** As in PNG, a transfer that changes line ends or drops the high bit spoils these. */
  private static final byte[] MAGIC = {(byte) 0x89, 'B', 'E', 'E', 'R', '\r', '\n', 0x1a};

  private static final int PREAMBLE = 16;

  /** An entry of the table is a section's length and its checksum. */
  private static final int ENTRY = Long.BYTES + Integer.BYTES;

  static boolean hasMagic(FileChannel channel) throws IOException {
    return bytesAt(channel, 0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC));
  }

  /** Reads so many bytes, or as many as the file has. */
  private static ByteBuffer bytesAt(FileChannel channel, long start, int count) throws IOException {
    byte[] bytes = Channels.newInputStream(channel.position(start)).readNBytes(count);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(ByteBuffer bytes, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.slice(0, length));
    return (int) checksum.getValue();
  }

  /** Reads a header, and checks that the file is as long as it says. */
  static Header read(FileChannel channel) throws IOException {
    ByteBuffer bytes = bytesAt(channel, 0, BYTES);
    int begun = Math.min(bytes.limit(), MAGIC.length);
    if (!bytes.slice(0, begun).equals(ByteBuffer.wrap(MAGIC, 0, begun))) {
      throw new IOException("this is not a .beer file, or its start is damaged");
    }
    if (bytes.limit() >= PREAMBLE) {
      require(bytes.getInt(12) == checksum(bytes, 12), "the header fails its checksum");
      checkFormat(bytes.getInt(8), channel);
    }
    if (bytes.limit() < BYTES) {
      throw new IOException("the file is truncated: it ends within its header");
    }
    require(bytes.getInt(52) == checksum(bytes, 52), "the header fails its checksum");
    int format = bytes.getInt(8);
    ByteBuffer table = format < 3 ? bytes.slice(PREAMBLE, 3 * ENTRY) : tableAtEnd(channel, bytes);
    table.order(ByteOrder.LITTLE_ENDIAN);
    List<Section> sections = new ArrayList<>();
    long end = BYTES;
    while (table.hasRemaining()) {
      Section section = new Section(channel, end, table.getLong(), table.getInt());
      require(section.length() >= 0 && section.length() < 1L << 56, "a section's length");
      end += section.length();
      sections.add(section);
    }
    checkSize(channel, format < 3 ? end : end + table.limit());
    return new Header(format, sections);
  }

  private static ByteBuffer tableAtEnd(FileChannel channel, ByteBuffer header) throws IOException {
    checkSize(channel, header.getLong(16));
    require(header.getInt(24) == SECTIONS, "the number of sections");
    ByteBuffer table = bytesAt(channel, channel.size() - SECTIONS * ENTRY, SECTIONS * ENTRY);
    require(header.getInt(28) == checksum(table, table.limit()), "the table fails its checksum");
    return table;
  }

  private static void checkSize(FileChannel channel, long expected) throws IOException {
    if (channel.size() < expected) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the file is truncated: it has %,d of %,d bytes",
              channel.size(),
              expected));
    }
    require(channel.size() == expected, "bytes follow its end");
  }

  private static void checkFormat(int format, FileChannel channel) throws IOException {
    require(format > 0, "its format number");
    if (format > FORMAT) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "the file is too new: it has format %d%s, and this release reads format %d;"
                  + " upgrade beerpath, or build the file again",
              format,
              writer(channel),
              FORMAT));
    }
  }

  /**
   * Names the release that wrote a later format. No checksum covers that text here, so it is shown
   * only if it looks like a version.
   */
  private static String writer(FileChannel channel) throws IOException {
    ByteBuffer bytes = bytesAt(channel, BYTES, BYTES);
    int length = bytes.limit() < Integer.BYTES ? 0 : bytes.getInt();
    bytes.limit(bytes.position() + Math.max(0, Math.min(length, bytes.remaining())));
    String version = StandardCharsets.US_ASCII.decode(bytes).toString();
    return version.matches("\\d+\\.\\d+[\\w.-]*") ? " from beerpath " + version : "";
  }

  /** Writes a whole file: the sections in their order, the table, and last the header. */
  static void write(FileChannel channel, Section.Content... contents) throws IOException {
    assert contents.length == SECTIONS;
    ByteBuffer table = ByteBuffer.allocate(SECTIONS * ENTRY).order(ByteOrder.LITTLE_ENDIAN);
    channel.position(BYTES);
    for (Section.Content content : contents) {
      Section section = Section.write(channel, content);
      table.putLong(section.length()).putInt(section.checksum());
    }
    Section last = Section.write(channel, out -> out.write(table.array()));
    ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(MAGIC).putInt(FORMAT).putInt(checksum(bytes, 12));
    bytes.putLong(channel.position()).putInt(SECTIONS).putInt(last.checksum());
    bytes.putInt(52, checksum(bytes, 52));
    Channels.newOutputStream(channel.position(0)).write(bytes.array());
  }
}
