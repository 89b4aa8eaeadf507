package org.beerpath.io.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.beerpath.io.internal.model.StoreSamples.storeAtVertex;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.assertj.core.data.Percentage;
import org.beerpath.io.Route;
import org.beerpath.io.Router;
import org.beerpath.io.Routers;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class OutputTest {
  private static final String NAME = "<b>\"Ü\" & " + (char) 27 + "[2J";

  private static Router router() {
    NetworkBuilder builder =
        Routers.placed(Coordinates.GEOGRAPHIC, "a 0 50", "b 0.002 50", "c 0.003 50", "z 1 51");
    builder.twoWay(0, 1, 0.1);
    builder.shape(new double[] {0.00001, 50.001});
    builder.twoWay(1, 2, 0.2);
    storeAtVertex(builder, "b", NAME, List.of("pub"));
    return Routers.of(builder);
  }

  private static String written(RouteFormat format, Route route) throws IOException {
    StringWriter out = new StringWriter();
    format.write(route, out);
    return out.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004,0.3", "9007199254740991,9007199254740991", "-2.5,-2.5", "1e-7,0.0000001",
    "0.00012,0.00012", "999.9999999999999,1000", "12775.092999999999,12775.093", "1e290,1E+290",
    "123456789012345.5,123456789012346", "Infinity,''"
  })
  void writesNumbersPlainly(double value, String text) {
    assertThat(Decimal.of(value)).isEqualTo(text);
  }

  @Test
  void keepsFifteenDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = Math.pow(10, random.nextDouble(-30, 30));
      assertThat(Double.parseDouble(Decimal.of(value)))
          .isCloseTo(value, Percentage.withPercentage(1e-12));
    }
  }

  @Test
  void jsonHasNullForWhatDoesNotExist() throws IOException {
    assertThat(written(RouteFormat.JSON, router().route("a", "z")))
        .isEqualTo(
            "{'from':'a','to':'z','status':'unreachable','distance':null,'beer_distance':null,"
                    .replace('\'', '"')
                + "\"detour\":null,\"store\":null,\"path\":null}\n");
    assertThat(written(RouteFormat.JSON, router().route("a", "c")))
        .contains("\"beer_distance\":0.3,\"detour\":0,", "\"path\":[\"a\",\"b\",\"c\"]");
  }

  @Test
  void geoJsonFollowsTheShapeAndMarksTheStore() throws IOException {
    assertThat(written(RouteFormat.GEOJSON, router().route("c", "a")))
        .contains("[[0.003,50],[0.002,50],[0.00001,50.001],[0,50]]")
        .contains("{\"type\":\"Point\",\"coordinates\":[0.002,50]}");
    assertThat(written(RouteFormat.GEOJSON, router().route("b", "b")))
        .contains("[[0.002,50],[0.002,50]]");
  }

  @Test
  void namesStayTextInGpxAndOnATerminal() throws Exception {
    Route route = router().route("a", "c");
    Document gpx =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(written(RouteFormat.GPX, route))));
    assertThat(gpx.getElementsByTagName("name").item(0).getTextContent())
        .isEqualTo(NAME.replace((char) 27, (char) 0xFFFD));
    assertThat(gpx.getElementsByTagName("trkpt").getLength()).isEqualTo(4);
    assertThat(written(RouteFormat.TEXT, route)).contains(NAME.replace((char) 27, ' '));
  }

  @Test
  void mapsNeedCoordinates() {
    NetworkBuilder builder = new NetworkBuilder();
    builder.vertex("a");
    Route route = Routers.of(builder).route("a", "a");
    assertThatIllegalArgumentException().isThrownBy(() -> written(RouteFormat.GEOJSON, route));
    assertThatIllegalArgumentException().isThrownBy(() -> written(RouteFormat.GPX, route));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "@x|'@x",
        "+A1|'+A1",
        "-1+2|'-1+2",
        "` =1`|' =1",
        "-12|-12",
        "-1.5e3|-1.5e3",
        "-33.9,-18.4|\"-33.9,-18.4\"",
        "a=b|a=b"
      })
  void csvGuardsFormulasAndNothingElse(String place, String cell) throws IOException {
    StringWriter guarded = new StringWriter();
    StringWriter verbatim = new StringWriter();
    Csv.standard().writeRows(router().trips(List.of(place), List.of("a")), guarded);
    Csv.standard()
        .withVerbatimText(true)
        .writeRows(router().trips(List.of(place), List.of("a")), verbatim);
    assertThat(guarded).hasToString(cell + ",a,unknown_place,,,\n");
    assertThat(verbatim).hasToString(cell.replace("'", "") + ",a,unknown_place,,,\n");
  }
}
