package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.beerpath.io.input.Coordinates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No store changes the direct way, down to the last bit, wherever it cuts a road. */
class DistanceTest {
  private static NetworkData roads(boolean directed, long seed) {
    Random random = new Random(seed);
    NetworkData roads =
        directed
            ? NetworkData.directed(Coordinates.PLANAR)
            : NetworkData.undirected(Coordinates.PLANAR);
    for (int v = 0; v < 5; v++) {
      roads.vertex("v" + v, new Point(8 * v, 0));
      if (v > 0) { // listed both ways, with weights whose halves must be rounded
        double weight = (10_001 + 2 * random.nextInt(500)) / 1000.0;
        roads.edge("v" + (v - 1), "v" + v, weight).edge("v" + v, "v" + (v - 1), weight);
      }
    }
    return roads;
  }

  private static Point point(Random random) {
    return new Point(random.nextBoolean() ? 4 * random.nextInt(9) : 32 * random.nextDouble(), 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isTheSameWithAndWithoutStores(boolean directed) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      NetworkData stocked = roads(directed, seed);
      for (int store = 0; store < 8; store++) {
        stocked.store(NewStore.atPoint("s" + store, point(random)).withStopCost(store * 0.0625));
      }
      List<Point> from = Stream.generate(() -> point(random)).limit(50).toList();
      List<Point> to = Stream.generate(() -> point(random)).limit(50).toList();
      Trips bare = Router.builder(roads(directed, seed)).open().tripsBetween(from, to);
      Trips trips = Router.builder(stocked).open().tripsBetween(from, to);
      for (int row = 0; row < trips.size(); row++) {
        assertThat(trips.distance(row)).isEqualTo(bare.distance(row));
      }
    }
  }
}
