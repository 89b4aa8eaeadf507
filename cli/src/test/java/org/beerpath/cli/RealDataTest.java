package org.beerpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.StoreFilter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on real networks, which are optional. */
@Tag("slow")
class RealDataTest {
  private static final Path DATA = Path.of(System.getProperty("beerpath.data", "absent"));

  @TempDir Path folder;

  @BeforeEach
  void needsData() {
    assumeTrue(Files.isDirectory(DATA), "the real data is absent");
  }

  @ParameterizedTest
  @CsvSource({
    "outerplanar/latnet,edges.csv,outerplanar",
    "outerplanar/ieee-8500,edges.csv,outerplanar",
    "outerplanar/us-rivers,edges.csv,outerplanar",
    "roads/rome,rome99.gr,separator",
    "roads/california,edges.csv,separator",
    "roads/moscow,edges.csv.gz,separator",
    "roads/new-york,ny.gr.gz,separator"
  })
  void aSavedIndexGivesTheExpectedAnswers(String name, String edges, String engine)
      throws IOException {
    Path network = DATA.resolve(name);
    Path beer = folder.resolve("index.beer");
    Run build =
        Run.of(
            "build", network.resolve(edges), "--stores", network.resolve("stores.csv"), "-o", beer);
    assertThat(build.exits(0).err()).contains(engine + " engine");
    Path pairs = network.resolve("expected.csv");
    List<NamedCsvRecord> expected = new Run(0, Files.readString(pairs), "").rows();
    List<NamedCsvRecord> rows = Run.of("batch", beer, "--pairs", pairs, "--paths").exits(0).rows();
    assertThat(rows).hasSameSizeAs(expected);
    for (int i = 0; i < rows.size(); i++) {
      assertRow(rows.get(i), expected.get(i));
    }
  }

  private static void assertRow(NamedCsvRecord row, NamedCsvRecord expected) {
    for (String column : List.of("from", "to", "status")) {
      assertThat(row.getField(column)).isEqualTo(expected.getField(column));
    }
    for (String column : List.of("distance", "beer_distance")) {
      if (expected.getField(column).isEmpty()) {
        assertThat(row.getField(column)).isEmpty();
      } else {
        double value = Double.parseDouble(expected.getField(column));
        assertThat(Double.parseDouble(row.getField(column)))
            .isCloseTo(value, within(value * 1e-12));
      }
    }
    if (row.getField("status").equals("ok")) {
      assertThat(row.getField("path"))
          .startsWith("[\"" + row.getField("from") + '"')
          .contains('"' + row.getField("store") + '"')
          .endsWith('"' + row.getField("to") + "\"]");
    }
  }

  @Test
  void californiasCategoriesOnceTheColumnsArePutRight() throws IOException {
    Path network = DATA.resolve("roads/california");
    List<Object> graph =
        List.of(network.resolve("edges.csv"), "--nodes", network.resolve("nodes.csv"));
    Run.of("info", graph, "--stores", network.resolve("poi.csv.gz")).isRefused("swap");

    Path stores = folder.resolve("poi.csv");
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(network.resolve("poi.csv.gz")))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(stores, text.replaceFirst("lat_pos,lon_pos", "lon_pos,lat_pos"));
    }
    Path beer = folder.resolve("california.beer");
    Run.of("build", graph, "--stores", stores, "--prepare", "hospital", "-o", beer).exits(0);
    Router router = Router.open(beer);
    assertThat(router.categories()).hasSize(63);
    double least = Double.POSITIVE_INFINITY;
    for (String category : router.categories().keySet()) {
      Route route =
          router.select(StoreFilter.standard().categories(List.of(category))).route("3103", "3200");
      route.store().ifPresent(store -> assertThat(store.categories()).contains(category));
      least = Math.min(least, route.beerDistance());
    }
    assertThat(router.route("3103", "3200").beerDistance()).isCloseTo(least, within(1e-12));
  }

  @Test
  void helsinkiFromTwoCoordinatesToALineOnTheMap() throws IOException {
    JsonNode features =
        Run.of(
                "route",
                DATA.resolve("osm/Helsinki.osm.pbf"),
                List.of("--stores", "amenity=pub,bar", "--format", "geojson"),
                List.of("--from", "60.1699,24.9384", "--to", "60.1745,24.9500"))
            .exits(0)
            .json()
            .get("features");
    JsonNode route = features.get(0).get("properties");
    assertThat(route.get("length_m").asDouble())
        .as("the crow flies 820 m")
        .isBetween(820.0, 1400.0);
    assertThat(route.get("length_m").asDouble() / route.get("beer_distance").asDouble())
        .as("a walker's metres a second")
        .isBetween(1.0, 1.5);
    assertThat(features.get(0).at("/geometry/coordinates").size()).isGreaterThan(20);
    assertThat(features.get(1).at("/properties/id")).isEqualTo(route.get("store"));
  }
}
