package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other stores, given to a saved file or by an update, answer as a fresh build with them does. */
class StoreIdentityTest {
  private static final List<String> VERTICES = List.of("1", "2", "3", "4", "5", "6");

  @TempDir Path folder;
  private Path edges;
  private ReadOptions roads;

  /** Two rows of three vertices, with equal weights, so that many stores tie. */
  @BeforeEach
  void writeRoads() throws IOException {
    edges = file("edges.csv", "source,target,weight\n1,2,7\n2,3,7\n4,5,7\n5,6,7\n1,4,7\n3,6,7\n");
    Path nodes =
        file("nodes.csv", "id,x,y\n1,0,0\n2,300,0\n3,600,0\n4,0,300\n5,300,300\n6,600,300\n");
    roads = ReadOptions.defaults().withNodes(nodes);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Router fresh(Path stores) throws InputException {
    return Router.open(edges, roads.withStores(stores).withStopCost("wait"));
  }

  /** Few ids and few points, so that rows clash in every way. Some points are far from any road. */
  private Path randomStores(String name, Random random) throws IOException {
    StringBuilder text = new StringBuilder("id,x,y,name,category,wait\n");
    boolean ids = random.nextInt(4) > 0;
    for (int left = 1 + random.nextInt(7); left > 0; left--) {
      int x = random.nextInt(12) == 0 ? 90_000 : 100 * random.nextInt(5);
      String point = ids && random.nextInt(4) == 0 ? "," : x + "," + (10 + 280 * random.nextInt(2));
      String id = ids ? VERTICES.get(random.nextInt(4)) : "";
      text.append(
          "%s,%s,n%d,c%d,%d\n"
              .formatted(id, point, random.nextInt(3), random.nextInt(3), random.nextInt(2)));
    }
    return file(name, text.toString());
  }

  private static List<String> answers(Router router) {
    List<String> lines = new ArrayList<>(router.notes());
    router.allStores().stream()
        .filter(Store::isOpen)
        .map(s -> s + " " + s.categories() + " " + s.point() + " " + s.stopCost())
        .sorted()
        .forEach(lines::add);
    for (String from : List.of("1", "5", "250,5")) {
      for (String to : VERTICES) {
        Route route = router.route(from, to);
        lines.add(route + " " + route.distance() + router.route(from, to, 9, 99).stops());
      }
    }
    return lines;
  }

  @Test
  void otherStoresAnswerAsAFreshBuild() throws IOException {
    Path saved = folder.resolve("saved.beer");
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Path first = randomStores("first.csv", random);
      Path second = randomStores("second.csv", random);
      String what = Files.readString(first) + Files.readString(second);
      Files.deleteIfExists(saved);
      fresh(first).save(saved);
      List<String> expected = answers(fresh(second));

      RouterBuilder replacing =
          Router.builder(saved).options(ReadOptions.defaults().withStores(second));
      assertThat(answers(replacing.open())).as(what).isEqualTo(expected);
      assertThat(answers(replacing.forOneTrip().open())).as(what).isEqualTo(expected);
      Router old = Router.open(saved);
      assertThat(old.update(new Changes().closeStores(first)).stores()).as(what).isEmpty();
      Router updated = old.update(new Changes().closeStores(first).openStores(second));
      assertThat(answers(updated)).as(what).isEqualTo(expected);
      assertThat(updated.allStores().stream().map(Store::id)).as(what).doesNotHaveDuplicates();
      assertThat(answers(updated.update(new Changes().closeStores(second).openStores(first))))
          .as(what)
          .isEqualTo(answers(old));
    }
  }

  @Test
  void aFileIsRefusedAsAFreshBuildRefusesIt() throws IOException {
    Path saved = folder.resolve("saved.beer");
    Router.open(edges, roads.withStores(file("old.csv", "id\n1\n"))).save(saved);
    for (String text : List.of("id\n1\n9\n", "id,lat,lon\na,60.1,24.9\n")) {
      Path bad = file("bad.csv", text);
      String refusal =
          assertThrows(InputException.class, () -> Router.open(edges, roads.withStores(bad)))
              .getMessage();
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> Router.open(saved, ReadOptions.defaults().withStores(bad)))
          .withMessage(refusal);
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> Router.open(saved).update(new Changes().openStores(bad)))
          .withMessage(refusal);
    }
  }

  @Test
  void anIdAloneReopensItsStoreThoughAVertexHasThatIdToo() throws IOException {
    Path pubs = file("pubs.csv", "id,x,y,name\n1,600,150,Swan\n");
    Router closed =
        Router.open(edges, roads.withStores(pubs)).update(new Changes().closeStores(pubs));
    Router reopened = closed.update(new Changes().openStores(file("id.csv", "id\n1\n")));
    assertThat(reopened.allStores()).hasToString("[Swan (1)]");
    assertThat(reopened.route("3", "3").beerDistance()).isEqualTo(7);
  }

  @Test
  void aMadeUpIdIsNotGivenToAnotherStoreWhileOthersStayOpen() throws IOException {
    Router router = Router.open(edges, roads.withStores(file("a.csv", "x,y\n10,0\n20,0\n")));
    Router updated =
        router.update(new Changes().closeStore("store-2").openStores(file("b.csv", "x,y\n30,0\n")));
    assertThat(updated.stores()).hasToString("[store-1, store-3]");
  }
}
