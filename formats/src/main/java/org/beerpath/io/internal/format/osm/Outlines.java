package org.beerpath.io.internal.format.osm;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.beerpath.io.internal.format.text.Polylines;
import org.jspecify.annotations.Nullable;

/** The ways that bound stores, by their ids: as nodes, or as the lines that Overpass gives. */
final class Outlines {
  private static final Nodes.Run UNREAD = new Nodes.Run(0, 0);

  private final Nodes nodes;
  private final Long2ObjectMap<Nodes.Run> nodesOf = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<double[]> lineOf = new Long2ObjectOpenHashMap<>();

  Outlines(Nodes nodes) {
    this.nodes = nodes;
  }

  void want(long way) {
    nodesOf.putIfAbsent(way, UNREAD);
  }

  /** Keeps the nodes of a way, if it is wanted. */
  void offer(long way, long[] refs) {
    if (nodesOf.containsKey(way)) {
      nodesOf.put(way, nodes.want(refs));
    }
  }

  void line(long way, double[] lonLat) {
    lineOf.put(way, lonLat);
  }

  /** Whether a way that is wanted has no nodes yet. */
  boolean lacksAny() {
    return nodesOf.values().stream().anyMatch(outline -> outline.size() == 0);
  }

  int[] nodes(long[] ways) {
    return Arrays.stream(ways)
        .mapToObj(nodesOf::get)
        .map(nodes::of)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  /** A point inside the largest ring of some ways, once nodes are placed; null if none is. */
  double @Nullable [] point(long[] ways) {
    List<double[]> lines =
        Arrays.stream(ways).mapToObj(this::lineOf).filter(line -> line.length > 0).toList();
    if (lines.isEmpty()) {
      return null;
    }
    return Polylines.insideLargest(lines.stream().filter(Polylines::isClosed))
        .orElseGet(() -> middle(lines));
  }

  /** Whether the file has all of some ways, and not just the nodes that they share with roads. */
  boolean areWhole(long[] ways) {
    return ways.length > 0
        && Arrays.stream(ways)
            .allMatch(way -> lineOf(way).length >= 2 * Math.max(1, nodesOf.get(way).size()));
  }

  private double[] lineOf(long way) {
    int[] placed = Arrays.stream(nodes.of(nodesOf.get(way))).filter(nodes::isPlaced).toArray();
    double[] given = lineOf.getOrDefault(way, new double[0]);
    return given.length > 2 * placed.length ? given : nodes.line(placed);
  }

  /** The mean of the points, for an outline that is in pieces or cut by the extract's border. */
  private static double[] middle(List<double[]> lines) {
    double[] points = lines.stream().flatMapToDouble(Arrays::stream).toArray();
    double[] sum = new double[2];
    for (int i = 0; i < points.length; i++) {
      sum[i % 2] += points[i];
    }
    return new double[] {2 * sum[0] / points.length, 2 * sum[1] / points.length};
  }
}
