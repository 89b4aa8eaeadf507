package org.beerpath.internal.label;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beerpath.internal.binary.ArrayWriter;
import org.beerpath.internal.cch.ArcLengths;
import org.beerpath.internal.cch.HierarchyEngine;
import org.beerpath.internal.cch.Metric;
import org.beerpath.internal.cch.PhastTree;
import org.beerpath.internal.cch.TripClimbs;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Corridor;
import org.beerpath.internal.graph.Crossing;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Pool;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.SingleSource;
import org.beerpath.internal.graph.Span;
import org.beerpath.internal.graph.Trip;
import org.beerpath.internal.graph.Walk;
import org.beerpath.internal.kernel.Kernel;
import org.beerpath.internal.kernel.Kernels;

/**
 * Answers on any graph with small separators, directed or not, at a cost that does not depend on
 * the number of stores. The more labels the budget allows, the faster it is.
 */
public final class SeparatorEngine implements QueryEngine {

  private final HierarchyEngine hierarchy;
  private final LabelSet labels;
  private final Tuning tuning;
  private final PairQueries pairs;
  private final Pool<MergedQuery> merged;
  private final Pool<BulkQueries> bulk;
  private final Pool<TripClimbs> climbs;

  /** What tests vary: small pages make small graphs cross their borders. */
  record Tuning(boolean vectors, int pageBits) {}

  /** Builds the fastest index within {@code bytes}, or the smallest if that is larger. */
  public SeparatorEngine(HierarchyEngine hierarchy, long bytes) {
    this(hierarchy, bytes, new Tuning(true, LabelPlan.PAGE_BITS));
  }

  SeparatorEngine(HierarchyEngine hierarchy, long bytes, Tuning tuning) {
    this.hierarchy = hierarchy.compact();
    Metric metric = new Metric(this.hierarchy);
    this.tuning = tuning;
    boolean narrow = metric.isNarrow();
    Kernel kernel = tuning.vectors ? Kernels.fastest(narrow) : Kernels.plain(narrow);
    long spare = bytes - this.hierarchy.sizeInBytes() - metric.sizeInBytes();
    labels = new LabelSet(hierarchy.tree(), metric, kernel, spare, tuning.pageBits);
    climbs = new Pool<>(() -> new TripClimbs(labels.tree(), metric));
    merged = new Pool<>(() -> new MergedQuery(labels));
    pairs = new PairQueries(labels, merged);
    bulk = new Pool<>(() -> new BulkQueries(labels, pairs));
  }

  @Override
  public QueryEngine update(Graph changed, boolean sameWeights, long bytes) {
    return new SeparatorEngine(hierarchy.update(changed, sameWeights, bytes), bytes, tuning);
  }

  public HierarchyEngine hierarchy() {
    return hierarchy;
  }

  LabelSet labels() {
    return labels;
  }

  @Override
  public Graph graph() {
    return labels.metric().graph();
  }

  @Override
  public boolean usesIntegers() {
    return labels.metric().isNarrow();
  }

  @Override
  public double distance(int s, int t) {
    return pairs.distance(s, t);
  }

  @Override
  public double beerDistance(int s, int t) {
    return pairs.beerDistance(s, t);
  }

  @Override
  public void trip(int s, int t, Trip out) {
    pairs.trip(s, t, out);
  }

  @Override
  public void beerDistances(int[] from, int[] to, double[] out) {
    BulkQueries queries = bulk.take();
    queries.beerDistances(from, to, out);
    bulk.release(queries);
  }

  @Override
  public void trips(int[] from, int[] to, Trip.Rows out) {

    BulkQueries queries = bulk.take();
    queries.trips(from, to, out);
    bulk.release(queries);
  }

  @Override
  public void trips(AccessLists from, AccessLists to, Trip.Rows out) {

    BulkQueries queries = bulk.take();
    queries.trips(from, to, this, out);
    bulk.release(queries);
  }

  @Override
  public void matrix(int[] sources, int[] targets, double[][] out) {
    MergedQuery query = merged.take();
    LabelColumns.matrix(labels, query, sources, targets, out);
    merged.release(query);
  }

  /** With no labels, one climb from all access nodes is faster than one for each pair of them. */
  @Override
  public void trip(AccessLists from, AccessLists to, int place, Trip out) {
    if (hasLabels()) {
      QueryEngine.super.trip(from, to, place, out);
    } else if (usesIntegers() && canAdd(from, place) && canAdd(to, place)) {
      TripClimbs both = climbs.take();
      both.trip(from.only(place), to.only(place), out);
      climbs.release(both);
    } else {
      hierarchy.trip(from, to, place, out);
    }
  }

  private boolean canAdd(AccessLists places, int place) {
    return IntStream.range(places.begin(place), places.end(place))
        .allMatch(access -> labels.metric().canAdd(places.weight(access)));
  }

  private boolean hasLabels() {
    return labels.plan().pageCount() > 0;
  }

  @Override
  public double distance(AccessLists from, AccessLists to) {
    return hasLabels() ? QueryEngine.super.distance(from, to) : hierarchy.distance(from, to);
  }

  @Override
  public Optional<Walk> path(AccessLists from, AccessLists to) {
    return hasLabels() ? QueryEngine.super.path(from, to) : hierarchy.path(from, to);
  }

  /**
   * Measures what {@link #path} gives, which must exist, without unpacking it. That needs labels.
   */
  public Optional<Span> span(AccessLists from, AccessLists to, ArcLengths lengths) {
    if (!hasLabels()) {
      return Optional.empty();
    }
    Crossing best = Crossing.plain(this, from, to);
    int s = from.vertex(best.departure());
    int t = to.vertex(best.arrival());
    int hubs = labels.tree().commonAncestors(labels.tree().node(s), labels.tree().node(t));
    MergedQuery query = merged.take();
    Span span = new Span(s, t, query.length(s, t, hubs, lengths));
    merged.release(query);
    return Optional.of(span);
  }

  @Override
  public Pool<Corridor> corridors() {
    return hierarchy.corridors();
  }

  @Override
  public boolean appendPath(int s, int t, Walk walk) {
    return pairs.appendPath(s, t, walk);
  }

  @Override
  public SingleSource from(int s) {
    return new PhastTree(this, labels.tree(), labels.metric(), labels.kernel(), s);
  }

  @Override
  public void write(ArrayWriter out) throws IOException {
    hierarchy.write(out);
  }

  @Override
  public long sizeInBytes() {
    return hierarchy.sizeInBytes() + labels.metric().sizeInBytes() + labels.sizeInBytes();
  }
}
