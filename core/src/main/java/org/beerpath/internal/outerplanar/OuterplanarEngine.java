package org.beerpath.internal.outerplanar;

import java.util.concurrent.ForkJoinTask;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Lazy;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.TripTable;
import org.beerpath.internal.kernel.Values;
import org.jspecify.annotations.Nullable;

/**
 * Bacic, Mehrabi and Smid's structures for an undirected outerplanar graph: weights in O(alpha(m,
 * n)) from O(m) space, a path of L vertices in O(L), and a single source in O(n).
 *
 * <p>A pair of vertices is answered by the first that applies of {@link VertexLabels} (one join),
 * {@link FarOracle} (three) and {@link NearOracle} (O(alpha)), which is Theorem 1. Bulk queries go
 * in stages over a block, so that no cache miss waits for another.
 *
 * <p>The smallest index takes linear space. A larger budget goes to {@link VertexLabels} and to
 * denser path sums. docs/algorithms.md maps the paper to these classes.
 */
public final class OuterplanarEngine implements QueryEngine {
  private final Graph graph;
  private final OuterplanarPlan plan;
  private final Triangulation faces;
  private final Shortcuts shortcuts;
  private final Components components;
  private final OuterplanarTables tables;
  private final TripTable edges;
  private final Fans fans;
  private final FarOracle far;
  private final VertexLabels labels;
  private final NearOracle near;
  private final Pool<PathReporter> reporters = new Pool<>(this::newReporter);

  /** They take linear time and space that plain trips do not need, so the first use makes them. */
  private final Lazy<Pool<Corridor>> corridors = new Lazy<>(this::newCorridors);

  /** Builds the fastest index within {@code bytes}, or the smallest if that is larger. */
  public static OuterplanarEngine build(Graph graph, Embedding embedding, long bytes) {
    int clusterLimit = Clusters.defaultLimit(graph.vertexCount());
    return build(graph, new Triangulation(graph, embedding), bytes, clusterLimit);
  }

  /** With a small cluster limit, small graphs reach every part of the engine. */
  static OuterplanarEngine build(Graph graph, Triangulation faces, long bytes, int clusterLimit) {
    OuterplanarPlan plan = OuterplanarPlan.of(faces, clusterLimit, bytes);
    return new OuterplanarEngine(graph, plan, bytes, null).within(bytes);
  }

  @Override
  public QueryEngine update(Graph changed, boolean sameWeights, long bytes) {
    return new OuterplanarEngine(changed, plan, bytes, sameWeights ? tables : null).within(bytes);
  }

  /**
   * Path sums are planned before the width of the tables is known. If the index then exceeds the
   * budget, this builds it again with the fewest.
   */
  private OuterplanarEngine within(long bytes) {
    return sizeInBytes() <= bytes || plan.isSmallest()
        ? this
        : new OuterplanarEngine(graph, plan.smallest(), bytes, null);
  }

  /** Shares the distances of {@code sameWeights}, unless new stop costs change the width. */
  private OuterplanarEngine(
      Graph graph, OuterplanarPlan plan, long bytes, @Nullable OuterplanarTables sameWeights) {
    this.graph = graph;
    this.plan = plan;
    faces = plan.faces();
    double[] distances = new double[faces.slotCount()];
    shortcuts = new Shortcuts(graph, faces, distances);
    components = new Components(faces, distances);
    boolean narrow = Values.fitNarrow(graph, components.diameterBound());
    tables =
        sameWeights != null && sameWeights.isNarrow() == narrow
            ? sameWeights.sharingDistances()
            : OuterplanarTables.of(plan, narrow);
    edges = tables.edges();
    EdgeBeers.fill(graph, faces, distances, edges);
    near = new NearOracle(plan, tables);
    ForkJoinTask<?> nearFilled = ForkJoinTask.adapt(near::fill).fork();
    fans = new Fans(faces, tables);
    far = new FarOracle(plan, tables);
    nearFilled.join();
    labels = new VertexLabels(plan, far, bytes - bytesWithoutLabels());
  }

  private PathReporter newReporter() {
    return new PathReporter(faces, edges, fans, shortcuts);
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public boolean usesIntegers() {
    return tables.isNarrow();
  }

  @Override
  public double distance(int s, int t) {
    int level = labels.level(s, t);
    if (level < labels.levelCount()) {
      return labels.distance(level, s, t);
    }
    return far.applies(s, t) ? far.distance(s, t) : trip(s, t).distance();
  }

  @Override
  public double beerDistance(int s, int t) {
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

  @Override
  public void trip(int s, int t, Trip out) {
    if (far.applies(s, t)) {
      far.trip(s, t, out);
    } else {
      near.trip(faces.nodeOf(s), faces.nodeOf(t), out);
    }
  }

  /** Pairs without labels wait for a {@link Prefetch}, which saves 39% in the smallest index. */
  @Override
  public void beerDistances(int[] from, int[] to, double[] out) {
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
  @Override
  public void trips(int[] from, int[] to, Trip.Rows out) {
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

  @Override
  public Pool<Corridor> corridors() {
    return corridors.get();
  }

  private Pool<Corridor> newCorridors() {
    return HierarchyEngine.of(graph, plan.dissectionOrder()).corridors();
  }

  @Override
  public boolean appendPath(int s, int t, Walk walk) {
    boolean connected = components.connects(faces.nodeOf(s), faces.nodeOf(t));
    if (connected) {
      PathReporter reporter = reporters.take();
      reporter.appendPath(faces.nodeOf(s), faces.nodeOf(t), walk);
      reporters.release(reporter);
    }
    return connected;
  }

  /**
   * The far oracle names the store in O(1). Within a cluster the reporter does so in O(L), since
   * the near oracle's O(alpha) could exceed a short path's length.
   */
  @Override
  public void appendBeerPath(int s, int t, Walk walk, Trip out) {
    PathReporter reporter = reporters.take();
    int from = faces.nodeOf(s);
    int to = faces.nodeOf(t);
    reporter.touch(from);
    reporter.touch(to);
    if (far.applies(s, t)) {
      far.trip(s, t, out);
    } else if (components.connects(from, to)
        && edges.store(Triangulation.loopSlot(from)) != Trip.NO_STORE) {
      reporter.trip(from, to, out);
    } else {
      out.clear();
    }
    if (out.store() != Trip.NO_STORE) {
      int store = faces.nodeOf(out.store());
      reporter.appendPath(from, store, walk);
      walk.endLeg();
      reporter.appendPath(store, to, walk);
    }
    reporters.release(reporter);
  }

  @Override
  public SingleSource from(int s) {
    return new DualTreeSweep(this, faces, edges, s);
  }

  @Override
  public long sizeInBytes() {
    return bytesWithoutLabels() + labels.sizeInBytes();
  }

  private long bytesWithoutLabels() {
    return plan.sizeInBytes()
        + tables.sizeInBytes()
        + shortcuts.sizeInBytes()
        + fans.sizeInBytes()
        + components.sizeInBytes();
  }
}
