package org.beerpath.io.internal.format.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beerpath.io.Router;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which points of GeoJSON lines become one vertex, and what it is called. */
class TopologyTest extends GeoJsonReaderTest {
  @ParameterizedTest
  @CsvSource({
    "u,v",
    "source,target",
    "from,to",
    "init_node,term_node",
    "FNODE_,TNODE_",
    "a_node,b_node",
    "StartNodeID,EndNodeID",
    "from_stop_id,to_stop_id"
  })
  void takesIdsFromAnyUsualPair(String from, String to) throws IOException {
    Network network =
        read(
            projected(
                line("'" + from + "':9,'" + to + "':1", "[[0,0],[100,0]]"),
                line("'" + from + "':1.0,'" + to + "':2", "[[100.004,0],[300,0]]")));
    assertThat(edges(network)).containsExactly("9-1 100", "1-2 200");
    assertThat(notes(network)).doesNotContain("numbered");
    assertThat(network.remarks().facts()).containsEntry("edges.source", from);
  }

  @Test
  void followsIdsOnLinesThatAreDrawnBackwards() throws IOException {
    String content =
        projected(
            line("'u':'a','v':'b'", "[[0,0],[100,0]]"),
            line("'u':'b','v':'c'", "[[300,0],[100,0]]"));
    assertThat(edges(read(content))).containsExactly("a-b 100", "c-b 200");
    assertThat(edges(read(content, DEFAULTS.withDirected(true))))
        .containsExactly("a>b 100", "b>c 200");
  }

  @Test
  void saysWhenItNumbersVertices() throws IOException {
    assertThat(notes(read(line("", "[[25,60],[25,61]]"))))
        .contains("numbered from 1", "the options `column edges.source=NAME`");
    String houses =
        projected(
            line("'from':10,'to':18", "[[0,0],[100,0]]"),
            line("'from':20,'to':28", "[[100,0],[300,0]]"));
    assertThat(edges(read(houses))).containsExactly("1-2 100", "2-3 200");
    assertThat(notes(read(houses)))
        .contains(
            "numbered from 1", "the options `column edges.source=from`, `column edges.target=to`");
    assertThat(
            edges(
                read(
                    houses,
                    DEFAULTS.withColumn("edges.source", "from").withColumn("edges.target", "2"))))
        .containsExactly("10-18 100", "20-28 200");
    String apart =
        projected(
            line("'u':7,'v':8", "[[0,0],[100,0]]"), line("'u':8,'v':9", "[[0,500],[100,500]]"));
    assertThat(notes(read(apart))).contains("'8' is at another place on line 3");
    Network mixed =
        read(
            projected(
                line("'u':'junction-1','v':8", "[[0,0],[100,0]]"), line("", "[[100,0],[100,5]]")));
    assertThat(edges(mixed)).containsExactly("junction-1-8 100", "8-junction-2 5");
    assertThat(notes(mixed)).contains("were numbered");
  }

  @Test
  void joinsPointsThatDifferOnlyByNoiseOrByTheNameOfTheAntimeridian() throws IOException {
    assertThat(
            read(collection(
                    line("", "[[25,60],[25.3,60]]"), line("", "[[25.300000000000004,60],[26,60]]")))
                .junctionCount())
        .isEqualTo(3);
    Network fiji =
        read(
            collection(
                line("", "[[179,0],[180,0]]"),
                line("", "[[-180,0],[-179,0]]"),
                line("", "[[-179,0],[179,0]]")));
    assertThat(fiji.junctionCount()).isEqualTo(3);
    assertThat(fiji.edges().currentWeights())
        .containsExactly(new double[] {111_195, 111_195, 222_390}, within(1.0));
  }

  @Test
  void keepsTheWeightOfAVerticalLine() throws IOException {
    ReadOptions cost = DEFAULTS.withWeight("cost");
    String floors =
        projected(
            line("'cost':4", "[[0,0,0],[100,0,0.2],[200,0,0]]"),
            line("'cost':60", "[[100,0,0],[100,0,3],[100,0,6]]"),
            line("'cost':5", "[[100,0,3],[100,50,3]]"),
            line("'cost':7", "[[100,0,6],[100,90,6]]"));
    assertThat(edges(read(floors, cost)))
        .containsExactly("1-2 2", "2-3 2", "2-4 30", "4-5 30", "4-6 5", "5-7 7");
    String flat =
        projected(
            line("'u':'a','v':'b','cost':4", "[[0,0],[100,0]]"),
            line("'u':'b','v':'c','cost':60", "[[100,0],[100,0]]"),
            line("'u':'c','v':'d','cost':5", "[[100,0],[200,0]]"));
    assertThat(edges(read(flat, cost))).containsExactly("a-b 4", "b-c 60", "c-d 5");
  }

