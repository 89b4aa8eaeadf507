package org.beerpath.internal.kernel;

import static org.beerpath.internal.kernel.Blocks.LANES;
import static org.beerpath.internal.kernel.Values.NARROW_INFINITY;

import org.beerpath.internal.graph.Trip;

/**
 * The plain loops in ints. No entry exceeds {@link Values#NARROW_INFINITY}, and a minimum with an
 * entry keeps that true, so no sum of two overflows.
 */
class IntKernel implements Kernel {
  @Override
  public double leastSum(Values first, int i, Values second, int j, int hubs) {
    int[] a = first.ints();
    int[] b = second.ints();
    int least = NARROW_INFINITY;
    for (int hub = 0; hub < hubs; hub++) {
      int k = Blocks.distanceAt(hub);
      least = Math.min(least, a[i + k] + b[j + k]);
    }
    return Values.widen(least);
  }

  @Override
  public double beer(Values first, int i, Values second, int j, int hubs) {
    int[] a = first.ints();
    int[] b = second.ints();
    int least = NARROW_INFINITY;
    for (int hub = 0; hub < hubs; hub++) {
      int k = Blocks.distanceAt(hub);
      least = Math.min(least, Math.min(a[i + k + LANES] + b[j + k], a[i + k] + b[j + k + LANES]));
    }
    return Values.widen(least);
  }

  @Override
  public int nextHub(Values first, Values second, int from, int hubs, double beer) {
    int[] a = first.ints();
    int[] b = second.ints();
    int wanted = Values.narrow(beer);
    int hub = from;
    for (int k = Blocks.distanceAt(hub);
        hub < hubs && a[k + LANES] + b[k] != wanted && a[k] + b[k + LANES] != wanted; ) {
      k = Blocks.distanceAt(++hub);
    }
    return hub;
  }

  @Override
  public void trip(
      LabelPage first, int firstBlock, LabelPage second, int secondBlock, int hubs, Trip out) {
    int[] a = first.weights().ints();
    int[] b = second.weights().ints();
    int i = first.offset(firstBlock);
    int j = second.offset(secondBlock);
    int distance = NARROW_INFINITY;
    long least = ordered(NARROW_INFINITY, 0);
    for (int hub = 0; hub < hubs; hub++) {
      int k = Blocks.distanceAt(hub);
      long early = ordered(a[i + k + LANES] + b[j + k], first.ranks().get(firstBlock, hub));
      long late = ordered(a[i + k] + b[j + k + LANES], second.ranks().get(secondBlock, hub));
      least = Math.min(least, Math.min(early, late));
      distance = Math.min(distance, a[i + k] + b[j + k]);
    }
    out.set(Values.widen(distance), Values.widen(least >> Integer.SIZE), (int) least);
  }

  @Override
  public void merge(Values row, Values label, int i, int depths, double d, double b) {
    int[] best = row.ints();
    int[] rest = label.ints();
    int plain = Values.narrow(d);
    int beer = Values.narrow(b);
    for (int depth = 0; depth < depths; depth++) {
      int k = Blocks.distanceAt(depth);
      int viaStore = Math.min(beer + rest[i + k], plain + rest[i + k + LANES]);
      best[k] = Math.min(best[k], plain + rest[i + k]);
      best[k + LANES] = Math.min(best[k + LANES], viaStore);
    }
  }

  @Override
  public void merge(
      LabelPage row, LabelPage label, int block, int depths, double d, double b, int rank) {
    int[] best = row.weights().ints();
    int[] ranks = row.ranks().words;
    int[] rest = label.weights().ints();
    int i = label.offset(block);
    int plain = Values.narrow(d);
    int beer = Values.narrow(b);
    for (int depth = 0; depth < depths; depth++) {
      int k = Blocks.distanceAt(depth);
      long early = ordered(beer + rest[i + k], rank);
      long late = ordered(plain + rest[i + k + LANES], label.ranks().get(block, depth));
      long least = Math.min(ordered(best[k + LANES], ranks[depth]), Math.min(early, late));
      best[k] = Math.min(best[k], plain + rest[i + k]);
      best[k + LANES] = (int) (least >> Integer.SIZE);
      ranks[depth] = (int) least;
    }
  }

  /** A number that orders by beer distance, and then by rank. */
  private static long ordered(int beer, int rank) {
    return (long) beer << Integer.SIZE | rank;
  }

  @Override
  public void push(Values row, UpwardArcs tree, int v, TripTable arcs) {
    int[] best = row.ints();
    int[] arcD = arcs.distances().ints();
    int[] arcB = arcs.beers().ints();
    char[] headDepth = tree.headDepth();
    int d = best[Blocks.distanceAt(tree.depth()[v])];
    int b = best[Blocks.beerAt(tree.depth()[v])];
    for (int arc = tree.first()[v], end = tree.first()[v + 1]; arc < end; arc++) {
      int k = Blocks.distanceAt(headDepth[arc]);
      int weight = arcD[arc];
      int viaStore = Math.min(b + weight, d + arcB[arc]);
      best[k] = Math.min(best[k], d + weight);
      best[k + LANES] = Math.min(best[k + LANES], viaStore);
    }
  }

  @Override
  public void pull(Values row, UpwardArcs tree, int from, int to, TripTable arcs, TripTable out) {
    int[] best = row.ints();
    int[] arcD = arcs.distances().ints();
    int[] arcB = arcs.beers().ints();
    int[] outD = out.distances().ints();
    int[] outB = out.beers().ints();
    int[] first = tree.first();
    char[] headDepth = tree.headDepth();
    for (int v = from; v < to; v++) {
      int d = NARROW_INFINITY;
      int b = NARROW_INFINITY;
      for (int arc = first[v], end = first[v + 1]; arc < end; arc++) {
        int k = Blocks.distanceAt(headDepth[arc]);
        d = Math.min(d, best[k] + arcD[arc]);
        b = Math.min(b, Math.min(best[k + LANES] + arcD[arc], best[k] + arcB[arc]));
      }
      int k = Blocks.distanceAt(tree.depth()[v]);
      best[k] = d;
      best[k + LANES] = b;
      outD[v] = d;
      outB[v] = b;
    }
  }

  @Override
  public void lower(
      Values cells, int from, int to, double d, double b, Values distances, Values beers) {
    int[] best = cells.ints();
    int[] restD = distances.ints();
    int[] restB = beers.ints();
    int plain = Values.narrow(d);
    int beer = Values.narrow(b);
    for (int k = from; k < to; k++) {
      int least = plain + restB[k];
      least += negativePart(beer + restD[k] - least);
      best[k] += negativePart(least - best[k]);
    }
  }

  /** The lesser of a value and 0. JDK 17 vectorises this by itself, but not {@link Math#min}. */
  private static int negativePart(int value) {
    return value & (value >> 31);
  }
}
