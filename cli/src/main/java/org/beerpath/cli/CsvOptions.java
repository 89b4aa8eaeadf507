package org.beerpath.cli;

import org.beerpath.io.output.Csv;
import picocli.CommandLine.Option;

/** The options of the commands that write trips as CSV. */
final class CsvOptions {
  @Option(names = "--paths", description = "Adds the column path: a JSON array of ids.")
  boolean paths;

  @Option(
      names = "--verbatim",
      description = "Writes ids as they are, even those that a spreadsheet would run as formulas.")
  boolean verbatim;

  Csv csv() {
    return Csv.standard().withPaths(paths).withVerbatimText(verbatim);
  }

  /**
   * Rows that are written as one piece: enough to amortise, and few enough to stay in the cache.
   */
  int blockRows() {
    return paths ? 64 : 1024;
  }
}
