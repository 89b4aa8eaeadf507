package org.beerpath.released;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;
import org.beerpath.BeerIndex;
import org.beerpath.Engine;

/**
 * A small index that each release saves, for later releases to read. Run against a release's jar,
 * {@link #main} writes the samples and their answers, so this uses the released API alone.
 *
 * @param wanted the engine that is asked for
 * @param ring whether the graph is outerplanar; otherwise it is a grid
 * @param smallest whether the smallest index is asked for
 * @param costs whether stops cost something and, if the graph is directed, it has stop edges
 */
record IndexSample(
    Engine wanted,
    boolean ring,
    boolean directed,
    boolean decimal,
    boolean smallest,
    boolean costs) {
  private static final int SIDE = 4;

  /** The last two vertices are an island with no store. */
  private static final int VERTICES = SIDE * SIDE + 2;

  /** The samples that a release saved. */
  static List<IndexSample> of(String release) {
    List<IndexSample> samples = new ArrayList<>();
    for (boolean costs : release.equals("0.1.0") ? List.of(false) : List.of(false, true)) {
      for (boolean decimal : List.of(false, true)) {
        samples.add(new IndexSample(Engine.AUTO, true, false, decimal, false, costs));
        samples.add(new IndexSample(Engine.OUTERPLANAR, true, false, decimal, decimal, costs));
        for (Engine engine : List.of(Engine.AUTO, Engine.SEPARATOR, Engine.SEARCH)) {
          samples.add(new IndexSample(engine, false, false, decimal, false, costs));
          samples.add(
              new IndexSample(engine, false, true, decimal, engine == Engine.SEPARATOR, costs));
        }
      }
    }
    return samples;
  }

  /** Writes each sample, and its answers, into a folder that is named for the release. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (IndexSample sample : of(folder.getFileName().toString())) {
      BeerIndex.Builder builder = BeerIndex.builder(sample.graph()).engine(sample.wanted);
      BeerIndex index = (sample.smallest ? builder.smallest() : builder).build();
      try (OutputStream out = Files.newOutputStream(folder.resolve(sample + ".index"))) {
        index.writeTo(out);
      }
      List<String> lines = new ArrayList<>(answers(index));
      lines.addAll(answers(sample.update(index)));
      Files.write(folder.resolve(sample + ".txt"), lines);
    }
  }

  private BeerGraph graph() {
    Random random = new Random(toString().hashCode());
    BeerGraph.Builder graph =
        directed ? BeerGraph.directed(VERTICES) : BeerGraph.undirected(VERTICES);
    int mainland = SIDE * SIDE;
    for (int v = 0; v < mainland; v++) {
      if (ring || (v + 1) % SIDE > 0) {
        road(graph, v, (v + 1) % mainland, random);
      }
      if (ring ? v % SIDE == 0 : v + SIDE < mainland) {
        road(graph, v, (v + SIDE) % mainland, random);
      }
    }
    road(graph, mainland, mainland + 1, random);
    // A parallel edge that weighs nothing, a loop and a closed edge.
    graph.edge(1, 2, 0).edge(7, 7, 3).edge(8, 9, Double.POSITIVE_INFINITY);
    if (costs && directed) {
      graph.stopEdge(12, 3).stopEdge(0, 14).stopEdge(15, 5); // 5 is a store after the update
    }
    if (costs) {
      return graph.store(3, weight(random)).store(9).store(14, weight(random)).build();
    }
    return graph.store(3).store(9).store(14).build();
  }

  private void road(BeerGraph.Builder graph, int u, int v, Random random) {
    graph.edge(u, v, weight(random));
    if (directed && random.nextInt(4) > 0) {
      graph.edge(v, u, weight(random));
    }
  }

  private double weight(Random random) {
    return decimal ? (1 + random.nextInt(2000)) / 100.0 : 1 + random.nextInt(20);
  }

  /** Reopens the closed edge, changes every third weight, closes a store and opens another. */
  BeerIndex update(BeerIndex index) {
    BeerGraph graph = index.graph();
    double[] weights =
        IntStream.range(0, graph.edgeCount())
            .mapToDouble(
                e ->
                    !graph.isStopEdge(e) && (e % 3 == 0 || Double.isInfinite(graph.weight(e)))
                        ? e
                        : graph.weight(e))
            .toArray();
    BeerIndex reweighted = index.update(graph.withWeights(weights));
    double[] stopCosts = {graph.stopCost(3), costs ? 2 : 0, graph.stopCost(14)};
    return reweighted.update(reweighted.graph().withStores(new int[] {3, 5, 14}, stopCosts));
  }

  /**
   * The engine, and then for each source a line of distance/beer distance to each target. The
   * weights have two decimals at most, so six show any error but that of a double sum.
   */
  static List<String> answers(BeerIndex index) {
    List<String> lines = new ArrayList<>(List.of(index.engine().name()));
    for (int s = 0; s < VERTICES; s++) {
      StringBuilder line = new StringBuilder(s + ":");
      for (int t = 0; t < VERTICES; t++) {
        line.append(' ').append(text(index.distance(s, t)));
        line.append('/').append(text(index.beerDistance(s, t)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static String text(double weight) {
    return weight == Double.POSITIVE_INFINITY
        ? "-"
        : BigDecimal.valueOf(Math.round(weight * 1e6), 6).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return String.join(
            "-",
            wanted.name().toLowerCase(Locale.ROOT),
            ring ? "ring" : "grid",
            directed ? "directed" : "undirected",
            decimal ? "decimal" : "whole")
        + (costs ? "-costs" : "");
  }
}
