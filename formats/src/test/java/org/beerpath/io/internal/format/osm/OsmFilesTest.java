package org.beerpath.io.internal.format.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.beerpath.io.input.Profile;
import org.beerpath.io.internal.format.NetworkReader;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.format.text.InputLimits;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of text, what is refused, and how. */
class OsmFilesTest extends ReaderTest {
  private static final String STREET = new OsmMap("12").streets(12).xml();

  private static String sample(String name) throws IOException {
    try (InputStream in = OsmFilesTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"overpass.osm", "overpass.json"})
  void readsOverpassCentersAndGeometry(String name) throws IOException {
    Network network = read(sample(name), DEFAULTS.withProfile(Profile.CAR));
    assertThat(edges(network)).containsExactly("1>2 26.687", "2>1 26.687", "2>4 13.343");
    assertThat(network.remarks().counts()).containsEntry("missing_nodes", 1L);
    assertThat(network.stores())
        .extracting(StoreRecord::id, store -> Math.round(store.x() * 1e4))
        .containsExactly(
            tuple("node/4", 20L),
            tuple("way/20", 5L),
            tuple("way/21", 7L),
            tuple("relation/30", 11L),
            tuple("relation/32", 15L));
  }

  @Test
  void readsJosmEditsAndWaysThatComeTwice() throws IOException {
    String way =
        "<nd ref='-1' lat='0' lon='0'/><nd ref='9007199254740993' lat='0' lon='0.001'/>"
            + "<tag k='highway' v='path'/></way>";
    String xml =
        "<osm><way id='-5' version='2'>%s<way id='-5'>%s<way id='6' action='delete'>%s</osm>";
    assertThat(edges(read(xml.replace("%s", way)))).containsExactly("-1-9007199254740993 80.06");
  }

  @Test
  void warnsOfADownloadThatEndedInAnError() throws IOException {
    String error = "runtime error: Query timed out";
    String warning = "is incomplete, as its download ended in an error: " + error;
    String remark = "<remark> " + error + "\n</remark></osm>";
    assertThat(notes(read(STREET.replace("</osm>", remark)))).containsOnlyOnce(warning);
    assertThat(
            notes(
                read(sample("overpass.json").replace("]\n}", "], \"remark\": \"" + error + "\"}"))))
        .containsOnlyOnce(warning);
    assertThat(refusal("<osm>" + remark)).contains(warning);
    assertThat(notes(read(STREET.replace("</osm>", "<remark>Timeout is 25</remark></osm>"))))
        .doesNotContain("incomplete");
  }

  private static byte[] bzip2(String... streams) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String text : streams) {
      try (OutputStream out = new BZip2CompressorOutputStream(bytes)) {
        out.write(text.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsBzip2InSeveralStreams() throws IOException {
    byte[] whole = bzip2(STREET.substring(0, 40), STREET.substring(40));
    assertThat(edges(NetworkReader.read(file(whole), DEFAULTS))).containsExactly("1-2 80.06");
    assertThat(refusal(file(Arrays.copyOf(whole, whole.length - 20)), DEFAULTS))
        .contains("cut short");
    whole[12] ^= 1;
    assertThat(refusal(file(whole), DEFAULTS)).contains("bzip2 data is damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          n1 v0 dV c0 t i0 u T x0 y0                                  | OPL format; convert it with: osmium cat
          n1 Tamenity=pub x9.5 y47.1                                  | OPL format
          w1 Thighway=path Nn1,n2                                     | OPL format
          <osmChange version='0.6'><create/></osmChange>              | osmium apply-changes
          <osm><action type='modify'/></osm>                          | 1: is an augmented diff
          <osm><way id='1' version='1'/><way id='1' version='2' visible='false'/></osm> | osmium time-filter
          {"elements":[{"type":"way","id":1,"version":1},{"type":"way","id":1,"version":2}]} | versions of way 1
          <osm><way id='x'/></osm>                                    | 1: the id 'x'
          <osm><node id='1' lat='91' lon='0'/></osm>                  | 1: lat '91'
          <osm><way id='1'><tag k='highway' v='path'/></way></osm>    | not their nodes
          {"elements":[{"type":"node","id":1.5}]}                     | 1: the id '1.5'
          {"elements":[{"type":"node","id":1}]}                       | 1: node 1 has no lat and lon
          {"elements":[{"type":"node","id":1,"lat":0,"lon":181e3}]}   | are not degrees
          {"elements":[{"type":"way","id":1,"nodes":7}]}              | 'nodes' should be an array
          {"elements":[{"type":"way","id":1,"tags":{"highway":[]}}]}  | 'highway' should hold text
          {"elements":[{"type":"way","id":1,"nodes":[1,2],"geometry":[null]}]} | 2 nodes but 1 points
          {"elements":[{"data":{"id":"a"}}]}                          | not OpenStreetMap's JSON
          /* pubs */ {"elements":[{"type":"node","id":1,"lat":NaN,"lon":0}]} | lat 'NaN'
          {"elements":[7]}                                            | expected an object but found '7'
          {"elements":[{"type":"way","id":1                           | cut short
          {"elements":[{"type" "way"}]}                               | 1: bad JSON
          """)
  void refusesByLineAndCause(String content, String cause) throws IOException {
    assertThat(refusal(content)).contains(cause);
  }

  @Test
  void refusesWhatCannotBeRouted() throws IOException {
    assertThat(refusal(file("\377\340\4o5m2\376".getBytes(ISO_8859_1)), DEFAULTS))
        .contains("O5M format; convert it with: osmium cat");
    assertThat(refusal(new OsmMap("").streets(12).xml())).contains("not their nodes");
    String steps = new OsmMap("12").way(12, "highway=steps").xml();
    assertThat(refusal(steps, DEFAULTS.withProfile(Profile.CAR)))
        .contains("no roads for the car profile");
    assertThat(refusal(STREET, DEFAULTS.withStores("amenity="))).contains("KEY=V1,V2");
  }

  @Test
  void takesNoEdgeListForOpl() throws IOException {
    assertThat(edges(read("n1 v2 3\nw1 T1 4\n"))).containsExactly("n1-v2 3", "w1-T1 4");
  }

  @Test
  void refusesAnElementOverTheLimits() throws IOException {
    String way = "{\"elements\":[{\"type\":\"way\",\"id\":1,\"%s\":[%s]}]}";
    assertThat(refusal(way.formatted("nodes", "1,".repeat(InputLimits.OSM_PARTS) + "1")))
        .contains("more parts than the limit");
    assertThat(refusal(way.formatted("other", "[".repeat(InputLimits.NESTING)))).contains("depth");
  }
}
