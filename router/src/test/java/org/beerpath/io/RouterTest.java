package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.Engine;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Categories, filters and updates, on the example town. */
class RouterTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;
  private static final StoreFilter ANY = StoreFilter.standard();

  @TempDir Path folder;

  private static double[][] allPairs(Router router) {
    List<String> ids = IntStream.range(0, 32).mapToObj(router.map()::id).sorted().toList();
    return router.matrix(ids, ids).beerDistances();
  }

  private static List<String> ids(Router router) {
    return router.stores().stream().map(Store::id).toList();
  }

  @Test
  void categoriesAnswerAlikeHoweverTheyAreChosen() throws IOException {
    List<String> pub = List.of("pub");
    double[][] expected =
        allPairs(
            Router.open(
                Routers.TOWN.resolve("edges.csv"),
                ReadOptions.defaults().withStores(Routers.TOWN.resolve("stores.csv"))));
    assertThat(allPairs(Routers.town())).isNotEqualTo(expected);
    assertThat(allPairs(Routers.town().select(ANY.categories(pub)))).isEqualTo(expected);
    assertThat(allPairs(Routers.townBuilder().categories(pub).open())).isEqualTo(expected);

    Path file = folder.resolve("town.beer");
    Routers.townBuilder().categories(List.of("bakery")).prepare(pub).open().save(file);
    Router saved = Router.open(file);
    assertThat(saved.stores()).hasSize(1);
    assertThat(saved.info().preparedCategories()).isEqualTo(pub);
    assertThat(allPairs(saved.select(ANY.categories(pub)))).isEqualTo(expected);
    assertThat(allPairs(Router.builder(file).categories(pub).open())).isEqualTo(expected);
  }

  @Test
  void filtersCombineAndRefuseUnknownNames() throws IOException {
    Router town = Routers.town();
    StoreFilter named = ANY.only(List.of("mill", "green", "library")).except(List.of("green"));
    assertThat(ids(town.select(named))).containsExactlyInAnyOrder("mill", "library");
    assertThat(ids(town.select(named.categories(List.of("pub"))))).containsExactly("mill");
    assertThat(town.select(ANY.only(List.of())).route("station", "home").status())
        .isEqualTo(Status.NO_STORE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> town.select(ANY.categories(List.of("pubs"))))
        .withMessageContaining("did you mean \"pub\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> town.select(ANY.except(List.of("mil"))))
        .withMessageContaining("did you mean \"mill\"");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anUpdateAnswersAsAFreshBuildAndLeavesTheOldIndex(Engine engine) throws IOException {
    Router old = Routers.townBuilder().engine(engine).open();
    double[][] before = allPairs(old);
    Router updated =
        old.update(
            new Changes()
                .weight("tollhouse", "quay", CLOSED)
                .weight("station", "library", 5)
                .closeStore("mill")
                .openStore("farm"));

    String edges =
        Files.readString(Routers.TOWN.resolve("edges.csv"))
            .replaceFirst("tollhouse,quay,\\d+\n", "")
            .replaceFirst("station,library,\\d+", "station,library,5");
    String stores =
        Files.readString(Routers.TOWN.resolve("places.csv")).replaceFirst("\nmill,", "\nfarm,");
    Router fresh =
        Router.open(
            Files.writeString(folder.resolve("edges.csv"), edges),
            ReadOptions.defaults().withStores(Files.writeString(folder.resolve("s.csv"), stores)));
    assertThat(allPairs(updated)).isEqualTo(allPairs(fresh)).isNotEqualTo(before);
    assertThat(allPairs(old)).isEqualTo(before);
  }

  @Test
  void closuresAreUndoneFromASavedFileWithNothingLost() throws IOException {
    Path original = folder.resolve("original.beer");
    Path changed = folder.resolve("changed.beer");
    Routers.town().save(original);
    Router.open(original)
        .update(new Changes().weight("quay", "tollhouse", CLOSED).closeStore("mill"))
        .save(changed);
    assertThat(Router.open(changed).info().counts())
        .containsEntry("stores_closed", 1L)
        .containsEntry("edges_closed", 1L);
    Router.open(changed)
        .update(new Changes().reopenEdge("quay", "tollhouse").openStore("mill"))
        .save(changed);
    assertThat(changed).hasSameBinaryContentAs(original);
  }

  @Test
  void aRowSetsAllParallelEdgesInItsDirection() throws IOException {
    NetworkBuilder builder = new NetworkBuilder();
    builder.oneWay(builder.vertex("a"), builder.vertex("b"), 1);
    builder.oneWay(0, 1, 2);
    builder.oneWay(1, 0, 3);
    Router router = Routers.of(builder);
    Router oneWay = router.update(new Changes().weight("a", "b", 9));
    assertThat(oneWay.route("a", "b").distance()).isEqualTo(9);
    assertThat(oneWay.route("b", "a").distance()).isEqualTo(3);
    assertThat(
            router.update(new Changes().bothWays().weight("a", "b", 9)).route("b", "a").distance())
        .isEqualTo(9);
  }

  @Test
  void aNewStoreAtAPointOpensAndClosesByThatPoint() throws IOException {
    Path file =
        Files.writeString(folder.resolve("new.csv"), "lat,lon,name\n49.8511,10.5887,Kiosk\n");
    Router opened = Routers.town().update(new Changes().openStores(file));
    assertThat(opened.route("station", "station").store().orElseThrow().name()).contains("Kiosk");
    assertThat(allPairs(opened.update(new Changes().closeStores(file))))
        .isEqualTo(allPairs(Routers.town()));
  }

  @Test
  void aChangeThatNamesNothingIsRefusedByLine() throws IOException {
    Router town = Routers.town();
    Path weights =
        Files.writeString(
            folder.resolve("w.csv"), "source,target,weight\nquay,tollhouse,1\nquay,home,1\n");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> town.update(new Changes().weights(weights)))
        .withMessageContainingAll("w.csv, line 3", "no edge from \"quay\" to \"home\"");
    for (Changes changes :
        List.of(
            new Changes().closeStore("home"),
            new Changes().openStore("nowhere"),
            new Changes().weight("quay", "nowhere", 1),
            new Changes().weight("quay", "tollhouse", -1),
            new Changes().weight("quay", "tollhouse", Double.NaN))) {
      assertThatIllegalArgumentException().isThrownBy(() -> town.update(changes));
    }
  }

  @Test
  void anUnknownPlaceSpoilsOnlyItsOwnCells() throws IOException {
    Matrix matrix = Routers.town().matrix(List.of("station", "?"), List.of("?", "home"));
    assertThat(matrix.beerDistances())
        .isEqualTo(new double[][] {{Double.NaN, 2039}, {Double.NaN, Double.NaN}});
    assertThat(matrix.row(0).status(0)).isEqualTo(Status.UNKNOWN_PLACE);
    assertThat(matrix.row(0).status(1)).isEqualTo(Status.OK);
    assertThat(matrix.row(1).status(1)).isEqualTo(Status.UNKNOWN_PLACE);
  }

  @Test
  void aMapHasEachRoadOnce() throws IOException {
    NetworkBuilder builder = new NetworkBuilder();
    builder.twoWay(builder.vertex("a"), builder.vertex("b"), 1, 2);
    builder.oneWay(1, builder.vertex("c"), CLOSED);
    NetworkMap map = Routers.of(builder).map();
    assertThat(map.roadCount()).isEqualTo(2);
    assertThat(List.of(map.isClosed(0), map.isClosed(1))).containsExactly(false, true);
    assertThat(map.line(0)).isEmpty();
    assertThat(Routers.town().map().outerplanarOrder().orElseThrow()).hasSize(32);
  }

  @Test
  void threadsShareARouterWhileItsLazyPartsAreBuilt() throws IOException {
    Router shared = Routers.townBuilder().prepare(List.of("pub")).open();
    StoreFilter pubs = ANY.categories(List.of("pub"));
    List<Point> expected = Routers.town().select(pubs).route("49.851,10.589", "home").line();
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> shared.select(pubs).route("49.851,10.589", "home").line()))
        .containsOnly(expected);
  }
}
