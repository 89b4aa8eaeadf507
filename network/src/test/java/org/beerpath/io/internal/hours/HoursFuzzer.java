package org.beerpath.io.internal.hours;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Set;

/**
 * A target for Jazzer, whose input is a text of opening hours. No text may throw, and any that is
 * understood must keep the rule that errands rest on: a later arrival never starts sooner. The same
 * text, read as a time of leaving, must be refused or read back from its ISO form.
 */
public final class HoursFuzzer {
  private static final Departure DEPARTURE =
      new Departure(LocalDateTime.of(2026, 12, 18, 19, 30), Set.of(LocalDate.of(2026, 12, 25)));

  private static final double[] ARRIVALS = {0, 0.5, 16_200, 600_000, 1_200_000, 31_000_000};

  private HoursFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    OpeningHours hours = OpeningHours.parse(new String(input, UTF_8));
    checkTimestamp(new String(input, UTF_8));
    double before = 0;
    for (double arrival : ARRIVALS) {
      double start = DEPARTURE.start(hours, arrival);
      require(start >= arrival && start >= before, "starts too soon");
      before = start;
      if (Double.isFinite(start)) {
        require(DEPARTURE.start(hours, start) == start, "is closed when the stop starts");
        DEPARTURE
            .closes(hours, start)
            .ifPresent(end -> require(end.isAfter(DEPARTURE.at(start)), "closes before the stop"));
      }
    }
  }

  private static void checkTimestamp(String text) {
    LocalDateTime time;
    try {
      time = Timestamps.parse(text, LocalDate.EPOCH);
    } catch (IllegalArgumentException refusal) {
      require(!(refusal instanceof NumberFormatException), "is refused with no cause");
      return;
    }
    require(Timestamps.parse(time.toString(), null).equals(time), "is not read back");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
