package org.beerpath.contract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.beerpath.contract.Shape.Edge;

/** Generators of graphs. */
public final class Shapes {
  private Shapes() {}

  /** Every triangulation of a polygon of at least three vertices. */
  public static List<Shape> allTriangulations(int n) {
    return allOver(0, n - 1).stream().map(edges -> new Shape(n, false, edges)).toList();
  }

  private static List<List<Edge>> allOver(int first, int last) {
    if (last == first + 1) {
      return List.of(List.of(new Edge(first, last)));
    }
    List<List<Edge>> all = new ArrayList<>();
    for (int apex = first + 1; apex < last; apex++) {
      for (List<Edge> left : allOver(first, apex)) {
        for (List<Edge> right : allOver(apex, last)) {
          List<Edge> edges = new ArrayList<>(left);
          edges.addAll(right);
          edges.add(new Edge(first, last));
          all.add(edges);
        }
      }
    }
    return all;
  }

  /** Triangulates a polygon; {@code apex} picks a vertex strictly between a chord's two ends. */
  private static Shape triangulation(int n, IntBinaryOperator apex) {
    List<Edge> edges = new ArrayList<>();
    Deque<Edge> chords = new ArrayDeque<>(n > 1 ? List.of(new Edge(0, n - 1)) : List.of());
    while (!chords.isEmpty()) {
      Edge chord = chords.pop();
      edges.add(chord);
      if (chord.v() - chord.u() > 1) {
        int middle = apex.applyAsInt(chord.u(), chord.v());
        chords.push(new Edge(chord.u(), middle));
        chords.push(new Edge(middle, chord.v()));
      }
    }
    return new Shape(n, false, edges);
  }

  public static Shape randomTriangulation(int n, Random random) {
    return triangulation(n, (a, b) -> a + 1 + random.nextInt(b - a - 1));
  }

  /** Vertex 0 is adjacent to all, and the others form a path. */
  public static Shape fan(int n) {
    return triangulation(n, (a, b) -> b - 1);
  }

  /** Faces zigzag, so the dual is a path and no degree is above four. */
  public static Shape strip(int n) {
    return triangulation(n, (a, b) -> (b - a) % 2 == 0 ? a + 1 : b - 1);
  }

  /** Fans of about a dozen faces, which turn and branch. */
  public static Shape fans(int n, Random random) {
    boolean[] left = {false};
    return triangulation(
        n,
        (a, b) -> {
          left[0] ^= random.nextInt(14) == 0;
          int step = random.nextInt(10) == 0 ? 1 + random.nextInt(b - a - 1) : 1;
          return left[0] ? a + step : b - step;
        });
  }

  /** The tree in which each vertex but 0 has an earlier parent. */
  public static Shape tree(int n, IntUnaryOperator parent) {
    List<Edge> edges = new ArrayList<>();
    for (int v = 1; v < n; v++) {
      edges.add(new Edge(parent.applyAsInt(v), v));
    }
    return new Shape(n, false, edges);
  }

  public static Shape grid(int rows, int columns) {
    List<Edge> edges = new ArrayList<>();
    for (int v = 0; v < rows * columns; v++) {
      if (v % columns > 0) {
        edges.add(new Edge(v - 1, v));
      }
      if (v >= columns) {
        edges.add(new Edge(v - columns, v));
      }
    }
    return new Shape(rows * columns, false, edges);
  }

  /** Edges between uniformly random ends. */
  public static Shape random(int n, int edgeCount, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (int e = 0; n > 0 && e < edgeCount; e++) {
      edges.add(new Edge(random.nextInt(n), random.nextInt(n)));
    }
    return new Shape(n, false, edges);
  }

  /** An undirected outerplanar graph of any kind. */
  public static Shape anyOuterplanar(int n, Random random) {
    Shape shape =
        switch (random.nextInt(9)) {
          case 0 -> fan(n);
          case 1 -> strip(n);
          case 2, 3 -> fans(n, random);
          case 4 -> tree(n, random::nextInt);
          case 5 -> randomTriangulation(n / 2, random).withTrees(n - n / 2, random);
          case 6 -> fans(n / 2, random).beside(randomTriangulation(n - n / 2, random));
          default -> randomTriangulation(n, random);
        };
    return roughened(shape, random);
  }

  /** An undirected graph of any kind, of about n vertices. */
  public static Shape anyUndirected(int n, Random random) {
    int side = (int) Math.sqrt(n);
    Shape shape =
        switch (random.nextInt(8)) {
          case 0 -> random(n, n, random);
          case 1 -> random(n, 2 * n, random);
          case 2 -> random(n / 2, 4 * n, random);
          case 3 -> grid(side, side + 1);
          case 4 -> grid(side / 2 + 1, side / 2 + 1).subdivided(3, random).withTrees(n / 4, random);
          case 5 -> random(4, 7, random).subdivided(n / 4, random);
          case 6 -> grid(3, n / 6).beside(random(n / 2, n, random));
          default -> anyOuterplanar(n, random);
        };
    return roughened(shape, random);
  }

  /** A directed graph of any kind, from a few one-way streets to nothing else. */
  public static Shape anyDirected(int n, Random random) {
    return anyUndirected(n, random)
        .oneWay(new double[] {0, 0.1, 0.4, 1}[random.nextInt(4)], random);
  }

  private static Shape roughened(Shape shape, Random random) {
    Shape thinned = shape.thinned(new double[] {0, 0, 0.1, 0.4}[random.nextInt(4)], random);
    Shape rough = random.nextInt(3) == 0 ? thinned.withLoopsAndParallels(random) : thinned;
    return random.nextInt(4) == 0 ? rough : rough.shuffled(random);
  }
}
