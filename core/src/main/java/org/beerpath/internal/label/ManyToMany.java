package org.beerpath.internal.label;

import java.util.Arrays;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.kernel.Values;

/**
 * Beer distances from many sources to many targets, which become {@link LabelColumns} in batches.
 */
final class ManyToMany {
  /** The columns of so many targets stay in the cache. */
  private static final int BATCH = 2048;

  private ManyToMany() {}

  static void fill(
      LabelSet index, MergedQuery query, int[] sources, int[] targets, double[][] out) {
    long[] sortedTargets = index.tree().inPreorder(targets);
    // Sources in preorder read the same ranges one after another.
    long[] sortedSources = index.tree().inPreorder(sources);
    for (int start = 0; start < targets.length; start += BATCH) {
      long[] batch =
          Arrays.copyOfRange(sortedTargets, start, Math.min(targets.length, start + BATCH));
      LabelColumns columns = new LabelColumns(index, batch, query.backward());
      Values cells = columns.newCells();
      for (long source : sortedSources) {
        int i = Hierarchy.position(source);
        columns.measure(sources[i], query.forward(), cells, out[i]);
      }
    }
  }
}
