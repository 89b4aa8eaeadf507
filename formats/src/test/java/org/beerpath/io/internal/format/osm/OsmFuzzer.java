package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.model.Network;

/**
 * A target for Jazzer, whose input is OpenStreetMap in any format; its length picks the profile,
 * and whether it is also its own file of stores. It must be refused by cause, or give a network
 * whose edges are drawn and have finite weights.
 */
public final class OsmFuzzer {
  private OsmFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ""), input); // it is read several times
    ReadOptions options = ReadOptions.defaults().withProfile(Profile.values()[input.length % 3]);
    options = input.length % 2 == 0 ? options : options.withStores(file);
    Network network;
    try {
      network = NetworkReader.read(file, options);
    } catch (InputException refused) {
      return;
    } finally {
      Files.delete(file);
    }

    // A changed input may be of another format, whose edges need not be so.
    boolean osm = network.remarks().format().startsWith("OpenStreetMap");
    for (int edge = 0; edge < network.edges().count(); edge++) {
      if (osm && (!network.isDrawn(edge) || !Double.isFinite(network.edges().weight(edge)))) {
        throw new AssertionError("edge " + edge + " is unsound");
      }
    }
  }
}
