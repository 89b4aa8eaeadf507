package org.beerpath.io.internal.hours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-03-14T15:09                 | 2027-03-14T15:09
          2027-03-14 15:09:26.535          | 2027-03-14T15:09:26
          2027/3/4 5:09                    | 2027-03-04T05:09
          3/14/27 3:09 PM                  | 2027-03-14T15:09
          14/03/2027 15:09:26              | 2027-03-14T15:09:26
          3/3/2027 12:09\u202fAM           | 2027-03-03T00:09
          04.03.2027 15.09                 | 2027-03-04T15:09
          14-03-2027 15:09                 | 2027-03-14T15:09
          4-Mar-27 15:09                   | 2027-03-04T15:09
          4 Sept 2027 3pm                  | 2027-09-04T15:00
          Thursday, March 4th, 2027 at 12 p.m. | 2027-03-04T12:00
          Mar 4, 2027, 3:09:26 AM          | 2027-03-04T03:09:26
          46460.75                         | 2027-03-14T18:00
          46460,33333333                   | 2027-03-14T08:00
          7:30                             | 2030-01-02T07:30
          """)
  void readsWhatSpreadsheetsSave(String text, LocalDateTime meant) {
    assertThat(Timestamps.parse(text, LocalDate.of(2030, 1, 2))).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3/4/2027 15:09          | its day or its month first
          03-04-2027 15:09        | its day or its month first
          27-03-14 15:09          | not a local time
          2027-02-30 15:09        | not a local time
          2027-03-14              | not a local time
          15:09                   | not a local time
          2027-03-14 13:09 PM     | not a local time
          14 Ma 2027 15:09        | not a local time
          2027-03-14T15:09Z       | no zone
          2027-03-14T15:09+01:00  | no zone
          """)
  void refusesWhatIsInDoubt(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Timestamps.parse(text, null))
        .withMessageContaining(cause);
  }

  @Test
  void theLengthIsLimited() {
    String longest = "2027-03-14T15:09" + " ".repeat(Timestamps.MAX_LENGTH - 16);
    assertThat(Timestamps.parse(longest, null)).isEqualTo("2027-03-14T15:09");
    assertThatIllegalArgumentException().isThrownBy(() -> Timestamps.parse(longest + " ", null));
  }
}
