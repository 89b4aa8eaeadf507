package org.beerpath.io.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A target for Jazzer, whose input is a condition and, on the next line, a value. A condition must
 * be refused with a cause, or else survive saving and judge any value.
 */
public final class ConditionFuzzer {
  private ConditionFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] lines = (new String(input, UTF_8) + "\n").split("\n", 2);
    Condition condition;
    try {
      condition = Condition.parse(lines[0]);
    } catch (IllegalArgumentException refusal) {
      require(!(refusal instanceof NumberFormatException), "is refused with no cause");
      return;
    }
    require(Condition.parse(condition.toString()).equals(condition), "is not read back");
    require(condition.isMetBy("") == condition.operator().equals("!="), "misjudges no value");
    String value = lines[1].strip();
    require(
        new Condition("k", "=", condition.operand()).isMetBy(value)
            != new Condition("k", "!=", condition.operand()).isMetBy(value),
        "is met together with its opposite");
    condition.isMetBy(value);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
