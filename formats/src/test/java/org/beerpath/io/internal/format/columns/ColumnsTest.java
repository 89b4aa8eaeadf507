package org.beerpath.io.internal.format.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest extends ReaderTest {
  private static final String ROAD =
      "from,to,km,from_lat,from_lon,to_lat,to_lon\na,b,1,60.1,24.9,60.2,25\n";

  /** Adds the options that a message offers. */
  private static ReadOptions following(String message, ReadOptions options) {
    Matcher offer =
        Pattern.compile("`column (?:'([\\w.]+)=([^']+)'|([\\w.]+)=(\\S+))`").matcher(message);
    ReadOptions more = options;
    while (offer.find()) {
      int group = offer.group(1) != null ? 1 : 3;
      more = more.withColumn(offer.group(group), offer.group(group + 1));
    }
    return more;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 5 6 2.5\n1 6 7 4\n",
        "5 6 2.5 100\n6 7 4 100\n",
        "e1,5,6,2.5\ne2,6,7,4\n",
        "Kante;Knoten Eins;Knoten Zwei;Meter\n1;5;6;2,5\n2;6;7;4\n",
        "here,there,length,lanes\n5,6,2.5,1\n6,7,4,2\n"
      })
  void offersOptionsThatReadUnknownEdges(String content) throws IOException {
    String message = refusal(content);
    assertThat(message).contains("but found");
    assertThat(edges(read(content, following(message, DEFAULTS))))
        .containsExactly("5-6 2.5", "6-7 4");
  }

  @Test
  void offersOptionsThatReadUnknownStoresAndNodes() throws IOException {
    ReadOptions stores = DEFAULTS.withStores(file("Firma;Ort;Plz;Nord;Ost\nA;B;123;60,15;24,95\n"));
    assertThat(refusal(ROAD, stores)).contains("'Firma', 'Ort', 'Plz', 'Nord', 'Ost'");
    assertThat(read(ROAD, following(refusal(ROAD, stores), stores)).stores())
        .extracting(s -> s.y() + "," + s.x())
        .containsExactly("60.15,24.95");
    ReadOptions nodes = DEFAULTS.withNodes(file("Nr,Ort,Ost,Nord\na,A,24.5,60.5\nb,B,25.5,61.5\n"));
    assertThat(read(ROAD, following(refusal(ROAD, nodes), nodes)).line(0))
        .containsExactly(24.5, 60.5, 25.5, 61.5);
  }

  @Test
  void namesAnyColumnByNameOrPosition() throws IOException {
    ReadOptions swapped =
        DEFAULTS
            .withDirected(true)
            .withColumn("edges.source", "to")
            .withColumn("edges.target", "1");
    assertThat(edges(read(ROAD, swapped))).containsExactly("b>a 1");
    assertThat(
            edges(
                read(
                    "Title\nVon,Nach,Zeit,Weg\na,b,1,7\n",
                    DEFAULTS
                        .withColumn("edges.source", "von")
                        .withColumn("edges.target", "Nach")
                        .withWeight("Weg"))))
        .containsExactly("a-b 7");
    ReadOptions stores =
        DEFAULTS
            .withStores(
                file(
                    "Fuel,Station Name,Latitude,Longitude,Station ID,When\nELEC,Hall,60.1,24.9,s1,24/7\n"))
            .withColumn("stores.category", "fuel")
            .withColumn("stores.opening_hours", "6");
    Network network = read(ROAD, stores);
    assertThat(network.stores())
        .extracting(s -> s.id() + s.name() + s.categories() + s.hours())
        .containsExactly("s1Hall[ELEC]24/7");
    assertThat(network.stores().facts())
        .containsEntry("stores.name", "Station Name")
        .containsEntry("stores.lat", "Latitude");
    assertThat(read(ROAD, stores.withStores(file("id\na\n"))).stores()).hasSize(2);
  }

  @Test
  void namesTheAttributesOfGraphMl() throws IOException {
    String content =
        """
        <graphml><key id='n' for='node' attr.name='name'/><key id='p' for='node' attr.name='p'/>
        <key id='q' for='node' attr.name='q'/><key id='o' for='edge' attr.name='ow'/><key id='t' for='edge' attr.name='toll'/>
        <graph edgedefault='undirected'>
        <node id='n0'><data key='n'>Mill</data><data key='p'>1</data><data key='q'>2</data></node>
        <node id='n1'><data key='n'>Inn</data><data key='p'>3</data><data key='q'>4</data></node>
        <edge source='n0' target='n1'><data key='o'>-1</data><data key='t'>8</data></edge></graph></graphml>""";
    ReadOptions options =
        following(
            "`column nodes.id=name` `column nodes.x=p` `column nodes.y=q` `column edges.oneway=ow` `column edges.weight=toll`",
            DEFAULTS);
    assertThat(edges(read(content, options))).containsExactly("Inn>Mill 8");
    assertThat(read(content, options).line(0)).containsExactly(3, 4, 1, 2);
  }

  @Test
  void refusesAChoiceThatCannotServe() throws IOException {
    assertThat(refusal(ROAD, DEFAULTS.withColumn("edges.oneway", "way")))
        .contains("no column 'way' for the option `column edges.oneway`", "'km'");
    assertThat(refusal(ROAD, DEFAULTS.withColumn("edges.oneway", "8"))).contains("no column '8'");
    assertThat(refusal(ROAD, DEFAULTS.withColumn("edges.source", "to")))
        .contains("both source and target");
    assertThat(refusal(ROAD, DEFAULTS.withColumn("nodes.x", "1"))).contains("the option `nodes`");
    assertThat(refusal("0 5 6 2\n", DEFAULTS.withColumn("edges.weight", "4")))
        .contains("edges.source=");
    assertThat(refusal("p sp 1 0\n", DEFAULTS.withColumn("edges.source", "1")))
        .contains("is for tables");
    assertThatThrownBy(() -> read(ROAD, DEFAULTS.withColumn("stores.colour", "c")))
        .hasMessageContaining("the roles of stores are id, lat");
    assertThatThrownBy(() -> read(ROAD, DEFAULTS.withColumn("shops.name", "c")))
        .hasMessageContaining("edges, nodes, stores");
  }

  @Test
  void findsWholeWordsOnly() throws IOException {
    assertThat(refusal("depot_id,town_id,km,lanes\n1,2,3,4\n")).contains("expected the columns");
    assertThat(refusal("target,type,weight\na,x,3\n")).contains("expected the columns");
    ReadOptions stops =
        DEFAULTS.withNodes(file("stop_id,stop_name,stop_lat,stop_lon\na,A,1,2\nb,B,3,4\n"));
    assertThat(read("from_stop_id,to_stop_id\na,b\n", stops).line(0)).containsExactly(2, 1, 4, 3);
  }

  @Test
  void offersToReadGmnsNodesAsDegrees() throws IOException {
    ReadOptions nodes = DEFAULTS.withNodes(file("node_id,x_coord,y_coord\na,24.901,60.101\n"));
    Network plain = read(ROAD, nodes);
    assertThat(plain.geometry().kind()).isEqualTo(Coordinates.PLANAR);
    Network degrees = read(ROAD, following(notes(plain), nodes));
    assertThat(degrees.geometry().kind()).isEqualTo(Coordinates.GEOGRAPHIC);
    assertThat(degrees.geometry().y(0)).isEqualTo(60.101);
  }

  @Test
  void recordsTheWeightAndTheOthers() throws IOException {
    Network network =
        read(
            "source,target,length_m,cost,reverse_cost,cost_s,reverse_cost_s,kmh\na,b,9,1,1,4,5,7\n");
    assertThat(network.remarks().facts())
        .containsEntry("edges.weight", "cost")
        .containsEntry("other_weights", "length_m, cost_s");
    assertThat(notes(network)).contains("degrees");
  }

  @Test
  void takesTheUnitUnlessItIsKnown() throws IOException {
    ReadOptions seconds = DEFAULTS.withUnit(Unit.SECONDS);
    assertThat(read(ROAD, seconds).remarks().unit()).isEqualTo(Unit.SECONDS);
    assertThat(refusal("{\"type\":\"LineString\",\"coordinates\":[[1,1],[1,2]]}", seconds))
        .contains("its weights are metres");
  }

  @ParameterizedTest
  @CsvSource({"Mill,MILL", "Main St,Main St.", "A1,Ａ１", "12.0,12"})
  void keepsIdsThatLookAlikeApartAndSaysSo(String first, String second) throws IOException {
    Network network = read("from,to,km\n" + first + ",x,1\nx," + second + ",1\n");
    assertThat(network.junctionCount()).isEqualTo(3);
    assertThat(notes(network))
        .contains("'" + first + "', '" + second + "' are two different vertices");
  }
}
