package org.beerpath.io.internal.hours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningHoursTest {
  private static final Set<LocalDate> CHRISTMAS =
      Set.of(LocalDate.of(2026, 12, 25), LocalDate.of(2026, 12, 26));
  private static final LocalDateTime MONDAY = LocalDateTime.of(2026, 12, 14, 0, 0);
  private static final Departure ON_MONDAY = new Departure(MONDAY, CHRISTMAS);
  private static final List<String> WEEKDAYS = List.of("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su");
  private static final int HOUR = 3600;

  /** Each row: the hours, the arrival, when the stop starts, when the store closes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          // 2026-12-18 is a Friday.
          """
          24/7 # 2026-12-18T03:00 # 2026-12-18T03:00 #
          off # 2026-12-18T03:00 # #
          09:00-17:00 # 2026-12-18T16:59:59 # 2026-12-18T16:59:59 # 2026-12-18T17:00
          Mo-Fr 09:00-17:00 # 2026-12-18T17:00 # 2026-12-21T09:00 # 2026-12-21T17:00
          Mon-Fri 9-17; # 2026-12-18T08:00 # 2026-12-18T09:00 # 2026-12-18T17:00
          Fr 9am-5pm # 2026-12-18T08:00 # 2026-12-18T09:00 # 2026-12-18T17:00
          Sa-Mo 08:00-12:00,13:00-15:00 # 2026-12-20T12:30 # 2026-12-20T13:00 # 2026-12-20T15:00
          Fr 20:00-02:00 # 2026-12-19T01:00 # 2026-12-19T01:00 # 2026-12-19T02:00
          Fr 11:00-2:00 # 2026-12-19T01:00 # 2026-12-19T01:00 # 2026-12-19T02:00
          We 20:00-26:00 # 2026-12-16T21:00 # 2026-12-16T21:00 # 2026-12-17T02:00
          Fr 10:00-10:00 # 2026-12-18T09:00 # 2026-12-18T10:00 # 2026-12-19T10:00
          Mo-Sa 00:00-24:00 # 2026-12-15T09:00 # 2026-12-15T09:00 # 2026-12-20T00:00
          Fr 20:00-02:00; Sa 18:00-22:00 # 2026-12-19T01:00 # 2026-12-19T18:00 # 2026-12-19T22:00
          Fr 20:00-02:00, Sa 18:00-22:00 # 2026-12-19T01:00 # 2026-12-19T01:00 # 2026-12-19T02:00
          Mo-Fr 09:00-17:00; Fr 12:00-13:00 # 2026-12-18T10:00 # 2026-12-18T12:00 # 2026-12-18T13:00
          09:00-17:00; Fr 12:00-13:00 off # 2026-12-18T10:00 # 2026-12-18T10:00 # 2026-12-18T12:00
          Fr 09:00-12:00 || Fr 11:00-14:00 # 2026-12-18T10:00 # 2026-12-18T10:00 # 2026-12-18T14:00
          Fr 11:00-14:00 open "Lunch" # 2026-12-18T10:00 # 2026-12-18T11:00 # 2026-12-18T14:00
          24/7; PH off # 2026-12-18T10:00 # 2026-12-18T10:00 # 2026-12-25T00:00
          Mo,PH 10:00-12:00 # 2026-12-22T10:00 # 2026-12-25T10:00 # 2026-12-25T12:00
          PH Sa 10:00-12:00 # 2026-12-18T10:00 # 2026-12-26T10:00 # 2026-12-26T12:00
          PH -1 day 10:00-12:00 # 2026-12-18T10:00 # 2026-12-24T10:00 # 2026-12-24T12:00
          24/7; Dec 24-26 off # 2026-12-24T10:00 # 2026-12-27T00:00 # 2027-12-24T00:00
          Dec 30-Jan 02 # 2026-12-18T10:00 # 2026-12-30T00:00 # 2027-01-03T00:00
          Jun-Aug: Mo 10:00-12:00 # 2026-12-18T10:00 # 2027-06-07T10:00 # 2027-06-07T12:00
          Nov-Feb # 2026-12-18T10:00 # 2026-12-18T10:00 # 2027-03-01T00:00
          Feb 29 # 2027-12-18T10:00 # 2028-02-29T00:00 # 2028-03-01T00:00
          Feb 29 # 2026-12-18T10:00 # #
          2026 Dec 20-2027 Jan 05 # 2026-12-18T10:00 # 2026-12-20T00:00 # 2027-01-06T00:00
          2025 Dec 20 # 2026-12-18T10:00 # #
          2027 Mo # 2026-12-18T10:00 # 2027-01-04T00:00 # 2027-01-05T00:00
          week 02-10/2 Mo # 2027-01-12T10:00 # 2027-01-25T00:00 # 2027-01-26T00:00
          Su[1] # 2026-12-18T10:00 # 2027-01-03T00:00 # 2027-01-04T00:00
          Th[-1] # 2026-12-18T10:00 # 2026-12-31T00:00 # 2027-01-01T00:00
          easter -2 days # 2026-12-18T10:00 # 2027-03-26T00:00 # 2027-03-27T00:00
          easter # 2049-01-01T10:00 # 2049-04-18T00:00 # 2049-04-19T00:00
          Mo 09:00-17:00 # 1969-12-28T10:00 # 1969-12-29T09:00 # 1969-12-29T17:00
          """)
  void aStopStartsWhenTheStoreIsOpen(
      String text,
      LocalDateTime arrival,
      @Nullable LocalDateTime starts,
      @Nullable LocalDateTime closes) {
    OpeningHours hours = OpeningHours.parse(text);
    assertThat(hours.isUnderstood()).isTrue();
    Departure departure = new Departure(arrival.minusHours(1), CHRISTMAS);
    double start = departure.start(hours, HOUR);
    if (starts == null) {
      assertThat(start).isInfinite();
    } else {
      assertThat(departure.at(start)).isEqualTo(starts);
      assertThat(departure.closes(hours, start).orElse(null)).isEqualTo(closes);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "in summer",
        ";",
        "sunrise-sunset",
        "Fr 18:00+",
        "Fr 18:00",
        "10:00-16:00/30",
        "Mo-Fr 09:00-17:00; SH off",
        "Mo-Fr 09:00-17:00 \"ring first\"",
        "Mo-Fr 09:00-17:00 || \"by appointment\"",
        "Mo-Fr 09:00-17:00; Sa unknown",
        "Mo-Fr 9-5",
        "Mo-Fr 9:00-5:30",
        "Mo-Fr 1-5pm",
        "Mo-Fr 0900-1700",
        "2000-2300",
        "Mo-Fr, 09:00-17:00",
        "Dec 24, Su off",
        "Dec 24-05",
        "2026 Nov-Feb",
        "Dec 25 +1 day off",
        "Mo 99999999999:00-17:00",
      })
  void whatIsInDoubtIsNotUnderstoodAndCountsAsOpen(String text) {
    OpeningHours hours = OpeningHours.parse(text);
    assertThat(hours.isUnderstood()).isFalse();
    assertThat(ON_MONDAY.start(hours, 1.5)).isEqualTo(1.5);
    assertThat(ON_MONDAY.closes(hours, 1.5)).isEmpty();
  }

  @Test
  void noTextIsAbsent() {
    assertThat(OpeningHours.parse(null)).isSameAs(OpeningHours.ABSENT);
    assertThat(OpeningHours.parse(" ")).isSameAs(OpeningHours.ABSENT);
    assertThat(ON_MONDAY.start(OpeningHours.ABSENT, 1e18)).isEqualTo(1e18);
  }

  @Test
  void limitsHold() {
    String longest = "24/7" + " ".repeat(ScheduleReader.MAX_LENGTH - 4);
    assertThat(OpeningHours.parse(longest).isUnderstood()).isTrue();
    assertThat(OpeningHours.parse(longest + " ").isUnderstood()).isFalse();
    assertThat(ON_MONDAY.start(OpeningHours.parse("2027 Dec 15"), 0)).isEqualTo(366 * 24 * HOUR);
    // A day further, it is out of reach however late one arrives.
    OpeningHours tooFar = OpeningHours.parse("2027 Dec 16");
    for (int day = 0; day < 370; day++) {
      assertThat(ON_MONDAY.start(tooFar, day * 24.0 * HOUR)).isInfinite();
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Departure(LocalDateTime.MAX, Set.of()))
        .withMessageContaining("1900 to 9999");
  }

  @Test
  void tripsWithOtherWeeksAndHolidaysShareHoursAcrossThreads() {
    OpeningHours hours = OpeningHours.parse("24/7; PH off");
    IntStream.range(0, 600)
        .parallel()
        .forEach(
            i -> {
              LocalDateTime leaving = MONDAY.plusWeeks(64L * (i / 2 % 3));
              Set<LocalDate> holidays = i % 2 == 0 ? Set.of() : Set.of(leaving.toLocalDate());
              assertThat(new Departure(leaving, holidays).start(hours, 0))
                  .isEqualTo(i % 2 * 24 * HOUR);
            });
  }

  /** The oracle is a table of the week's hours, filled while the text is written. */
  @Test
  void randomWeeksAgreeWithATable() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      boolean[] open = new boolean[7 * 24];
      StringBuilder text = new StringBuilder();
      for (int rule = random.nextInt(4); rule >= 0; rule--) {
        int day = random.nextInt(7);
        int from = random.nextInt(24);
        int to = from + 1 + random.nextInt(24);
        text.append("%s %02d:00-%02d:00".formatted(WEEKDAYS.get(day), from, to % 24));
        text.append(rule > 0 ? ", " : "");
        for (int hour = from; hour < to; hour++) {
          open[(24 * day + hour) % open.length] = true;
        }
      }
      // The date changes nothing, but takes the hours off the path for equal weeks.
      OpeningHours hours = OpeningHours.parse(text + (round % 2 == 0 ? "" : "; Jul 01 off"));
      for (double arrival = 0; arrival < 500 * HOUR; arrival += random.nextDouble() * 4 * HOUR) {
        int hour = (int) (arrival / HOUR);
        while (!open[hour % open.length]) {
          hour++;
        }
        assertThat(ON_MONDAY.start(hours, arrival))
            .as("round %d: %s", round, text)
            .isEqualTo(Math.max(arrival, hour * HOUR));
      }
    }
  }

  @Test
  void noJumbleOfWordsThrowsOrStartsAStopBeforeArrival() {
    List<String> words =
        List.of(
            ("Mo Su PH Dec Feb easter week 2026 9999999 31 02 10:00 24:00 48:00 24/7 off days"
                    + " - - + , ; : / || [ ] [1] [-1] \" pm \\")
                .split(" "));
    Random random = new Random(2);
    int understood = 0;
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      for (int n = random.nextInt(6); n >= 0; n--) {
        text.append(words.get(random.nextInt(words.size()))).append(' ');
      }
      OpeningHours hours = OpeningHours.parse(text.toString());
      understood += hours.isUnderstood() ? 1 : 0;
      assertThat(ON_MONDAY.start(hours, 10)).as(text.toString()).isGreaterThanOrEqualTo(10);
    }
    assertThat(understood).isBetween(50, 1950);
  }
}
