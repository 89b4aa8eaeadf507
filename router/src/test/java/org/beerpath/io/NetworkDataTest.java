package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Routers from memory, points as places, the edges of paths, and other file systems. */
class NetworkDataTest {
  private static final Point START = new Point(10, 1);
  private static final Point END = new Point(70, -1);

  @TempDir Path folder;

  /** A straight road and a quicker bend between the same ends, and a spur. */
  private static NetworkData town() {
    return NetworkData.undirected(Coordinates.PLANAR)
        .vertex("a", new Point(0, 0))
        .vertex("b", new Point(100, 0))
        .vertex("c", new Point(200, 0))
        .edge("a", "b", 100)
        .edge("b", "a", 60, new Point(50, 90))
        .edge("b", "c", 10)
        .store(NewStore.atVertex("c").withName("Swan").withCategories("pub").withStopCost(5));
  }

  @Test
  void aPathTellsParallelEdgesApart() throws IOException {
    Router router = Router.builder(town()).open();
    Route route = router.route("a", "b");
    assertThat(route.beerDistance()).isEqualTo(85);
    assertThat(route.store().orElseThrow().name()).contains("Swan");
    assertThat(route.edges())
        .hasToString("[edge 1, a to b: 60.0, edge 2, b to c: 10.0, edge 2, c to b: 10.0]");
    assertThat(router.tree("a").edges(1)).hasToString(route.edges().toString());
    assertThat(router.route(START, END).directEdges()).hasToString("[edge 0, a to b: 60.0]");
  }

  @Test
  void pointsAnswerAsTheirTextsDo() throws IOException {
    Router router = Router.builder(town()).open();
    assertThat(router.place(END)).isEqualTo("70,-1");
    assertThat(router.route(START, END)).hasToString("10,1 to 70,-1: Swan (c): 80.0 + 45.0");
    assertThat(router.route(START, END, 1, 64).status()).isEqualTo(Status.NO_STORE);
    assertThat(router.beerDistance(START, END)).isEqualTo(125);
    assertThat(router.tree(START).beerDistance(2)).isEqualTo(85);
    List<Point> ends = List.of(END, new Point(Double.NaN, 0), new Point(1e9, 0));
    Trips trips = router.tripsBetween(List.of(START, START, START), ends);
    assertThat(IntStream.range(0, 3).mapToObj(row -> trips.to(row) + " " + trips.status(row)))
        .containsExactly("70,-1 OK", "NaN,0 UNKNOWN_PLACE", "1000000000,0 UNKNOWN_PLACE");
    assertThat(router.matrixBetween(List.of(START), ends).beerDistances()[0])
        .containsExactly(125, Double.NaN, Double.NaN);
    assertThat(router.problemWith(ends.get(2)).orElseThrow()).contains("from any road");
  }

  @Test
  void aChangeAddsAStoreAtAPoint() throws IOException {
    NewStore kiosk = NewStore.atPoint("kiosk", new Point(40, 2)).withStopCost(1);
    Route route =
        Router.builder(town()).open().update(new Changes().addStore(kiosk)).route(START, END);
    assertThat(route.path()).containsExactly("kiosk");
    assertThat(route.detour()).isEqualTo(1);
    assertThat(route.edges()).hasToString("[edge 0, a to b: 30.0, edge 0, a to b: 30.0]");
  }

  @Test
  void refusesWhatNoNetworkCanHold() throws IOException {
    assertThatIllegalArgumentException().isThrownBy(() -> town().edge("a", "b", -1));
    assertThatIllegalArgumentException().isThrownBy(() -> town().store(NewStore.atVertex("z")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NetworkData.directed(Coordinates.NONE).vertex("a", START));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> NetworkData.directed(Coordinates.GEOGRAPHIC).vertex("a", new Point(9, 99)));
    NetworkData opened = town();
    Router.builder(opened).open();
    assertThatIllegalStateException().isThrownBy(() -> opened.edge("c", "d", 1));
  }

  @Test
  void readsAndSavesInsideAZip() throws IOException {
    Path decoy = Files.writeString(folder.resolve("stores.csv"), "id\na\n");
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("z.zip"), Map.of("create", "true"))) {
      Path stores = zip.getPath(decoy.toUri().getPath());
      Files.createDirectories(stores.getParent());
      ReadOptions options = ReadOptions.defaults().withStores(Files.writeString(stores, "id\nb\n"));
      Router router = Router.open(Files.writeString(zip.getPath("edges.csv"), "a,b,3\n"), options);
      Path saved = zip.getPath("saved.beer");
      router.save(saved);
      router.save(saved);
      for (Router each : List.of(router, Router.open(saved), Router.open(saved, options))) {
        assertThat(each.route("a", "a").beerDistance()).isEqualTo(6);
      }
    }
  }
}
