package org.beerpath.io.internal.format.table;

import java.io.Closeable;
import java.io.IOException;
import org.beerpath.io.input.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of a table, header and all, whatever it was saved as. */
interface Rows extends Closeable {
  /** Rows that are still unread, with what the first of them show. */
  record Opened(Rows rows, CsvDialect dialect) {}

  /** Returns the next row, or null after the last. */
  @Nullable TableRow next() throws InputException;

  @Override
  default void close() throws IOException {}
}
