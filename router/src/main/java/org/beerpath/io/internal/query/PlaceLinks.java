package org.beerpath.io.internal.query;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.Graph;
import org.beerpath.internal.graph.Odometer;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.snap.Roads;
import org.beerpath.io.internal.snap.Snap;
import org.jspecify.annotations.Nullable;

/**
 * The ways between places and the graph's vertices, which are a place's access nodes: each vertex
 * of a junction, or the next vertex along each edge of a road. Every store is at a vertex, so only
 * a direct way within one edge passes none. Safe for any number of threads.
 */
final class PlaceLinks {
  /** Whether a trip leaves a place or arrives at it, which matters on one-way roads. */
  enum Side {
    LEAVING,
    ARRIVING
  }

  /**
   * Takes a vertex, the steps between it and the place, and the part of an edge that those travel.
   */
  private interface Visitor {
    void link(int vertex, double weight, int edge, int from, int to);
  }

  /** Places whose edges are looked up together, so that their cache misses overlap. */
  private static final int BLOCK = 128;

  private final CutGraph cuts;
  private final Supplier<Graph> graph;
  private final Supplier<Roads> roads;
  private final boolean directed;

  /**
   * The roads are asked for only when a place lies inside one. The graph has the present weights.
   */
  PlaceLinks(CutGraph cuts, Supplier<Graph> graph, Supplier<Roads> roads) {
    this.cuts = cuts;
    this.graph = graph;
    this.roads = roads;
    directed = cuts.network().edges().directed();
  }

  /** A list of one place. It has no access node if it is unknown. */
  AccessLists of(long place, Side side) {
    return of(new long[] {place}, 0, 1, side);
  }

  /** The places from one position to before another, with no object for each. */
  AccessLists of(long[] places, int first, int end, Side side) {
    AccessLists all = new AccessLists(end - first);
    Visitor adder = (vertex, weight, edge, from, to) -> all.add(vertex, weight);
    Graph pieces = graph.get();
    int[] tails = new int[Math.min(BLOCK, end - first)];
    int[] heads = new int[tails.length];
    int[] twins = new int[tails.length];
    double[] weights = new double[tails.length];
    for (int start = first; start < end; start += BLOCK) {
      int size = Math.min(BLOCK, end - start);
      for (int i = 0; i < size; i++) {
        if (Place.isInside(places[start + i])) {
          int edge = Place.edge(places[start + i]);
          tails[i] = pieces.tail(edge);
          heads[i] = pieces.head(edge);
          weights[i] = pieces.givenWeight(edge);
        }
      }
      for (int i = 0; i < size; i++) {
        twins[i] =
            Place.isInside(places[start + i])
                ? roads.get().nextTwin(Place.edge(places[start + i]))
                : -1;
      }
      for (int i = 0; i < size; i++) {
        long place = places[start + i];
        // A store that cuts one edge of a road cuts them all.
        if (Place.isInside(place) && !cuts.isCutAt(heads[i])) {
          addEnds(all, Place.position(place), tails[i], heads[i], weights[i], side);
          for (int edge = twins[i]; edge >= 0; edge = roads.get().nextTwin(edge)) {
            addEnds(
                all,
                position(place, edge),
                pieces.tail(edge),
                pieces.head(edge),
                pieces.givenWeight(edge),
                side);
          }
        } else {
          visit(place, side, adder);
        }
        all.endPlace();
      }
    }
    return all;
  }

  /**
   * What {@link #visitEdge} gives for an edge that no store cuts, from the graph's plain arrays.
   */
  private void addEnds(AccessLists all, int here, int tail, int head, double weight, Side side) {
    if (weight < Double.POSITIVE_INFINITY && (!directed || side == Side.LEAVING)) {
      all.add(head, cuts.step().toSteps(cuts.part(weight, tail <= head, here, Snap.END)));
    }
    if (weight < Double.POSITIVE_INFINITY && (!directed || side == Side.ARRIVING)) {
      all.add(tail, cuts.step().toSteps(cuts.part(weight, tail <= head, 0, here)));
    }
  }

