package org.beerpath.io.internal.model;

import java.util.BitSet;

/**
 * The edges of a network, in columns. Nobody writes to the arrays once they are here.
 *
 * @param weight each edge's weight when it is open; closing an edge leaves this as it is
 * @param closed the edges that cannot be used
 * @param lengthM each edge's length in metres, NaN if unknown; empty if none has one
 * @param unsnappable the edges that places are kept from snapping to, such as tunnels and ferries
 */
@SuppressWarnings("ArrayRecordComponent")
public record Edges(
    boolean directed,
    int[] source,
    int[] target,
    double[] weight,
    BitSet closed,
    double[] lengthM,
    BitSet unsnappable,
    Streets streets) {

  public int count() {
    return source.length;
  }

  /** What the edge costs now: infinity if it is closed. */
  public double currentWeight(int edge) {
    return closed.get(edge) ? Double.POSITIVE_INFINITY : weight[edge];
  }

  /** What each edge costs now, as a new array. */
  public double[] currentWeights() {
    double[] current = weight.clone();
    closed.stream().forEach(edge -> current[edge] = Double.POSITIVE_INFINITY);
    return current;
  }

  public Edges withWeights(double[] newWeight, BitSet newClosed) {
    return new Edges(directed, source, target, newWeight, newClosed, lengthM, unsnappable, streets);
  }

  public Edges withStreets(Streets newStreets) {
    return new Edges(directed, source, target, weight, closed, lengthM, unsnappable, newStreets);
  }
}
