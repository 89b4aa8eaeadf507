package org.beerpath.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.beerpath.io.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The content of a file that another program writes in any way it likes. It compares bytes, as two
 * writes within one tick of the clock leave the same date, and takes a content once it has lasted.
 * One thread polls, and any may ask for the content.
 */
final class WatchedFile {
  static final long POLL_MILLIS = 50;

  /** Polls for which a content must last, if it ends with a whole line and is no shorter. */
  static final int BRIEF = 2;

  /** The same for any other content, which may be a writer's or an editor's step on the way. */
  static final int LONG = 10;

  static final int MAX_BYTES = 64 << 20;

  /** A larger file is read only for so many polls after its date or size changed. */
  private static final int ALWAYS_READ_BYTES = 256 << 10;

  private static final int RECENT = 60;

  /**
   * What the file held at one moment. An absent file is empty.
   *
   * @param fault why it could not be read
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Content(byte[] bytes, @Nullable String fault) {
    boolean isSameAs(Content other) {
      return Arrays.equals(bytes, other.bytes) && Objects.equals(fault, other.fault);
    }

    boolean continues(Content start) {
      int length = start.bytes.length;
      return bytes.length >= length && Arrays.equals(bytes, 0, length, start.bytes, 0, length);
    }
  }

  private final Path file;
  private volatile Content taken;
  private Content seen;
  private List<?> stamp = List.of();

  // Polls since the stamp changed, since the content did, and since it was the one that is taken.
  private long stampAge;
  private long still;
  private long behind;

  WatchedFile(Path file) {
    this.file = file;
    seen = new Content(new byte[0], null);
    seen = read();
    taken = seen;
  }

  /** It stays the same object until {@link #poll} returns true. */
  Content content() {
    return taken;
  }

  /** Looks at the file, and says whether it has a new content. */
  boolean poll() {
    Content before = seen;
    seen = read();
    still = seen.isSameAs(before) ? still + 1 : 0;
    behind = seen.isSameAs(taken) ? 0 : behind + 1;
    byte[] bytes = seen.bytes();
    boolean wholeLines = bytes.length > 0 && bytes[bytes.length - 1] == '\n';
    boolean settled = still >= (wholeLines && bytes.length >= taken.bytes().length ? BRIEF : LONG);
    // A file that is written again and again never settles. It is taken all the same, unless it is
    // still growing from its start.
    boolean overdue =
        behind > LONG && wholeLines && (!seen.continues(before) || seen.continues(taken));
    if (behind == 0 || !(settled || overdue)) {
      return false;
    }
    taken = seen;
    behind = 0;
    return true;
  }

  private Content read() {
    List<?> last = stamp;
    stamp = List.of();
    try {
      BasicFileAttributes is = Files.readAttributes(file, BasicFileAttributes.class);
      if (!is.isRegularFile()) {
        return new Content(new byte[0], "only a regular file can be watched");
      } else if (is.size() > MAX_BYTES) {
        return new Content(new byte[0], "a watched file has at most " + (MAX_BYTES >> 20) + " MiB");
      }
      List<?> now = Arrays.asList(is.fileKey(), is.lastModifiedTime(), is.size());
      stampAge = now.equals(last) ? stampAge + 1 : 0;
      boolean trusted = is.size() > ALWAYS_READ_BYTES && stampAge > RECENT;
      Content content = trusted ? seen : new Content(Files.readAllBytes(file), null);
      stamp = now;
      return content;
    } catch (NoSuchFileException absent) {
      return new Content(new byte[0], null);
    } catch (IOException e) {
      return new Content(new byte[0], InputException.of(file, e).reason());
    } catch (OutOfMemoryError e) {
      return seen; // the next poll tries again
    }
  }
}
