package org.beerpath.io;

/**
 * The plain best ways from every source to every target, which make no stop; see {@link
 * Matrix#direct}. Each table has a row for each source, and belongs to the caller. A cell is
 * positive infinity where there is no way, and NaN where a place is unknown.
 */
public final class DirectMatrix {
  private final double[][] distances;
  private final double[][] lengthsM;

  DirectMatrix(int sources) {
    distances = new double[sources][];
    lengthsM = new double[sources][];
  }

  /** Returns the weights, which are seconds on OpenStreetMap. */
  public double[][] distances() {
    return distances;
  }

  /** Returns the metres of the same ways. A cell is NaN also where they are not known. */
  public double[][] lengthsM() {
    return lengthsM;
  }
}
