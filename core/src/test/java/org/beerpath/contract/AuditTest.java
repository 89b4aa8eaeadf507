package org.beerpath.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.junit.jupiter.api.Test;

/** The audit must be able to fail. Each index here is for a graph that is slightly off. */
class AuditTest {
  /** A square with unit sides, on which the way from 0 to 2 may go by 1 or by 3. */
  private static BeerGraph.Builder square(double lastSide) {
    return BeerGraph.undirected(4).edge(0, 1, 1).edge(1, 2, 1).edge(2, 3, 1).edge(3, 0, lastSide);
  }

  private static void assertCaught(BeerGraph.Builder indexed, BeerGraph.Builder real, String by) {
    assertThatThrownBy(() -> Audit.check(BeerIndex.of(indexed.build()), real.build()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(by, "BeerGraph.undirected(");
  }

  @Test
  void catchesAWrongDistance() {
    assertCaught(square(2), square(1), "distance weighs 2.0, not 1.0");
  }

  @Test
  void catchesAWrongStoreOfTheRightWeight() {
    assertCaught(square(1).store(1), square(1).store(3), "names no store");
  }

  @Test
  void catchesAWalkOfTheRightWeightOverAMissingEdge() {
    assertCaught(
        BeerGraph.undirected(3).edge(0, 2, 0).edge(2, 1, 0),
        BeerGraph.undirected(3).edge(0, 1, 0).edge(2, 1, 0),
        "path weighs Infinity");
  }
}
