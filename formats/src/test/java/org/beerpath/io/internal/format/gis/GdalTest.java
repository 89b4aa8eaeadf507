package org.beerpath.io.internal.format.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The slow tests run GDAL, which also writes their files, and are skipped without it. */
@Isolated("it sets a system property")
class GdalTest extends ReaderTest {
  private static final String ROAD =
      """
      {"type":"Feature","properties":{"name":"Kaistraße"},
       "geometry":{"type":"LineString","coordinates":[[10,50],[10.01,50]]}}""";
  private static final String PUB =
      """
      {"type":"Feature","properties":{"name":"Bär"},
       "geometry":{"type":"Point","coordinates":[10.005,50]}}""";

  /** Saves GeoJSON under a name whose extension gives the format. */
  private Path save(String geoJson, String name, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("ogr2ogr", folder.resolve(name).toString(), file(geoJson).toString()));
    command.addAll(List.of(options));
    try {
      assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    } catch (IOException absent) {
      abort("GDAL is not installed");
    }
    return folder.resolve(name);
  }

  private Path zip(String prefix, String... names) throws IOException {
    Path zip = Files.createTempFile(folder, "archive", "");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(prefix + name));
        Files.copy(folder.resolve(name), out);
      }
    }
    return zip;
  }

  private static void assertIsTheRoad(Network network) {
    assertThat(network.line(0)).containsExactly(new double[] {10, 50, 10.01, 50}, within(1e-7));
    assertThat(network.edges().streets().of(0).name()).isEqualTo("Kaistraße");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"shp", "gpkg", "fgb", "kml", "kmz", "shp.zip"})
  void readsRoadsAndStoresInDegrees(String extension) throws Exception {
    Path roads = save(ROAD, "roads." + extension, "-t_srs", "EPSG:25832");
    Path pubs = save(PUB, "pubs." + extension, "-t_srs", "EPSG:3857");
    Network network = NetworkReader.read(roads, DEFAULTS.withStores(pubs));
    assertIsTheRoad(network);
    assertThat(network.stores()).map(StoreRecord::name).containsExactly("Bär");
    assertThat(network.stores().get(0).x()).isCloseTo(10.005, within(1e-7));
  }

  @Tag("slow")
  @Test
  void aLayerIsChosenByItsGeometryOrByName() throws Exception {
    Path town = save(ROAD, "town.gpkg", "-nln", "roads");
    save(PUB, "town.gpkg", "-update", "-nln", "pubs");
    ReadOptions options = DEFAULTS.withStores(town);
    assertThat(NetworkReader.read(town, options).stores()).hasSize(1);
    save(PUB.replace("10.005", "10.006"), "town.gpkg", "-update", "-nln", "it's \"new\"; $x");
    assertThat(refusal(town, options))
        .contains("'pubs'", "`layer stores=NAME`")
        .doesNotContain("'roads'");
    options = options.withLayer("stores=it's \"new\"; $x");
    assertThat(NetworkReader.read(town, options).stores())
        .map(StoreRecord::x)
        .containsExactly(10.006);
    assertThat(NetworkReader.read(town, options.withLayer("stores=pubs")).stores()).hasSize(2);
    assertThat(refusal(town, options.withLayer("edges=rivers"))).contains("no layer 'rivers'");
  }

  @Tag("slow")
  @Test
  void neitherANameNorAContentLeadsElsewhere() throws Exception {
    Path odd = Files.move(save(ROAD, "a.gpkg"), folder.resolve("-sql x;$(y).vrt"));
    assertIsTheRoad(NetworkReader.read(odd, DEFAULTS));
    save(ROAD, "r.shp");
    assertIsTheRoad(NetworkReader.read(zip("../up/", "r.shp", "r.shx", "r.dbf"), DEFAULTS));
    String pointer =
        "<OGRVRTDataSource><OGRVRTLayer name='r'><SrcDataSource>%s</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
            .formatted(folder.resolve("r.shp"));
    Files.writeString(folder.resolve("v.kml"), pointer);
    assertThat(refusal(zip("", "v.kml"), DEFAULTS)).contains("ogr2ogr cannot read");
    assertThat(refusal("<kml><!-- " + pointer + " --></kml>"))
        .containsAnyOf("ogr2ogr cannot read", "layers with a geometry");
  }

  @Tag("slow")
  @Test
  void aShapefileSaysWhatItLacks() throws Exception {
    Path roads = save(ROAD, "r.shp", "-t_srs", "EPSG:25832");
    Files.delete(folder.resolve("r.prj"));
    assertThat(notes(NetworkReader.read(roads, DEFAULTS))).contains("no coordinate system", "x,y");
    Files.write(roads, Arrays.copyOf(Files.readAllBytes(roads), 120));
    assertThat(refusal(roads, DEFAULTS)).contains("ogr2ogr cannot read");
    Path alone = Files.copy(save(ROAD, "s.shp"), folder.resolve("alone.shp"));
    assertThat(notes(NetworkReader.read(alone, DEFAULTS))).contains("no .dbf");
  }

  @Test
  void aMemberMustBeWhatItsNameSays() throws IOException {
    Files.writeString(folder.resolve("r.gpkg"), ROAD);
    assertThat(refusal(zip("", "r.gpkg"), DEFAULTS)).contains("'r.gpkg' is not a GeoPackage");
  }

  @Test
  void withoutGdalTheRefusalSaysWhatToDo() throws IOException {
    System.setProperty(Ogr.PROGRAM, folder.resolve("absent").toString());
    try {
      assertThat(refusal("<kml/>")).contains("is KML", "install GDAL", "convert");
      assertThat(refusal("{\"geometryType\":\"esriGeometryPolyline\"}"))
          .contains("Esri", "install");
    } finally {
      System.clearProperty(Ogr.PROGRAM);
    }
  }
}
