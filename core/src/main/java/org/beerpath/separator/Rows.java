package org.beerpath.separator;

import java.util.Arrays;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;
import org.beerpath.graph.Values;

/**
 * The engine's inner loops, each in ints and in doubles. A row is a short table, mostly by depth.
 * If a row is narrow, so is every table that it meets. Narrow entries are at most {@link
 * Values#NARROW_INFINITY}, and stay so under a minimum; so no sum of two overflows.
 */
final class Rows {
  private Rows() {}

  static void clear(TripTable row, int length) {
    if (row.isNarrow()) {
      Arrays.fill(row.distances().ints(), 0, length, Values.NARROW_INFINITY);
      Arrays.fill(row.beers().ints(), 0, length, Values.NARROW_INFINITY);
    } else {
      Arrays.fill(row.distances().doubles(), 0, length, Double.POSITIVE_INFINITY);
      Arrays.fill(row.beers().doubles(), 0, length, Double.POSITIVE_INFINITY);
    }
  }

  /** Chooses between an entry and a pair. */
  static void offer(TripTable row, int index, double distance, double beer) {
    row.setWeights(index, lesser(distance, row.distance(index)), lesser(beer, row.beer(index)));
  }

  /** Faster than {@link Math#min}, which minds NaN. */
  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  /** Offers v's entry, joined with each of its arcs, to the arc's head. */
  static void push(TripTable row, Hierarchy tree, int v, TripTable arcs) {
    int depth = tree.depth(v);
    int end = tree.end(v);
    if (row.isNarrow()) {
      int[] rowD = row.distances().ints();
      int[] rowB = row.beers().ints();
      int[] arcD = arcs.distances().ints();
      int[] arcB = arcs.beers().ints();
      int d = rowD[depth];
      int b = rowB[depth];
      for (int arc = tree.begin(v); arc < end; arc++) {
        int head = tree.headDepth(arc);
        int weight = arcD[arc];
        int beer = Math.min(b + weight, d + arcB[arc]);
        rowD[head] = Math.min(rowD[head], d + weight);
        rowB[head] = Math.min(rowB[head], beer);
      }
    } else {
      double[] rowD = row.distances().doubles();
      double[] rowB = row.beers().doubles();
      double d = rowD[depth];
      double b = rowB[depth];
      for (int arc = tree.begin(v); arc < end; arc++) {
        int head = tree.headDepth(arc);
        double weight = arcs.distance(arc);
        rowD[head] = Math.min(rowD[head], d + weight);
        rowB[head] = Math.min(rowB[head], Trip.joinedBeer(d, b, weight, arcs.beer(arc)));
      }
    }
  }

  /** Sets v's entry to the choice, over its arcs, of the head's entry joined with the arc. */
  static void pull(TripTable row, Hierarchy tree, int v, TripTable arcs) {
    int end = tree.end(v);
    if (row.isNarrow()) {
      int[] rowD = row.distances().ints();
      int[] rowB = row.beers().ints();
      int[] arcD = arcs.distances().ints();
      int[] arcB = arcs.beers().ints();
      int d = Values.NARROW_INFINITY;
      int b = Values.NARROW_INFINITY;
      for (int arc = tree.begin(v); arc < end; arc++) {
        int head = tree.headDepth(arc);
        d = Math.min(d, rowD[head] + arcD[arc]);
        b = Math.min(b, Math.min(rowB[head] + arcD[arc], rowD[head] + arcB[arc]));
      }
      rowD[tree.depth(v)] = d;
      rowB[tree.depth(v)] = b;
    } else {
      double d = Double.POSITIVE_INFINITY;
      double b = Double.POSITIVE_INFINITY;
      for (int arc = tree.begin(v); arc < end; arc++) {
        int head = tree.headDepth(arc);
        d = Math.min(d, row.distance(head) + arcs.distance(arc));
        b = Math.min(b, row.joinedBeer(head, arcs, arc));
      }
      row.setWeights(tree.depth(v), d, b);
    }
  }

