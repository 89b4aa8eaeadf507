package org.beerpath.internal.graph;

/**
 * Measures best ways in bulk: the weight of each, and beside it a second sum over its edges, its
 * <em>length</em>. No path is unpacked. Safe for any number of threads.
 */
public interface Odometer {
  /** What the length is where several ways are the best, and their lengths differ. */
  enum Ties {
    /** The least of them, which is the same on every engine. */
    SHORTEST,
    /** NaN, so that any other length is that of the engine's own path, whichever it takes. */
    UNKNOWN;

    /** The length for two equally good ways. */
    public double of(double one, double other) {
      return this == SHORTEST || one == other ? Math.min(one, other) : Double.NaN;
    }
  }

  /**
   * Places whose access nodes have lengths too.
   *
   * @param lengths by access node
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Places(AccessLists links, double[] lengths) {
    public int size() {
      return links.size();
    }
  }

  /**
   * The best ways between one place and each of some others. A weight is infinite if there is no
   * way, and its length then means nothing.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Ways(double[] weights, double[] lengths) {}

  /** Some places, made ready to be measured against many others. */
  interface Table {
    /**
     * The ways between one place of a list and each place of the table.
     *
     * @param limit a way that is longer than this may be reported as none
     */
    Ways measure(Places list, int place, double limit);
  }

  /** The table of ways that end at some places or, if {@code backward}, that start at them. */
  Table table(Places many, boolean backward);
}
