package org.beerpath.io.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A file cannot be used. The message, meant for people, names the file, the line and the cause. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** The file as the caller named it. */
  private final String file;

  /** From 1, or 0 where no one line is at fault. */
  private final long line;

  /** The cause, without file and line. */
  private final String reason;

  /** A fault of the file as a whole. */
  public InputException(Path file, String reason) {
    this(file, 0, reason);
  }

  /** A fault at a line, counted from 1; 0 stands for no line. */
  public InputException(Path file, long line, String reason) {
    super(nameOf(file) + (line > 0 ? ", line " + line : "") + ": " + reason);
    this.file = nameOf(file);
    this.line = line;
    this.reason = reason;
  }

  /** Puts a failure to open or read a file into plain words. */
  public static InputException of(Path file, IOException failure) {
    if (failure instanceof InputException known) {
      return known;
    }
    InputException worded = new InputException(file, reasonOf(file, failure));
    worded.initCause(failure);
    return worded;
  }

  private static String reasonOf(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (Files.isDirectory(file)) {
      return "this is a directory, not a file";
    }
    String words =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(words, "it cannot be read");
  }

  private static String nameOf(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  /** Returns the file as the caller named it. */
  public String file() {
    return file;
  }

  /** Returns the line at fault, counted from 1, or 0 if no one line is. */
  public long line() {
    return line;
  }

  /** Returns the cause, without file and line. */
  public String reason() {
    return reason;
  }
}
