package org.beerpath.internal.label;

import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.UpwardSearch;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.LabelPage;
import org.beerpath.internal.kernel.Values;

/**
 * The label of a place that has none of its own, in one direction: the choice, over its access
 * nodes, of the trip to each joined with that node's label. It covers only the hubs that one query
 * needs. One thread at a time.
 */
final class MergedLabel {
  private final Hierarchy tree;
  private final Kernel kernel;
  private final HubLabels labels;
  private final AccessNodes access;
  private final AccessSearch search;
  private final LabelPage row;
  private int hubs;

  /** Stores cost cache misses, and after a search a second pass, so not every query keeps them. */
  private boolean keepsStores;

  MergedLabel(LabelSet index, int direction) {
    tree = index.tree();
    kernel = index.kernel();
    labels = index.labels(direction);
    access = index.access(direction);
    search = index.newSearch(direction);
    row = LabelPage.row(tree.height(), index.metric().isNarrow());
  }

  /** The weights of the last label, as {@link Blocks}. */
  Values row() {
    return row.weights();
  }

  /** Becomes the label of one vertex, in weights alone. */
  Values of(int vertex, int hubCount) {
    clear(hubCount, false);
    add(vertex, 0);
    return row.weights();
  }

  /** Becomes the label of one vertex. */
  LabelPage withStores(int vertex, int hubCount) {
    clear(hubCount, true);
    add(vertex, 0);
    return row;
  }

  /** Becomes the label of a place. {@link AccessNodes#reaches} must hold for its vertices. */
  LabelPage withStores(AccessLists places, int place, int hubCount) {
    clear(hubCount, true);
    for (int i = places.begin(place); i < places.end(place); i++) {
      add(places.vertex(i), places.weight(i));
    }
    return row;
  }

  /** Becomes the label of one vertex, and returns the search, which can trace its walks. */
  AccessSearch withWalks(int vertex, int hubCount) {
    clear(hubCount, false);
    addBySearch(vertex);
    return search;
  }

  private void clear(int hubCount, boolean stores) {
    hubs = hubCount;
    keepsStores = stores;
    Blocks.clear(row.weights(), hubs);
  }

  /** Merges in a vertex that lies at a weight from the place. */
  private void add(int vertex, double weight) {
    long key = access.key(vertex);
    if (AccessNodes.hasLabel(key)) {
      merge(AccessNodes.address(key), hubs, weight, Double.POSITIVE_INFINITY, 0);
    } else if (AccessNodes.reaches(key, hubs)) {
      for (int i = 0; i < AccessNodes.count(key); i++) {
        merge(
            access.address(key, i),
            access.length(key, i),
            weight + access.distance(key, i),
            weight + access.beer(key, i),
            keepsStores ? access.rank(key, i) : 0);
      }
    } else {
      assert weight == 0;
      addBySearch(vertex);
    }
  }

  private void addBySearch(int vertex) {
    search.run(tree.node(vertex));
    for (int i = 0; i < search.count(); i++) {
      int rank = keepsStores ? search.rank(i) : 0;
      merge(search.address(i), search.depth(i) + 1, search.distance(i), search.beer(i), rank);
    }
    UpwardSearch below = search.below();
    for (int depth = search.labelledAncestors(); depth < hubs; depth++) {
      row.set(depth, below.distance(depth), below.beer(depth), keepsStores ? below.rank(depth) : 0);
    }
  }

  private void merge(int address, int length, double d, double b, int rank) {
    int depths = Math.min(length, hubs);
    if (keepsStores) {
      kernel.merge(row, labels.page(address), labels.block(address), depths, d, b, rank);
    } else {
      kernel.merge(row.weights(), labels.weights(address), labels.offset(address), depths, d, b);
    }
  }
}
