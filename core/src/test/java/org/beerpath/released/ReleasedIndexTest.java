package org.beerpath.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;
import org.beerpath.IndexRefusedException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release's {@link BeerIndex#writeTo} wrote gives the weights that it gave then. */
class ReleasedIndexTest {
  private static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

  static Stream<Arguments> samples() {
    return RELEASES.stream()
        .flatMap(
            release -> IndexSample.of(release).stream().map(sample -> arguments(release, sample)));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void opensUpdatesAndIsSavedAgain(String release, IndexSample sample) throws IOException {
    List<String> lines =
        new String(resource(release, sample + ".txt"), StandardCharsets.UTF_8).lines().toList();
    List<String> before = lines.subList(0, lines.size() / 2);
    List<String> after = lines.subList(lines.size() / 2, lines.size());
    assertThat(after).isNotEqualTo(before);

    byte[] saved = resource(release, sample + ".index");
    BeerIndex opened = read(saved).build();
    for (BeerIndex index : List.of(opened, read(saved).smallest().build(), savedAgain(opened))) {
      check(index, before);
      BeerIndex updated = sample.update(index);
      check(updated, after);
      check(savedAgain(updated), after);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void remembersWhetherItsEngineWasAskedFor(String release, IndexSample sample) throws IOException {
    BeerIndex opened = read(resource(release, sample + ".index")).build();
    BeerGraph crossed = withCompleteGraphOnFour(opened.graph());
    for (BeerIndex index : List.of(opened, savedAgain(opened))) {
      if (sample.wanted() == Engine.OUTERPLANAR) {
        assertThatThrownBy(() -> index.update(crossed)).isInstanceOf(IndexRefusedException.class);
      } else {
        Engine expected = sample.wanted() == Engine.AUTO ? Engine.SEPARATOR : sample.wanted();
        assertThat(index.update(crossed).engine()).isEqualTo(expected);
      }
    }
  }

  /** No outerplanar graph has four vertices that are all joined. */
  private static BeerGraph withCompleteGraphOnFour(BeerGraph graph) {
    int n = graph.vertexCount();
    BeerGraph.Builder more = graph.isDirected() ? BeerGraph.directed(n) : BeerGraph.undirected(n);
    for (int e = 0; e < graph.edgeCount(); e++) {
      more.edge(graph.source(e), graph.target(e), graph.weight(e));
    }
    return more.edge(0, 2, 1).edge(0, 3, 1).edge(1, 3, 1).store(3).build();
  }

  /** Any of the equally good stores may be named, so the store is checked by its two legs. */
  private static void check(BeerIndex index, List<String> expected) {
    assertThat(IndexSample.answers(index)).isEqualTo(expected);
    for (int s = 0; s < index.graph().vertexCount(); s++) {
      for (int t = 0; t < index.graph().vertexCount(); t++) {
        int store = index.beerStore(s, t);
        if (Double.isInfinite(index.beerDistance(s, t))) {
          assertThat(store).isEqualTo(BeerIndex.NO_STORE);
        } else {
          assertThat(index.graph().isStore(store)).isTrue();
          assertThat(
                  wayTo(index, s, store) + index.graph().stopCost(store) + index.distance(store, t))
              .isCloseTo(index.beerDistance(s, t), within(1e-9));
        }
      }
    }
  }

  /** The distance to a store, or to the tail of a stop edge into it. */
  private static double wayTo(BeerIndex index, int s, int store) {
    BeerGraph graph = index.graph();
    double best = index.distance(s, store);
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (graph.isStopEdge(e) && graph.target(e) == store) {
        best = Math.min(best, index.distance(s, graph.source(e)));
      }
    }
    return best;
  }

  private static BeerIndex savedAgain(BeerIndex index) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    index.writeTo(out);
    return read(out.toByteArray()).build();
  }

  private static BeerIndex.Builder read(byte[] bytes) throws IOException {
    return BeerIndex.readFrom(new ByteArrayInputStream(bytes), bytes.length);
  }

  private static byte[] resource(String release, String name) throws IOException {
    try (InputStream in = ReleasedIndexTest.class.getResourceAsStream(release + "/" + name)) {
      return in.readAllBytes();
    }
  }
}
