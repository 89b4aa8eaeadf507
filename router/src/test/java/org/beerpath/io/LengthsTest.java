package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beerpath.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The metres of tables and of ranges, against the paths of single routes and against oracles. */
class LengthsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @EnumSource(TiedRoads.Kind.class)
  void areThoseOfTheRoutesPathWhereEqualWaysDiffer(TiedRoads.Kind kind) throws IOException {
    List<String> places = IntStream.range(0, TiedRoads.JUNCTIONS).mapToObj(j -> "j" + j).toList();
    for (int seed = 0; seed < 3; seed++) {
      TiedRoads roads = new TiedRoads(kind, new Random(seed));
      Router labelled = roads.router(Engine.AUTO).warmUp();
      check(labelled, places);
      check(roads.router(Engine.SEARCH), places);
      Router changed = labelled.update(roads.change(roads.roads.get(seed), 9));
      double[][] cells = changed.matrix(places, places).direct().distances();
      for (int from = 0; from < cells.length; from++) {
        for (int to = 0; to < cells.length; to++) {
          assertThat(cells[from][to]).isEqualTo(roads.seconds(from, to));
        }
      }
      check(changed.warmUp(), places);
    }
  }

  private static void check(Router router, List<String> places) {
    DirectMatrix matrix = router.matrix(places, places).direct();
    for (int i = 0; i < places.size(); i++) {
      Trips trips = router.trips(Collections.nCopies(places.size(), places.get(i)), places);
      for (int j = 0; j < places.size(); j++) {
        Route route = router.route(places.get(i), places.get(j));
        assertThat(matrix.distances()[i][j]).isEqualTo(route.distance());
        assertThat(matrix.lengthsM()[i][j]).isEqualTo(route.directLengthM().orElse(NONE));
        assertThat(trips.lengthM(j)).isEqualTo(route.lengthM());
        assertThat(trips.directLengthM(j)).isEqualTo(route.directLengthM());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(RandomGrid.Kind.class)
  void countThePartsOfRoads(RandomGrid.Kind kind) {
    for (int seed = 0; seed < 12; seed++) {
      RandomGrid grid = new RandomGrid(kind, seed);
      Router router =
          Routers.of(grid.builder, seed % 4 < 2 ? Engine.SEPARATOR : Engine.SEARCH).warmUp();
      List<String> places = Stream.generate(grid::randomPlace).limit(8).toList();
      check(router, places);
      for (int i = 1; i < places.size(); i++) {
        checkRange(grid, router, places.get(i - 1), places.get(i), 2 + i);
      }
    }
  }

  /** On this grid a way is as long as it is heavy. The oracle is Bellman-Ford over the stores. */
  private static void checkRange(
      RandomGrid grid, Router router, String from, String to, double range) {
    List<String> ids = List.copyOf(grid.stores.keySet());
    List<String> points =
        Stream.concat(ids.stream().map(grid.stores::get), Stream.of(to, from)).toList();
    double[] leaving = new double[points.size()];
    Arrays.fill(leaving, 0, ids.size() + 1, NONE);
    for (int round = 0; round < points.size(); round++) {
      for (int i = 0; i < points.size(); i++) {
        for (int j = 0; i != ids.size() && j <= ids.size(); j++) {
          double leg = grid.distance(points.get(i), points.get(j));
          double cost = j < ids.size() ? grid.cost(ids.get(j)) : 0;
          leaving[j] = Math.min(leaving[j], leg <= range ? leaving[i] + leg + cost : NONE);
        }
      }
    }
    double direct = grid.distance(from, to);
    Route route = router.route(from, to, Errand.of().range(Range.of(range)));
    assertThat(route.beerDistance()).isEqualTo(direct <= range ? direct : leaving[ids.size()]);
    for (Leg leg : route.legs()) {
      assertThat(leg.lengthM().orElseThrow()).isEqualTo(leg.weight()).isLessThanOrEqualTo(range);
    }
  }

  @Test
  void aTableSaysWhatIsUnknownAndKeepsItsTime() throws IOException {
    Matrix matrix = Routers.town().matrix(List.of("station", "nowhere"), List.of("home"));
    assertThat(matrix.direct().distances()[0]).containsExactly(2039);
    assertThat(matrix.direct().distances()[1][0]).isNaN();
    assertThat(matrix.direct().lengthsM()[0][0]).isNaN();
    assertThatThrownBy(() -> matrix.direct(Duration.ZERO))
        .isInstanceOf(CancellationException.class);
  }
}