  /** The places, with the length of the way between each and each of its access nodes. */
  Odometer.Places measured(long[] places, Side side, ToDoubleFunction<EdgePart> length) {
    DoubleArrayList lengths = new DoubleArrayList();
    Visitor adder =
        (vertex, weight, edge, from, to) ->
            lengths.add(edge < 0 ? 0 : length.applyAsDouble(new EdgePart(edge, from, to)));
    Arrays.stream(places).forEach(place -> visit(place, side, adder));
    return new Odometer.Places(of(places, 0, places.length, side), lengths.toDoubleArray());
  }

  /** The lightest way between a place and one of its access nodes; null if it is at that vertex. */
  @Nullable EdgePart between(long place, int accessNode, Side side) {
    List<EdgePart> parts = new ArrayList<>();
    visit(
        place,
        side,
        (vertex, weight, edge, from, to) -> {
          if (vertex == accessNode && edge >= 0) {
            parts.add(new EdgePart(edge, from, to));
          }
        });
    return parts.stream().min(this::compare).orElse(null);
  }

  /** The lighter first, and of equals the shorter. */
  private int compare(EdgePart one, EdgePart other) {
    Edges edges = cuts.network().edges();
    int order = Double.compare(cuts.weight(one), cuts.weight(other));
    return order != 0
        ? order
        : Double.compare(
            one.share() * edges.lengthM(one.edge()), other.share() * edges.lengthM(other.edge()));
  }

  private void visit(long place, Side side, Visitor visitor) {
    if (Place.isInside(place)) {
      for (int edge = Place.edge(place); edge >= 0; edge = roads.get().nextTwin(edge)) {
        visitEdge(edge, position(place, edge), side, visitor);
      }
    } else if (place != Place.UNKNOWN) {
      int junction = Place.junction(place);
      for (int i = 0; i < cuts.vertexCount(junction); i++) {
        visitor.link(cuts.vertex(junction, i), 0, -1, 0, 0);
      }
    }
  }

  private int position(long place, int edge) {
    return roads.get().isReversed(edge) ? Snap.END - Place.position(place) : Place.position(place);
  }

  private void visitEdge(int edge, int here, Side side, Visitor visitor) {
    int ahead = cuts.markAhead(edge, here);
    boolean atMark = cuts.markPosition(edge, ahead) == here;
    if (atMark || !directed || side == Side.LEAVING) {
      visitMark(edge, here, ahead, side, visitor);
    }
    if (!atMark && (!directed || side == Side.ARRIVING)) {
      visitMark(edge, here, ahead - 1, side, visitor);
    }
  }

  private void visitMark(int edge, int here, int mark, Side side, Visitor visitor) {
    int there = cuts.markPosition(edge, mark);
    double weight = cuts.weight(edge, here, there);
    if (weight < Double.POSITIVE_INFINITY) {
      boolean leaving = side == Side.LEAVING;
      visitor.link(
          cuts.markVertex(edge, mark),
          weight,
          edge,
          leaving ? here : there,
          leaving ? there : here);
    }
  }

  /** The lightest way from one place to another that stays on one edge, or null. */
  @Nullable EdgePart withinEdge(long from, long to) {
    if (!Place.isInside(from) || !Place.isInside(to) || Place.edge(from) != Place.edge(to)) {
      return null;
    }
    EdgePart best = null;
    for (int edge = Place.edge(from); edge >= 0; edge = roads.get().nextTwin(edge)) {
      EdgePart part = new EdgePart(edge, position(from, edge), position(to, edge));
      if ((!directed || part.isForward()) && cuts.weight(part) < Double.POSITIVE_INFINITY) {
        best = best == null || compare(part, best) < 0 ? part : best;
      }
    }
    return best;
  }
}
