package org.beerpath.io.internal.format.matrixmarket;

import java.io.IOException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderFuzzing;
import org.beerpath.io.internal.format.table.NodeTable;

/** A target for Jazzer, whose input is a matrix and, after a bar, a table of nodes. */
public final class MatrixMarketFuzzer {
  private MatrixMarketFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ReaderFuzzing.check(input, ReadOptions.defaults(), MatrixMarketReader::read, NodeTable::read);
  }
}
