package org.beerpath.cli;

import java.util.ArrayList;
import java.util.List;
import org.beerpath.io.Router;
import org.beerpath.io.output.Csv;
import picocli.CommandLine.Option;

/** The flag that adds a trip's detour and metres to a table. */
final class WithOption {
  enum Extra {
    DETOUR,
    LENGTH
  }

  @Option(
      names = "--with",
      split = ",",
      paramLabel = "detour|length",
      description = "Adds the column detour, or the columns length_m and direct_length_m.")
  List<Extra> extras = new ArrayList<>();

  Csv addTo(Csv csv, Router router) {
    boolean lengths = extras.contains(Extra.LENGTH);
    if (lengths && !router.trips(List.of(), List.of()).hasLengths()) {
      throw new IllegalArgumentException(
          "--with length needs a network that has lengths, or whose weights are metres");
    }
    return csv.withDetours(extras.contains(Extra.DETOUR)).withLengths(lengths);
  }
}
