package org.beerpath.io.internal.format.geojson;

import java.util.List;
import org.beerpath.internal.graph.WeightStep;
import org.beerpath.io.internal.format.text.Road;
import org.beerpath.io.internal.model.NetworkBuilder;

/** Cuts roads into edges at their junctions, and shares each road's weight among its edges. */
record LineCutter(Junctions points, Surface surface, WeightStep step, NetworkBuilder into) {
  /** Adds one road's edges. Where its weight is NaN, each edge weighs its length. */
  void add(List<int[]> parts, Road road) {
    double metres = parts.stream().mapToDouble(part -> length(part, 0, part.length - 1)).sum();
    // A vertical line has no length to share by, so there each segment counts alike.
    double total = metres > 0 ? metres : parts.stream().mapToInt(part -> part.length - 1).sum();
    double done = 0;
    for (int[] part : parts) {
      int from = 0;
      int u = points.vertex(part[0], into);
      for (int to = 1; to < part.length; to++) {
        if (!points.isJunction(part[to])) {
          continue;
        }
        double length = length(part, from, to);
        double next = done + (metres > 0 ? length : to - from);
        int v = points.vertex(part[to], into);
        double forward = share(road.forward(), length, done / total, next / total);
        double backward = share(road.backward(), length, done / total, next / total);
        new Road(road.direction(), forward, backward, road.street())
            .addEdge(into, u, v, shape(part, from, to), surface.geographic() ? length : Double.NaN);
        done = next;
        from = to;
        u = v;
      }
    }
  }

  private double[] shape(int[] part, int from, int to) {
    double[] shape = new double[2 * (to - from - 1)];
    for (int i = from + 1; i < to; i++) {
      shape[2 * (i - from - 1)] = points.x(part[i]);
      shape[2 * (i - from) - 1] = points.y(part[i]);
    }
    return shape;
  }

  private double share(double weight, double length, double start, double end) {
    if (Double.isNaN(weight)) {
      return length;
    }
    return end - start == 1 || Double.isInfinite(weight) ? weight : step.part(weight, start, end);
  }

  private double length(int[] part, int from, int to) {
    double length = 0;
    for (int i = from; i < to; i++) {
      length += points.distance(part[i], part[i + 1]);
    }
    return length;
  }
}
