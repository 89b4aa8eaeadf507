package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beerpath.BeerGraph;
import org.beerpath.io.internal.model.Groups;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.jspecify.annotations.Nullable;

/** Legs with a stop between each two, told in the network's terms: ids, edges, a line, a length. */
public final class Itinerary {
  /**
   * A way from one place to the next: onto the graph, along it, and off it.
   *
   * @param opening the way to the first vertex, or null if it starts there
   * @param vertices none if the leg stays within one edge, which is then its opening
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Leg(@Nullable EdgeSegment opening, int[] vertices, @Nullable EdgeSegment closing) {}

  /** Takes the points of a line in turn. */
  public interface Pen {
    void to(double x, double y);
  }

  private final IndexedNetwork indexed;
  private final Network network;
  private final List<Leg> legs;
  private final int[] stores;

  Itinerary(IndexedNetwork indexed, List<Leg> legs, int... stores) {
    this.indexed = indexed;
    this.legs = legs;
    this.stores = stores;
    network = indexed.network();
  }

  /** The ids of the junctions passed, with a store's id in its place if it is inside a road. */
  public List<String> ids() {
    List<String> ids = new ArrayList<>();
    int last = Ids.ABSENT;
    for (int leg = 0; leg < legs.size(); leg++) {
      for (int vertex : legs.get(leg).vertices()) {
        if (vertex < network.vertexCount() && network.junction(vertex) != last) {
          last = network.junction(vertex);
          ids.add(network.ids().get(last));
        }
      }
      StoreRecord store = leg < stores.length ? network.stores().get(stores[leg]) : null;
      if (store != null && !Objects.requireNonNull(store.site()).isJunction()) {
        ids.add(store.id());
        last = Ids.ABSENT;
      }
    }
    return ids;
  }

  /** What is travelled, in order. An edge is split only at a stop that the trip makes. */
  public List<EdgeSegment> segments() {
    List<EdgeSegment> all = new ArrayList<>();
    for (int leg = 0; leg < legs.size(); leg++) {
      all.addAll(segments(leg));
    }
    return all;
  }

  public int legCount() {
    return legs.size();
  }

  /** What one leg travels. */
  public List<EdgeSegment> segments(int number) {
    Leg leg = legs.get(number);
    List<EdgeSegment> segments = new ArrayList<>();
    extend(segments, leg.opening());
    for (int i = 1; i < leg.vertices().length; i++) {
      int piece = lightestPiece(leg.vertices()[i - 1], leg.vertices()[i]);
      extend(segments, indexed.cuts().piece(piece / 2, piece % 2 == 0));
    }
    extend(segments, leg.closing());
    return segments;
  }

  private static void extend(List<EdgeSegment> segments, @Nullable EdgeSegment next) {
    if (next == null || next.from() == next.to()) {
      return;
    }
    EdgeSegment last = segments.isEmpty() ? null : segments.get(segments.size() - 1);
    if (last != null
        && last.edge() == next.edge()
        && last.to() == next.from()
        && last.isForward() == next.isForward()) {
      segments.set(segments.size() - 1, new EdgeSegment(last.edge(), last.from(), next.to()));
    } else {
      segments.add(next);
    }
  }

  /** The lightest piece from one vertex to the next, numbered as in {@code piecesFrom}. */
  private int lightestPiece(int from, int to) {
    BeerGraph graph = indexed.index().graph();
    Groups pieces = indexed.piecesFrom();
    int best = -1;
    for (int i = 0; i < pieces.size(from); i++) {
      int piece = pieces.item(from, i);
      int end = piece % 2 == 0 ? graph.target(piece / 2) : graph.source(piece / 2);
      if (end == to && (best < 0 || graph.weight(piece / 2) < graph.weight(best / 2))) {
        best = piece;
      }
    }
    return best;
  }

  /** The length in metres, or NaN if some edge has none. */
  public double lengthM() {
    double sum = network.edges().lengthM().length == 0 ? Double.NaN : 0;
    for (EdgeSegment segment : segments()) {
      sum += lengthM(segment);
    }
    return sum;
  }

  /** The length of a segment in metres, or NaN if its edge has none. */
  public double lengthM(EdgeSegment segment) {
    double[] lengths = network.edges().lengthM();
    int edge = segment.edge();
    if (lengths.length == 0) {
      return Double.NaN;
    }
    boolean joinsCopies = network.sourceJunction(edge) == network.targetJunction(edge);
    return joinsCopies && Double.isNaN(lengths[edge]) ? 0 : segment.share() * lengths[edge];
  }

  /** Follows the roads' shapes. Junctions with no position are skipped; points may repeat. */
  public void draw(Pen pen) {
    List<EdgeSegment> segments = segments();
    for (EdgeSegment segment : segments.isEmpty() ? standstill() : segments) {
      double[] line = indexed.slice(segment);
      for (int i = 0; i < line.length; i += 2) {
        if (!Double.isNaN(line[i])) {
          pen.to(line[i], line[i + 1]);
        }
      }
    }
    Leg first = legs.get(0);
    if (segments.isEmpty() && first.opening() == null) {
      int junction = network.junction(first.vertices()[0]);
      if (network.geometry().isPlaced(junction)) {
        pen.to(network.geometry().x(junction), network.geometry().y(junction));
      }
    }
  }

  /** The segment of no length at which a trip starts and ends, if that is inside a road. */
  private List<EdgeSegment> standstill() {
    EdgeSegment opening = legs.get(0).opening();
    return opening == null ? List.of() : List.of(opening);
  }
}
