package org.beerpath.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import org.beerpath.io.NetworkData;
import org.beerpath.io.NewStore;
import org.beerpath.io.Point;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntimeridianTest {
  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "10 0  20 4, 10 0  20 4",
    "179 0  -177 4, 179 0  180 1 / -180 1  -177 4",
    "-177 4  179 0, -177 4  -180 1 / 180 1  179 0",
    "179 0  180 1  -179 2, 179 0  180 1 / -180 1  -179 2",
    "179 0  -180 1  -179 2, 179 0  180 1 / -180 1  -179 2",
    "179 0  -180 1  179 2, 179 0  180 1  179 2",
    "180 0  -179 1, -180 0  -179 1"
  })
  void cutsWhereALineCrosses(String line, String parts) {
    assertThat(Antimeridian.cut(numbers(line)))
        .containsExactly(
            Arrays.stream(parts.split("/"))
                .map(AntimeridianTest::numbers)
                .toArray(double[][]::new));
  }

  @Test
  void aRouteAcrossIsValidInBothFormats() throws IOException {
    NetworkData reef =
        NetworkData.undirected(Coordinates.GEOGRAPHIC)
            .vertex("w", new Point(179.99, -16))
            .vertex("e", new Point(-179.99, -16))
            .edge("w", "e", 2000, new Point(180, -16))
            .store(NewStore.atVertex("e"));
    Route route = Router.builder(reef).open().route("w", "e");
    StringWriter out = new StringWriter();
    RouteFormat.GEOJSON.write(route, out);
    RouteFormat.GPX.write(route, out);
    assertThat(out.toString())
        .contains("MultiLineString", "[[[179.99,-16],[180,-16]],[[-180,-16],[-179.99,-16]]]")
        .contains("lon=\"-180\"")
        .doesNotContain("lon=\"180\"");
  }
}
