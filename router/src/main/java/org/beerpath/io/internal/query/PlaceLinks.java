package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.beerpath.BeerPlaces;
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
   * One way between a place and a vertex.
   *
   * @param segment what it travels, or null if the place is at the vertex
   */
  record Link(int vertex, double weight, @Nullable EdgeSegment segment) {}

  private interface Visitor {
    void link(int vertex, double weight, int edge, int from, int to);
  }

  /** Places whose edges are fetched together, so that their cache misses overlap. */
  private static final int BLOCK = 64;

  private final CutGraph cuts;
  private final Supplier<Roads> roads;
  private final boolean directed;

  /** The roads are asked for only when a place lies inside one. */
  PlaceLinks(CutGraph cuts, Supplier<Roads> roads) {
    this.cuts = cuts;
    this.roads = roads;
    directed = cuts.network().edges().directed();
  }

  /** The links of a place; none if it is unknown. */
  List<Link> of(long place, Side side) {
    List<Link> links = new ArrayList<>();
    visit(
        place,
        side,
        (vertex, weight, edge, from, to) ->
            links.add(new Link(vertex, weight, edge < 0 ? null : new EdgeSegment(edge, from, to))));
    return links;
  }

  /** The links of a store, which is a place like any other to the legs before and after it. */
  List<Link> ofStore(int store) {
    List<Link> links = new ArrayList<>();
    for (int vertex : cuts.verticesAt(store)) {
      links.add(new Link(vertex, 0, null));
    }
    return links;
  }

  /** Many places as the core takes them, with no object for each. */
  BeerPlaces ofAll(long[] places, Side side) {
    BeerPlaces all = new BeerPlaces(places.length);
    Visitor adder = (vertex, weight, edge, from, to) -> all.add(vertex, weight);
    long[] fetched = new long[Math.min(BLOCK, places.length)];
    for (int first = 0; first < places.length; first += BLOCK) {
      int count = Math.min(BLOCK, places.length - first);
      fetch(places, first, count, fetched);
      for (int i = first; i < first + count; i++) {
        visit(places[i], side, adder);
        all.endPlace();
      }
    }
    return all;
  }

  /** Brings what is known of some places' edges into the cache. The sums only keep the reads. */
  private void fetch(long[] places, int first, int count, long[] sums) {
    Edges edges = cuts.network().edges();
    for (int i = 0; i < count; i++) {
      if (Place.isInside(places[first + i])) {
        int edge = Place.edge(places[first + i]);
        sums[i] =
            Double.doubleToRawLongBits(edges.weight()[edge])
                + edges.source()[edge]
                + edges.target()[edge]
                + roads.get().nextTwin(edge)
                + cuts.markAhead(edge, 1);
      }
    }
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
  @Nullable EdgeSegment withinEdge(long from, long to) {
    if (!Place.isInside(from) || !Place.isInside(to) || Place.edge(from) != Place.edge(to)) {
      return null;
    }
    EdgeSegment best = null;
    for (int edge = Place.edge(from); edge >= 0; edge = roads.get().nextTwin(edge)) {
      EdgeSegment way = new EdgeSegment(edge, position(from, edge), position(to, edge));
      if ((!directed || way.isForward()) && weight(way) < weight(best)) {
        best = way;
      }
    }
    return best;
  }

  /** The weight of a segment; infinity for none. */
  double weight(@Nullable EdgeSegment segment) {
    return segment == null
        ? Double.POSITIVE_INFINITY
        : cuts.weight(segment.edge(), segment.from(), segment.to());
  }
}
