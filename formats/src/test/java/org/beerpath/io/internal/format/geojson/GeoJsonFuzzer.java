package org.beerpath.io.internal.format.geojson;

import java.io.IOException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderFuzzing;
import org.beerpath.io.internal.model.StopCost;

/** A target for Jazzer, whose input is GeoJSON roads and, after a bar, stores. */
public final class GeoJsonFuzzer {
  private GeoJsonFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ReaderFuzzing.check(
        input,
        ReadOptions.defaults().withJoin(1),
        GeoJsonRoads::read,
        (stores, into) -> GeoJsonStores.read(stores, StopCost.FREE));
  }
}
