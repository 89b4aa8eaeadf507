package org.beerpath.internal.outerplanar;

import org.beerpath.internal.graph.Trip;

/**
 * Distances, beer distances and stores (the paper's Theorem 1). A pair of vertices is answered by
 * the first that applies of {@link VertexLabels} (one join), {@link FarOracle} (three) and {@link
 * NearOracle} (O(alpha)). Bulk queries go in stages over a block, so that no cache miss waits for
 * another.
 */
final class DistanceOracle {
  private final Triangulation faces;
  private final VertexLabels labels;
  private final FarOracle far;
  private final NearOracle near;

  DistanceOracle(Triangulation faces, VertexLabels labels, FarOracle far, NearOracle near) {
    this.faces = faces;
    this.labels = labels;
    this.far = far;
    this.near = near;
  }

  double distance(int s, int t) {
    int level = labels.level(s, t);
    if (level < labels.levelCount()) {
      return labels.distance(level, s, t);
    }
    return far.applies(s, t) ? far.distance(s, t) : trip(s, t).distance();
  }

  double beerDistance(int s, int t) {
    int level = labels.level(s, t);
    return level < labels.levelCount() ? labels.beerDistance(level, s, t) : withoutLabels(s, t);
  }

  private double withoutLabels(int s, int t) {
    return far.applies(s, t) ? far.beerDistance(s, t) : trip(s, t).beer();
  }

  private Trip trip(int s, int t) {
    Trip trip = new Trip();
    trip(s, t, trip);
    return trip;
  }

  void trip(int s, int t, Trip out) {
    if (far.applies(s, t)) {
      far.trip(s, t, out);
    } else {
      near.trip(faces.nodeOf(s), faces.nodeOf(t), out);
    }
  }

  /** Pairs without labels wait for a {@link Prefetch}, which saves 39% in the smallest index. */
  void beerDistances(int[] from, int[] to, double[] out) {
    Prefetch prefetch = new Prefetch();
    int[] work = new int[Prefetch.BLOCK];
    for (int start = 0, size; start < from.length; start += size) {
      size = Math.min(Prefetch.BLOCK, from.length - start);
      int left = byLabels(from, to, out, start, size, work);
      long read = 0;
      for (int i = 0; i < left; i++) {
        read += far.touchWeights(from[work[i]]) + far.touchWeights(to[work[i]]);
      }
      prefetch.keep(read);
      for (int i = 0; i < left; i++) {
        out[work[i]] = withoutLabels(from[work[i]], to[work[i]]);
      }
    }
  }

  /**
   * Answers the pairs of a block that have labels. Lists the others in {@code work}, and counts
   * them. One loop in place of the two takes about 15% longer.
   */
  private int byLabels(int[] from, int[] to, double[] out, int start, int size, int[] work) {
    for (int i = 0; i < size; i++) {
      work[i] = labels.level(from[start + i], to[start + i]);
    }
    int left = 0;
    for (int i = 0; i < size; i++) {
      if (work[i] < labels.levelCount()) {
        out[start + i] = labels.beerDistance(work[i], from[start + i], to[start + i]);
      } else {
        work[left++] = start + i;
      }
    }
    return left;
  }

  /** Without the first {@link Prefetch} loop this takes 98% longer; without the second, 71%. */
  void trips(int[] from, int[] to, Trip.Rows out) {
    Prefetch prefetch = new Prefetch();
    Trip trip = new Trip();
    for (int start = 0, end; start < from.length; start = end) {
      end = start + Math.min(Prefetch.BLOCK, from.length - start);
      long read = 0;
      for (int i = start; i < end; i++) {
        read += far.touch(from[i]) + far.touch(to[i]);
      }
      for (int i = start; i < end; i++) {
        read += far.touchLabels(from[i], to[i]);
      }
      prefetch.keep(read);
      for (int i = start; i < end; i++) {
        trip(from[i], to[i], trip);
        out.set(i, trip);
      }
    }
  }
}
