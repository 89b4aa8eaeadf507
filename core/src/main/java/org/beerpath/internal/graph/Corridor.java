package org.beerpath.internal.graph;

/**
 * The part of a graph that one trip can pass within a bound on its travel, which is the weight of
 * its edges. Any trip within the bound, with any number of stops, keeps its weight in the corridor.
 *
 * <p>A stop edge can open a shorter way. So what lies in the corridor is decided by
 * <em>relaxed</em> distances, in which stop edges are ordinary edges of weight 0. Those bound any
 * trip from below.
 *
 * <p>The vertices of a corridor are numbered as <em>slots</em>, in ascending order of {@link #key}.
 * One thread at a time.
 */
public interface Corridor {
  /** The engine's own number for a vertex, which is the same for every trip. */
  int key(int vertex);

  /** Starts a trip between the only places of two lists, and returns its relaxed distance. */
  double start(AccessLists from, AccessLists to);

  /**
   * Becomes the corridor of a finite bound. It need only serve trips that stop and go on at wanted
   * vertices.
   *
   * @param wanted lists of keys, each in ascending order
   * @return about the least bound at which it would be wider; infinity if there is none
   */
  double widen(double travel, int[][] wanted);

  /** By slot: its key. Callers leave the list as it is. */
  IntList keys();

  /**
   * Turns a weight that is already spent at each slot into the least weight with which a walk along
   * ordinary edges gets to each slot. {@code backward} walks go against the edges.
   */
  void spread(double[] weights, boolean backward);

  /** How many vertices were looked at since the start. Tests hold it to the size of the trip. */
  long work();
}
