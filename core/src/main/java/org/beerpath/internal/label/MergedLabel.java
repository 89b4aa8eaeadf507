package org.beerpath.internal.label;

import java.util.Arrays;
import org.beerpath.internal.cch.Hierarchy;
import org.beerpath.internal.cch.UpwardSearch;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.kernel.Blocks;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.Values;

/**
 * The label of a place that has none of its own, in one direction: the choice, over its access
 * nodes, of the trip to each joined with that node's label. It covers only the hubs that one query
 * needs, and holds weights alone. The store of a hub is looked up afterwards, as a query needs just
 * one or two. One thread at a time.
 */
final class MergedLabel {
  /** In place of a key, for an access node that {@link #search} found. */
  private static final long SEARCHED = -1;

  private final Hierarchy tree;
  private final Kernel kernel;
  private final HubLabels labels;
  private final AccessNodes access;
  private final AccessSearch search;
  private final Values row;
  private int hubs;

  /** The depth from which the row is the search's own; {@link #hubs} if none ran. */
  private int searchedFrom;

  /** The access nodes of all the place's vertices. Entries are reused. */
  private Entry[] entries = new Entry[0];

  private int count;

  /** An access node, its label, and the trip to it. */
  private static final class Entry {
    int address;
    int length;
    double distance;
    double beer;

    /** Where its store is listed: a vertex's key, and a position among that one's access nodes. */
    long key;

    int position;
  }

  MergedLabel(LabelSet index, int direction) {
    tree = index.tree();
    kernel = index.kernel();
    labels = index.labels(direction);
    access = index.access(direction);
    search = index.newSearch(direction);
    row = Blocks.newRow(tree.height(), index.metric().isNarrow());
  }

  /** The weights of the last label, as {@link Blocks}. */
  Values row() {
    return row;
  }

  /** Becomes the label of one vertex. */
  Values of(int vertex, int hubCount) {
    list(vertex, hubCount);
    return merge();
  }

  /** Lists the access nodes of one vertex. */
  void list(int vertex, int hubCount) {
    clear(hubCount);
    add(vertex, 0);
  }

  /** Lists the access nodes of a place. {@link AccessNodes#reaches} must hold for its vertices. */
  void list(AccessLists places, int place, int hubCount) {
    clear(hubCount);
    for (int i = places.begin(place); i < places.end(place); i++) {
      add(places.vertex(i), places.weight(i));
    }
  }

  /** Becomes the label of one vertex, and returns the search, which can trace its walks. */
  AccessSearch withWalks(int vertex, int hubCount) {
    clear(hubCount);
    addBySearch(vertex);
    merge();
    return search;
  }

  private void clear(int hubCount) {
    hubs = hubCount;
    searchedFrom = hubs;
    count = 0;
  }

  /** Adds a vertex that lies at a weight from the place. */
  private void add(int vertex, double weight) {
    long key = access.key(vertex);
    if (AccessNodes.hasLabel(key)) {
      add(AccessNodes.address(key), hubs, weight, Double.POSITIVE_INFINITY, key, 0);
    } else if (AccessNodes.reaches(key, hubs)) {
      for (int i = 0; i < AccessNodes.count(key); i++) {
        double beer = weight + access.beer(key, i);
        add(
            access.address(key, i),
            access.length(key, i),
            weight + access.distance(key, i),
            beer,
            key,
            i);
      }
    } else {
      assert weight == 0 && count == 0;
      addBySearch(vertex);
    }
  }

  private void addBySearch(int vertex) {
    search.run(tree.node(vertex));
    searchedFrom = search.labelledAncestors();
    for (int i = 0; i < search.count(); i++) {
      add(search.address(i), search.depth(i) + 1, search.distance(i), search.beer(i), SEARCHED, i);
    }
  }

  private void add(int address, int length, double distance, double beer, long key, int position) {
    if (count == entries.length) {
      entries = Arrays.copyOf(entries, count + 1);
      entries[count] = new Entry();
    }
    Entry entry = entries[count++];
    entry.address = address;
    entry.length = Math.min(length, hubs);
    entry.distance = distance;
    entry.beer = beer;
    entry.key = key;
    entry.position = position;
  }

  /** Computes the row. The ends of a road share most access nodes, and each label is read once. */
  Values merge() {
    Blocks.clear(row, hubs);
    for (int i = 0; i < count; i++) {
      Entry entry = entries[i];
      double d = entry.distance;
      double b = entry.beer;
      boolean first = true;
      for (int j = 0; j < count && entries[0].key != entries[count - 1].key; j++) {
        if (entries[j].address == entry.address) {
          first &= j >= i;
          d = Math.min(d, entries[j].distance);
          b = Math.min(b, entries[j].beer);
        }
      }
      if (first) {
        kernel.merge(
            row, labels.weights(entry.address), labels.offset(entry.address), entry.length, d, b);
      }
    }
    UpwardSearch below = search.below();
    for (int depth = searchedFrom; depth < hubs; depth++) {
      row.set(Blocks.distanceAt(depth), below.distance(depth));
      row.set(Blocks.beerAt(depth), below.beer(depth));
    }
    return row;
  }

  /** The lowest store that gives the row its finite beer distance at a depth. */
  int rank(int depth) {
    if (depth >= searchedFrom) {
      return search.below().rank(depth);
    }
    double beer = row.get(Blocks.beerAt(depth));
    int rank = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      Entry entry = entries[i];
      if (depth < entry.length && entry.distance + labels.beer(entry.address, depth) == beer) {
        rank = Math.min(rank, labels.rank(entry.address, depth));
      }
      if (depth < entry.length && entry.beer + labels.distance(entry.address, depth) == beer) {
        rank =
            Math.min(
                rank,
                entry.key == SEARCHED
                    ? search.rank(entry.position)
                    : access.rank(entry.key, entry.position));
      }
    }
    return rank;
  }
}
