package org.beerpath.io.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest extends ReaderTest {
  private static final String HEADER = "source,target,weight\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight\na,b,1234.5\nb,007,2\n",
        "source,target,weight\r\na,b,1234.5\r\n\r\n  \r\nb,007,2",
        "source,target,weight\ra,b,1234.5\rb,007,2\r",
        "\uFEFFLength (m), TO ,From\n1234.5, b, a\n2, 007, b\n,,\n",
        "source;target;weight\na;b;1234,5\nb;007;2\n",
        "source;target;weight\na;b;1.234,5\nb;007;2\n",
        "source;target;weight\na;b;1\u00a0234,5\nb;007;2\n",
        "source,target,weight\na,b,\"1,234.5\"\nb,007,2e0\n",
        "source,target,weight\n\"a\", \"b\", \"1234,5\"\nb,007,\uFF12\n",
        "sep=;\nsource;target;weight\na;b;1234.5\nb;007;2\n",
        "Roads of 2024, all of them\nExported by,me\n\nsource,target,weight,\na,b,1234.5,\nb,007,2,\n",
        "```csv\nsource,target,weight\na,b,1234.5\nb,007,2\n```\n",
        ",u,v,key,length\n0,a,b,0,1234.5\n1,b,007,0,2\n",
        "Von\tNach\tLänge\na\tb\t1234,5\nb\t007\t2\n",
        "a,b,1234.5\nb,007,2\n",
        "a,b,weight\na,b,1234.5\nb,007,2\n",
        "a b 1234,5\nb 007 2,0\n",
        "a;b;1234,5\nb;007;2\n",
        "a|b|1234.5\nb|007|2\n",
        "#write.py -x, by me\n# GMT Mon\n# \na b 1234.5\n  b \t 007   2\n",
        "# FromNodeId\tToNodeId\tweight\na\tb\t1234.5\nb\t007\t2\n",
        "# source target weight\na b 1234.5\nb 007 2\n",
        "# edges from a to b\na b 1234.5\nb 007 2\n",
        "a b {'name': 'High Street', 'weight': 1234.5}\nb 007 {'weight': np.float64(2.0)}\n",
        "a,b,{'lanes': 2, 'weight': 1234.5}\nb,007,{'weight': 2, 'lanes': 1}\n",
        "a b {'lanes': 2, 'weight': 1234.5}\nb 007 {'weight': 2, 'lanes': 1}\n",
      })
  void readsTheSameEdgesHoweverTheyWereSaved(String content) throws IOException {
    assertThat(edges(read(content))).containsExactly("a-b 1234.5", "b-007 2");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(HEADER + "a,b,1\nb,c,-2\n", "3: the weight '-2' is negative"),
        Arguments.of(HEADER + "a,b,NaN\n", "2: the weight 'NaN' is not a number"),
        Arguments.of("a,b,NaN\nc,d,1\n", "1: the weight 'NaN' is not a number"),
        Arguments.of("a,b,far\nb,c,1\n", "1: the weight 'far' is not a number"),
        Arguments.of(HEADER + "a,b,1d\n", "2: the weight '1d' is not a number"),
        Arguments.of(HEADER + "a,b,1e999\n", "2: the weight '1e999' is over the limit"),
        Arguments.of(HEADER + "a,b,1\nb,c\n", "3: the weight is missing"),
        Arguments.of("a,b\nb,c,1\n", "1: the weight is missing"),
        Arguments.of(HEADER + "a,b,1\nTotal,,1\n", "3: the target is missing"),
        Arguments.of(HEADER + "a,b,1,5\n", "2: expected 3 cells but found 4"),
        Arguments.of(HEADER + "a,b,\"1,234\"\n", "2: '1,234' may have a thousands separator"),
        Arguments.of("from,to,cost,name\na,b,1,\"x\nb,c,2,y\n", "2: a quote is opened and never"),
        Arguments.of("target,weight\na,1\n", "1: expected the columns source,target,weight"),
        Arguments.of("0 1 2 0.5\n1 2 3 0.5\n", "1: expected the columns source,target,weight"),
        Arguments.of("a b {'weight': 1}\nb c {}\n", "2: the weight is missing"),
        Arguments.of("from,to,oneway\na,b,maybe\n", "2: oneway is 'maybe'"),
        Arguments.of(HEADER, "0: has no edges"),
        Arguments.of("", "0: has no edges"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void refusesByLineAndCause(String content, String expected) throws IOException {
    assertThat(refusal(content)).startsWith(expected);
  }

  @Test
  void readsAnAmbiguousNumberAsItsColumnShows() throws IOException {
    assertThat(edges(read("from;to;km\na;b;1.234\nb;c;2,5\nc;d;1,234\n")))
        .containsExactly("a-b 1234", "b-c 2.5", "c-d 1.234");
    assertThat(edges(read(HEADER + "a,b,\"1,234\"\nb,c,2.5\nc,d,1.234\n")))
        .containsExactly("a-b 1234", "b-c 2.5", "c-d 1.234");
  }

  @Test
  void refusesAGuessThatALateRowContradicts() throws IOException {
    String content = "from;to;km\na;b;1.234\n" + "b;c;7\n".repeat(300) + "c;d;2,5\n";
    assertThat(refusal(content)).startsWith("2: '1.234' may have");
  }

  @Test
  void takesNoEdgeForAHeaderOrAComment() throws IOException {
    assertThat(edges(read("u,v,3\ns,t,4\n"))).containsExactly("u-v 3", "s-t 4");
    assertThat(edges(read("a b\nu v\ns t\n"))).containsExactly("a-b 1", "u-v 1", "s-t 1");
    assertThat(edges(read("u v\nv w\n"))).containsExactly("u-v 1", "v-w 1");
    assertThat(edges(read("start,end,3\nend,pub,4\n"))).containsExactly("start-end 3", "end-pub 4");
    assertThat(edges(read(HEADER + "#1,#a,3\n#a,c,4\n"))).containsExactly("#1-#a 3", "#a-c 4");
    assertThat(edges(read("c d 1\np q 2\n"))).containsExactly("c-d 1", "p-q 2");
  }

  @Test
  void keepsIdsAsText() throws IOException {
    Network network = read(HEADER + "\"Mill, Old\",12,0\nCafe\u0301,12.0,inf\nCafé,\"a\"\"b\",1\n");
    assertThat(edges(network)).containsExactly("Mill, Old-12 0", "Café-12.0 inf", "Café-a\"b 1");
    assertThat(notes(network)).contains("'12', '12.0' are two different vertices");
  }

  @Test
  void countsHopsAndSaysSo() throws IOException {
    Network network = read("from,to,lanes\na,b,4\n");
    assertThat(edges(network)).containsExactly("a-b 1");
    assertThat(network.remarks().unit()).isEqualTo(Unit.HOPS);
    assertThat(notes(network)).contains("count hops").contains("'lanes'");
  }

  @Test
  void usesTheNamedWeight() throws IOException {
    String content = "from,to,length,Travel Time\na,b,4,9\n";
    assertThat(edges(read(content, DEFAULTS.withWeight("travel_time")))).containsExactly("a-b 9");
    assertThat(notes(read(content))).contains("the weight is the column 'length'");
    assertThat(refusal(content, DEFAULTS.withWeight("toll"))).contains("has no column 'toll'");
  }

  @Test
  void honoursDirection() throws IOException {
    assertThat(edges(read("a,b,1\n", DEFAULTS.withDirected(true)))).containsExactly("a>b 1");
    assertThat(edges(read("from,to,cost,oneway\na,b,1,yes\nb,c,2,-1\nc,d,3,\n")))
        .containsExactlyInAnyOrder("a>b 1", "c>b 2", "c>d 3", "d>c 3");
  }

  @Test
  void readsPgRoutingsReverseCosts() throws IOException {
    String content =
        """
        id,source,target,cost,reverse_cost,length,x1,y1,x2,y2
        1,1,2,5,6,50,-105.001,39.1,-105.002,39.2
        2,2,3,7,-1,70,-105.002,39.2,-105.003,39.3
        3,3,4,-1,8,80,-105.003,39.3,-105.004,39.4
        4,4,5,-1,-1,90,-105.004,39.4,-105.005,39.5
        """;
    Network network = read(content);
    assertThat(edges(network)).containsExactlyInAnyOrder("1>2 5", "2>1 6", "2>3 7", "4>3 8");
    assertThat(network.junctionCount()).isEqualTo(5);
    assertThat(network.geometry().kind()).isEqualTo(Coordinates.GEOGRAPHIC);
    assertThat(network.geometry().y(network.ids().find("4"))).isEqualTo(39.4);
    assertThat(edges(read(content, DEFAULTS.withWeight("length"))))
        .containsExactlyInAnyOrder("1>2 50", "2>1 50", "2>3 70", "4>3 80");
  }

  @Test
  void followsWellKnownText() throws IOException {
    Network network =
        read("u,v,length,oneway,geometry\na,b,5,-1,\"LINESTRING (0 0, 1 2, 2 2, 3 0)\"\n");
    assertThat(network.geometry().kind()).isEqualTo(Coordinates.PLANAR);
    assertThat(network.line(0)).containsExactly(3, 0, 2, 2, 1, 2, 0, 0);
  }
}
