package org.beerpath.internal.outerplanar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.beerpath.BeerGraph;
import org.beerpath.Indexes;
import org.beerpath.contract.Shape;
import org.beerpath.contract.Shape.Edge;
import org.beerpath.contract.Shapes;
import org.beerpath.contract.Stores;
import org.beerpath.contract.Weights;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** A graph is outerplanar exactly when it stays planar with a new vertex joined to all. */
class RecognitionTest {
  private static final int APEX = -1;

  private static boolean isOuterplanar(Graph<Integer, DefaultEdge> graph) {
    Graph<Integer, DefaultEdge> coned = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addGraph(coned, graph);
    coned.addVertex(APEX);
    graph.vertexSet().forEach(v -> coned.addEdge(APEX, v));
    return new BoyerMyrvoldPlanarityInspector<>(coned).isPlanar();
  }

  /** Checks the verdict and its evidence, and returns it. */
  private static boolean recognise(Shape shape) {
    Graph<Integer, DefaultEdge> simple = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, shape.vertexCount()).forEach(simple::addVertex);
    shape.edges().stream().filter(e -> e.u() != e.v()).forEach(e -> simple.addEdge(e.u(), e.v()));
    BeerGraph graph = shape.weighted(Weights.UNIT, Stores.NONE, new Random(0));
    Embedding embedding = Embedding.of(Indexes.dataOf(graph));
    assertThat(embedding.exists()).as("%s", shape).isEqualTo(isOuterplanar(simple));
    if (embedding.exists()) {
      assertNoCrossing(shape, embedding);
    } else {
      List<Integer> named = Arrays.stream(embedding.obstruction()).boxed().toList();
      assertThat(named).hasSizeBetween(3, 4).doesNotHaveDuplicates();
      assertThat(new BiconnectivityInspector<>(simple).getBlocks())
          .as("%s in %s", named, shape)
          .anyMatch(block -> block.vertexSet().containsAll(named) && !isOuterplanar(block));
    }
    return embedding.exists();
  }

  private static void assertNoCrossing(Shape shape, Embedding embedding) {
    int n = shape.vertexCount();
    assertThat(IntStream.range(0, n).map(embedding::position).sorted().toArray())
        .isEqualTo(IntStream.range(0, n).toArray());
    List<Edge> chords = new ArrayList<>();
    for (Edge edge : shape.edges()) {
      int a = embedding.position(edge.u());
      int b = embedding.position(edge.v());
      chords.add(new Edge(Math.min(a, b), Math.max(a, b)));
    }
    assertThat(chords)
        .noneMatch(
            a -> chords.stream().anyMatch(b -> a.u() < b.u() && b.u() < a.v() && a.v() < b.v()));
  }

  @Example
  void everyGraphOfFiveVertices() {
    int outerplanar = 0;
    for (int bits = 0; bits < 1 << 10; bits++) {
      List<Edge> edges = new ArrayList<>();
      int bit = 0;
      for (int u = 0; u < 5; u++) {
        for (int v = 0; v < u; v++) {
          if ((bits >> bit++ & 1) == 1) {
            edges.add(new Edge(u, v));
          }
        }
      }
      outerplanar += recognise(new Shape(5, false, edges)) ? 1 : 0;
    }
    assertThat(outerplanar).isEqualTo(893);
  }

  /** An edge or two too many leaves a graph close to the border, on either side. */
  @Property(tries = 1200, seed = "1")
  void nearlyOuterplanarGraphs(
      @ForAll @IntRange(min = 4, max = 30) int n,
      @ForAll @IntRange(max = 2) int extra,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<Edge> edges =
        new ArrayList<>(Shapes.anyOuterplanar(n, random).thinned(0.2, random).edges());
    edges.addAll(Shapes.random(n, extra, random).edges());
    recognise(new Shape(n, false, edges).subdivided(random.nextInt(4) / 3, random));
  }

  @Property(tries = 200, seed = "2")
  void anyGraphs(@ForAll @IntRange(max = 60) int n, @ForAll long seed) {
    recognise(Shapes.anyUndirected(n, new Random(seed)));
  }

  /** The sums that stand in for adjacency lists overflow at the hub, and must recover. */
  @Example
  @Tag("slow")
  void aHubWithManyHighNeighbours() {
    int n = 2_100_000;
    BeerGraph.Builder fan = BeerGraph.undirected(n).edge(0, 1, 1);
    for (int v = 2; v < n; v++) {
      fan.edge(0, v, 1).edge(v - 1, v, 1);
    }
    assertThat(fan.build().outerplanarOrder()).isPresent();
  }
}
