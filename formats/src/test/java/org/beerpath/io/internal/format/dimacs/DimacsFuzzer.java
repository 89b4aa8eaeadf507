package org.beerpath.io.internal.format.dimacs;

import java.io.IOException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderFuzzing;

/** A target for Jazzer, whose input is a .gr file and, after a bar, its .co file. */
public final class DimacsFuzzer {
  private DimacsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ReaderFuzzing.check(input, ReadOptions.defaults(), DimacsGraph::read, DimacsCoordinates::read);
  }
}
