package org.beerpath.io;

import java.io.Closeable;
import java.nio.file.Path;
import org.beerpath.io.input.InputException;
import org.beerpath.io.internal.persist.BeerFile;
import org.beerpath.io.internal.persist.WriteLock;

/** What a program that watches or replaces {@code .beer} files needs beside {@link Router#save}. */
public final class SavedFile {
  private SavedFile() {}

  /** Returns whether a regular file starts as a {@code .beer} file does, or is named as one. */
  public static boolean isOne(Path file) throws InputException {
    return BeerFile.isOne(file);
  }

  /** Refuses a path that {@link Router#save} would refuse, so that this shows before a build. */
  public static void checkTarget(Path file) throws InputException {
    BeerFile.checkTarget(file);
  }

  /**
   * Waits for the sole right to replace a file, among all threads and processes. An update holds it
   * from before it reads until it has saved, so that two updates run one after the other.
   */
  public static Closeable lock(Path file) throws InputException {
    return WriteLock.on(file)::close;
  }
}
