package org.beerpath.io.internal.hours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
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
          Fr 20:00-02:00; Sa 18:00-22:00 # 2026-12-19T01:00 # 2026-12-19T01:00 # 2026-12-19T02:00
          Fr 20:00-02:00; Sa off # 2026-12-18T21:00 # 2026-12-18T21:00 # 2026-12-19T02:00
          Fr 20:00-02:00; Sa 00:00-24:00 off # 2026-12-19T01:00 # 2026-12-19T01:00 # 2026-12-19T02:00
          Fr 20:00-04:00; Sa 01:00-02:00 off # 2026-12-19T01:00 # 2026-12-19T02:00 # 2026-12-19T04:00
          Mo-Su 20:00-04:00; Fr 20:00-23:00 # 2026-12-19T01:00 # 2026-12-19T20:00 # 2026-12-20T04:00
          21:00-03:00; PH off # 2026-12-25T01:00 # 2026-12-25T01:00 # 2026-12-25T03:00
          21:00-03:00; PH off # 2026-12-25T04:00 # 2026-12-27T21:00 # 2026-12-28T03:00
          24/7; Fr 22:00-02:00 off # 2026-12-18T23:00 # 2026-12-19T02:00 # 2026-12-25T22:00
          Sa 10:00-12:00 || off # 2026-12-18T10:00 # 2026-12-19T10:00 # 2026-12-19T12:00
          Jan Sa[2] # 2026-12-18T10:00 # 2027-01-09T00:00 # 2027-01-10T00:00
          Feb-Apr Sa[2] # 2027-02-14T10:00 # 2027-03-13T00:00 # 2027-03-14T00:00
          Jan Sa[2-3] 10:00-14:00 # 2027-01-10T10:00 # 2027-01-16T10:00 # 2027-01-16T14:00
          24/7; Jan 1-6 off # 2027-01-02T10:00 # 2027-01-07T00:00 # 2028-01-01T00:00
          Feb,Apr Sa[-1] # 2026-12-18T10:00 # 2027-02-27T00:00 # 2027-02-28T00:00
          Mar Su[-1]-Oct Su[-1] # 2026-12-18T10:00 # 2027-03-28T00:00 # 2027-11-01T00:00
          Nov Th[4] +1 day # 2026-12-18T10:00 # 2027-11-26T00:00 # 2027-11-27T00:00
          Dec 25 +1 day # 2026-12-18T10:00 # 2026-12-26T00:00 # 2026-12-27T00:00
          Dec 25 -Su # 2026-12-18T10:00 # 2026-12-20T00:00 # 2026-12-21T00:00
          24/7; 2027 Feb,May off # 2028-01-18T10:00 # 2028-01-18T10:00 #
          24/7; 2027 Feb,May off # 2027-03-18T10:00 # 2027-03-18T10:00 # 2027-05-01T00:00
          24/7; 2026 Dec 24,Dec 31 off # 2027-01-18T10:00 # 2027-01-18T10:00 #
          Mo-Do 09:00-17:00; Fr 09:00-12:00 # 2026-12-17T16:00 # 2026-12-17T16:00 # 2026-12-17T17:00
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
        "unknown",
        "\"by appointment\"",
        "Fr 18:00",
        "Mo-Fr 9-5",
        "Mo-Fr 9:00-5:30",
        "Tu-Su 10-10",
        "daily 12-11",
        "Mo 11:00-10:00",
        "Mo-Fr 900-500",
        "T-S 9am-5pm",
        "Mon-Fri 9am-5pm except August",
        "9am-5pm Mon-Fri, Sun closed",
        "Lu-Vi 09:00-17:00",
        "Mo-Sa 09:00-18:00; Do 10:00-14:00",
        "Sa,Di 10:00-14:00",
        "24/7; 2026 Dec 24,Jan 01 off",
        "Dec 24, Su off",
        "Dec 24-05",
        "2026 Nov-Feb",
        "Dec 31 +1 day off",
        "Mo 99999999999:00-17:00",
      })
  void whatCannotBeReadIsNotUnderstoodAndCountsAsOpen(String text) {
    OpeningHours hours = OpeningHours.parse(text);
    assertThat(hours.isUnderstood()).isFalse();
    assertThat(ON_MONDAY.start(hours, 1.5)).isEqualTo(1.5);
    assertThat(ON_MONDAY.closes(hours, 1.5)).isEmpty();
  }

  /** Each row: the hours, the arrival, the start, and the closing if all readings agree on it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Fr 17:00+ # 2026-12-18T09:00 # 2026-12-18T17:00 #
          17:00+ # 2026-12-19T02:30 # 2026-12-19T02:30 #
          17:00+ # 2026-12-19T04:30 # 2026-12-19T17:00 #
          10:00-12:00,17:00+ # 2026-12-19T11:00 # 2026-12-19T11:00 # 2026-12-19T12:00
          10:00-22:00+ # 2026-12-18T23:00 # 2026-12-18T23:00 #
          10:00-22:00+ # 2026-12-19T04:30 # 2026-12-19T10:00 #
          09:00-sunset # 2026-12-18T03:00 # 2026-12-18T09:00 #
          sunrise-18:00 # 2026-12-18T06:00 # 2026-12-18T06:00 #
          sunrise-18:00 # 2026-12-18T13:00 # 2026-12-18T13:00 # 2026-12-18T18:00
          sunset-02:00 # 2026-12-18T03:00 # 2026-12-18T14:00 #
          (sunset-01:00)-sunrise # 2026-12-18T12:30 # 2026-12-18T13:00 #
          Mo-Fr 08:00-16:00; SH off # 2026-12-19T10:00 # 2026-12-21T08:00 #
          08:00-16:00; SH 10:00-18:00 # 2026-12-18T17:00 # 2026-12-18T17:00 #
          08:00-16:00; SH 10:00-16:00 # 2026-12-18T11:00 # 2026-12-18T11:00 # 2026-12-18T16:00
          08:00-16:00; SH 10:00-16:00 # 2026-12-18T09:00 # 2026-12-18T09:00 #
          Mo-Fr 08:00-16:00 "knock" # 2026-12-19T10:00 # 2026-12-21T08:00 #
          Mo-Fr 08:00-16:00; Sa unknown # 2026-12-18T10:00 # 2026-12-18T10:00 # 2026-12-18T16:00
          Mo-Fr 08:00-16:00; Sa unknown # 2026-12-18T17:00 # 2026-12-19T00:00 #
          Mo-Fr 08:00-16:00 || "by appointment" # 2026-12-19T10:00 # 2026-12-19T10:00 #
          "in summer": 10:00-16:00 # 2026-12-19T08:00 # 2026-12-19T10:00 #
          10:00-16:00/30 # 2026-12-19T08:00 # 2026-12-19T10:00 #
          7-11pm # 2026-12-19T05:00 # 2026-12-19T07:00 #
          7-11pm # 2026-12-19T20:00 # 2026-12-19T20:00 # 2026-12-19T23:00
          08:00-12:00, 1:00-5:00 # 2026-12-19T14:00 # 2026-12-19T14:00 #
          Sat 7-11 # 2026-12-19T20:00 # 2026-12-19T20:00 #
          """)
  void onlyTheDoubtfulMinutesCountAsOpen(
      String text, LocalDateTime arrival, LocalDateTime starts, @Nullable LocalDateTime closes) {
    aStopStartsWhenTheStoreIsOpen(text, arrival, starts, closes);
    assertThat(new Departure(starts, CHRISTMAS).isInDoubt(OpeningHours.parse(text), 0))
        .isEqualTo(closes == null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Friday: 7:15\u202fAM\u2009–\u20095:45\u202fPM; Saturday: Closed # Fr 07:15-17:45
          ["Monday: Open 24 hours", "Tuesday: 11:30 AM – 2:00 PM, 7:00 – 10:00 PM"] # Mo 00:00-24:00; Tu 11:30-14:00,19:00-22:00
          5am-10pm daily # 05:00-22:00
          Open every day from 10 a.m. to 6 p.m. # 10:00-18:00
          7 days a week, 9.30am - 9pm # 09:30-21:00
          Daily 11:00-22:00 # 11:00-22:00
          Daily 11:00-24h # 11:00-24:00
          24 hours daily # 24/7
          Open 24 Hours # 24/7
          24x7 # 24/7
          Mon-Sat 24 hrs # Mo-Sa 00:00-24:00
          M-F 7a-7p, Sa-Su 9am-1pm # Mo-Fr 07:00-19:00; Sa,Su 09:00-13:00
          M/W/F 9am-noon # Mo,We,Fr 09:00-12:00
          Tues & Thurs 1-5pm # Tu,Th 13:00-17:00
          Mon thru Fri 9-5pm # Mo-Fr 09:00-17:00
          Mon-Fri: 9am-5 # Mo-Fr 09:00-17:00
          Weekdays 8am-6pm | Weekends 12 noon - midnight # Mo-Fr 08:00-18:00; Sa,Su 12:00-24:00
          9am-5pm M-F, 10am-2pm Sat # Mo-Fr 09:00-17:00; Sa 10:00-14:00
          9am-5pm, closed Sundays and bank holidays # 09:00-17:00; Su,PH off
          Daily 8am-8pm, Sun 10am-4pm # 08:00-20:00; Su 10:00-16:00
          Mon-Fri 9am-12pm, Wed 2pm-5pm # Mo-Fr 09:00-12:00, We 14:00-17:00
          Mon 9am-12pm; Mon 1pm-5pm # Mo 09:00-12:00,13:00-17:00
          MON-THU 11AM-11PM FRI-SAT 11AM-2AM SUN CLOSED # Mo-Th 11:00-23:00; Fr,Sa 11:00-02:00
          Fri 10pm till late # Fr 22:00+
          Sat 11-2am # Sa 23:00-02:00
          12am-12am # 24/7
          Tu-Sa 0830-1730 # Tu-Sa 08:30-17:30
          Tu-Sa 1015-2100 # Tu-Sa 10:15-21:00
          09:00-17:00 Mo-Fr # Mo-Fr 09:00-17:00
          Closed Mondays. Tue-Sun 12pm-11pm # Tu-Su 12:00-23:00
          Daily 10am-10pm except Monday # Tu-Su 10:00-22:00
          Closed on Monday # Tu-Su unknown
          sunrise to sunset daily # sunrise-sunset
          Sat 9am to dusk # Sa 09:00-dusk
          2000-2300 # 20:00-23:00
          Mo-Fr, 09:00-17:00 # Mo-Fr 09:00-17:00
          Mo-Fr 9-17 Sa 9-12 # Mo-Fr 09:00-17:00; Sa 09:00-12:00
          """)
  void everydayEnglishMeansTheSameAsTheSyntax(String everyday, String syntax) {
    OpeningHours read = OpeningHours.parse(everyday);
    OpeningHours meant = OpeningHours.parse(syntax);
    assertThat(read.isUnderstood() && meant.isUnderstood()).isTrue();
    for (int second = 0; second < 12 * 24 * HOUR; second += HOUR / 2) {
      assertThat(ON_MONDAY.start(read, second)).isEqualTo(ON_MONDAY.start(meant, second));
      if (second % (6 * HOUR) == 0) {
        assertThat(ON_MONDAY.closes(read, second)).isEqualTo(ON_MONDAY.closes(meant, second));
      }
    }
  }

  /**
   * The oracle keeps each weekday's one span, as the last rule to name that day left it, once in
   * term and once in the school holidays. Any day may be either.
   */
  @Test
  void aStoreIsShutWhenEveryReadingSaysSo() {
    Random random = new Random(3);
    for (int round = 0; round < 80; round++) {
      int[][][] spans = new int[2][7][2];
      List<String> rules = new ArrayList<>();
      for (int rule = 2 + random.nextInt(7); rule > 0; rule--) {
        int day = random.nextInt(7);
        int from = random.nextInt(24);
        int to = random.nextInt(4) == 0 ? from : Math.min(33, from + 1 + random.nextInt(23));
        boolean holidays = rule == 1 && round % 2 == 0;
        String times = to == from ? "off" : "%02d:00-%02d:00".formatted(from, to % 24);
        rules.add((holidays ? "SH " : "") + WEEKDAYS.get(day) + " " + times);
        spans[1][day] = new int[] {from, to};
        spans[0][day] = holidays ? spans[0][day] : spans[1][day];
      }
      OpeningHours hours = OpeningHours.parse(String.join("; ", rules));
      for (int hour = 0; hour < 7 * 24; hour++) {
        int openIn = 0;
        for (int reading = 0; reading < 4; reading++) {
          int[] today = spans[reading % 2][hour / 24];
          int[] yesterday = spans[reading / 2][(hour / 24 + 6) % 7];
          boolean open =
              (today[0] <= hour % 24 && hour % 24 < today[1]) || hour % 24 + 24 < yesterday[1];
          openIn += open ? 1 : 0;
        }
        boolean counts = ON_MONDAY.start(hours, hour * HOUR) == hour * HOUR;
        assertThat(counts).as("%s at %d", rules, hour).isEqualTo(openIn > 0);
        if (counts && (openIn < 4 || round % 2 == 1)) {
          assertThat(ON_MONDAY.isInDoubt(hours, hour * HOUR))
              .as("%s at %d", rules, hour)
              .isEqualTo(openIn < 4);
        }
      }
    }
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
                    + " - - + , ; : / || [ ] [1] [-1] \" pm \\ SH sunset daily 9am-5 closed -Su")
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
