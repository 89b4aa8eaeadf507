package org.beerpath.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Profile;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as other tools saved them. */
@Tag("slow")
class RealFilesTest extends ReaderTest {
  @ParameterizedTest
  @CsvSource({
    "files/Latnet.graphml,,69,false,GEOGRAPHIC",
    "files/pgrouting-denver.csv,,10954,false,GEOGRAPHIC",
    "outerplanar/ieee-8500/edges.csv,outerplanar/ieee-8500/nodes.csv,4875,false,PLANAR",
    "roads/california/edges.csv,roads/california/nodes.csv,21048,false,GEOGRAPHIC",
    "roads/rome/rome99.gr,,3353,true,NONE"
  })
  void readsANetwork(String file, String nodes, int vertices, boolean directed, Coordinates kind)
      throws IOException {
    Network network =
        NetworkReader.read(data(file), nodes == null ? DEFAULTS : DEFAULTS.withNodes(data(nodes)));
    assertThat(network.vertexCount()).isEqualTo(vertices);
    assertThat(network.edges().directed()).isEqualTo(directed);
    assertThat(network.geometry().kind()).isEqualTo(kind);
  }

  @Test
  void readsNetworkXsEdgeList() throws IOException {
    Network network =
        NetworkReader.read(
            data("files/networkx-osm.weighted.edgelist"), DEFAULTS.withDirected(true));
    assertThat(edges(network)).startsWith("49633604>1025883163 800.489");
  }

  @Test
  void measuresLinesAsOsmnxDid() throws IOException {
    ReadOptions options = DEFAULTS.withStores(data("files/hyderabad-charging-points.geojson"));
    Network measured = NetworkReader.read(data("files/osmnx-hyderabad-roads.geojson"), options);
    Network stated =
        NetworkReader.read(
            data("files/osmnx-hyderabad-roads.geojson"), options.withWeight("length"));
    assertThat(Arrays.stream(measured.edges().currentWeights()).sum())
        .isCloseTo(Arrays.stream(stated.edges().currentWeights()).sum(), withinPercentage(0.001));
    assertThat(edges(stated).get(0)).startsWith("291504531>6132316069 7.376");
    assertThat(measured.stores()).hasSize(8);
  }

  @Test
  void readsOsmnxsGraphMlAndQgissLayers() throws IOException {
    Network osmnx = NetworkReader.read(data("files/osmnx-small.graphml"), DEFAULTS);
    assertThat(edges(osmnx)).startsWith("41542771>41542772 55.114", "41542771>41542772 329.65");
    assertThat(osmnx.line(1)).hasSize(18);
    Network qgis =
        NetworkReader.read(
            data("files/qgis-roads.geojson"),
            DEFAULTS.withStores(data("files/qgis-schools.geojson")));
    assertThat(qgis.stores().get(0).id()).isEqualTo("n8499579817");
    assertThat(qgis.stores().get(0).categories()).containsExactly("school");
  }

  @Test
  void refusesSwappedColumns() {
    ReadOptions options =
        DEFAULTS
            .withNodes(data("roads/california/nodes.csv"))
            .withStores(data("roads/california/poi.csv.gz"));
    assertThat(refusal(data("roads/california/edges.csv"), options))
        .startsWith("2: ")
        .contains("swapped");
  }

  @ParameterizedTest
  @CsvSource({
    "Helsinki.osm.pbf,FOOT",
    "Helsinki.osm.pbf,CAR",
    "andorra.osm.pbf,BIKE",
    "liechtenstein-latest.osm.pbf,CAR",
    "monaco.osm.gz,CAR"
  })
  void readsAnExtract(String file, Profile profile) throws IOException {
    Network network = NetworkReader.read(data("osm/" + file), DEFAULTS.withProfile(profile));
    assertThat(network.junctionCount()).isGreaterThan(300);
    assertThat(network.stores())
        .isNotEmpty()
        .flatExtracting(StoreRecord::categories)
        .isSubsetOf("pub", "bar", "biergarten");
    assertThat(network.remarks().counts().get("missing_nodes") > 0)
        .isEqualTo(file.startsWith("Helsinki"));
  }
}
