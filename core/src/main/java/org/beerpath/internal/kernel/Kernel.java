package org.beerpath.internal.kernel;

import org.beerpath.internal.graph.Trip;

/**
 * The min-plus loops of the separator engine. There is an implementation for ints and one for
 * doubles, and each has a subclass that scans labels with the Vector API; {@link Kernels} chooses.
 * All arrays in one call have the kernel's width. Labels and rows are laid out as {@link Blocks}.
 * Kernels hold no state.
 */
public interface Kernel {
  /**
   * The least sum of two labels' entries at one depth, over the first {@code hubs} depths, which
   * are at least one. A label's position selects its distances; that plus {@link Blocks#LANES}
   * selects its beer distances.
   */
  double leastSum(Values first, int i, Values second, int j, int hubs);

  /** The beer distance between two labels: the least d + b' or b + d' over their common hubs. */
  double beer(Values first, int i, Values second, int j, int hubs);

  /**
   * The first hub, from one on, at which two rows give a beer distance; {@code hubs} if none does.
   */
  int nextHub(Values first, Values second, int from, int hubs, double beer);

  /**
   * Sets {@code out} to the trip between two labels, with a rank in place of its store. That means
   * nothing if there is no beer path.
   */
  void trip(LabelPage first, int firstBlock, LabelPage second, int secondBlock, int hubs, Trip out);

  /** Offers a row the join of (d, b) and a label, in all blocks that hold the first depths. */
  void merge(Values row, Values label, int i, int depths, double d, double b);

  /** As {@link #merge}, and keeps the lowest store of each best beer distance. */
  void merge(LabelPage row, LabelPage label, int block, int depths, double d, double b, int rank);

  /** Copies a row's ranks to a label that starts at a block and has none yet. */
  default void pack(LabelPage row, int depths, PackedRanks packed, int block) {
    packed.setAll(block, row.ranks().words, depths);
  }

  /** Offers the head of each of v's arcs the join of v's entry and that arc. */
  void push(Values row, UpwardArcs tree, int v, TripTable arcs);

  /**
   * Sets the entry of each node from {@code from} to before {@code to}, in turn, to the best join
   * of a head's entry and its arc. Copies it to {@code out}, at the node's number.
   */
  void pull(Values row, UpwardArcs tree, int from, int to, TripTable arcs, TripTable out);

  /** Lowers each of a range of cells to the beer distance of (d, b) joined with two columns. */
  void lower(Values cells, int from, int to, double d, double b, Values distances, Values beers);
}
