package org.beerpath.outerplanar;

import static org.beerpath.outerplanar.Triangulation.ROOT;

import org.beerpath.graph.Bytes;
import org.beerpath.graph.Graph;
import org.beerpath.graph.Pool;
import org.beerpath.graph.QueryEngine;
import org.beerpath.graph.SingleSource;
import org.beerpath.graph.Storage;
import org.beerpath.graph.Trip;
import org.beerpath.graph.TripTable;
import org.beerpath.graph.Walk;

/**
 * Bacic, Mehrabi and Smid's structures for an undirected outerplanar graph: weights in O(alpha(m,
 * n)) from O(m) space, a path of L vertices in O(L), and a single source in O(n).
 *
 * <p>A pair is answered by the first that applies of {@link VertexLabels} (one join), {@link
 * FarOracle} (three) and {@link NearOracle} (O(alpha)). The last two take linear space; memory
 * beyond that goes to labels and to denser path sums.
 */
public final class OuterplanarEngine implements QueryEngine {
  private final Layout layout;
  private final Triangulation faces;
  private final Clusters clusters;
  private final Storage storage;
  private final Shortcuts shortcuts;
  private final TripTable edges;
  private final Fans fans;
  private final FarOracle far;
  private final NearOracle near;
  private final VertexLabels labels;
  private final Pool<PathReporter> reporters = new Pool<>(this::newReporter);

  /** By node: the first node of its component, so that "no path" is known before any column. */
  private final int[] component;

  /** Builds the fastest index within {@code bytes}, or the smallest if that is larger. */
  public static OuterplanarEngine build(Graph graph, Embedding embedding, long bytes) {
    return build(graph, embedding, bytes, Clusters.defaultLimit(graph.vertexCount()));
  }

  /** With a small cluster limit, small graphs reach every part of the engine. */
  static OuterplanarEngine build(Graph graph, Embedding embedding, long bytes, int clusterLimit) {
    Layout layout = Layout.of(new Triangulation(graph, embedding), clusterLimit, bytes);
    return fill(graph, layout, bytes).within(graph, bytes);
  }

  private static OuterplanarEngine fill(Graph graph, Layout layout, long bytes) {
    return Storage.fill(graph, storage -> new OuterplanarEngine(graph, layout, bytes, storage));
  }

  /** Path sums are planned before the width of values is known, and give way if they do not fit. */
  private OuterplanarEngine within(Graph graph, long bytes) {
    return sizeInBytes() <= bytes || layout.isSmallest()
        ? this
        : fill(graph, layout.smallest(), bytes);
  }

  @Override
  public QueryEngine update(Graph changed, boolean sameWeights, long bytes) {
    OuterplanarEngine updated =
        sameWeights
            ? storage.refill(tables -> new OuterplanarEngine(changed, layout, bytes, tables))
            : fill(changed, layout, bytes);
    return updated.within(changed, bytes);
  }

  private OuterplanarEngine(Graph graph, Layout layout, long bytes, Storage storage) {
    this.layout = layout;
    this.storage = storage;
    faces = layout.faces();
    clusters = layout.clusters();
    double[] distances = new double[3 * faces.size()];
    shortcuts = new Shortcuts(graph, faces, distances);
    edges = EdgeBeers.compute(graph, faces, distances, storage);
    component = components(faces, edges);
    fans = new Fans(faces, edges, storage);
    near = new NearOracle(faces, edges, layout.withinClusters(), storage);
    far = new FarOracle(faces, edges, clusters, layout.separators(), storage);
    int n = graph.vertexCount();
    int levels = VertexLabels.levelsWithin(bytes - bytesWithoutLabels(), n, storage);
    levels = Math.min(levels, layout.separators().levelCount());
    labels = new VertexLabels(n, clusters, layout.separators(), far, levels, storage.isNarrow());
  }

  /** A way from a node to any earlier one passes an end of its base. */
  private static int[] components(Triangulation faces, TripTable edges) {
    int[] component = new int[faces.size()];
    for (int v = ROOT; v < component.length; v++) {
      if (edges.distance(faces.parentSlot(v)) < Double.POSITIVE_INFINITY) {
        component[v] = component[faces.parent(v)];
      } else if (edges.distance(faces.elderSlot(v)) < Double.POSITIVE_INFINITY) {
        component[v] = component[faces.elder(v)];
      } else {
        component[v] = v;
      }
    }
    return component;
  }

