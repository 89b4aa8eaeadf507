package org.beerpath.io.internal.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.text.JsonKind;
import org.beerpath.io.internal.format.text.PointText;
import org.beerpath.io.internal.format.text.Source;
import org.beerpath.io.internal.model.StopCost;

/**
 * A target for Jazzer, whose input is read as a point, as stores and as trips. Each must be read or
 * refused by cause.
 */
public final class RecordsFuzzer {
  private RecordsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    PointText.parse(new String(input, UTF_8), true);
    JsonKind.of(new String(input, UTF_8));
    try {
      StoreTableReader.read(source(input), StopCost.FREE);
    } catch (InputException refused) {
      // It may still be trips.
    }
    try (PairReader trips = PairReader.open(source(input), List.of())) {
      trips.start(Coordinates.GEOGRAPHIC);
      while (trips.next()) {
        PointText.parse(trips.from(), true);
      }
    } catch (InputException refused) {
      // That is an answer too.
    }
  }

  private static Source source(byte[] input) {
    return Source.of("fuzz", new ByteArrayInputStream(input), ReadOptions.defaults());
  }
}
