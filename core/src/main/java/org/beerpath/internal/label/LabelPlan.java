package org.beerpath.internal.label;

import static org.beerpath.internal.tree.RootedTree.NONE;

import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.graph.Bytes;
import org.beerpath.internal.graph.IntList;
import org.beerpath.internal.kernel.Blocks;

/**
 * Which nodes have a label, and where each lies. Nodes with larger subtrees come first, as more
 * queries pass them; so the ancestors of a labelled node are labelled too. The plan takes the least
 * subtree size at which the labels fit the budget together with the other nodes' {@link
 * AccessNodes}.
 *
 * <p>Labels lie in pages, so that there can be more than 2^31 entries. An address counts {@link
 * Blocks}: {@code page * 2^pageBits + block}.
 */
final class LabelPlan {
  /** In ints, a page takes 32 MB. */
  static final int PAGE_BITS = 19;

  /** A page leaves out so many blocks, so that with its header it fills whole heap regions. */
  private static final int PAGE_SLACK = 2;

  /** Addresses stay below 2^30 even with the unused ends of pages, so narrow arrays hold them. */
  private static final long MAX_BLOCKS = 1_000_000_000;

  /** Under larger subtrees, lists of access nodes are too long to be worth their memory. */
  private static final int MAX_SIZE_WITH_LISTS = 256;

  /** Pruning seldom makes a list shorter than this. */
  private static final int SHORT_LIST = 2;

  /** The share of the other access nodes that is expected to remain, with a margin. */
  private static final double KEPT_SHARE = 0.6;

  private final int pageBits;

  /** By node, or NONE; empty if no node has a label. */
  private final int[] address;

  /** By page: its first node, and how many blocks it holds. */
  private final IntList firstNodes = new IntList();

  private final IntList blockCounts = new IntList();

  /** The bytes that are available in each direction, and what a block and an access node take. */
  record Prices(long room, int block, int accessNode) {}

  /** A page must hold the longest label. */
  LabelPlan(Hierarchy tree, Prices prices, int pageBits) {
    this.pageBits = pageBits;
    address = new int[prices.room < 0 ? 0 : tree.size()];
    if (address.length == 0) {
      return;
    }

    Choice choice = choose(tree, prices);
    long spareBlocks = choice.spareBytes / prices.block;
    int used = 1 << pageBits;
    for (int v = 0; v < address.length; v++) {
      int blocks = blocks(tree, v);
      boolean extra = tree.subtreeSize(v) == choice.leastSize - 1 && blocks <= spareBlocks;
      spareBlocks -= extra ? blocks : 0;
      address[v] = NONE;
      if (tree.subtreeSize(v) >= choice.leastSize || extra) {
        if (used + blocks > (1 << pageBits) - PAGE_SLACK) {
          firstNodes.add(v);
          blockCounts.add(0);
          used = 0;
        }
        address[v] = (pageCount() - 1) << pageBits | used;
        used += blocks;
        blockCounts.set(pageCount() - 1, used);
      }
    }
  }

  /** Subtrees of this size have labels, and the spare bytes go to some of the next size down. */
  private record Choice(int leastSize, long spareBytes) {}

  /**
   * If no size lets all lists fit, it takes the one that comes nearest, or else the least size
   * above that whose labels fit alone. Lists then get what is left.
   */
  private static Choice choose(Hierarchy tree, Prices prices) {
    // By least size: the blocks of all labels, and the access nodes of all other nodes.
    long[] blocks = new long[Math.max(tree.size(), MAX_SIZE_WITH_LISTS) + 2];
    double[] accessNodes = new double[MAX_SIZE_WITH_LISTS + 2];
    for (int v = 0; v < tree.size(); v++) {
      blocks[tree.subtreeSize(v)] += blocks(tree, v);
      if (tree.subtreeSize(v) < MAX_SIZE_WITH_LISTS && tree.parent(v) != NONE) {
        // While v is the top of an unlabelled subtree, its heads serve all of that subtree.
        int heads = tree.end(v) - tree.begin(v);
        double count =
            tree.subtreeSize(v) * Math.min(heads, SHORT_LIST + KEPT_SHARE * (heads - SHORT_LIST));
        accessNodes[tree.subtreeSize(v) + 1] += count;
        accessNodes[Math.min(tree.subtreeSize(tree.parent(v)), MAX_SIZE_WITH_LISTS) + 1] -= count;
      }
    }
    for (int least = blocks.length - 2; least > 0; least--) {
      blocks[least] += blocks[least + 1];
    }
    long room = Math.min(prices.room, MAX_BLOCKS * prices.block);
    int nearest = 1;
    long leastBytes = Long.MAX_VALUE;
    for (int least = 1; least <= MAX_SIZE_WITH_LISTS; least++) {
      accessNodes[least] += accessNodes[least - 1];
      long bytes = blocks[least] * prices.block + (long) (accessNodes[least] * prices.accessNode);
      if (bytes <= room) {
        return new Choice(least, room - bytes);
      }
      if (bytes < leastBytes) {
        leastBytes = bytes;
        nearest = least;
      }
    }
    while (blocks[nearest] * prices.block > room) {
      nearest++;
    }
    return new Choice(nearest, 0);
  }

  private static int blocks(Hierarchy tree, int v) {
    return Blocks.count(tree.depth(v) + 1);
  }

  boolean hasLabel(int v) {
    return address.length > 0 && address[v] != NONE;
  }

  int address(int v) {
    return address[v];
  }

  int pageBits() {
    return pageBits;
  }

  int pageCount() {
    return firstNodes.size();
  }

  /** The labelled nodes from this one to before the next page's lie in the page. */
  int firstNode(int page) {
    return page < pageCount() ? firstNodes.get(page) : address.length;
  }

  int blockCount(int page) {
    return blockCounts.get(page);
  }

  long sizeInBytes() {
    return Bytes.of(address);
  }
}
