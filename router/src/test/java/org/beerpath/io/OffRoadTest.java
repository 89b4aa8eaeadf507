package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The way from a road to a far store.
 *
 * <pre>
 *            barn, 350 from the road
 *             :
 *   a --------+-------- b --- c     inn, 40 from c
 *      100       100      30
 * </pre>
 */
class OffRoadTest {
  @TempDir Path folder;

  private static RouterBuilder farm() {
    return Router.builder(
        NetworkData.undirected(Coordinates.PLANAR)
            .unit(Unit.SECONDS)
            .vertex("a", new Point(0, 0))
            .vertex("b", new Point(1000, 0))
            .vertex("c", new Point(1300, 0))
            .edge("a", "b", 200)
            .edge("b", "c", 30)
            .store(
                NewStore.atPoint("barn", new Point(500, 350))
                    .withStopCost(5)
                    .withHours("10:00-10:05"))
            .store(NewStore.atPoint("inn", new Point(1300, 40))));
  }

  @Test
  void isPaidEachWayBeyondTheFirstFifty() throws IOException {
    assertThat(farm().open().route("a", "b")).hasToString("a to b: barn: 100.0 + 105.0");
    Route route = farm().offRoad(0.5).open().route("a", "b", 2, 999);
    assertThat(route.stops()).hasToString("[inn: 230.0 + 30.0, barn: 100.0 + 405.0]");
    assertThat(route.stops().get(1).store().stopCost()).isEqualTo(305);
    assertThat(route.stops().get(1).store().offRoadCost()).isEqualTo(300);
    assertThat(route.distance()).isEqualTo(200);
    assertThatIllegalArgumentException().isThrownBy(() -> farm().offRoad(-1));
  }

  @Test
  void isSavedAppliesToNewStoresAndCanBeChanged() throws IOException {
    Path file = folder.resolve("farm.beer");
    farm().offRoad(0.5).open().save(file);
    assertThat(Router.open(file).beerDistance("a", "b")).isEqualTo(260);
    Changes hut = new Changes().addStore(NewStore.atPoint("hut", new Point(100, -60)));
    assertThat(Router.open(file).update(hut).beerDistance("a", "b")).isEqualTo(210);
    assertThat(Router.builder(file).offRoad(0).open().beerDistance("a", "b")).isEqualTo(205);
  }

  @Test
  void theStoreMustBeOpenWhenOneGetsToItsDoor() throws IOException {
    Router barn = farm().offRoad(0.5).open().select(StoreFilter.standard().only(List.of("barn")));
    Stop early = visit(barn, "2026-12-18T09:55");
    assertThat(early.arrival()).contains(LocalDateTime.parse("2026-12-18T09:59:10"));
    assertThat(early.waiting()).isEqualTo(50);
    assertThat(early.closing()).contains(LocalDateTime.parse("2026-12-18T10:05"));
    assertThat(early.beerDistance()).isEqualTo(555);
    // At the road by 10:02:40, but at the door only by 10:05:10.
    assertThat(visit(barn, "2026-12-18T10:01").waiting()).isEqualTo(86_400 - 310);
  }

  private static Stop visit(Router router, String time) {
    return router.route("a", "b", Errand.of().departing(Errand.parseTime(time))).visits().get(0);
  }

  @Test
  void farStoresAreCountedWhereTheWayIsFree() throws IOException {
    NetworkData lane =
        NetworkData.undirected(Coordinates.GEOGRAPHIC)
            .vertex("a", new Point(10, 50))
            .vertex("b", new Point(10.01, 50))
            .edge("a", "b", 700)
            .store(NewStore.atPoint("near", new Point(10.005, 50.001)))
            .store(NewStore.atPoint("far", new Point(10.005, 50.003)));
    assertThat(Router.builder(lane).open().notes())
        .singleElement()
        .asString()
        .contains("1 of 2 stores lie over 200 m from a road", "the option `off-road`");
    assertThat(Router.builder(lane).offRoad(1).open().notes()).isEmpty();
  }
}
