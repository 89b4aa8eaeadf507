package org.beerpath.io.internal.format.tntp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.beerpath.io.Router;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TntpTest extends ReaderTest {
  private static final String METADATA =
      "<NUMBER OF ZONES> 1\t\t\n<NUMBER OF NODES> 4\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n";
  private static final String LINKS = "\t1\t2\t900\t7\t3\t;\n~ a remark\n 2 3 900 8.5 4;\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;\n",
        "~ made by hand\n~ \tInit node \tTerm node \tCapacity \tLength (ft)\tFree Flow Time (min)\t;\n~ ---\n",
        "~ from to capacity length free_flow_time\n",
        "~ Init node Term node Capacity Length Free Flow Time\n",
        ""
      })
  void readsLinksUnderAnyHeader(String header) throws IOException {
    Network network = read(METADATA + header + LINKS);
    assertThat(edges(network)).containsExactly("1>2 7", "2>3 8.5");
    assertThat(network.junctionCount()).isEqualTo(4);
    assertThat(edges(read(METADATA + header + LINKS, DEFAULTS.withWeight("free_flow_time"))))
        .containsExactly("1>2 3", "2>3 4");
  }

  @Test
  void readsIdsBeyondTheNumberOfNodes() throws IOException {
    Network network = read(METADATA + "70000 80000 1 5 ;\n80000 70000 1 5 ;\n");
    assertThat(edges(network)).containsExactly("70000-80000 5");
    assertThat(network.junctionCount()).isEqualTo(2);
  }

  @Test
  void letsNoTrafficThroughAZoneUnlessItStopsThere() throws IOException {
    String content = "<FIRST THRU NODE> 2\n<END OF METADATA>\n2 1 0 1;\n1 3 0 1;\n2 3 0 10;\n";
    ReadOptions options = DEFAULTS.withStores(file("id\n1\n"));
    Router router = Router.builder(file(content)).options(options).open();
    assertThat(router.route("2", "3").distance()).isEqualTo(10);
    assertThat(router.route("2", "1").distance()).isEqualTo(1);
    assertThat(router.route("1", "3").distance()).isEqualTo(1);
    assertThat(router.beerDistance("2", "3")).isEqualTo(2);
    Router both = Router.builder(file(content)).options(options.withUndirected(true)).open();
    assertThat(both.route("3", "2").distance()).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Node\tX\tY\t;\n1\t-96.771\t43.612\t;\n2\t-96.711\t43.605\t;\n",
        "<NUMBER OF NODES> 2\n<END OF METADATA>\n~ node x y\n1 -96.771\t43.612;\n2 -96.711 43.605;\n",
        "node \tX \tY\n1 \t-96.771 43.612\n2\t-96.711\t43.605\n"
      })
  void readsNodes(String nodes) throws IOException {
    Network network = read(METADATA + LINKS, DEFAULTS.withNodes(file(nodes)));
    assertThat(network.geometry().kind()).isEqualTo(Coordinates.GEOGRAPHIC);
    assertThat(network.line(0)).containsExactly(-96.771, 43.612, -96.711, 43.605);
  }

  @Test
  void refusesByLineAndCause() throws IOException {
    assertThat(refusal(METADATA)).isEqualTo("0: has no links");
    assertThat(refusal(METADATA + "1 2 9 7;\n")).contains("declares 2 links but has 1");
    assertThat(refusal(METADATA + "1 2 9 7;\n2 3 9;\n"))
        .isEqualTo("8: expected 4 values but found 3");
    assertThat(refusal(METADATA + "1 2 9 -7;\n")).isEqualTo("7: the weight '-7' is negative");
    assertThat(refusal(METADATA.replace("> 4", "> 40000000") + LINKS)).contains("over the limit");
    assertThat(refusal("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6.0\n")).contains("table of trips");
    assertThat(refusal("Node X Y ;\n1 5 5 ;\n")).contains("the option `nodes`");
  }
}
