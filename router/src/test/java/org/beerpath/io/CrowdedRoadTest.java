package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.beerpath.io.input.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One road of very many points, with as many stores. */
class CrowdedRoadTest {
  private static final int COUNT = 10_000;

  private static NetworkData road() {
    Point[] bends = new Point[COUNT - 1];
    Arrays.setAll(bends, i -> new Point(i + 1, (i + 1) % 2));
    return NetworkData.undirected(Coordinates.PLANAR)
        .vertex("a", new Point(0, 0))
        .vertex("b", new Point(COUNT, 0))
        .edge("a", "b", COUNT, bends);
  }

  @Test
  void aRouteIsCutOnlyAtItsOwnStop() throws IOException {
    NetworkData road = road();
    for (int i = 0; i < COUNT; i++) {
      road.store(NewStore.atPoint("s" + i, new Point(i + 0.5, 0.5)));
    }
    Router router = Router.builder(road).open();
    Route whole = router.route("a", "b");
    assertThat(whole.edges()).hasSize(2);
    assertThat(whole.line()).hasSize(COUNT + 2);
    Route part = router.route("7002.75,0.75", "7000.25,0.25");
    assertThat(part.directLine())
        .map(point -> Math.round(4 * point.x()) / 4.0)
        .containsExactly(7002.75, 7002.0, 7001.0, 7000.25);
  }

  @Test
  void storesAtOnePointCloseAndOpenTogether(@TempDir Path folder) throws IOException {
    Path stack = Files.writeString(folder.resolve("stack.csv"), "x,y\n" + "5.5,3\n".repeat(COUNT));
    Router open = Router.builder(road()).open().update(new Changes().openStores(stack));
    Router closed = open.update(new Changes().closeStores(stack));
    assertThat(closed.stores()).isEmpty();
    Router reopened = closed.update(new Changes().openStores(stack));
    assertThat(reopened.allStores()).hasSize(COUNT).isEqualTo(open.stores());
  }
}
