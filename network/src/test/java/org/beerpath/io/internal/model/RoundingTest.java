package org.beerpath.io.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.beerpath.internal.graph.WeightStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
  private static double[] many(int count, double weight) {
    double[] weights = new double[count];
    Arrays.fill(weights, weight);
    return weights;
  }

  @ParameterizedTest
  @CsvSource({
    "100, 1, 3", // unit weights are not spoilt
    "100, 0.002, 6",
    "100, 1.23456, 5", // a user's decimals stay
    "100, 0.1234567891, -1",
    "700000, 1300, 1", // a city in decimetres stays within 32 bits
    "100, 1e15, 0"
  })
  void pointsGetAStepThatSuitsTheWeights(int count, double weight, int decimals) {
    assertThat(Rounding.forPointsOn(many(count, weight)).decimals()).isEqualTo(decimals);
  }

  @Test
  void partsAddUpToTheWhole() {
    Random random = new Random(1);
    WeightStep step = WeightStep.ofDecimals(2);
    for (int i = 0; i < 1000; i++) {
      double whole = random.nextInt(10_000) / 100.0;
      double cut = random.nextInt(9) / 8.0;
      double part = step.part(whole, 0, cut);
      assertThat(part).isCloseTo(whole * cut, within(0.00501));
      assertThat(step.round(part + step.part(whole, cut, 1))).isEqualTo(whole);
    }
  }
}
