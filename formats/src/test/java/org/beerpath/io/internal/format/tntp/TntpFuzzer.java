package org.beerpath.io.internal.format.tntp;

import java.io.IOException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderFuzzing;

/** A target for Jazzer, whose input is a TNTP network and, after a bar, its nodes. */
public final class TntpFuzzer {
  private TntpFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ReaderFuzzing.check(input, ReadOptions.defaults(), TntpNetwork::read, TntpNodes::read);
  }
}
