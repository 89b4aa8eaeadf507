package org.beerpath.internal.outerplanar;

import java.util.concurrent.ForkJoinTask;
import org.beerpath.internal.cch.CustomizedHierarchy;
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
  private final DistanceOracle oracle;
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
    NearOracle near = new NearOracle(plan, tables);
    ForkJoinTask<?> nearFilled = ForkJoinTask.adapt(near::fill).fork();
    fans = new Fans(faces, tables);
    far = new FarOracle(plan, tables);
    nearFilled.join();
    labels = new VertexLabels(plan, far, bytes - bytesWithoutLabels());
    oracle = new DistanceOracle(faces, labels, far, near);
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
    return oracle.distance(s, t);
  }

  @Override
  public double beerDistance(int s, int t) {
    return oracle.beerDistance(s, t);
  }

  @Override
  public void trip(int s, int t, Trip out) {
    oracle.trip(s, t, out);
  }

  @Override
  public void beerDistances(int[] from, int[] to, double[] out) {
    oracle.beerDistances(from, to, out);
  }

  @Override
  public void trips(int[] from, int[] to, Trip.Rows out) {
    oracle.trips(from, to, out);
  }

  @Override
  public Pool<Corridor> corridors() {
    return corridors.get();
  }

  private Pool<Corridor> newCorridors() {
    return CustomizedHierarchy.corridorsOf(graph, plan.dissectionOrder(), tables.isNarrow());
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
