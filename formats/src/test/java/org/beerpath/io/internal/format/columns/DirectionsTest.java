package org.beerpath.io.internal.format.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionsTest extends ReaderTest {
  /** The edges a to b and b to c, each with one more cell. */
  private static String table(String column, String first, String second) {
    return "from,to,cost," + column + "\na,b,1," + first + "\nb,c,2," + second + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "oneway,t,f",
    "oneway,F,B",
    "oneway,f,b",
    "oneway,FT,",
    "oneway,TRUE,FALSE",
    "one_way,1,2",
    "oneway,1.0,\\N",
    "directed,1,0",
    "directed,T,F",
    "Type,Directed,Undirected",
    "Type,ＤＩＲＥＣＴＥＤ.,",
    "reverse_cost,-1,2"
  })
  void obeysWhatAFileStates(String column, String oneWay, String twoWay) throws IOException {
    String content = table(column, oneWay, twoWay == null ? "" : twoWay);
    Network network = read(content);
    assertThat(edges(network)).containsExactly("a>b 1", "b>c 2", "c>b 2");
    assertThat(network.notes()).isEmpty();
    assertThat(edges(read(content, DEFAULTS.withUndirected(true))))
        .containsExactly("a-b 1", "b-c 2");
  }

  @Test
  void tellsCapitalsFromBooleans() throws IOException {
    Network network = read(table("oneway", "T", "F"));
    assertThat(edges(network)).containsExactly("b>a 1", "b>c 2");
    assertThat(notes(network)).contains("the option `column edges.directed=oneway`");
    assertThat(
            edges(read(table("oneway", "T", "F"), DEFAULTS.withColumn("edges.directed", "oneway"))))
        .containsExactly("a>b 1", "b>c 2", "c>b 2");
    assertThat(refusal(table("oneway", "t", "f") + "c,d,1,f\n".repeat(300) + "d,e,1,b\n"))
        .startsWith("304: oneway is 'b', so t and f are ambiguous");
  }

  @Test
  void refusesAnUnknownTypeAmongGephis() throws IOException {
    assertThat(refusal(table("Type", "Direted", "Directed"))).startsWith("2: Type is 'Direted'");
  }

  @Test
  void obeysAComment() throws IOException {
    for (String comment :
        List.of("# Directed graph (each pair once): x.txt", "% asym unweighted")) {
      assertThat(edges(read(comment + "\n1\t2\n2\t3\n"))).containsExactly("1>2 1", "2>3 1");
    }
    assertThat(edges(read("# directed: false\n1 2\n"))).containsExactly("1-2 1");
    assertThat(notes(read("# Undirected graph\n1 2 1\n2 1 1\n"))).isEmpty();
  }

  @Test
  void readsOsm2posMarkerOnlyInItsOwnTables() throws IOException {
    String content =
        "source,target,km,kmh,cost,reverse_cost\na,b,3,30,0.1,1000000.0\nb,c,6,30,0.2,0.2\n";
    assertThat(edges(read(content))).containsExactly("a>b 0.1", "b>c 0.2", "c>b 0.2");
    assertThat(edges(read(content, DEFAULTS.withWeight("km"))))
        .containsExactly("a>b 3", "b>c 6", "c>b 6");
    Network other = read(table("reverse_cost", "1000000", "-1"));
    assertThat(edges(other)).containsExactly("a>b 1", "b>a 1000000", "b>c 2");
    assertThat(notes(other)).contains("was read as a weight");
  }

  @ParameterizedTest
  @CsvSource({
    "Direction,1,0",
    "DIR_TRAVEL,F,B",
    "TrafDir,W,T",
    "sens,Sens direct,Double sens",
    "dir_flag,1,0",
    "oneway_bicycle,yes,no",
    "car_backward,Forbidden,Primary"
  })
  void offersAColumnThatLooksLikeADirection(String column, String oneWay, String twoWay)
      throws IOException {
    String content = table(column, oneWay, twoWay);
    assertThat(edges(read(content))).containsExactly("a-b 1", "b-c 2");
    assertThat(notes(read(content)))
        .endsWith("two-way; the option `column edges.oneway=" + column + "` uses it");
    Network used = read(content, DEFAULTS.withColumn("edges.oneway", column));
    assertThat(edges(used)).containsExactly("a>b 1", "b>c 2", "c>b 2");
    assertThat(used.notes()).isEmpty();
  }

  @Test
  void readsAPairOfColumnsForTheTwoWays() throws IOException {
    String content = table("car_forward,car_backward", "Forbidden,Primary", "Forbidden,Forbidden");
    assertThat(edges(read(content, DEFAULTS.withColumn("edges.oneway", "car_forward"))))
        .containsExactly("b>a 1");
  }

  @Test
  void keepsQuietAboutColumnsThatCloseNothing() throws IOException {
    assertThat(notes(read(table("pre_direction", "N", "SW")))).isEmpty();
    assertThat(notes(read(table("direction", "0", "0")))).isEmpty();
    assertThat(notes(read(table("type", "road", "ferry")))).isEmpty();
    assertThat(notes(read(table("direction", "2", "4")))).contains("with '2', '4' rewritten");
  }

  @Test
  void offersDirectedWhereMostRowsHaveTheirReverse() throws IOException {
    String content = "a,b,1\nb,a,2\nb,c,1\n";
    assertThat(notes(read(content))).contains("2 of 3 edges", "the option `directed`");
    assertThat(notes(read(content + "a,c,1\n"))).isEmpty();
    assertThat(notes(read("a,b,1\na,b,2\n"))).isEmpty();
    assertThat(notes(read(content, DEFAULTS.withUndirected(true)))).isEmpty();
  }

  @Test
  void undirectedOverridesEveryFormat() throws IOException {
    ReadOptions both = DEFAULTS.withUndirected(true);
    assertThat(edges(read("p sp 2 1\na 2 1 5\n", both))).containsExactly("2-1 5");
    assertThat(
            edges(
                read(
                    "<graphml><graph edgedefault='directed'><edge source='a' target='b'/></graph></graphml>",
                    both)))
        .containsExactly("a-b 1");
    assertThat(edges(read(table("reverse_cost", "0.5", "3"), both)))
        .containsExactly("a-b 0.5", "b-c 2");
    assertThat(refusal("a,b\n", both.withDirected(true))).contains("cannot take both");
  }
}
