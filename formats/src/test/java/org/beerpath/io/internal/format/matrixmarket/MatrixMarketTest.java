package org.beerpath.io.internal.format.matrixmarket;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.beerpath.io.input.Unit;
import org.beerpath.io.internal.format.ReaderTest;
import org.beerpath.io.internal.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketTest extends ReaderTest {
  private static String matrix(String lines) {
    return "%%MatrixMarket matrix " + lines.replace('/', '\n');
  }

  @Test
  void readsEntriesAsEdges() throws IOException {
    Network network = read(matrix("coordinate real symmetric/% roads//4 4 2/2 1 1.5e0/3 2 0/"));
    assertThat(edges(network)).containsExactly("2-1 1.5", "3-2 0");
    assertThat(network.junctionCount()).isEqualTo(4);
    assertThat(edges(read(matrix("coordinate integer general/2 2 2/1 2 4/2 1 5"))))
        .containsExactly("1>2 4", "2>1 5");
    Network pattern = read(matrix("Coordinate Pattern General/2 2 2/1 2/2 1").substring(1));
    assertThat(edges(pattern)).containsExactly("1-2 1");
    assertThat(pattern.remarks().unit()).isEqualTo(Unit.HOPS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          array real general/1 1/0                      | 1: a dense matrix
          coordinate complex general/1 1 0              | 1: expected a Matrix Market matrix
          coordinate real skew-symmetric/1 1 0          | 1: expected a Matrix Market matrix
          coordinate real general                       | 0: has no size line
          coordinate real general/2 3 1/1 3 1           | 2: the matrix is not square
          coordinate real general/2 2 1/0 1 1           | 3: the row '0'
          coordinate real general/2 2 1/1 2 -1          | 3: the weight '-1' is negative
          coordinate real general/2 2 1/1 2             | 3: expected 'ROW COLUMN VALUE'
          coordinate real general/2 2 2/1 2 1           | 0: declares 2 entries but has 1
          coordinate pattern general/2 2 1/1 2/2 1      | 4: there are more entries
          coordinate pattern general/9000000 9000000 1  | 2: 9000000 vertices for 1 arcs is over the limit
          """)
  void refusesByLineAndCause(String lines, String expected) throws IOException {
    assertThat(refusal(matrix(lines))).startsWith(expected);
  }
}
