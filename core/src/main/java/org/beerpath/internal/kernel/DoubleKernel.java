package org.beerpath.internal.kernel;

import static org.beerpath.internal.kernel.Blocks.LANES;
import static org.beerpath.internal.kernel.Values.lesser;

import org.beerpath.internal.graph.Trip;

/** The plain loops in doubles. */
class DoubleKernel implements Kernel {
  @Override
  public double leastSum(Values first, int i, Values second, int j, int hubs) {
    double[] a = first.doubles();
    double[] b = second.doubles();
    double least = Double.POSITIVE_INFINITY;
    for (int hub = 0; hub < hubs; hub++) {
      int k = Blocks.distanceAt(hub);
      least = lesser(a[i + k] + b[j + k], least);
    }
    return least;
  }

  @Override
  public double beer(Values first, int i, Values second, int j, int hubs) {
    return Math.min(
        leastSum(first, i + LANES, second, j, hubs), leastSum(first, i, second, j + LANES, hubs));
  }

  @Override
  public int nextHub(Values first, Values second, int from, int hubs, double beer) {
    double[] a = first.doubles();
    double[] b = second.doubles();
    double wanted = beer;
    int hub = from;
    for (int k = Blocks.distanceAt(hub);
        hub < hubs && a[k + LANES] + b[k] != wanted && a[k] + b[k + LANES] != wanted; ) {
      k = Blocks.distanceAt(++hub);
    }
    return hub;
  }

  /** Ranks cost cache misses, so they are read only where the beer distance is found. */
  @Override
  public void trip(
      LabelPage first, int firstBlock, LabelPage second, int secondBlock, int hubs, Trip out) {
    double[] a = first.weights().doubles();
    double[] b = second.weights().doubles();
    int i = first.offset(firstBlock);
    int j = second.offset(secondBlock);
    double beer = beer(first.weights(), i, second.weights(), j, hubs);
    int rank = Integer.MAX_VALUE;
    for (int hub = 0; hub < hubs; hub++) {
      int k = Blocks.distanceAt(hub);
      if (a[i + k + LANES] + b[j + k] == beer) {
        rank = Math.min(rank, first.ranks().get(firstBlock, hub));
      }
      if (a[i + k] + b[j + k + LANES] == beer) {
        rank = Math.min(rank, second.ranks().get(secondBlock, hub));
      }
    }
    out.set(leastSum(first.weights(), i, second.weights(), j, hubs), beer, rank);
  }

  @Override
  public void merge(Values row, Values label, int i, int depths, double d, double b) {
    double[] best = row.doubles();
    double[] rest = label.doubles();
    for (int depth = 0; depth < depths; depth++) {
      int k = Blocks.distanceAt(depth);
      offerJoin(best, k, d, b, rest[i + k], rest[i + k + LANES]);
    }
  }

  @Override
  public void merge(
      LabelPage row, LabelPage label, int block, int depths, double d, double b, int rank) {
    double[] best = row.weights().doubles();
    int[] ranks = row.ranks().words;
    double[] rest = label.weights().doubles();
    int i = label.offset(block);
    for (int depth = 0; depth < depths; depth++) {
      int k = Blocks.distanceAt(depth);
      double early = b + rest[i + k];
      double late = d + rest[i + k + LANES];
      int lateRank = label.ranks().get(block, depth);
      best[k] = lesser(d + rest[i + k], best[k]);
      if (Trip.isBetter(early, rank, best[k + LANES], ranks[depth])) {
        best[k + LANES] = early;
        ranks[depth] = rank;
      }
      if (Trip.isBetter(late, lateRank, best[k + LANES], ranks[depth])) {
        best[k + LANES] = late;
        ranks[depth] = lateRank;
      }
    }
  }

  @Override
  public void push(Values row, UpwardArcs tree, int v, TripTable arcs) {
    double[] best = row.doubles();
    double d = best[Blocks.distanceAt(tree.depth()[v])];
    double b = best[Blocks.beerAt(tree.depth()[v])];
    for (int arc = tree.first()[v], end = tree.first()[v + 1]; arc < end; arc++) {
      int k = Blocks.distanceAt(tree.headDepth()[arc]);
      offerJoin(best, k, d, b, arcs.distance(arc), arcs.beer(arc));
    }
  }

  @Override
  public void pull(Values row, UpwardArcs tree, int from, int to, TripTable arcs, TripTable out) {
    double[] best = row.doubles();
    for (int v = from; v < to; v++) {
      double d = Double.POSITIVE_INFINITY;
      double b = Double.POSITIVE_INFINITY;
      for (int arc = tree.first()[v], end = tree.first()[v + 1]; arc < end; arc++) {
        int k = Blocks.distanceAt(tree.headDepth()[arc]);
        double weight = arcs.distance(arc);
        d = Math.min(d, best[k] + weight);
        b = Math.min(b, Trip.joinedBeer(best[k], best[k + LANES], weight, arcs.beer(arc)));
      }
      best[Blocks.distanceAt(tree.depth()[v])] = d;
      best[Blocks.beerAt(tree.depth()[v])] = b;
      out.setWeights(v, d, b);
    }
  }

  @Override
  public void lower(
      Values cells, int from, int to, double d, double b, Values distances, Values beers) {
    double[] best = cells.doubles();

    for (int k = from; k < to; k++) {
      best[k] =
          Math.min(best[k], Trip.joinedBeer(d, b, distances.doubles()[k], beers.doubles()[k]));
    }
  }

  private static void offerJoin(double[] row, int k, double d1, double b1, double d2, double b2) {
    row[k] = Math.min(row[k], d1 + d2);
    row[k + LANES] = Math.min(row[k + LANES], Trip.joinedBeer(d1, b1, d2, b2));
  }
}
