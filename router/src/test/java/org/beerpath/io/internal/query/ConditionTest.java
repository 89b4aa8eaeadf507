package org.beerpath.io.internal.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          k             # 2                    # true
          k             # ``                   # false
          k             # No                   # false
          k             # NULL                 # false
          k=ccs         # CHAdeMO; CCS         # true
          k=ccs         # CCS2                 # false
          k=ccs         # ``                   # false
          k = a, Type 2 # type 2               # true
          k=2           # Type 2               # false
          k=b           # ['a', 'b']           # true
          k=ÄRZTE       # ärzte                # true
          k=Smith, Inc. # smith, inc.          # true
          k=a=b         # a=b                  # true
          k=150         # 150 kW               # true
          k=150kW       # 150.0                # true
          k=12a         # 12b                  # false
          k=22          # 22,5 kW              # false
          k=24          # 24/7                 # false
          k=9007199254740992 # 9007199254740993 # false
          k!=a,b        # b|c                  # false
          k!=a,b        # c                    # true
          k!=a,         # ``                   # true
          k>=100        # 100 kW               # true
          k>=100        # 99.9                 # false
          k>=100 kW     # 22;150               # true
          k>=100        # [22,150]             # true
          k>=100        # 2 x 150kW            # true
          k>=20         # 11/22 kW             # true
          k>=1000       # 1,200                # true
          k=1500.5      # 1.500,5              # true
          k=1500.5      # 1 500,5 kW           # true
          k=1500.5      # 1,500.5              # true
          k=1.5         # 1.500                # true
          k=0.5         # .5                   # true
          k>=22.4       # 22,5                 # true
          k>=23         # 22,5                 # false
          k<=0.5        # €0.49/kWh            # true
          k<=-1         # -2                   # true
          k<=100        # ``                   # false
          k<=100        # fast                 # false
          """)
  void aValueMeetsItOrNot(String condition, String value, boolean meets) {
    assertThat(Condition.parse(condition).isMetBy(value)).isEqualTo(meets);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "=a",
        "k=",
        "k=,",
        "k>1",
        "k==a",
        "k= =a",
        "k=>1",
        "!k",
        "k>=fast",
        "k<=1,2,3"
      })
  void aMalformedOneIsRefused(String condition) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Condition.parse(condition))
        .withMessageContaining("'" + condition + "'");
  }

  @Test
  void limitsHold() {
    String longest = "k".repeat(Condition.MAX_LENGTH);
    assertThat(Condition.parse(longest).key()).isEqualTo(longest);
    assertThatIllegalArgumentException().isThrownBy(() -> Condition.parse(longest + "k"));
    assertThat(Condition.parseAll(IntStream.range(0, 32).mapToObj(i -> "k" + i))).hasSize(32);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Condition.parseAll(IntStream.range(0, 33).mapToObj(i -> "k" + i)))
        .withMessageContaining("at most 32");
  }
}
