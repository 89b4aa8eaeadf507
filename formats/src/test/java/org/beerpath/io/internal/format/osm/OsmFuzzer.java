package org.beerpath.io.internal.format.osm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.NetworkBuilder;

/**
 * A target for Jazzer, whose input is OpenStreetMap in any format; its length picks the profile. It
 * must be refused by cause, or give a network whose edges are drawn and have finite weights.
 */
public final class OsmFuzzer {
  private OsmFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ""), input); // it is read several times
    ReadOptions options = ReadOptions.defaults().withProfile(Profile.values()[input.length % 3]);
    NetworkBuilder builder = new NetworkBuilder();
    try {
      OsmReader.read(Source.of(file, options, builder::note), options, List.of(), builder);
    } catch (InputException refused) {
      return;
    } finally {
      Files.delete(file);
    }
    Network network = builder.build();
    for (int edge = 0; edge < network.edges().count(); edge++) {
      if (!network.isDrawn(edge) || !Double.isFinite(network.edges().weight()[edge])) {
        throw new AssertionError("edge " + edge + " is unsound");
      }
    }
  }
}
