package org.beerpath.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beerpath.BeerGraph;

/** A graph with no weights or stores yet. {@link Shapes} makes them. */
public record Shape(int vertexCount, boolean directed, List<Edge> edges) {
  /** From u to v. */
  public record Edge(int u, int v) {
    Edge reversed() {
      return new Edge(v, u);
    }
  }

  /** The same graph with its vertices renamed and its edges reordered. */
  public Shape shuffled(Random random) {
    List<Integer> name = new ArrayList<>(IntStream.range(0, vertexCount).boxed().toList());
    Collections.shuffle(name, random);
    List<Edge> renamed = new ArrayList<>();
    for (Edge edge : edges) {
      Edge next = new Edge(name.get(edge.u), name.get(edge.v));
      renamed.add(directed || random.nextBoolean() ? next : next.reversed());
    }
    Collections.shuffle(renamed, random);
    return new Shape(vertexCount, directed, renamed);
  }

  /** Drops each edge with a probability. */
  public Shape thinned(double probability, Random random) {
    List<Edge> kept = edges.stream().filter(edge -> random.nextDouble() >= probability).toList();
    return new Shape(vertexCount, directed, kept);
  }

  /** Adds a few loops and parallel edges, which leave an outerplanar graph outerplanar. */
  public Shape withLoopsAndParallels(Random random) {
    List<Edge> more = new ArrayList<>(edges);
    for (Edge edge : edges) {
      switch (random.nextInt(12)) {
        case 0 -> more.add(edge);
        case 1 -> more.add(edge.reversed());
        case 2 -> more.add(new Edge(edge.u, edge.u));
        default -> {}
      }
    }
    return new Shape(vertexCount, directed, more);
  }

  /** Turns each edge into one arc, with a probability, and otherwise into two. */
  public Shape oneWay(double probability, Random random) {
    List<Edge> arcs = new ArrayList<>();
    for (Edge edge : edges) {
      Edge arc = random.nextBoolean() ? edge : edge.reversed();
      arcs.add(arc);
      if (random.nextDouble() >= probability) {
        arcs.add(arc.reversed());
      }
    }
    return new Shape(vertexCount, true, arcs);
  }

  /** Turns each edge into a chain with up to {@code most} new vertices. */
  public Shape subdivided(int most, Random random) {
    List<Edge> links = new ArrayList<>();
    int next = vertexCount;
    for (Edge edge : edges) {
      int last = edge.u;
      for (int i = random.nextInt(most + 1); i > 0; i--) {
        links.add(new Edge(last, next));
        last = next++;
      }
      links.add(new Edge(last, edge.v));
    }
    return new Shape(next, directed, links);
  }

  /** Hangs new vertices on, each from the one before or from any other. */
  public Shape withTrees(int added, Random random) {
    List<Edge> more = new ArrayList<>(edges);
    for (int v = Math.max(1, vertexCount); v < vertexCount + added; v++) {
      more.add(new Edge(random.nextBoolean() ? v - 1 : random.nextInt(v), v));
    }
    return new Shape(vertexCount + added, directed, more);
  }

  /** The disjoint union. */
  public Shape beside(Shape other) {
    List<Edge> both = new ArrayList<>(edges);
    other.edges.forEach(e -> both.add(new Edge(e.u + vertexCount, e.v + vertexCount)));
    return new Shape(vertexCount + other.vertexCount, directed, both);
  }

  public BeerGraph weighted(Weights weights, Stores stores, Random random) {
    return weighted(weights, stores.choose(vertexCount, random), random);
  }

  public BeerGraph weighted(Weights weights, IntPredicate isStore, Random random) {
    BeerGraph.Builder graph =
        directed ? BeerGraph.directed(vertexCount) : BeerGraph.undirected(vertexCount);
    edges.forEach(edge -> graph.edge(edge.u, edge.v, weights.draw(random)));
    IntStream.range(0, vertexCount).filter(isStore).forEach(graph::store);
    return graph.build();
  }
}
