package org.beerpath.internal.cch;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.Refusal;
import org.beerpath.internal.order.Dissection;
import org.beerpath.internal.order.Subgraph;

/** A hierarchy with its weights: the smallest index, and the part of any index that is saved. */
public record CustomizedHierarchy(Hierarchy tree, Metric metric) {
  /** A step of {@link Unpacker} fits an int. */
  private static final long MAX_ARCS = 1_000_000_000;

  /** What new stores along one road may add to a small tree. */
  private static final int FEW_LEVELS = 16;

  /**
   * Orders the graph, and weighs its hierarchy.
   *
   * @throws Refusal if it has no small separators, or the arcs would not fit in the heap
   */
  public static CustomizedHierarchy of(Graph graph) {
    // An arc's head, and in each direction its parts, its trip and the doubles that it is made in.
    int bytesPerArc = 6 + graph.directions() * (graph.step().fits() ? 40 : 48);
    long maxArcs = Math.min(MAX_ARCS, Runtime.getRuntime().maxMemory() / bytesPerArc);
    Subgraph whole = Subgraph.of(graph);
    Hierarchy tree = Elimination.of(whole, Dissection.order(whole), maxArcs);
    return new CustomizedHierarchy(tree, Metric.of(graph, tree));
  }

  /**
   * The corridors of a graph with no stop edges, for an engine that has a good order of its own.
   * The most important vertex comes first.
   */
  public static Pool<Corridor> corridorsOf(Graph graph, int[] order, boolean narrow) {
    Hierarchy tree = Elimination.of(Subgraph.of(graph), order, MAX_ARCS);
    ArcWeights weights = ArcWeights.of(graph, tree, narrow);
    return new Pool<>(() -> new HierarchyCorridor(tree, weights));
  }

  /**
   * A hierarchy for a graph with other edges and perhaps more vertices, which are eliminated first.
   * Any order is exact, but this one is given up if it needs a quarter more arcs.
   */
  public static Optional<CustomizedHierarchy> inOrderOf(Hierarchy tree, Graph changed) {
    int added = changed.vertexCount() - tree.size();
    if (added < 0) {
      return Optional.empty();
    }
    int[] order = new int[changed.vertexCount()];
    Arrays.setAll(order, i -> i < tree.size() ? tree.vertex(i) : i);
    long maxArcs = Math.min(MAX_ARCS, tree.arcCount() * 5L / 4 + 4L * added);
    try {
      Hierarchy grown = Elimination.of(Subgraph.of(changed), order, maxArcs);
      boolean shallow = grown.height() <= tree.height() * 5 / 4 + FEW_LEVELS;
      return shallow
          ? Optional.of(new CustomizedHierarchy(grown, Metric.of(changed, grown)))
          : Optional.empty();
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  public void write(ArrayWriter out) throws IOException {
    tree.write(out);
    metric.write(out);
  }

  /** For the same edges with other weights or stores. */
  public CustomizedHierarchy update(Graph changed, boolean sameWeights) {
    return new CustomizedHierarchy(
        tree, sameWeights ? metric.withStoresOf(changed, tree) : Metric.of(changed, tree));
  }

  /** The part of the size that an update of the stores alone shares. */
  public long bytesOfPlainWalks() {
    return tree.sizeInBytes() + metric.weights().sizeInBytes();
  }

  public long sizeInBytes() {
    return tree.sizeInBytes() + metric.sizeInBytes();
  }
}
