package org.beerpath.io.internal.format.graphml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;

class GraphMlTest extends ReaderTest {
  private static final String OSMNX =
      """
      <?xml version='1.0' encoding='utf-8'?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="o" for="edge" attr.name="osmid" attr.type="string"/>
        <key id="g" for="edge" attr.name="geometry" attr.type="string"/>
        <key id="l" for="edge" attr.name="length" attr.type="string"/>
        <key id="t" for="edge" attr.name="travel_time" attr.type="string"/>
        <key id="x" for="node" attr.name="x" attr.type="string"/>
        <key id="y" for="node" attr.name="y" attr.type="string"/>
        <key id="c" for="graph" attr.name="crs" attr.type="string"/>
        <graph edgedefault="directed">
          <node id="1"><data key="x">25</data><data key="y">60</data></node>
          <node id="2"><data key="x">26</data><data key="y">61</data></node>
          <edge source="1" target="2"><data key="l">55.5</data><data key="t">4</data>
            <data key="g">LINESTRING (26 61, 26 60.5, 25.5 60, 25 60)</data></edge>
          <data key="c">epsg:4326</data>
        </graph>
      </graphml>
      """;

  private static String graph(String keys, String content) {
    return "<graphml>"
        + keys
        + "<graph edgedefault='undirected'>\n"
        + content
        + "</graph></graphml>";
  }

  @Test
  void readsOsmnx() throws IOException {
    Network network = read(OSMNX);
    assertThat(edges(network)).containsExactly("1>2 55.5");
    assertThat(network.remarks().unit()).isEqualTo(Unit.METRES);
    assertThat(network.geometry().kind()).isEqualTo(Coordinates.GEOGRAPHIC);
    assertThat(network.line(0)).containsExactly(25, 60, 25.5, 60, 26, 60.5, 26, 61);
    Network timed = read(OSMNX, DEFAULTS.withWeight("travel_time"));
    assertThat(edges(timed)).containsExactly("1>2 4");
    assertThat(timed.edges().lengthM(0)).isEqualTo(55.5);
    assertThat(read(OSMNX.replace("4326", "32635")).geometry().kind())
        .isEqualTo(Coordinates.PLANAR);
  }

  @Test
  void readsDefaultsTwinKeysNestedGraphsAndMixedDirections() throws IOException {
    String content =
        graph(
            "<key id='i' for='edge' attr.name='weight'><default>7</default></key>"
                + "<key id='d' for='edge' attr.name='weight'/>",
            """
            <edge source='a' target='b' directed='true'><data key='i'>1</data></edge>
            <node id='a'><graph><edge source='b' target='c'/></graph></node>
            <edge source='c' target='a' directed='true'><data key='d'> 2.5 </data></edge>
            """);
    assertThat(edges(read(content)))
        .containsExactlyInAnyOrder("a>b 1", "b>c 7", "c>b 7", "c>a 2.5");
  }

  @Test
  void countsHopsInTheDeclaredEncoding() throws IOException {
    String content =
        "<?xml version='1.0' encoding='windows-1251'?>"
            + graph("", "<edge source='Пивная' target='b'/>");
    Network network = NetworkReader.read(file(content.getBytes("windows-1251")), DEFAULTS);
    assertThat(edges(network)).containsExactly("Пивная-b 1");
    assertThat(notes(network)).contains("count hops");
  }

  @Test
  void expandsNoEntity() throws IOException {
    String external = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + file("5").toUri() + "'>]>";
    String content =
        graph(
            "<key id='weight'/>",
            "<edge source='a' target='b'><data key='weight'>&e;</data></edge>");
    assertThat(refusal(external + content)).startsWith("2: bad XML").contains("entity");
    assertThat(refusal("<!DOCTYPE graphml [<!ENTITY e '5'>]>" + content)).contains("entity");
    String dtd = "<!DOCTYPE graphml SYSTEM '" + folder.resolve("absent.dtd").toUri() + "'>";
    assertThat(edges(read(dtd + content.replace("&e;", "&#53;")))).containsExactly("a-b 5");
  }

  @Test
  void refusesByLineAndCause() throws IOException {
    assertThat(refusal(OSMNX.replace("55.5", "-1"))).isEqualTo("13: the weight '-1' is negative");
    assertThat(refusal(OSMNX, DEFAULTS.withWeight("toll")))
        .contains("no column 'toll' for the option `weight`");
    assertThat(refusal(OSMNX.substring(0, OSMNX.length() - 12))).contains("bad XML");
    assertThat(refusal(graph("<key id='weight'/>", "<edge source='a' target='b'/>")))
        .isEqualTo("2: the weight is missing");
    assertThat(refusal(graph("", "<edge source='a'/>"))).isEqualTo("2: <edge> has no target");
    assertThat(refusal(graph("", "<hyperedge/>"))).contains("hyperedges");
    assertThat(refusal(graph("", "<node id='a'><graph>".repeat(10_000))))
        .contains("Depth limit (64)");
  }
}