  PathReporter newReporter() {
    return new PathReporter(faces, edges, fans, shortcuts);
  }

  @Override
  public double distance(int s, int t) {
    int level = labels.level(s, t);
    return level < labels.levelCount() ? labels.distance(level, s, t) : trip(s, t).distance();
  }

  @Override
  public double beerDistance(int s, int t) {
    return beerDistance(labels.level(s, t), s, t);
  }

  private double beerDistance(int level, int s, int t) {
    return level < labels.levelCount() ? labels.beerDistance(level, s, t) : withoutLabels(s, t);
  }

  private double withoutLabels(int s, int t) {
    // The touches are never negative. They start the reads of the gates beside those of the
    // clusters, where they would otherwise wait for them.
    boolean touched = (far.touchWeights(s) | far.touchWeights(t)) >= 0;
    return touched && clusters.ofVertex(s) != clusters.ofVertex(t)
        ? far.beerDistance(s, t)
        : trip(s, t).beer();
  }

  /**
   * Finds the levels of a block first, so that no read of a label waits for a read of a code. A
   * join of labels is short enough for its reads to overlap; the far oracle needs a {@link
   * Prefetch}.
   */
  @Override
  public void beerDistances(int[] from, int[] to, double[] out) {
    Prefetch prefetch = new Prefetch();
    int[] levels = new int[Prefetch.BLOCK];
    for (int start = 0, size; start < from.length; start += size) {
      size = Math.min(Prefetch.BLOCK, from.length - start);
      for (int i = 0; i < size; i++) {
        levels[i] = labels.level(from[start + i], to[start + i]);
      }
      long read = 0;
      for (int i = 0; i < size; i++) {
        if (levels[i] >= labels.levelCount()) {
          read += far.touchWeights(from[start + i]) + far.touchWeights(to[start + i]);
        }
      }
      prefetch.keep(read);
      for (int i = 0; i < size; i++) {
        out[start + i] = beerDistance(levels[i], from[start + i], to[start + i]);
      }
    }
  }

  @Override
  public void trips(int[] from, int[] to, double[] distances, double[] beers, int[] stores) {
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
        distances[i] = trip.distance();
        beers[i] = trip.beer();
        stores[i] = trip.store();
      }
    }
  }

  private Trip trip(int s, int t) {
    Trip trip = new Trip();
    trip(s, t, trip);
    return trip;
  }

  @Override
  public void trip(int s, int t, Trip out) {
    if (clusters.ofVertex(s) != clusters.ofVertex(t)) {
      far.trip(s, t, out);
    } else {
      near.trip(faces.nodeOf(s), faces.nodeOf(t), out);
    }
  }

  @Override
  public boolean appendPath(int s, int t, Walk walk) {
    PathReporter reporter = reporters.take();
    boolean connected = appendPath(reporter, s, t, walk);
    reporters.release(reporter);
    return connected;
  }

  boolean appendPath(PathReporter reporter, int s, int t, Walk walk) {
    boolean connected = component[faces.nodeOf(s)] == component[faces.nodeOf(t)];
    if (connected) {
      reporter.appendPath(faces.nodeOf(s), faces.nodeOf(t), walk);
    }
    return connected;
  }

  @Override
  public void appendBeerPath(int s, int t, Walk walk, Trip out) {
    PathReporter reporter = reporters.take();
    appendBeerPath(reporter, s, t, walk, out);
    reporters.release(reporter);
  }

  /** The far oracle names the store in O(1). Within a cluster, the columns do so in O(L). */
  void appendBeerPath(PathReporter reporter, int s, int t, Walk walk, Trip out) {
    int from = faces.nodeOf(s);
    int to = faces.nodeOf(t);
    reporter.touch(from);
    reporter.touch(to);
    if ((far.touch(s) | far.touch(t)) >= 0 && clusters.ofVertex(s) != clusters.ofVertex(t)) {
      far.trip(s, t, out);
    } else if (component[from] == component[to]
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
  }

  @Override
  public SingleSource from(int s) {
    return new Sweep(this, faces, edges, s);
  }

  @Override
  public long sizeInBytes() {
    return bytesWithoutLabels() + labels.sizeInBytes();
  }

  private long bytesWithoutLabels() {
    return layout.sizeInBytes()
        + storage.sizeInBytes()
        + shortcuts.sizeInBytes()
        + fans.sizeInBytes()
        + Bytes.of(component);
  }
}
