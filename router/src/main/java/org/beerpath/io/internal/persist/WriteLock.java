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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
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
  private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

  private final Path lockFile;
  private final ReentrantLock turn;
  private final Thread onExit = new Thread(this::unlock, "beerpath-unlock");

  /** Null unless this holds the system's lock, which a thread's second lock on a file does not. */
  private @Nullable FileChannel channel;

  private WriteLock(Path target) {
    int name = String.valueOf(target.getFileName()).hashCode();
    lockFile = target.resolveSibling(".beerpath-" + Integer.toHexString(name) + ".lock");
    turn = TURNS.computeIfAbsent(lockFile, path -> new ReentrantLock());
  }

  /** Waits until no one else has the lock of a file, which need not exist, and takes it. */
  public static WriteLock on(Path file) throws InputException {
    try {
      WriteLock lock = new WriteLock(AtomicFile.target(file));
      lock.turn.lockInterruptibly();
      try {
        lock.lock();
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
      return lock;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw BeerFile.unwritable(file, new InterruptedIOException("interrupted"));
    } catch (IOException e) {
      throw BeerFile.unwritable(file, e);
    }
  }

  private void lock() throws IOException {
    // No other process sees into a zip or a file system in memory.
    if (turn.getHoldCount() > 1 || !AtomicFile.isLocal(lockFile)) {
      return;
    }
    while (channel == null) {
      FileChannel opened = FileChannel.open(lockFile, CREATE, WRITE, LinkOption.NOFOLLOW_LINKS);
      try {
        opened.lock();
        if (opened.size() == 0) { // or else the last holder has removed this one; see unlock
          channel = opened;
        } else if (lockFile.toFile().length() > 0) {
          throw new IOException("the lock " + lockFile + " is not empty; remove it");
        }
      } finally {
        if (channel == null) {
          opened.close();
        }
      }
    }
    watchExit(true);
  }

  /** Ctrl-C skips {@link #close}. A program that saves while it shuts down can have no hook. */
  private void watchExit(boolean wanted) {
    try {
      if (wanted) {
        Runtime.getRuntime().addShutdownHook(onExit);
      } else {
        Runtime.getRuntime().removeShutdownHook(onExit);
      }
    } catch (IllegalStateException ignored) {
      // The program is shutting down already.
    }
  }

  /** Removes the lock's file, and then marks it, so that whoever waits on it starts again. */
  private synchronized void unlock() {
    try (FileChannel held = channel) {
      channel = null;
      if (held != null) {
        Files.delete(lockFile);
        held.write(ByteBuffer.allocate(1));
      }
    } catch (IOException ignored) {
      // An empty file is left behind, which the next writer locks in its turn.
    }
  }

  @Override
  public void close() {
    unlock();
    watchExit(false);
    turn.unlock();
  }
}
