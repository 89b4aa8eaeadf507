package org.beerpath.internal.label;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.LabelPage;
import org.beerpath.internal.kernel.PackedRanks;
import org.beerpath.internal.kernel.Values;

/**
 * The labels of one direction: for a node and each ancestor, the best trip between the two within
 * the ancestor's subtree. A label is found by its address in the {@link LabelPlan}. Immutable.
 */
final class HubLabels {
  /** The most that a page takes beside its blocks: headers, padding, and references to it. */
  static final int PAGE_OVERHEAD = 256;

  private final LabelPage[] pages;
  private final int pageBits;

  /** Computes the labels, with a task for each page. */
  HubLabels(Hierarchy tree, Metric metric, Kernel kernel, int direction, LabelPlan plan) {
    pages = new LabelPage[plan.pageCount()];
    pageBits = plan.pageBits();
    IntStream.range(0, pages.length)
        .parallel()
        .forEach(
            page -> {
              pages[page] =
                  LabelPage.of(
                      plan.blockCount(page), metric.isNarrow(), metric.graph().stores().size());
              new Labelling(tree, metric, kernel, direction).fill(this, plan, page);
            });
  }

  LabelPage page(int address) {
    return pages[address >>> pageBits];
  }

  /** The array that holds a label. */
  Values weights(int address) {
    return page(address).weights();
  }

  /** Where a label starts in its {@link #weights}. */
  int offset(int address) {
    return page(address).offset(block(address));
  }

  PackedRanks ranks(int address) {
    return page(address).ranks();
  }

  /** Where a label starts in its {@link #ranks}. */
  int block(int address) {
    return address & ((1 << pageBits) - 1);
  }

  double distance(int address, int depth) {
    return weights(address).get(offset(address) + Blocks.distanceAt(depth));
  }

  double beer(int address, int depth) {
    return weights(address).get(offset(address) + Blocks.beerAt(depth));
  }

  int rank(int address, int depth) {
    return ranks(address).get(block(address), depth);
  }

  /** Brings blocks into the cache. The result means nothing, but the caller must keep it. */
  long touch(int[] addresses, int count) {
    long read = 0;
    for (int i = 0; i < count; i++) {
      read += weights(addresses[i]).touchBlock(offset(addresses[i]));
    }
    return read;
  }

  /** Likewise for the ranks of blocks. */
  long touchRanks(int[] addresses, int count) {
    long read = 0;
    for (int i = 0; i < count; i++) {
      read += ranks(addresses[i]).touch(block(addresses[i]));
    }
    return read;
  }

  long sizeInBytes() {
    return Arrays.stream(pages).mapToLong(LabelPage::sizeInBytes).sum();
  }
}
