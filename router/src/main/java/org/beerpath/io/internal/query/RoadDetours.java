package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beerpath.internal.detour.DetourSearch;
import org.beerpath.internal.detour.WholeCorridor;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.io.internal.model.Edges;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.beerpath.io.internal.snap.Roads;
import org.beerpath.io.internal.snap.Snap;

/**
 * The roads that one trip can travel from end to end within a detour. A road is split where the
 * trip starts or ends inside it. Each edge is weighed between its own vertices, which are copies of
 * junctions where turns are restricted, so only lawful walks count.
 */
public final class RoadDetours {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** In place of a position, for a place that is not inside the road at hand. */
  private static final int ELSEWHERE = -1;

  /** A road, or a part of one, as a part of its first edge. The detour is in the user's unit. */
  public record Found(EdgePart part, double detour) {
    /** The x and y of each of its points; empty if an end of its road has no position. */
    public double[] line(IndexedNetwork indexed) {
      return indexed.network().isDrawn(part.edge()) ? indexed.slice(part) : new double[0];
    }
  }

  private final CutGraph cuts;
  private final Edges edges;
  private final Roads roads;
  private final WholeCorridor corridor;
  private final double[] fromStart;
  private final double[] toEnd;

  private RoadDetours(IndexedNetwork indexed, Roads roads, long from, long to, double limit) {
    this.roads = roads;
    cuts = indexed.cuts();
    edges = indexed.network().edges();
    AccessLists start = indexed.links().of(from, Side.LEAVING);
    AccessLists end = indexed.links().of(to, Side.ARRIVING);
    corridor = new WholeCorridor(indexed.index().engine(), start, end, limit);
    fromStart = corridor.distances(start, false);
    toEnd = corridor.distances(end, true);
  }

  /** Lists them in the order of the roads, in time linear in the network. */
  public static List<Found> within(
      IndexedNetwork indexed, Roads roads, long from, long to, double maxDetour) {
    Planner planner = indexed.standard();
    double direct = planner.trips(new long[] {from}, new long[] {to}, planner.plain()).steps(0);
    if (direct == NEVER) {
      return List.of();
    }
    QueryEngine engine = indexed.index().engine();
    double limit =
        DetourSearch.limit(engine.graph(), direct, indexed.cuts().step().toSteps(maxDetour));
    RoadDetours trip = new RoadDetours(indexed, roads, from, to, limit);
    List<Found> found = new ArrayList<>();
    int[] whole = {0, Snap.END};
    for (int road = 0; road < roads.count(); road++) {
      int edge = roads.firstEdge(road);
      int start = positionOn(edge, from);
      int end = positionOn(edge, to);
      int[] splits =
          start == ELSEWHERE && end == ELSEWHERE
              ? whole
              : IntStream.of(0, start, end, Snap.END).filter(at -> at >= 0).sorted().toArray();
      for (int i = 1; i < splits.length; i++) {
        EdgePart part = new EdgePart(edge, splits[i - 1], splits[i]);
        double weight = part.share() == 0 ? NEVER : trip.along(part, start, end);
        if (weight <= limit && weight < NEVER) {
          found.add(new Found(part, indexed.cuts().step().difference(weight, direct)));
        }
      }
    }
    return found;
  }

  private static int positionOn(int edge, long place) {
    return Place.isInside(place) && Place.edge(place) == edge ? Place.position(place) : ELSEWHERE;
  }

  /** The best trip that travels all of a part, on any edge of its road and in any direction. */
  private double along(EdgePart part, int start, int end) {
    double best = NEVER;
    for (int edge = part.edge(); edge >= 0; edge = roads.nextTwin(edge)) {
      int first = Math.min(on(edge, part.from()), on(edge, part.to()));
      int last = Math.max(on(edge, part.from()), on(edge, part.to()));
      double rest = to(edge, first, on(edge, start)) + from(edge, last, on(edge, end));
      if (!edges.directed()) {
        rest = Math.min(rest, to(edge, last, on(edge, start)) + from(edge, first, on(edge, end)));
      }
      best = rest == NEVER ? best : Math.min(best, rest + cuts.weight(edge, first, last));
    }
    return best;
  }

  /** A position of a road, as one of its edges counts it. */
  private int on(int edge, int position) {
    return position != ELSEWHERE && roads.isReversed(edge) ? Snap.END - position : position;
  }

  /** The distance from the trip's start to a position of an edge. */
  private double to(int edge, int here, int start) {
    double least = corridor.at(fromStart, edges.source(edge)) + way(edge, 0, here);
    least = Math.min(least, corridor.at(fromStart, edges.target(edge)) + way(edge, Snap.END, here));
    return start == ELSEWHERE ? least : Math.min(least, way(edge, start, here));
  }

  /** The distance from a position of an edge to the trip's end. */
  private double from(int edge, int here, int end) {
    double least = way(edge, here, Snap.END) + corridor.at(toEnd, edges.target(edge));
    least = Math.min(least, way(edge, here, 0) + corridor.at(toEnd, edges.source(edge)));
    return end == ELSEWHERE ? least : Math.min(least, way(edge, here, end));
  }

  /** The weight from one position of an edge to another, with no way against a one-way edge. */
  private double way(int edge, int from, int to) {
    return from > to && edges.directed() ? NEVER : cuts.weight(edge, from, to);
  }
}
