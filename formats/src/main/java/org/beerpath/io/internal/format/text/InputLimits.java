package org.beerpath.io.internal.format.text;

import org.beerpath.io.input.InputException;

/** What a reader accepts at most. Each limit is far above what real files reach. */
public final class InputLimits {
  /** Characters in a row of a table, a line of a DIMACS file, or one JSON or XML value. */
  public static final int LINE_LENGTH = 1 << 21;

  /** What messages say of such a row, line or value. */
  public static final String TOO_LONG = "over the limit of " + LINE_LENGTH + " characters";

  /** Cells in a row of a table. */
  public static final int COLUMNS = 16_384;

  /** Tags, nodes and members of one element of OpenStreetMap XML. The API allows 32,000. */
  public static final int OSM_PARTS = 200_000;

  /** Levels of nesting in JSON and XML. */
  public static final int NESTING = 64;

  /** Bytes that compressed input may expand to, whatever its own size. */
  public static final long FREE_EXPANSION = 64L << 20;

  /** Past {@link #FREE_EXPANSION}, bytes out for each byte in. Real files stay under 30. */
  public static final int EXPANSION_RATIO = 250;

  /** Bytes of a workbook, which is held in memory as it is packed. */
  public static final int WORKBOOK_BYTES = 256 << 20;

  /** Values in a JSON document of records, which is held in memory. */
  public static final int JSON_VALUES = 20_000_000;

  /** Sheets of a workbook, layers of a GIS file, or lists of a JSON document that are tried. */
  public static final int LAYERS = 256;

  /** Seconds that one run of GDAL may take, besides one for each MiB of its input. */
  public static final int GDAL_SECONDS = 60;

  private InputLimits() {}

  /** Refuses an input whose compressed bytes expand to too many; the advice ends the message. */
  public static void checkExpansion(Source source, long compressed, long expanded, String advice)
      throws InputException {
    if (expanded > FREE_EXPANSION && expanded / EXPANSION_RATIO > compressed) {
      throw source.error(
          "expands to more than "
              + EXPANSION_RATIO
              + " times its size, which is the limit"
              + advice);
    }
  }
}
