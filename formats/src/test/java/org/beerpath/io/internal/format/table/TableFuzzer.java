package org.beerpath.io.internal.format.table;

import java.io.IOException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderFuzzing;

/** A target for Jazzer, whose input is an edge list and, after a bar, a table of nodes. */
public final class TableFuzzer {
  private TableFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ReaderFuzzing.check(input, ReadOptions.defaults(), EdgeListReader::read, NodeTable::read);
  }
}
