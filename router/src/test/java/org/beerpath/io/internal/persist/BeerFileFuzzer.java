package org.beerpath.io.internal.persist;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;
import org.beerpath.io.Changes;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.output.InfoFormat;
import org.beerpath.io.output.RouteFormat;

/**
 * A target for Jazzer. It mends the checksums of its input, or no mutation would get past them. A
 * file must then be refused by cause, or answer without an exception.
 */
public final class BeerFileFuzzer {
  private BeerFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.createTempFile("fuzz", ".beer");
    try {
      opens(Files.write(file, mended(input)), false);
    } finally {
      Files.delete(file);
    }
  }

  /** An update trusts the saved hierarchy to fit the saved graph, so it is tried on request. */
  static boolean opens(Path file, boolean update) throws IOException {
    Router router;
    try {
      router = Router.open(file);
    } catch (InputException refused) {
      return false;
    }
    InfoFormat.JSON.write(router, Writer.nullWriter());
    int last = router.map().vertexCount() - 1;
    if (last >= 0) {
      String from = router.map().id(0);
      for (String to : List.of(router.map().id(last), "1,1")) {
        Route route = router.route(from, to, 2, Double.POSITIVE_INFINITY);
        RouteFormat.TEXT.write(route, Writer.nullWriter());
        if (router.coordinates() != Coordinates.NONE) {
          RouteFormat.GEOJSON.write(route, Writer.nullWriter());
        }
      }
      (update ? router.update(new Changes()) : router).tree(from).path(last);
    }
    return true;
  }

  /** Gives the last section whatever bytes are left, and sets all lengths and checksums. */
  static byte[] mended(byte[] input) {
    int tableBytes = 12 * Header.SECTIONS;
    if (input.length < Header.BYTES + tableBytes) {
      return input;
    }
    ByteBuffer bytes = ByteBuffer.wrap(input.clone()).order(ByteOrder.LITTLE_ENDIAN);
    boolean tableAtEnd = bytes.getInt(8) >= 3;
    int end = input.length - (tableAtEnd ? tableBytes : 0);
    int sections = tableAtEnd ? Header.SECTIONS : 3;
    int start = Header.BYTES;
    for (int section = 0; section < sections; section++) {
      int entry = (tableAtEnd ? end : 16) + 12 * section;
      long wanted = section == sections - 1 ? Long.MAX_VALUE : bytes.getLong(entry);
      int length = (int) Math.max(0, Math.min(end - start, wanted));
      bytes.putLong(entry, length).putInt(entry + 8, checksum(bytes, start, length));
      start += length;
    }
    if (tableAtEnd) {
      bytes.putLong(16, input.length).putInt(28, checksum(bytes, end, tableBytes));
    }
    bytes.putInt(12, checksum(bytes, 0, 12));
    return bytes.putInt(52, checksum(bytes, 0, 52)).array();
  }

  private static int checksum(ByteBuffer bytes, int start, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), start, length);
    return (int) checksum.getValue();
  }
}
