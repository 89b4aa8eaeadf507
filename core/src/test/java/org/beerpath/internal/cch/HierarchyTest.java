package org.beerpath.internal.cch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beerpath.Indexes;
import org.beerpath.contract.Shape;
import org.beerpath.contract.Shape.Edge;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.order.Dissection;
import org.beerpath.internal.order.Subgraph;
import org.junit.jupiter.api.Test;

/** Any order gives right answers, so these count what makes one good. */
class HierarchyTest {
  private static final long ANY = Long.MAX_VALUE;

  private final Random random = new Random(1);

  private Subgraph piece(Shape shape) {
    return Subgraph.of(Indexes.dataOf(shape.weighted(Weights.UNIT, Stores.NONE, random)));
  }

  private Hierarchy hierarchy(Shape shape) {
    Subgraph piece = piece(shape);
    return Elimination.of(piece, Dissection.order(piece), ANY);
  }

  @Test
  void aGridIsCutAboutAsWellAsByStraightLines() {
    // Straight cuts give a height of 3k.
    assertThat(hierarchy(Shapes.grid(64, 64).shuffled(random)).height()).isLessThan(3 * 64 + 10);
  }

  @Test
  void treesAndChainsAreShallow() {
    for (Shape shape :
        List.of(Shapes.tree(100_000, v -> v - 1), Shapes.tree(100_000, random::nextInt))) {
      Hierarchy tree = hierarchy(shape.shuffled(random));
      assertThat(tree.height()).isLessThan(40);
    }
  }

  @Test
  void aHubWithManyBlocksOnItIsTheSeparator() {
    List<Edge> edges = new ArrayList<>();
    int blocks = 300;
    for (int first = 1; first < 1 + 9 * blocks; first += 9) {
      edges.add(new Edge(0, first));
      for (int i = 0; i < 81; i++) {
        edges.add(new Edge(first + i / 9, first + i % 9));
      }
    }
    Hierarchy tree = hierarchy(new Shape(1 + 9 * blocks, false, edges));
    assertThat(tree.vertex(0)).isZero();
    assertThat(tree.height()).isEqualTo(10);
  }

  @Test
  void aDepotThatIsJoinedToHalfATownAddsOneLevel() {
    Shape town = Shapes.grid(50, 50);
    List<Edge> edges = new ArrayList<>(town.edges());
    random.ints(1250, 0, 2500).forEach(v -> edges.add(new Edge(2500, v)));
    Hierarchy tree = hierarchy(new Shape(2501, false, edges));
    assertThat(tree.vertex(0)).isEqualTo(2500);
    assertThat(tree.height()).isLessThan(3 * 50 + 10);
  }

  @Test
  void aLargeDenseGraphIsRefusedAndASmallOneIsNot() {
    assertThatThrownBy(() -> Dissection.order(piece(Shapes.random(1100, 600_000, random))))
        .isInstanceOf(Refusal.class);
    assertThat(hierarchy(Shapes.random(150, 8000, random)).height()).isBetween(100, 150);
  }

  @Test
  void arcsAreCountedBeforeTheyAreStored() {
    Subgraph grid = piece(Shapes.grid(20, 20));
    int[] order = Dissection.order(grid);
    int arcs = Elimination.of(grid, order, ANY).arcCount();
    assertThat(Elimination.of(grid, order, arcs).arcCount()).isEqualTo(arcs);
    assertThatThrownBy(() -> Elimination.of(grid, order, arcs - 1)).isInstanceOf(Refusal.class);
  }
}
