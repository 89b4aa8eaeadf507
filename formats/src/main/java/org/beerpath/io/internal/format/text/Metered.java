package org.beerpath.io.internal.format.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.beerpath.io.input.InputException;

/** Refuses a line, tag or value that is too long, before its reader has buffered it all. */
final class Metered extends FilterReader {

  private static final int READ_AHEAD = 1 << 14;

  private final Supplier<InputException> refusal;
  private long count;

  Metered(Reader in, Supplier<InputException> refusal) {
    super(in);
    this.refusal = refusal;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int read = in.read(into, offset, length);
    count += read;
    if (count > InputLimits.LINE_LENGTH + READ_AHEAD) {
      throw refusal.get();
    }
    return read;
  }

  /** Says that the next line, tag or value starts. */
  void restart() {
    count = 0;
  }
}
