package org.beerpath.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that names public holidays, for trips and for the server alike. */
final class Holidays {
  @Option(
      names = "--holiday",
      split = ",",
      paramLabel = "DATE",
      description = "Public holidays, such as 2026-12-25, for opening hours that mention them.")
  List<String> given = new ArrayList<>();

  List<LocalDate> dates() {
    try {
      return given.stream().map(LocalDate::parse).toList();
    } catch (DateTimeParseException notOne) {
      throw new IllegalArgumentException(
          "--holiday is a date such as 2026-12-25, not \"" + notOne.getParsedString() + '"');
    }
  }
}
