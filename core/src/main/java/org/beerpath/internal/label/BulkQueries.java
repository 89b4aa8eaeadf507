package org.beerpath.internal.label;

import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Trip;

/**
 * Answers many pairs in stages over a batch, so that cache misses overlap: first all keys, then the
 * numbers of hubs, then a {@link ReadAhead} of the labels, and last the scans. One thread at a
 * time.
 */
final class BulkQueries {
  /** What a batch reads must still be in the cache, and its pages in the TLB, when it is used. */
  static final int BATCH = 64;

  private final PairQueries pairs;
  private final MergedQuery merged;
  private final AccessNodes leaving;
  private final AccessNodes arriving;
  private final ReadAhead forward;
  private final ReadAhead backward;
  private final long[] fromKeys = new long[BATCH];
  private final long[] toKeys = new long[BATCH];
  private final int[] hubs = new int[BATCH];
  private final Trip trip = new Trip();

  BulkQueries(LabelSet index, PairQueries pairs) {
    this.pairs = pairs;
    merged = new MergedQuery(index);
    leaving = index.access(Metric.UP);
    arriving = index.access(Metric.DOWN);
    forward = new ReadAhead(index, Metric.UP);
    backward = new ReadAhead(index, Metric.DOWN);
  }

  void beerDistances(int[] from, int[] to, double[] out) {
    for (int start = 0, size; start < from.length; start += size) {
      size = load(from, to, start, false);
      for (int i = 0; i < size; i++) {
        out[start + i] =
            pairs.beerDistance(from[start + i], fromKeys[i], to[start + i], toKeys[i], hubs[i]);
      }
    }
  }

  void trips(int[] from, int[] to, Trip.Rows out) {
    for (int start = 0, size; start < from.length; start += size) {
      size = load(from, to, start, true);
      for (int i = 0; i < size; i++) {
        pairs.trip(from[start + i], fromKeys[i], to[start + i], toKeys[i], hubs[i], trip);
        out.set(start + i, trip);
      }
    }
  }

  /** Runs all stages but the last for the pairs from {@code start} on, and counts those pairs. */
  private int load(int[] from, int[] to, int start, boolean withRanks) {
    int size = Math.min(BATCH, from.length - start);
    for (int i = 0; i < size; i++) {
      fromKeys[i] = leaving.key(from[start + i]);
      toKeys[i] = arriving.key(to[start + i]);
    }
    for (int i = 0; i < size; i++) {
      hubs[i] = pairs.hubs(from[start + i], fromKeys[i], to[start + i], toKeys[i]);
    }
    for (int i = 0; i < size; i++) {
      forward.add(fromKeys[i], hubs[i]);
      backward.add(toKeys[i], hubs[i]);
    }
    forward.load(withRanks);
    backward.load(withRanks);
    return size;
  }

  /**
   * The engine answers the pairs of places that one merged query cannot. On New York, reading their
   * labels ahead saves about a seventh of a trip by coordinates.
   */
  void trips(AccessLists from, AccessLists to, QueryEngine engine, Trip.Rows out) {
    if (from.areVertices() && to.areVertices()) {
      trips(from.vertices(), to.vertices(), out);
      return;
    }
    for (int start = 0, size; start < from.size(); start += size) {
      size = Math.min(BATCH, from.size() - start);
      for (int i = 0; i < size; i++) {
        hubs[i] = pairs.hubs(from, to, start + i);
      }

      for (int i = 0; i < size; i++) {
        forward.add(from, start + i, hubs[i]);
        backward.add(to, start + i, hubs[i]);
      }
      forward.load(false);
      backward.load(false);
      for (int i = 0; i < size; i++) {
        if (from.isVertex(start + i) && to.isVertex(start + i)) {
          pairs.trip(from.vertex(from.begin(start + i)), to.vertex(to.begin(start + i)), trip);
        } else if (hubs[i] > 0) {
          merged.trip(from, to, start + i, hubs[i], trip);
        } else {
          engine.trip(from, to, start + i, trip);
        }
        out.set(start + i, trip);
      }
    }
  }
}