  /** Offers (d, b), joined with each entry of a label from {@code start} on, to a row's prefix. */
  static void offerLabel(TripTable row, int length, double d, double b, TripTable page, int start) {
    if (row.isNarrow()) {
      int[] rowD = row.distances().ints();
      int[] rowB = row.beers().ints();
      int[] pageD = page.distances().ints();
      int[] pageB = page.beers().ints();
      int plain = Values.narrow(d);
      int beer = Values.narrow(b);
      for (int i = 0; i < length; i++) {
        int weight = pageD[start + i];
        int viaStore = Math.min(beer + weight, plain + pageB[start + i]);
        rowD[i] = Math.min(rowD[i], plain + weight);
        rowB[i] = Math.min(rowB[i], viaStore);
      }
    } else {
      for (int i = 0; i < length; i++) {
        double weight = page.distance(start + i);
        offer(row, i, d + weight, Trip.joinedBeer(d, b, weight, page.beer(start + i)));
      }
    }
  }

  /** Lowers beer distances alone, by (d, b) joined with the same entries of another row. */
  static void offerBeers(TripTable row, int from, int to, double d, double b, TripTable other) {
    if (row.isNarrow()) {
      int[] rowB = row.beers().ints();
      int[] otherD = other.distances().ints();
      int[] otherB = other.beers().ints();
      int plain = Values.narrow(d);
      int beer = Values.narrow(b);
      for (int i = from; i < to; i++) {
        rowB[i] = Math.min(rowB[i], Math.min(beer + otherD[i], plain + otherB[i]));
      }
    } else {
      double[] rowB = row.beers().doubles();
      double[] otherD = other.distances().doubles();
      double[] otherB = other.beers().doubles();
      for (int i = from; i < to; i++) {
        rowB[i] = Math.min(rowB[i], Math.min(b + otherD[i], d + otherB[i]));
      }
    }
  }

  /** The least sum of two entries at one place, in two runs of a length. */
  static double leastSum(Values first, int i, Values second, int j, int length) {
    if (first.isNarrow() && second.isNarrow()) {
      int[] a = first.ints();
      int[] b = second.ints();
      int least = Values.NARROW_INFINITY;
      for (int k = 0; k < length; k++) {
        least = Math.min(least, a[i + k] + b[j + k]);
      }
      return Values.widen(least);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < length; k++) {
      least = lesser(first.get(i + k) + second.get(j + k), least);
    }
    return least;
  }

  /** The first place, counted from 0, at which two runs have a sum that is known to occur. */
  static int placeOfSum(Values first, int i, Values second, int j, double sum) {
    int k = 0;
    while (first.get(i + k) + second.get(j + k) != sum) {
      k++;
    }
    return k;
  }

  /** The beer distance of (d, b) joined with the best meeting of two runs, in one pass. */
  static double beer(
      TripTable first, int i, TripTable second, int j, int length, double d, double b) {
    if (first.isNarrow() && second.isNarrow()) {
      int[] firstD = first.distances().ints();
      int[] firstB = first.beers().ints();
      int[] secondD = second.distances().ints();
      int[] secondB = second.beers().ints();
      int plain = Values.NARROW_INFINITY;
      int beer = Values.NARROW_INFINITY;
      for (int k = 0; k < length; k++) {
        int up = firstD[i + k];
        int down = secondD[j + k];
        plain = Math.min(plain, up + down);
        beer = Math.min(beer, Math.min(firstB[i + k] + down, up + secondB[j + k]));
      }
      return Trip.joinedBeer(d, b, Values.widen(plain), Values.widen(beer));
    }
    double plain = Double.POSITIVE_INFINITY;
    double beer = Double.POSITIVE_INFINITY;
    for (int k = 0; k < length; k++) {
      double up = first.distance(i + k);
      double down = second.distance(j + k);
      plain = lesser(up + down, plain);
      beer = lesser(Math.min(first.beer(i + k) + down, up + second.beer(j + k)), beer);
    }
    return Trip.joinedBeer(d, b, plain, beer);
  }
}
