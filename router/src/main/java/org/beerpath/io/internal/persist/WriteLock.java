package org.beerpath.io.internal.persist;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.beerpath.io.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to replace one file, among all threads and processes that ask for it. An update
 * holds it from before it reads until it has written, so two updates run one after the other.
 *
 * <p>The lock is the operating system's, on an empty file beside the target, so it ends with its
 * process. The target itself would not do: renaming replaces it, and closing any handle on a file
 * drops the process's locks on it. Readers take no lock. A thread may take one twice.
 */
public final class WriteLock implements AutoCloseable {
  /** The system's locks belong to a whole process, so its threads take turns here. */
  private static final Map<Path, Thread> HOLDERS = new HashMap<>();

  /** Null for a thread's second lock on a file, which does nothing. */
  private final @Nullable Path lockFile;

  private final Thread onExit = new Thread(this::unlock, "beerpath-unlock");
  private @Nullable FileChannel channel;

  private WriteLock(@Nullable Path lockFile) {
    this.lockFile = lockFile;
  }

  /** Waits until no one else has the lock of a file, which need not exist, and takes it. */
  public static WriteLock on(Path file) throws InputException {
    try {
      Path target = AtomicFile.target(file);
      Path lockFile =
          target.resolveSibling(
              ".beerpath-"
                  + Integer.toHexString(String.valueOf(target.getFileName()).hashCode())
                  + ".lock");
      if (!enter(lockFile)) {
        return new WriteLock(null);
      }
      WriteLock lock = new WriteLock(lockFile);
      try {
        lock.lock(lockFile);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
      return lock;
    } catch (IOException e) {
      throw BeerFile.unwritable(file, e);
    }
  }

  /** Returns false if this thread has entered already. */
  private static boolean enter(Path lockFile) throws InterruptedIOException {
    synchronized (HOLDERS) {
      if (Thread.currentThread().equals(HOLDERS.get(lockFile))) {
        return false;
      }
      try {
        while (HOLDERS.putIfAbsent(lockFile, Thread.currentThread()) != null) {
          HOLDERS.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      }
      return true;
    }
  }

  private void lock(Path path) throws IOException {
    if (!AtomicFile.isLocal(path)) {
      return; // no other process sees into a zip or a file system in memory
    }
    while (channel == null) {
      FileChannel opened = FileChannel.open(path, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
      try {
        opened.lock();
        if (opened.size() == 0) { // or else the last holder has removed this one; see unlock
          channel = opened;
        } else if (isSpoilt(path)) {
          throw new IOException("the lock " + path + " is not empty; remove it");
        }
      } finally {
        if (channel == null) {
          opened.close();
        }
      }
    }
    watchExit(true);
  }

  private static boolean isSpoilt(Path path) {
    return path.toFile().length() > 0;
  }

  /** Ctrl-C skips {@link #close}. A program that saves while it shuts down can have no hook. */
  private boolean watchExit(boolean wanted) {
    try {
      if (!wanted) {
        return Runtime.getRuntime().removeShutdownHook(onExit);
      }
      Runtime.getRuntime().addShutdownHook(onExit);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  /** Removes the lock's file, and then marks it, so that whoever waits on it starts again. */
  private synchronized boolean unlock() {
    FileChannel held = channel;
    channel = null;
    if (held == null || lockFile == null) {
      return false;
    }
    try (held) {
      Files.delete(lockFile);
      return held.write(ByteBuffer.allocate(1)) == 1;
    } catch (IOException leftBehind) {
      return false; // an empty file, which the next writer locks in its turn
    }
  }

  @Override
  public void close() {
    if (lockFile != null) {
      unlock();
      watchExit(false);
      synchronized (HOLDERS) {
        HOLDERS.remove(lockFile);
        HOLDERS.notifyAll();
      }
    }
  }
}
