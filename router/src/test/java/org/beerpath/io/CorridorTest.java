package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beerpath.Engine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Corridors on random grids, against the oracle's walks along each edge. */
class CorridorTest {
  @ParameterizedTest
  @EnumSource
  void roadsAndStoresHaveTheOraclesDetours(RandomGrid.Kind kind) {
    int roads = 0;
    for (int seed = 0; seed < 30; seed++) {
      RandomGrid grid = new RandomGrid(kind, seed);
      Router router = Routers.of(grid.builder, seed % 3 == 0 ? Engine.SEARCH : Engine.AUTO);
      for (double most : new double[] {0, 3, 9.5, Double.POSITIVE_INFINITY}) {
        String from = grid.randomPlace();
        String to = grid.randomPlace();
        if (Double.isFinite(grid.distance(from, to))) {
          roads += check(grid, Corridor.of(router, from, to, most), most, seed);
        }
      }
    }
    assertThat(roads).isGreaterThan(200);
  }

  private static int check(RandomGrid grid, Corridor corridor, double most, int seed) {
    String from = corridor.route().from();
    String to = corridor.route().to();
    String trip = "seed " + seed + ", " + from + " to " + to + " within " + most;
    Map<String, Double> roads = new TreeMap<>();
    for (int i = 0; i < corridor.roadCount(); i++) {
      List<Point> line = corridor.road(i).line();
      List<String> ends = new ArrayList<>();
      for (Point end : List.of(line.get(0), line.get(line.size() - 1))) {
        ends.add(Math.round(end.x()) + "," + Math.round(end.y()));
      }
      ends.sort(null);
      assertThat(roads.put(String.join(" ", ends), corridor.road(i).detour())).as(trip).isNull();
    }
    Map<String, Double> expected = grid.roadDetours(from, to);
    expected.values().removeIf(detour -> detour > most || detour.isInfinite());
    assertThat(roads).as(trip).isEqualTo(expected);

    Map<String, Double> stores = new HashMap<>();
    corridor.route().stops().forEach(stop -> stores.put(stop.store().id(), stop.detour()));
    assertThat(stores).as(trip).isEqualTo(grid.storeDetours(from, to, most));
    return roads.size();
  }
}
