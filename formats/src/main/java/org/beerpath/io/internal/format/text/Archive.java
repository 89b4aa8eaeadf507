package org.beerpath.io.internal.format.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.beerpath.io.input.InputException;

/** A zip archive whose members, together, may expand only as far as any compressed input. */
public final class Archive implements Closeable {
  private final Source source;
  private final long size;
  private final ZipFile zip;
  private long expanded;

  /** Reads the list of members. The archive owns the channel. */
  public Archive(Source source, SeekableByteChannel channel) throws IOException {
    this.source = source;
    size = channel.size();
    try {
      zip = ZipFile.builder().setSeekableByteChannel(channel).get();
    } catch (IOException | IllegalArgumentException e) {
      channel.close();
      throw source.error("the zip archive is damaged or cut short; was the download complete?");
    }
  }

  /** Returns whether a file that starts with these bytes is a zip archive. */
  public static boolean isOne(byte[] head) {
    return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
  }

  /** Returns the names of the files, less those that macOS adds. */
  public List<String> names() throws InputException {
    List<String> names =
        Collections.list(zip.getEntries()).stream()
            .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
            .map(ZipArchiveEntry::getName)
            .toList();
    if (names.size() > InputLimits.COLUMNS) {
      throw source.error("holds more files than the limit of " + InputLimits.COLUMNS);
    }
    return names;
  }

  /** Opens a member. Its bytes count against the limit as they are read. */
  public InputStream open(String name) throws IOException {
    InputStream in;
    try {
      in = zip.getInputStream(zip.getEntry(name));
    } catch (IOException e) {
      throw source.error(0, "cannot be unpacked", e);
    }
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
          count = in.read(into, offset, length);
        } catch (IOException e) {
          throw source.error(0, "the zip archive is damaged", e);
        }
        expanded += Math.max(count, 0);
        InputLimits.checkExpansion(source, size, expanded, "");
        return count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  /** Unpacks a member into a stream, which stays open. */
  public void copy(String name, OutputStream out) throws IOException {
    try (InputStream in = open(name)) {
      in.transferTo(out);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
