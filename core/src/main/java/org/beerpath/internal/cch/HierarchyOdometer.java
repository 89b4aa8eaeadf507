package org.beerpath.internal.cch;

import static org.beerpath.internal.cch.Metric.DOWN;
import static org.beerpath.internal.cch.Metric.UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Odometer;
import org.beerpath.internal.kernel.Values;
import org.jspecify.annotations.Nullable;

/**
 * Measures tables in a hierarchy, by buckets (Knopp, Sanders, Schultes, Schulz and Wagner, 2007).
 * Each place of a table climbs the tree once, and leaves its weight and length in a bucket at each
 * of its <em>hubs</em>: the ancestors to which the climb found a best way. A query climbs too, and
 * reads the buckets of its own hubs.
 */
public final class HierarchyOdometer implements Odometer {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A node, with the way between it and a place. */
  private record Hub(int node, double weight, double length) {}

  private final Hierarchy tree;
  private final Column[] weights;
  private final @Nullable ArcLengths lengths;
  private final Ties ties;

  private HierarchyOdometer(
      Hierarchy tree, Column[] weights, @Nullable ArcLengths lengths, Ties ties) {
    this.tree = tree;
    this.weights = weights;
    this.lengths = lengths;
    this.ties = ties;
  }

  /** Measures in plain weights. With no lengths, arcs have the length 0. */
  public static Odometer of(HierarchyEngine engine, @Nullable ArcLengths lengths, Ties ties) {
    Column[] plain = {engine.weights().plain(UP), engine.weights().plain(DOWN)};
    return new HierarchyOdometer(engine.tree(), plain, lengths, ties);
  }

  /** Measures relaxed weights alone. */
  public static Odometer relaxed(HierarchyEngine engine) {
    Column[] relaxed = {engine.weights().relaxed(UP), engine.weights().relaxed(DOWN)};
    return new HierarchyOdometer(engine.tree(), relaxed, null, Ties.SHORTEST);
  }

  @Override
  public Table table(Places many, boolean backward) {
    Map<Integer, Bucket> buckets = new HashMap<>();
    for (int place = 0; place < many.size(); place++) {
      for (Hub hub : hubs(many, place, backward ? UP : DOWN)) {
        buckets.computeIfAbsent(hub.node, node -> new Bucket()).add(place, hub);
      }
    }
    return (list, place, limit) -> {
      Ways ways = new Ways(new double[many.size()], new double[many.size()]);
      Arrays.fill(ways.weights(), NEVER);
      for (Hub hub : hubs(list, place, backward ? DOWN : UP)) {
        Bucket bucket = buckets.get(hub.node);
        if (bucket != null) {
          bucket.offer(hub, ways.weights(), ways.lengths(), ties);
        }
      }
      return ways;
    };
  }

  /**
   * Drops each ancestor that has a better way by a higher one, as no best way turns there. That
   * takes a pass down the tree, and leaves a small share of them.
   */
  private List<Hub> hubs(Places list, int place, int direction) {
    List<Hub> ancestors = climb(list, place, direction);
    List<Hub> hubs = new ArrayList<>();
    double[] best = new double[tree.height()];
    Column back = weights[UP + DOWN - direction];
    for (int i = ancestors.size() - 1; i >= 0; i--) {
      Hub own = ancestors.get(i);
      double least = own.weight;
      for (int arc = tree.begin(own.node), end = tree.end(own.node); arc < end; arc++) {
        least = Values.lesser(best[tree.headDepth(arc)] + back.get(arc), least);
      }
      best[tree.depth(own.node)] = least;
      if (least == own.weight && least < NEVER) {
        hubs.add(own);
      }
    }
    return hubs;
  }

  /** The ancestors of a place's access nodes, in reverse preorder. */
  private List<Hub> climb(Places list, int place, int direction) {
    int first = list.links().begin(place);
    double[] weight = new double[tree.height()];
    double[] length = new double[tree.height()];
    Arrays.fill(weight, NEVER);
    List<Hub> ancestors = new ArrayList<>();
    tree.climb(
        list.links().only(place),
        AccessLists.of(),
        (side, depth, link, access) ->
            offer(weight, length, depth, link, list.lengths()[first + access], ties),
        v -> {
          Hub own = new Hub(v, weight[tree.depth(v)], length[tree.depth(v)]);
          weight[tree.depth(v)] = NEVER;
          ancestors.add(own);
          if (own.weight < NEVER) {
            relax(own, direction, weight, length);
          }
        });
    return ancestors;
  }

  private void relax(Hub from, int direction, double[] weight, double[] length) {
    Column arcs = weights[direction];
    for (int arc = tree.begin(from.node), end = tree.end(from.node); arc < end; arc++) {
      double sum = from.weight + arcs.get(arc);
      if (sum <= weight[tree.headDepth(arc)]) {
        double more = lengths == null ? 0 : lengths.get(direction, arc);
        offer(weight, length, tree.headDepth(arc), sum, from.length + more, ties);
      }
    }
  }

  private static void offer(
      double[] weights, double[] lengths, int at, double weight, double length, Ties ties) {
    if (weight <= weights[at]) {
      lengths[at] = weight < weights[at] ? length : ties.of(lengths[at], length);
      weights[at] = weight;
    }
  }

  /** The places of a table that have one hub, with their ways. */
  private static final class Bucket {
    private int[] places = new int[1];
    private double[] weights = new double[1];
    private double[] lengths = new double[1];
    private int size;

    void add(int place, Hub hub) {
      if (size == places.length) {
        places = Arrays.copyOf(places, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
        lengths = Arrays.copyOf(lengths, 2 * size);
      }
      places[size] = place;
      weights[size] = hub.weight;
      lengths[size++] = hub.length;
    }

    /** Offers each of its places the way by this hub. */
    void offer(Hub hub, double[] best, double[] bestLengths, Ties ties) {
      for (int i = 0; i < size; i++) {
        double sum = hub.weight + weights[i];
        if (sum <= best[places[i]]) {
          HierarchyOdometer.offer(best, bestLengths, places[i], sum, hub.length + lengths[i], ties);
        }
      }
    }
  }
}