  @Test
  void offersToJoinGapsAndClosesThem() throws IOException {
    String content =
        projected(
            line("'oneway':'yes','cost':10", "[[0,0],[100,0]]"),
            line("'cost':1", "[[40,0.5],[40,80]]"),
            line("'cost':1", "[[70,0],[70,-80]]"),
            line("'cost':1", "[[103,0],[200,0]]"));
    Network apart = read(content);
    assertThat(apart.junctionCount()).isEqualTo(8);
    assertThat(notes(apart)).contains("the option `join 0.6` would connect 2 separate parts");
    Network joined = read(content, DEFAULTS.withJoin(0.6));
    assertThat(edges(joined))
        .contains("1>2 40", "2>3 30", "3>4 30", "5>2 0.5", "2>5 0.5", "3>7 80")
        .hasSize(11);
    assertThat(notes(joined)).doesNotContain("`join");
    assertThat(edges(read(content, DEFAULTS.withJoin(3).withWeight("cost"))))
        .contains("1>2 4", "5>2 0", "4>8 0");
    assertThat(
            notes(
                read(
                    projected(
                        line("", "[[0,0],[100,0],[100,90]]"), line("", "[[100,90],[0,0.1]]")))))
        .doesNotContain("`join");
    assertThat(refusal("a,b,1\n", DEFAULTS.withJoin(1)))
        .contains("the option `join` is for GeoJSON");
  }

  @Test
  void joinsGapsAcrossTheAntimeridian() throws IOException {
    String endToEnd =
        collection(
            line("", "[[179.99,0],[179.999999,0]]"), line("", "[[-179.999999,0],[-179.99,0]]"));
    assertThat(notes(read(endToEnd)))
        .contains("the option `join 0.3` would connect 1 separate part");
    assertThat(Router.open(file(endToEnd), DEFAULTS.withJoin(1)).route("1", "4").distance())
        .isCloseTo(2223.9, within(0.1));
    for (String crossing : List.of("[[179.99,0],[-179.99,0]]", "[[-179.99,0],[179.99,0]]")) {
      for (String x : List.of("179.995", "-179.995")) {
        String side = line("", "[[" + x + ",0.000001],[" + x + ",0.01]]");
        Router joined =
            Router.open(file(collection(line("", crossing), side)), DEFAULTS.withJoin(1));
        assertThat(joined.route("0,179.99", "0.01," + x).distance())
            .isCloseTo(x.startsWith("-") ? 2779.9 : 1667.9, within(0.1));
      }
    }
  }

  @Test
  void joiningGivesNoWayBackAlongAShortOneWayLine() throws IOException {
    String content =
        projected(line("'oneway':1", "[[0,0],[1,0]]"), line("'oneway':1", "[[1,0],[50,0]]"));
    assertThat(edges(read(content, DEFAULTS.withJoin(2)))).containsExactly("1>2 1", "2>3 49");
  }

  /** A grid whose line ends are all moved a little must be as well connected as the true one. */
  @Test
  void joinsAShakenGrid() throws IOException {
    Random random = new Random(5);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < 4; j++) {
        lines.add(line("", "[" + shaken(random, i, j) + "," + shaken(random, i, j + 1) + "]"));
        lines.add(line("", "[" + shaken(random, j, i) + "," + shaken(random, j + 1, i) + "]"));
      }
    }
    Router router =
        Router.builder(file(projected(lines.toArray(String[]::new))))
            .options(DEFAULTS.withJoin(0.3))
            .open();
    for (int from = 0; from < 25; from++) {
      for (int to = 0; to < 25; to++) {
        assertThat(
                router
                    .route(from / 5 * 100 + "," + from % 5 * 100, to / 5 * 100 + "," + to % 5 * 100)
                    .distance())
            .isCloseTo(
                100 * (Math.abs(from / 5 - to / 5) + Math.abs(from % 5 - to % 5)), within(3.0));
      }
    }
  }

  private static String shaken(Random random, int x, int y) {
    return "["
        + (100 * x + random.nextDouble(0.2))
        + ","
        + (100 * y + random.nextDouble(0.2))
        + "]";
  }

  @Test
  void readsDirectionsAsTablesHaveThem() throws IOException {
    String costs =
        projected(
            line("'cost':5,'reverse_cost':-1", "[[0,0],[3,0]]"),
            line("'cost':5,'reverse_cost':6", "[[3,0],[9,0]]"));
    assertThat(edges(read(costs))).containsExactly("1>2 3", "2>3 6", "3>2 6");
    assertThat(edges(read(costs, DEFAULTS.withWeight("cost"))))
        .containsExactly("1>2 5", "2>3 5", "3>2 6");
    String city =
        projected(line("'TRAFDIR':'TF'", "[[0,0],[3,0]]"), line("'TRAFDIR':'TW'", "[[3,0],[9,0]]"));
    assertThat(notes(read(city))).contains("the option `column edges.oneway=TRAFDIR`");
    assertThat(edges(read(city, DEFAULTS.withColumn("edges.oneway", "TRAFDIR"))))
        .containsExactly("2>1 3", "2>3 6", "3>2 6");
    assertThat(notes(read(projected(line("", "[[0,0],[3,0]]"), line("", "[[3,0],[0,0]]")))))
        .contains("give the option `directed`");
  }
}
