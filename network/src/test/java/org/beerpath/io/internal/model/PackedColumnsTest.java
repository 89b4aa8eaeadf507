package org.beerpath.io.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Packed columns, and the overlay on them, against plain arrays. */
class PackedColumnsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Random random = new Random(1);

  @Test
  void wholeNumbersOfEveryWidthComeBack() throws IOException {
    for (int width = 0; width <= Long.SIZE; width++) {
      int drop = Long.SIZE - width;
      long base = random.nextLong() >> random.nextInt(Long.SIZE);
      long[] values =
          random
              .longs(random.nextInt(150))
              .map(v -> base + (drop == 64 ? 0 : v >>> drop))
              .toArray();
      Longs column = Saved.copy(Longs.of(values.length, i -> values[i])::write, Longs::read);
      long[] visited = new long[values.length];
      column.forEach((i, value) -> visited[i] = value);
      assertThat(visited).isEqualTo(values);
      assertThat(IntStream.range(0, column.size()).mapToLong(column::get).toArray())
          .isEqualTo(values);
    }
  }

  @Test
  void aRangeIsTestedToTheLastValue() {
    for (int round = 0; round < 200; round++) {
      long[] values = random.longs(1 + random.nextInt(100), -3, 1L << random.nextInt(40)).toArray();
      Longs column = Longs.of(values.length, i -> values[i]);
      long least = LongStream.of(values).min().orElseThrow();
      long most = LongStream.of(values).max().orElseThrow();
      assertThat(column.isWithin(least, most + 1)).isTrue();
      assertThat(column.isWithin(least, most)).isFalse();
      assertThat(column.isWithin(least + 1, most + 1)).isFalse();
    }
  }

  @Test
  void doublesComeBackBitForBit() throws IOException {
    double[] odd = {
      Double.NaN, INFINITY, -0.0, Math.PI, 1e300, Double.MIN_VALUE, 0.1 + 0.2, 0x1p53
    };
    for (int round = 0; round < 300; round++) {
      double scale = Math.pow(10, round % 12);
      double oddShare = List.of(0.0, 0.02, 0.9).get(round / 100);
      double[] values = new double[random.nextInt(1200)];
      Arrays.setAll(
          values,
          i -> random.nextDouble() < oddShare ? odd[i % odd.length] : random.nextInt() / scale);
      Doubles column = Saved.copy(Doubles.of(values.length, i -> values[i])::write, Doubles::read);
      assertThat(IntStream.range(0, column.size()).mapToDouble(column::get).toArray())
          .isEqualTo(values);
      assertThat(column.notFinite().stream().toArray())
          .isEqualTo(
              IntStream.range(0, values.length).filter(i -> !Double.isFinite(values[i])).toArray());
    }
  }

  @Test
  void degreesNearEachOtherTakeUnderThreeBytesDespiteAnException() throws IOException {
    double[] degrees =
        DoubleStream.concat(
                random.ints(9999, 470_000_000, 470_050_000).mapToDouble(n -> n / 1e7),
                DoubleStream.of(47 + Math.PI / 1000))
            .toArray();
    assertThat(Saved.bytes(Doubles.of(degrees.length, i -> degrees[i])::write).length)
        .isLessThan(3 * degrees.length);
  }

  @Test
  void bothDirectionsOfARoadHaveItsWayLengthAndShape() {
    NetworkBuilder builder = new NetworkBuilder();
    int edge = 0;
    int[] firstEdge = new int[200];
    for (int road = 0; road < firstEdge.length; road++) {
      int u = builder.vertex("" + road);
      int v = builder.vertex("" + (road + 1));
      firstEdge[road] = edge;
      edge += road % 3 == 0 ? 1 : 2;
      if (road % 3 == 0) {
        builder.oneWay(u, v, road);
      } else {
        builder.twoWay(u, v, road, road + 0.5);
      }
      builder.length(10 * road);
      builder.way(road % 7);
      builder.shape(road % 5 == 0 ? new double[0] : new double[] {road, 1, road, 2});
    }
    Network network = builder.build();
    Edges edges = network.edges();
    assertThat(edges.count()).isEqualTo(edge);
    int[][] ends = new int[2][edge];
    edges.copyEnds(ends[0], ends[1]);
    assertThat(ends[0]).isEqualTo(IntStream.range(0, edge).map(edges::source).toArray());
    assertThat(ends[1]).isEqualTo(IntStream.range(0, edge).map(edges::target).toArray());
    for (int road = 0; road < firstEdge.length; road++) {
      for (int back = 0; back < (road % 3 == 0 ? 1 : 2); back++) {
        int e = firstEdge[road] + back;
        assertThat(List.of(edges.source(e), edges.target(e)))
            .containsExactly(road + back, road + 1 - back);
        assertThat(edges.weight(e)).isEqualTo(road + 0.5 * back);
        assertThat(edges.lengthM(e)).isEqualTo(10.0 * road);
        assertThat(edges.way(e)).isEqualTo(road % 7);
        double[] line = network.line(e);
        assertThat(Arrays.copyOfRange(line, 2, line.length - 2))
            .isEqualTo(
                road % 5 == 0 ? new double[0] : new double[] {road, 1 + back, road, 2 - back});
      }
    }
    for (long way = -1; way < 9; way++) {
      long id = way;
      assertThat(edges.ofWay(id))
          .isEqualTo(IntStream.range(0, edge).filter(e -> id != 0 && edges.way(e) == id).toArray());
    }
  }

  @Test
  void aChainOfChangesLeavesEachEarlierStateAlone() {
    NetworkBuilder builder = new NetworkBuilder();
    Edges.State[] built = new Edges.State[12];
    for (int edge = 0; edge < built.length; edge++) {
      built[edge] = new Edges.State(edge == 5 ? INFINITY : edge % 2, false);
      builder.oneWay(builder.vertex("a"), builder.vertex("b"), built[edge].weight());
    }
    Edges first = builder.build().edges();
    Edges edges = first;
    Edges.State[] expected = built.clone();
    for (int round = 0; round < 200; round++) {
      SortedMap<Integer, Edges.State> changes = new TreeMap<>();
      random
          .ints(random.nextInt(4), 0, built.length)
          .forEach(e -> changes.put(e, new Edges.State(random.nextInt(2), random.nextBoolean())));
      Edges changed = edges.with(changes);
      assertHas(edges, expected);
      changes.forEach((edge, state) -> expected[edge] = state);
      assertHas(changed, expected);
      assertThat(changed.changedEdges())
          .isEqualTo(
              IntStream.range(0, built.length)
                  .filter(e -> !expected[e].equals(built[e]))
                  .toArray());
      Edges folded = new Edges(changed.table());
      assertHas(folded, expected);
      assertThat(List.of(changed.sharesColumns(first), folded.sharesColumns(first)))
          .containsExactly(true, false);
      edges = changed;
    }
  }

  private static void assertHas(Edges edges, Edges.State[] expected) {
    double[] current = edges.currentWeights();
    for (int edge = 0; edge < expected.length; edge++) {
      assertThat(edges.state(edge)).isEqualTo(expected[edge]);
      assertThat(current[edge])
          .isEqualTo(expected[edge].closed() ? INFINITY : expected[edge].weight());
      assertThat(edges.isBlocked(edge)).isEqualTo(current[edge] == INFINITY);
    }
  }
}
