package org.beerpath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beerpath.io.input.InputException;
import org.beerpath.io.input.ReadOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cost of a stop, from each kind of file and through saving and updating. */
class StopCostTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  @TempDir Path folder;
  private Path edges;
  private ReadOptions stores;

  @BeforeEach
  void writeStreet() throws IOException {
    edges = file("edges.csv", "source,target,weight\na,b,10\nb,c,10\nc,d,1\n");
    stores = PLAIN.withStores(file("stores.csv", "id,Wait (s)\nb,30\nd,0.25\n"));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String trip(Router router) {
    Route route = router.route("a", "c");
    assertThat(route.distance()).isEqualTo(20);
    return route.store().orElseThrow().id() + " " + route.beerDistance();
  }

  @Test
  void aColumnChoosesTheStoreAndTheLegsAddUp() throws IOException {
    assertThat(trip(Router.open(edges, stores))).isEqualTo("b 20.0");
    assertThat(trip(Router.open(edges, stores.withStopCost("5")))).isEqualTo("b 25.0");
    Router router = Router.open(edges, stores.withStopCost("wait"));
    assertThat(trip(router)).isEqualTo("d 22.25");
    assertThat(router.info().step()).isEqualTo(0.01);
    assertThat(router.route("a", "c", 2, 99).stops())
        .hasToString("[d: 21.0 + 1.25, b: 10.0 + 40.0]");
    assertThat(router.route("a", "c", 2, 2.25).stops()).hasSize(1);
  }

  @Test
  void aSavedFileKeepsItsCostsAndPassesThemOn() throws IOException {
    Path saved = folder.resolve("street.beer");
    Router.open(edges, stores.withStopCost("wait")).save(saved);
    Router router = Router.open(saved);
    assertThat(trip(router)).isEqualTo("d 22.25");
    assertThat(trip(Router.open(saved, PLAIN.withStopCost("1")))).isEqualTo("b 21.0");
    assertThat(trip(router.update(new Changes().stopCost("0")))).isEqualTo("b 20.0");
    assertThat(trip(router.update(new Changes().closeStore("d").openStore("d"))))
        .isEqualTo("d 22.25");
    Path more = file("more.csv", "id,wait\nc,2\n");
    assertThat(trip(router.update(new Changes().openStores(more)))).isEqualTo("c 22.0");
    assertThat(trip(router.update(new Changes().openStores(more).stopCost("9"))))
        .isEqualTo("d 22.25");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> Router.open(saved, PLAIN.withStopCost("wait")))
        .withMessageContaining("give the file of stores too");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "queue|1|the option `stop-cost` names 'queue', which no store has; there are 'id', 'wait'",
        "wait|soon|line 2: the stop cost 'soon' of the store is not a number",
        "wait|-1|is negative",
        "wait|inf|is too great",
        "-3|1|the stop cost -3.0 is not between 0"
      })
  void refusesWhatIsNoCost(String option, String cell, String message) throws IOException {
    ReadOptions bad = PLAIN.withStores(file("bad.csv", "id,wait\nb," + cell + "\n"));
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> Router.open(edges, bad.withStopCost(option)))
        .withMessageContaining(message);
  }

  @Test
  void comesFromAPropertyOrATagAndIsFreeWhereThatIsMissing() throws IOException {
    Path geoJson =
        file(
            "town.geojson",
            """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[9, 50], [9.01, 50]]}},
             {"type": "Feature", "properties": {"queue": 45}, "geometry": {"type": "Point", "coordinates": [9, 50]}},
             {"type": "Feature", "geometry": {"type": "Point", "coordinates": [9.01, 50]}}]}
            """);
    Path osm =
        file(
            "town.osm",
            """
            <osm>
             <node id="1" lat="50" lon="9"><tag k="amenity" v="pub"/><tag k="queue" v="45"/></node>
             <node id="2" lat="50" lon="9.01"><tag k="amenity" v="pub"/></node>
             <way id="3"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
            </osm>
            """);
    for (Path town : List.of(geoJson, osm)) {
      Router router = Router.open(town, PLAIN.withStopCost("queue"));
      assertThat(router.stores().stream().map(Store::stopCost)).containsExactly(45.0, 0.0);
      assertThat(router.route("50,9", "50,9").beerDistance()).isEqualTo(45);
      assertThat(router.notes()).anyMatch(note -> note.contains("1 of 2 stores have no 'queue'"));
      assertThat(router.info().step()).isEqualTo(0.001);
      assertThatExceptionOfType(InputException.class)
          .isThrownBy(() -> Router.open(town, PLAIN.withStopCost("wait")))
          .withMessageContaining("which no store has");
    }
  }
}
