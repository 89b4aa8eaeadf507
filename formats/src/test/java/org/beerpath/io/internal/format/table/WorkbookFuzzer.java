package org.beerpath.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.beerpath.io.internal.format.text.Archive;

/** A target for Jazzer, whose input is a whole workbook, or else the XML of one sheet's rows. */
public final class WorkbookFuzzer {
  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    RecordsFuzzer.fuzzerTestOneInput(
        Archive.isOne(input) ? input : Workbooks.of("Sheet", new String(input, UTF_8)));
  }
}
