package org.beerpath.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags for several stops, a time of leaving, a reach and a range. {@link RequestOptions} reads
 * them.
 */
final class ErrandOptions {
  @Option(
      names = "--visit",
      paramLabel = "A[,B]",
      description = "A stop at a store of any of these categories. Repeat it for up to 8 in order.")
  List<String> visits = new ArrayList<>();

  @Option(names = "--direct", description = "No stop: the plain best way, which needs no stores.")
  boolean direct;

  @Option(names = "--any-order", description = "The visits, up to 5, may come in any order.")
  boolean anyOrder;

  @Option(
      names = "--depart",
      paramLabel = "TIME",
      description =
          "The local time of leaving, such as 2026-12-24T18:30. Opening hours then count.")
  @Nullable String depart;

  @Option(names = "--known-hours", description = "Only stores whose hours are understood count.")
  boolean knownHours;

  @Mixin Holidays holidays;

  @Option(
      names = "--reach",
      paramLabel = "WEIGHT",
      description = "The first stop lies within this weight of the start.")
  @Nullable Double reach;

  @Option(
      names = "--range",
      paramLabel = "LENGTH",
      description =
          "How far a full tank or battery goes, as 300km or 200mi. The trip stops as often as it must.")
  @Nullable String range;

  @Option(
      names = "--start-range",
      paramLabel = "LENGTH",
      description = "What one leaves with; full by default.")
  @Nullable String startRange;

  @Option(
      names = "--end-range",
      paramLabel = "LENGTH",
      description = "What must be left at the end.")
  @Nullable String endRange;

  @Option(
      names = "--power",
      paramLabel = "KW|COLUMN",
      description =
          "The kW of every store, or the attribute that has them. Charging then takes time.")
  @Nullable String power;

  @Option(
      names = "--consumption",
      paramLabel = "KWH",
      description = "With --power: kWh per 100 km; 18 by default.")
  @Nullable String consumption;
}
