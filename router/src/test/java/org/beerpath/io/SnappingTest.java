package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.beerpath.io.input.Coordinates.GEOGRAPHIC;
import static org.beerpath.io.input.Coordinates.PLANAR;
import static org.beerpath.io.internal.model.StoreSamples.storeAtPoint;
import static org.beerpath.io.internal.model.StoreSamples.storeAtVertex;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.junit.jupiter.api.Test;

class SnappingTest {
  /** A street of 20 junctions along latitude 60, eastward from longitude 25, each edge 10. */
  private static NetworkBuilder street() {
    NetworkBuilder builder = Routers.placed(GEOGRAPHIC);
    for (int i = 0; i < 20; i++) {
      builder.position(builder.vertex("v" + i), 25 + i * 0.001, 60);
      if (i > 0) {
        builder.twoWay(i - 1, i, 10);
      }
    }
    return builder;
  }

  private static void addPath(NetworkBuilder builder, double lat) {
    int a = builder.vertex("a");
    int b = builder.vertex("b");
    builder.position(a, 25, lat);
    builder.position(b, 25.001, lat);
    builder.twoWay(a, b, 10);
  }

  @Test
  void snapsToTheNearestPointAlongARoad() {
    Route route = Routers.of(street()).route("60.0001,25.00025", "v2");
    assertThat(route.distance()).isCloseTo(17.5, within(1e-4));
    assertThat(route.fromSnapDistance().orElseThrow()).isCloseTo(11.12, within(0.01));
    assertThat(route.toSnapDistance()).isEmpty();
  }

  @Test
  void followsTheShapeOfARoad() {
    NetworkBuilder builder = Routers.placed(PLANAR, "a 0 0", "b 4 0");
    builder.twoWay(0, 1, 160);
    builder.shape(new double[] {0, 6, 4, 6});
    storeAtPoint(builder, "pub", 1, 7, null, List.of());
    Route route = Routers.of(builder).route("b", "b");
    assertThat(route.beerDistance()).isEqualTo(180);
    assertThat(route.path()).containsExactly("b", "pub", "b");
    assertThat(route.line())
        .containsExactly(
            new Point(4, 0), new Point(4, 6), new Point(1, 6), new Point(4, 6), new Point(4, 0));
  }

  @Test
  void aStoreInsideARoadLeavesWholeWeightsWhole() {
    NetworkBuilder builder = street();
    storeAtPoint(builder, null, 25.0003337, 60.00001, null, List.of());
    storeAtPoint(builder, null, 25.0007771, 60.00001, null, List.of());
    Route route = Routers.of(builder).route("v0", "v19");
    assertThat(route.distance()).isEqualTo(190);
    assertThat(route.beerDistance()).isEqualTo(190);
  }

  @Test
  void prefersTheConnectedNetworkToANearerFragment() {
    NetworkBuilder builder = street();
    addPath(builder, 60.001);
    assertThat(Routers.of(builder).route("60.001,25", "v3").distance()).isEqualTo(30);
  }

  @Test
  void prefersTheConnectedNetworkToADeadEndThatCannotBeLeft() {
    NetworkBuilder builder = street();
    builder.position(builder.vertex("trap"), 25, 60.001);
    builder.oneWay(0, builder.find("trap"), 10);
    assertThat(Routers.of(builder).route("60.0009,25", "v3").distance()).isEqualTo(30);
  }

  @Test
  void keepsOffTunnelsAndClosedRoads() throws IOException {
    NetworkBuilder builder = street();
    addPath(builder, 60.001);
    builder.noSnapping();
    builder.twoWay(builder.find("b"), 1, 500);
    builder.noSnapping();
    Router router = Routers.of(builder);
    assertThat(router.route("60.001,25", "v3").distance()).isEqualTo(30);
    Router closed = router.update(new Changes().weight("v0", "v1", Double.POSITIVE_INFINITY));
    assertThat(closed.route("60,25.0005", "v3").distance()).isEqualTo(20);
  }

