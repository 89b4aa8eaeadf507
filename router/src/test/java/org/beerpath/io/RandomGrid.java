package org.beerpath.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.NetworkBuilder;
import org.beerpath.io.internal.model.StoreRecord;

/**
 * A random grid of 3 by 3 junctions with stores along its streets, and an oracle for it. The oracle
 * gives each direction of each street a node at every whole coordinate, and runs Floyd-Warshall. A
 * place is all the nodes at its point. Each edge's length is its weight, so that a path's length
 * checks the path.
 */
final class RandomGrid {
  enum Kind {
    UNDIRECTED,
    ONE_WAY,
    SPLIT_JUNCTIONS
  }

  private static final int SIDE = 3;
  private static final int BLOCK = 4;
  private static final double NONE = Double.POSITIVE_INFINITY;

  final NetworkBuilder builder = new NetworkBuilder();

  /** Each store's point, by id. */
  final Map<String, String> stores = new LinkedHashMap<>();

  final Map<String, Integer> costs = new HashMap<>();

  private final Random random;
  private final Map<String, List<Integer>> nodesAt = new TreeMap<>();
  private final Map<Integer, Integer> nodeOfVertex = new HashMap<>();
  private final List<List<Integer>> vertices = new ArrayList<>();
  private final double[][] way = new double[200][200];
  private int nodeCount;

  /** One direction of a street: its nodes in order, with their points. */
  private record Arc(List<Integer> nodes, List<String> points, double weight) {}

  private final List<Arc> arcs = new ArrayList<>();

  RandomGrid(Kind kind, long seed) {
    random = new Random(seed);
    Arrays.stream(way).forEach(row -> Arrays.fill(row, NONE));
    builder.coordinates(Coordinates.PLANAR);
    for (int j = 0; j < SIDE * SIDE; j++) {
      int vertex = builder.vertex("j" + j);
      builder.position(vertex, x(j), y(j));
      boolean split = kind == Kind.SPLIT_JUNCTIONS && (j == 4 || random.nextBoolean());
      vertices.add(split ? List.of(vertex, builder.copy(vertex)) : List.of(vertex));
      for (int each : vertices.get(j)) {
        nodeOfVertex.put(each, node(x(j), y(j)));
      }
    }
    for (int j = 0; j < SIDE * SIDE; j++) {
      if (j % SIDE < SIDE - 1) {
        street(kind, j, j + 1);
      }
      if (j / SIDE < SIDE - 1) {
        street(kind, j, j + SIDE);
      }
    }
    for (int s = random.nextInt(6); s > 0; s--) {
      String point = randomPoint();
      String[] xy = point.split(",");
      stores.put("s" + s, point);
      costs.put("s" + s, seed % 2 == 0 ? 0 : random.nextInt(3));
      builder
          .stores()
          .open(
              StoreRecord.atPoint("s" + s, Double.parseDouble(xy[0]), Double.parseDouble(xy[1]))
                  .with(null, List.of("c" + s % 2), cost("s" + s)));
    }
    for (int k = 0; k < nodeCount; k++) {
      for (int i = 0; i < nodeCount; i++) {
        for (int j = 0; j < nodeCount && way[i][k] < NONE; j++) {
          way[i][j] = Math.min(way[i][j], way[i][k] + way[k][j]);
        }
      }
    }
  }

  private static int x(int junction) {
    return junction % SIDE * BLOCK;
  }

  private static int y(int junction) {
    return junction / SIDE * BLOCK;
  }

  private int node(int x, int y) {
    nodesAt.computeIfAbsent(x + "," + y, point -> new ArrayList<>()).add(nodeCount);
    way[nodeCount][nodeCount] = 0;
    return nodeCount++;
  }

  private void street(Kind kind, int a, int b) {
    for (int count = random.nextInt(kind == Kind.UNDIRECTED ? 3 : 5); count > 0; count--) {
      int from = random.nextBoolean() ? a : b;
      int to = a + b - from;
      int u = pick(vertices.get(from));
      int v = pick(vertices.get(to));
      double weight = random.nextInt(12);
      arc(from, to, u, v, weight);
      if (kind == Kind.UNDIRECTED) {
        arc(to, from, v, u, weight);
        builder.twoWay(u, v, weight);
      } else {
        builder.oneWay(u, v, weight);
      }
      builder.length(weight);
      if (a % 2 == 0) { // a bend that is none, off the middle
        builder.shape(new double[] {(3 * x(a) + x(b)) / 4.0, (3 * y(a) + y(b)) / 4.0});
      }
    }
  }

  private void arc(int from, int to, int u, int v, double weight) {
    int last = nodeOfVertex.get(u);
    Arc arc = new Arc(new ArrayList<>(List.of(last)), new ArrayList<>(), weight);
    arc.points.add(pointOf("j" + from));
    arcs.add(arc);
    for (int i = 1; i <= BLOCK; i++) {
      int x = x(from) + (x(to) - x(from)) * i / BLOCK;
      int y = y(from) + (y(to) - y(from)) * i / BLOCK;
      int next = i == BLOCK ? nodeOfVertex.get(v) : node(x, y);
      way[last][next] = weight / BLOCK;
      last = next;
      arc.nodes.add(next);
      arc.points.add(x + "," + y);
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String randomPoint() {
    return pick(List.copyOf(nodesAt.keySet()));
  }

  /** A point, or now and then the id of a junction. */
  String randomPlace() {
    return random.nextInt(4) == 0 ? "j" + random.nextInt(SIDE * SIDE) : randomPoint();
  }

  static String pointOf(String place) {
    if (!place.startsWith("j")) {
      return place;
    }
    int junction = Integer.parseInt(place.substring(1));
    return x(junction) + "," + y(junction);
  }

  double distance(String from, String to) {
    double least = NONE;
    for (int a : nodesAt.get(pointOf(from))) {
      for (int b : nodesAt.get(pointOf(to))) {
        least = Math.min(least, way[a][b]);
      }
    }
    return least;
  }

  /**
   * The least detour of a walk along each street, which is split at the trip's ends. A key is the
   * two points between which it runs, in order.
   */
  Map<String, Double> roadDetours(String from, String to) {
    Map<String, Double> detours = new TreeMap<>();
    List<String> ends = List.of(pointOf(from), pointOf(to));
    for (Arc arc : arcs) {
      for (int first = 0, last = 1; last <= BLOCK; last++) {
        if (last == BLOCK || ends.contains(arc.points.get(last))) {
          double best = NONE;
          for (int a : nodesAt.get(ends.get(0))) {
            for (int b : nodesAt.get(ends.get(1))) {
              best = Math.min(best, way[a][arc.nodes.get(first)] + way[arc.nodes.get(last)][b]);
            }
          }
          String[] key = {arc.points.get(first), arc.points.get(last)};
          Arrays.sort(key);
          double detour = best + arc.weight * (last - first) / BLOCK - distance(from, to);
          detours.merge(String.join(" ", key), detour, Math::min);
          first = last;
        }
      }
    }
    return detours;
  }

  /** The detour of each store that is within a bound. */
  Map<String, Double> storeDetours(String from, String to, double most) {
    Map<String, Double> detours = new TreeMap<>();
    for (String store : stores.keySet()) {
      double detour = Math.max(0, via(from, store, to) - distance(from, to));
      if (via(from, store, to) < NONE && detour <= most) {
        detours.put(store, detour);
      }
    }
    return detours;
  }

  double cost(String store) {
    return costs.getOrDefault(store, 0);
  }

  double via(String from, String store, String to) {
    return distance(from, stores.get(store)) + cost(store) + distance(stores.get(store), to);
  }
}
