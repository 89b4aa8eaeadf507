package org.beerpath.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.beerpath.BeerGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightStepTest {
  @ParameterizedTest
  @CsvSource({
    // two weights, a cost, the decimals asked for, and the step
    "1, 20, 0, 0, 1",
    "0, Infinity, 0, 0, 1",
    "1e200, 3, 0, 0, 1",
    "0.5, 0.25, 0, 0, 0.01",
    "0.1, Infinity, 0, 0, 0.1",
    "4.35, 1.1, 0, 0, 0.01",
    "1, 2, 0.125, 0, 0.001",
    "1, 1e-9, 0, 0, 1e-9",
    "1, 2, 0, 3, 0.001",
    "0.0001, 2, 0, 3, 0.0001",
    // A finer step is given only as far as sums stay exact.
    "1e12, 1, 0, 9, 0.001",
    "1e200, 1, 0, 9, 1",
    // None fits.
    "1, 1e-10, 0, 0, 0",
    "0.30000000000000004, 1, 0, 0, 0",
    "0.3333333333333333, 1, 0, 3, 0",
    "1e15, 0.001, 0, 0, 0"
  })
  void theCoarsestStepThatFitsIsTaken(double a, double b, double cost, int decimals, double step) {
    BeerGraph graph =
        BeerGraph.undirected(3)
            .edge(0, 1, a)
            .edge(1, 2, b)
            .store(0, cost)
            .decimals(decimals)
            .build();
    assertThat(graph.step()).isEqualTo(step);
    assertThat(new double[] {graph.weight(0), graph.weight(1), graph.stopCost(0)})
        .containsExactly(a, b, cost);
  }

  @Test
  void everyDecimalBecomesItsDigitsAndComesBack() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      int places = random.nextInt(WeightStep.MAX_DECIMALS + 1);
      long digits = random.nextLong(1L << (1 + random.nextInt(49)));
      double weight = Double.parseDouble(BigDecimal.valueOf(digits, places).toString());
      WeightStep step = WeightStep.of(new double[] {weight}, new double[0], places);
      assertThat(step).isEqualTo(new WeightStep(Math.pow(10, places), true));
      assertThat(step.toSteps(weight)).isEqualTo((double) digits);
      assertThat(step.toUnits((double) digits)).isEqualTo(weight);
    }
  }

  @Test
  void aWeightOffTheStepIsNotRounded() {
    WeightStep tenths = new WeightStep(10, true);
    assertThat(tenths.toSteps(0.25)).isEqualTo(2.5);
    assertThat(tenths.toSteps(Double.POSITIVE_INFINITY)).isInfinite();
    double[] steps = {3, 2.5, Double.POSITIVE_INFINITY};
    tenths.toUnits(steps);
    assertThat(steps).containsExactly(0.3, 0.25, Double.POSITIVE_INFINITY);
  }
}
