package org.beerpath.internal.label;

import java.util.Arrays;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.PackedRanks;
import org.beerpath.internal.kernel.Values;

/** All that memory beyond the smallest index buys: labels and access nodes in each direction. */
final class LabelSet {
  /** Covers the headers of the arrays that even a set with no labels has. */
  private static final int EMPTY_ARRAYS = 8 * Bytes.HEADER;

  private final Hierarchy tree;
  private final Metric metric;
  private final Kernel kernel;
  private final LabelPlan plan;
  private final CommonHubs clusters;

  /** By direction. An undirected graph has the same in both. */
  private final HubLabels[] labels = new HubLabels[2];

  private final AccessNodes[] access = new AccessNodes[2];

  /** Builds as much as fits in a number of bytes. */
  LabelSet(Hierarchy tree, Metric metric, Kernel kernel, long bytes, int pageBits) {
    this.tree = tree;
    this.metric = metric;
    this.kernel = kernel;
    boolean narrow = metric.isNarrow();
    int blockBytes =
        Blocks.SIZE * Values.bytesPerWeight(narrow)
            + Blocks.LANES * PackedRanks.bytesPerRank(metric.graph().stores().size());
    long shared = EMPTY_ARRAYS + (long) Integer.BYTES * tree.size() + CommonHubs.bytesAtMost(tree);
    long room =
        Math.floorDiv(bytes - shared, metric.graph().directions())
            - AccessNodes.overheadInBytes(tree);
    // Any two pages in a row hold more than one can.
    long pages = ((Math.max(0, room) / blockBytes) >> (pageBits - 2)) + 1;
    long forLabels = room - pages * HubLabels.PAGE_OVERHEAD;
    plan =
        new LabelPlan(
            tree,
            new LabelPlan.Prices(forLabels, blockBytes, AccessNodes.bytesPerNode(narrow)),
            pageBits);
    clusters = plan.pageCount() == 0 ? new CommonHubs() : new CommonHubs(tree);
    for (int i = 0; i < metric.graph().directions(); i++) {
      int direction = i;
      Arrays.fill(labels, direction, 2, new HubLabels(tree, metric, kernel, direction, plan));
      long forLists = room - labels[direction].sizeInBytes();
      Arrays.fill(
          access,
          direction,
          2,
          plan.pageCount() == 0
              ? new AccessNodes()
              : new AccessNodes(
                  tree, plan, clusters, () -> newSearch(direction), narrow, forLists));
    }
  }

  Hierarchy tree() {
    return tree;
  }

  Metric metric() {
    return metric;
  }

  Kernel kernel() {
    return kernel;
  }

  LabelPlan plan() {
    return plan;
  }

  CommonHubs clusters() {
    return clusters;
  }

  HubLabels labels(int direction) {
    return labels[direction];
  }

  AccessNodes access(int direction) {
    return access[direction];
  }

  AccessSearch newSearch(int direction) {
    return new AccessSearch(tree, metric, kernel, direction, plan, labels[direction]);
  }

  long sizeInBytes() {
    long eachDirection = 0;
    for (int direction = 0; direction < metric.graph().directions(); direction++) {
      eachDirection += labels[direction].sizeInBytes() + access[direction].sizeInBytes();
    }
    return plan.sizeInBytes() + clusters.sizeInBytes() + eachDirection;
  }
}
