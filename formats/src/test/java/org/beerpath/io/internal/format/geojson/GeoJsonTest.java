package org.beerpath.io.internal.format.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;

class GeoJsonTest extends GeoJsonReaderTest {
  private static final String ROAD = line("", "[[25,60],[25,61]]");

  @Test
  void measuresOnTheSphere() throws IOException {
    for (String content :
        List.of(
            collection(ROAD), ROAD, "// roads\n" + ROAD, "[" + ROAD + "]", "\036" + ROAD + "\n")) {
      Network network = read(content);
      assertThat(network.remarks().unit()).isEqualTo(Unit.METRES);
      assertThat(network.edges().currentWeights())
          .containsExactly(new double[] {111_195}, within(1.0));
    }
  }

  @Test
  void joinsLinesAtSharedPointsButNotWhereTheyMerelyCross() throws IOException {
    Network network =
        read(
            projected(
                line("", "[[0,0],[3,4,99],[3,4],[6,0],[9,0]]"),
                line("", "[[6,-2],[6,0],[6,7]]"),
                line("", "[[8,-1],[8,1]]")));
    assertThat(edges(network)).containsExactly("1-2 10", "2-3 3", "4-2 2", "2-5 7", "6-7 2");
    assertThat(network.line(0)).containsExactly(0, 0, 3, 4, 6, 0);
  }

  @Test
  void neverTakesProjectedCoordinatesForDegrees() throws IOException {
    for (String content :
        List.of(
            projected(line("", "[[25,60],[25,61]]")),
            line("", "[[385000,6672000],[385000,6672001]]"))) {
      Network network = read(content);
      assertThat(network.geometry().kind()).isEqualTo(Coordinates.PLANAR);
      assertThat(edges(network)).containsExactly("1-2 1");
      assertThat(notes(network)).contains("projected");
    }
    assertThat(refusal(line("", "[[34.301,-114.1],[34.4,-114.2]]"))).contains("swapped");
    ReadOptions stores = DEFAULTS.withStores(file(projected(feature("", "Point", "[25,60]"))));
    assertThat(refusal(ROAD, stores)).contains("is projected");
  }

  @Test
  void honoursOnewayAndSharesTheWeight() throws IOException {
    String content =
        projected(
            line("'oneway':true,'time':8", "[[0,0],[1,0],[4,0]]"),
            line("'oneway':'-1','time':'5'", "[[1,0],[1,1]]"),
            feature("'oneway':null,'time':6", "MultiLineString", "[[[4,0],[5,0]],[[5,0],[7,0]]]"));
    assertThat(edges(read(content, DEFAULTS.withWeight("time"))))
        .containsExactlyInAnyOrder("1>2 2", "2>3 6", "4>2 5", "3>5 2", "5>3 2", "5>6 4", "6>5 4");
    assertThat(refusal(content, DEFAULTS.withWeight("toll")))
        .isEqualTo(
            "0: has no column 'toll' for the option `weight`; its columns are 'oneway', 'time'");
    assertThat(refusal(content.replace("\"time\":8", "\"time\":null"), DEFAULTS.withWeight("time")))
        .isEqualTo("2: the line has no value for 'time'");
  }

  @Test
  void keepsOsmnxIdsAndItsTwinLinesWhole() throws IOException {
    Network network =
        read(
            projected(
                line("'u':71,'v':72", "[[0,0],[3,4],[6,0]]"),
                line("'u':72,'v':71", "[[6,0],[3,4],[0,0]]")));
    assertThat(edges(network)).containsExactly("71-72 10", "72-71 10");
  }

  @Test
  void readsPointsAndPolygonsAsStores() throws IOException {
    String stores =
        collection(
            feature("'name':'Swan','amenity':'pub','id':7", "Point", "[25,60.5]"),
            feature(
                "'tags':{'name':'Hall'}",
                "MultiPolygon",
                "[[[[0,0],[0,1],[1,1],[0,0]]],[[[24,60],[26,60],[26,62],[24,62],[24,60]],[[24,60],[24.1,60.1],[24,60.1],[24,60]]]]"),
            feature("", "Point", "[NaN,NaN]"),
            ROAD,
            "{\"type\":\"Feature\",\"geometry\":null}");
    Network network = read(ROAD, DEFAULTS.withStores(file(stores)));
    assertThat(network.stores())
        .extracting(s -> s.id() + " " + s.x() + " " + s.y() + " " + s.name() + " " + s.categories())
        .containsExactly("7 25.0 60.5 Swan [pub]", "store-2 25.0 61.0 Hall []");
    assertThat(notes(network)).contains("skipped: 1", "no position were left out: 2");
    assertThat(read(collection(ROAD, feature("", "Point", "[25,60.5]"))).stores()).hasSize(1);
  }

  @Test
  void readsArraysOfCategoriesAndNamedProperties() throws IOException {
    String stores =
        collection(
            feature(
                "'category':['pub','Food, hot',null,['x']],'info':{'title':'Swan'},'ref':'a1'",
                "Point",
                "[25,60.5]"),
            feature(
                "'category':null,'shop':'wine','opening_hours':'24/7','ref':'a2'",
                "Point",
                "[25,60.6]"));
    ReadOptions options =
        DEFAULTS
            .withStores(file(stores))
            .withColumn("stores.name", "info.title")
            .withColumn("stores.id", "ref");
    assertThat(read(ROAD, options).stores())
        .extracting(s -> s.id() + " " + s.name() + " " + s.categories() + " " + s.hours())
        .containsExactly("a1 Swan [pub, Food, hot] null", "a2 null [wine] 24/7");
    assertThat(refusal(ROAD, options.withColumn("stores.lat", "ref")))
        .contains("stores.lat` has no use");
  }

  @Test
  void refusesByLineAndCause() throws IOException {
    assertThat(refusal(collection(ROAD, ROAD).substring(0, 200)))
        .isEqualTo("3: the JSON is cut short");
    assertThat(refusal(collection(ROAD, line("", "[[25,60],[25]]"))))
        .startsWith("3: expected a coordinate");
    assertThat(refusal(line("", "[25,60]"))).contains("not those of a LineString");
    assertThat(refusal(line("", "[[25,60],[[25,61]]]"))).contains("nested unevenly");
    assertThat(refusal(line("", "[[25,60],[NaN,61]]"))).contains("expected a coordinate");
    assertThat(refusal(line("", "[".repeat(10_000)))).contains("nesting depth");
    assertThat(refusal(feature("", "Point", "[25,60]"))).contains("has no lines");
    assertThat(refusal("```json\n" + ROAD + "\n```")).contains("code fence");
    assertThat(refusal("{\"arcs\":[[[0,0]]],\"type\":\"Topology\"}"))
        .contains("TopoJSON", "ogr2ogr");
    assertThat(refusal("{\"features\":[{\"attributes\":{},\"geometry\":{\"x\":1}}]}"))
        .contains("Esri JSON");
    assertThat(refusal("{\"nodes\":[]}")).contains("not GeoJSON");
  }
}
