package org.beerpath.internal.detour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.beerpath.Indexes;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.QueryEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts what the search does, for a trip at one end of a long ladder or band of streets. */
class SearchWorkTest {
  private static final int COLUMNS = 2000;

  /** Stores up to this column are near the trip, and those past twice as many are far from it. */
  private static final int NEAR = 100;

  private record Work(long vertices, long hoursAsked, List<Tour> tours) {}

  /** With stop edges, each vertex of the first row can also be entered from the last. */
  private static QueryEngine band(Engine engine, int rows, boolean stopEdges) {
    Random random = new Random(1);
    int n = rows * COLUMNS;
    BeerGraph.Builder graph = stopEdges ? BeerGraph.directed(n) : BeerGraph.undirected(n);
    for (int v = 0; v < n; v++) {
      for (int next : new int[] {v % rows == rows - 1 ? n : v + 1, v + rows}) {
        if (next < n) {
          graph.edge(v, next, 5 + random.nextInt(10)).edge(next, v, 5 + random.nextInt(10));
        }
      }
      if (stopEdges && v % rows == 0) {
        graph.stopEdge(v + rows - 1, v);
      }
    }
    return Indexes.engineOf(BeerIndex.builder(graph.build()).engine(engine).build());
  }

  private static Work ask(QueryEngine engine, int rows, int farStores, int visits, int count) {
    IntStream near = IntStream.range(0, NEAR * rows).filter(v -> v % 7 == 0);
    IntStream far = new Random(2).ints(farStores, 2 * NEAR * rows, COLUMNS * rows);
    int[] vertices = IntStream.concat(near, far).toArray();
    Candidates stores = Candidates.of(engine, vertices, new double[vertices.length]);
    long[] asked = {0};
    List<Question.Visit> errand =
        IntStream.range(0, visits)
            .mapToObj(
                visit ->
                    new Question.Visit(
                        stores.only(candidate -> candidate % visits == visit),
                        (candidate, arrival) -> {
                          asked[0]++;
                          return arrival;
                        }))
            .toList();
    double none = Double.POSITIVE_INFINITY;
    List<Tour> tours =
        DetourSearch.best(
            engine,
            AccessLists.of(20 * rows),
            AccessLists.of(24 * rows + 1),
            new Question(errand, false, none, count, none, () -> {}));
    return new Work(engine.corridors().take().work(), asked[0], tours);
  }

  @ParameterizedTest
  @CsvSource({
    "OUTERPLANAR, 2, false",
    "SEPARATOR, 5, false",
    "SEPARATOR, 5, true",
    "SEARCH, 5, false",
    "SEARCH, 5, true"
  })
  void tenTimesTheFarStoresAddNoWork(Engine kind, int rows, boolean stopEdges) {
    QueryEngine engine = band(kind, rows, stopEdges);
    for (int[] question : new int[][] {{1, 1}, {1, 5}, {3, 1}}) {
      Work few = ask(engine, rows, 300, question[0], question[1]);
      Work many = ask(engine, rows, 3000, question[0], question[1]);
      assertThat(few.tours).hasSize(question[1]);
      assertThat(few.vertices).isBetween(1L, COLUMNS * rows / 4L);
      assertThat(few.hoursAsked).isBetween(1L, 200L);
      assertThat(many).isEqualTo(few);
    }
  }

  @ParameterizedTest
  @CsvSource({"OUTERPLANAR", "SEPARATOR", "SEARCH"})
  void aCheckpointEndsASearchThatWouldGoOn(Engine kind) {
    QueryEngine engine = band(kind, 2, false);
    Candidates farthest = Candidates.of(engine, new int[] {2 * COLUMNS - 1}, new double[1]);
    int[] checks = {0};
    Runnable third =
        () -> {
          if (++checks[0] == 3) {
            throw new CancellationException();
          }
        };
    Question endless = Question.best(farthest, 1, Double.POSITIVE_INFINITY);
    Question limited =
        new Question(endless.visits(), true, endless.reach(), 1, endless.limit(), third);
    AccessLists start = AccessLists.of(0);
    assertThatThrownBy(() -> DetourSearch.best(engine, start, start, limited))
        .isInstanceOf(CancellationException.class);
    assertThat(DetourSearch.best(engine, start, start, endless).get(0).weight())
        .isEqualTo(2 * engine.distance(0, 2 * COLUMNS - 1));
  }
}