  @Test
  void countsAndListsStrandedStores() {
    NetworkBuilder builder = street();
    addPath(builder, 60.05);
    storeAtPoint(builder, "near", 25.005, 60, null, List.of());
    storeAtPoint(builder, "island", 25.0005, 60.05, null, List.of());
    storeAtPoint(builder, "far", 25, 61, null, List.of());
    Router router = Routers.of(builder);
    assertThat(router.allStores().stream().filter(Store::isStranded).map(Store::id))
        .containsExactly("island", "far");
    assertThat(router.info().counts())
        .containsEntry("stores_not_snapped", 1L)
        .containsEntry("stores_cut_off", 1L);
    assertThat(router.notes()).hasSize(2);
    assertThat(router.route("v0", "v1").store().orElseThrow().id()).isEqualTo("near");
  }

  @Test
  void saysWhenSwappingWouldFitAndNeverSwaps() {
    Router router = Routers.of(street());
    Route route = router.route("25.001,60", "v3");
    assertThat(route.status()).isEqualTo(Status.UNKNOWN_PLACE);
    assertThat(route.problem().orElseThrow()).contains("1000 m", "swapped, as 60,25.001");
    assertThat(router.problemWith("61,25").orElseThrow()).doesNotContain("swapped");

    NetworkBuilder swapped = street();
    storeAtPoint(swapped, "pub", 60, 25.001, null, List.of());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Routers.of(swapped))
        .withMessageContaining("lat and lon swapped");
  }

  @Test
  void aScanAndTheGridAgree() throws IOException {
    Router indexed = Routers.town().warmUp();
    for (int i = 0; i < 12; i++) {
      String place = (49.845 + i * 0.0011) + "," + (10.58 + i * 0.0023);
      assertThat(Routers.town().route(place, "home").line())
          .isNotEmpty()
          .isEqualTo(indexed.route(place, "home").line());
    }
  }

  @Test
  void crossesTheAntimeridian() {
    NetworkBuilder builder =
        Routers.placed(GEOGRAPHIC, "w 179.999 -17", "e -179.999 -17", "f -179.998 -17");
    builder.twoWay(0, 1, 8);
    builder.twoWay(1, 2, 8);
    Router router = Routers.of(builder).warmUp();
    assertThat(router.route("-17,-179.9995", "w").distance()).isCloseTo(6, within(1e-3));
    assertThat(router.route("-17,0", "w").status()).isEqualTo(Status.UNKNOWN_PLACE);
  }

  @Test
  void anIdWinsOverACoordinateAndOddNumbersAreNoPlace() {
    NetworkBuilder builder = Routers.placed(PLANAR, "0,0 9 9", "b 0 0");
    builder.twoWay(0, 1, 7);
    Router router = Routers.of(builder);
    assertThat(router.route("0,0", "b").distance()).isEqualTo(7);
    assertThat(router.route("0, 0", "b").distance()).isZero();
    for (String place : List.of("", ",", "NaN,0", "1e999,0", "1d,2f", "1,2,3", "0x1p1,0")) {
      assertThat(router.route(place, "b").status()).as(place).isEqualTo(Status.UNKNOWN_PLACE);
    }
  }

  @Test
  void aBlockMayMixIdsCoordinatesAndNonsense() {
    for (String id : List.of("a", "0,0")) {
      NetworkBuilder builder = Routers.placed(PLANAR, id + " 9 9", "b 0 0");
      builder.twoWay(0, 1, 6);
      Router router = Routers.of(builder);
      List<String> kinds = List.of("3,3", id, "b", "x,y", "c", "0,0", "1e9,0");
      List<String> from = IntStream.range(0, 900).mapToObj(i -> kinds.get(i % 7)).toList();
      Trips trips = router.trips(from, Collections.nCopies(from.size(), "b"));
      double none = Double.POSITIVE_INFINITY;
      double[] expected = {2, 6, 0, none, none, id.equals("a") ? 0 : 6, none};
      for (int row = 0; row < from.size(); row++) {
        assertThat(trips.distance(row)).as(from.get(row)).isEqualTo(expected[row % 7]);
      }
    }
  }

  @Test
  void usesAJunctionWhoseEdgesCannotBeDrawn() {
    NetworkBuilder builder = Routers.placed(PLANAR, "a 0 0", "c 100 0");
    builder.twoWay(0, builder.vertex("unplaced"), 1);
    builder.twoWay(2, 1, 1);
    storeAtVertex(builder, "unplaced", null, List.of());
    Route route = Routers.of(builder).route("0,0.5", "c");
    assertThat(route.path()).containsExactly("a", "unplaced", "c");
    assertThat(route.line()).containsExactly(new Point(0, 0), new Point(100, 0));
  }
}
