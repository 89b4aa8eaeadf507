package org.beerpath.io.internal.persist;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file so that a reader, a kill or a full disk finds it either old or new, and whole.
 */
final class AtomicFile {
  private static final int MAX_LINKS = 40;

  interface Content {
    void write(FileChannel channel) throws IOException;
  }

  private AtomicFile() {}

  /** The file that a path leads to through any links, whether it exists or not. */
  static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    return folder == null ? target : folder.toRealPath().resolve(target.getFileName());
  }

  static boolean isLocal(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }

  /** Writes beside the file and renames. A link stays a link, and the owner and mode are kept. */
  static void replace(Path file, Content content) throws IOException {
    Path target = target(file);
    long random = ThreadLocalRandom.current().nextLong();
    Path temporary = target.resolveSibling(".beerpath-" + Long.toHexString(random) + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
        if (isLocal(temporary)) {
          temporary.toFile().deleteOnExit(); // for Ctrl-C, which skips the finally block
        }
        copyAttributes(target, temporary);
        content.write(channel);
        channel.force(true);
      }
      Files.move(
          temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(temporary);
    }
    try (FileChannel directory = FileChannel.open(target.resolveSibling("."), READ)) {
      directory.force(true); // makes the rename outlast a power cut
    } catch (IOException ignored) {
      // Windows opens no directory.
    }
  }

  private static void copyAttributes(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && isLocal(from) && Files.exists(from)) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (IOException ignored) {
        // A user may pass a file only to a group of theirs, and only root to another owner.
      }
    }
  }
}
