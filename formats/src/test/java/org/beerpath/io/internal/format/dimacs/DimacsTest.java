package org.beerpath.io.internal.format.dimacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.input.ReadOptions;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsTest extends ReaderTest {
  private static final String ONE_ROAD = "p sp 2 2\na 1 2 5\na 2 1 5\n";

  @Test
  void isUndirectedWhenEveryArcHasAnEqualReverse() throws IOException {
    Network network =
        read(
            "c roads\r\n\r\np sp 4 6\r\na 2 1 5\r\na 1 2 5\na 1 2 5\nc\na 3 3 0\na 2 3 1.5\na 3 2 1.5");
    assertThat(edges(network)).containsExactly("1-2 5", "1-2 5", "3-3 0", "2-3 1.5");
    assertThat(network.junctionCount()).isEqualTo(4);
  }

  @Test
  void isDirectedOtherwise() throws IOException {
    assertThat(edges(read("p sp 2 2\na 1 2 5\na 2 1 6\n"))).containsExactly("1>2 5", "2>1 6");
    assertThat(edges(read("p sp 2 3\na 1 2 5\na 2 1 5\na 2 1 4\n")))
        .containsExactly("1>2 5", "2>1 5", "2>1 4");
  }

  @Test
  void readsIdsFromZeroAndArcsWithNoProblemLine() throws IOException {
    Network declared = read("p sp 4 2\na 1 2 5\na 2 0 6\n");
    assertThat(edges(declared)).containsExactly("1>2 5", "2>0 6");
    assertThat(declared.ids().find("3")).isEqualTo(3);
    assertThat(declared.junctionCount()).isEqualTo(4);
    ReadOptions placed = DEFAULTS.withNodes(file("v 0 1 2\nv 1 3 4\n"));
    assertThat(read("c no p\na 0 1 5\na 1 0 5\n", placed).line(0)).containsExactly(1, 2, 3, 4);
    Network sparse = read("a 2000000000 7 5\n");
    assertThat(edges(sparse)).containsExactly("2000000000>7 5");
    assertThat(sparse.junctionCount()).isEqualTo(2);
  }

  @Test
  void isDetectedBehindLongComments() throws IOException {
    assertThat(edges(read("c a line of comment\n".repeat(5000) + ONE_ROAD)))
        .containsExactly("1-2 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          p sp 2 1/a 1 3 5          | 2: the vertex '3' is not a whole number from 0 to 2
          p sp 2 2/a 0 1 5/a 1 2 5  | 3: the ids run from 0 to 2
          a 1 2 5/a 2 x 5           | 2: the vertex 'x'
          p edge 2 1/e 1 2          | 0: is a DIMACS file of another problem
          p sp 2 1/a 1 2 -5         | 2: the weight '-5' is negative
          p sp 2 1/a 1 2            | 2: expected 'a FROM TO WEIGHT'
          p sp 2 1/a 1 2 5/a 2 1 5  | 3: there are more arcs than the 1 declared
          p sp 2 2/a 1 2 5          | 0: declares 2 arcs but has 1
          p sp 99999999999999999999 1 | 1: the number of vertices
          p sp 50000000 1/a 1 2 5   | 1: 50000000 vertices for 1 arcs is over the limit
          p sp 50000000 50000000    | 0: declares 50000000 arcs but has 0
          p aux sp co 1/v 1 0 0     | 0: has only coordinates
          """)
  void refusesByLineAndCause(String lines, String expected) throws IOException {
    assertThat(refusal(lines.replace('/', '\n'))).startsWith(expected);
  }

  @Test
  void readsCoordinates() throws IOException {
    Network roads =
        read(
            ONE_ROAD,
            DEFAULTS.withNodes(
                file("p aux sp co 2\nv 1 -73530767 41085396\nv 2 -73000000 41000000\n")));
    assertThat(roads.geometry().kind()).isEqualTo(Coordinates.GEOGRAPHIC);
    assertThat(roads.line(0)).containsExactly(-73.530767, 41.085396, -73, 41);
    Network grid =
        read(ONE_ROAD, DEFAULTS.withNodes(file("p aux sp co 2\nv 1 0 0\nv 2 385000 6672000\n")));
    assertThat(grid.geometry().kind()).isEqualTo(Coordinates.PLANAR);
    assertThat(grid.line(0)).containsExactly(0, 0, 385000, 6672000);
    assertThat(refusal(ONE_ROAD, DEFAULTS.withNodes(file("p aux sp co 2\nv 1 0 0\n"))))
        .contains("cut short");
    assertThat(refusal(ONE_ROAD, DEFAULTS.withNodes(file("p aux sp co 1\nv 3 0 0\n"))))
        .isEqualTo("2: the network has no vertex '3'");
  }
}
