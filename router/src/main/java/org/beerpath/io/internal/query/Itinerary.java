package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.PlaceTree;
import org.beerpath.internal.graph.Walk;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.jspecify.annotations.Nullable;

/** Legs with a stop between each two, told in the network's terms: ids, edges, a line, a length. */
public final class Itinerary {
  /** The positions of a walk from {@code first} to {@code last}, which make one leg. */
  private record Leg(Walk walk, int first, int last) {}

  /** Takes the points of a line in turn. */
  public interface Pen {
    void to(double x, double y);
  }

  private final IndexedNetwork indexed;
  private final Network network;
  private final List<Leg> legs;
  private final int[] stores;

  /** The way from the start to the first vertex, or all of a trip that stays within one edge. */
  private final @Nullable EdgePart opening;

  private final @Nullable EdgePart closing;

  private Itinerary(IndexedNetwork indexed, long from, List<Leg> legs, int[] stores, long to) {
    this.indexed = indexed;
    this.legs = legs;
    this.stores = stores;
    network = indexed.network();
    PlaceLinks links = indexed.links();
    if (legs.isEmpty()) {
      opening = links.withinEdge(from, to);
      closing = null;
    } else {
      opening = links.between(from, legs.get(0).walk.vertex(0), Side.LEAVING);
      closing = links.between(to, legs.get(legs.size() - 1).walk.lastVertex(), Side.ARRIVING);
    }
  }

  /** The best way between two places that stops at these stores in turn. There must be one. */
  static Itinerary by(IndexedNetwork indexed, long from, int[] stores, long to) {
    List<Leg> legs = new ArrayList<>();
    AccessLists here = indexed.links().of(from, Side.LEAVING);
    for (int leg = 0; leg <= stores.length; leg++) {
      AccessLists next =
          leg < stores.length
              ? AccessLists.of(indexed.cuts().verticesAt(stores[leg]))
              : indexed.links().of(to, Side.ARRIVING);
      Walk walk = indexed.index().engine().path(here, next).orElseThrow();
      legs.add(new Leg(walk, 0, walk.size() - 1));
      here = next;
    }
    return new Itinerary(indexed, from, legs, stores, to);
  }

  /** The beer path that a tree has to a place, and that stops at this store. */
  static Itinerary along(IndexedNetwork indexed, long from, int store, long to, PlaceTree tree) {
    Walk walk = tree.beerPath(indexed.links().of(to, Side.ARRIVING));
    int stop = 0;
    while (walk.vertex(stop) != indexed.cuts().storeVertex(store)) {
      stop++;
    }

    List<Leg> legs = List.of(new Leg(walk, 0, stop), new Leg(walk, stop, walk.size() - 1));
    return new Itinerary(indexed, from, legs, new int[] {store}, to);
  }

  /** The best way that does not stop, between places that are so many steps apart. */
  static Itinerary direct(IndexedNetwork indexed, long from, long to, double distance) {
    EdgePart within = indexed.links().withinEdge(from, to);
    return within != null && indexed.cuts().weight(within) <= distance
        ? new Itinerary(indexed, from, List.of(), new int[0], to)
        : by(indexed, from, new int[0], to);
  }

  /** The ids of the junctions passed, with a store's id in its place if it is inside a road. */
  public List<String> ids() {
    List<String> ids = new ArrayList<>();
    int last = Ids.ABSENT;
    for (int number = 0; number < legs.size(); number++) {
      Leg leg = legs.get(number);
      for (int i = leg.first; i <= leg.last; i++) {
        int vertex = leg.walk.vertex(i);
        if (vertex < network.vertexCount() && network.junction(vertex) != last) {
          last = network.junction(vertex);
          ids.add(network.ids().get(last));
        }
      }
      StoreRecord store = number < stores.length ? network.stores().get(stores[number]) : null;
      if (store != null && !Objects.requireNonNull(store.site()).isJunction()) {
        ids.add(store.id());
        last = Ids.ABSENT;
      }
    }
    return ids;
  }

  /** What is travelled, in order. An edge is split only at a stop that the trip makes. */
  public List<EdgePart> parts() {
    List<EdgePart> all = new ArrayList<>();
    for (int leg = 0; leg < legCount(); leg++) {
      all.addAll(parts(leg));
    }
    return all;
  }

  public int legCount() {
    return stores.length + 1;
  }

  /** What one leg travels. */
  public List<EdgePart> parts(int number) {
    List<EdgePart> parts = new ArrayList<>();
    extend(parts, number == 0 ? opening : null);
    if (!legs.isEmpty()) {
      Leg leg = legs.get(number);
      for (int i = leg.first + 1; i <= leg.last; i++) {
        extend(parts, indexed.cuts().piece(leg.walk.edge(i), leg.walk.vertex(i - 1)));
      }
    }
    extend(parts, number == stores.length ? closing : null);
    return parts;
  }

  private static void extend(List<EdgePart> parts, @Nullable EdgePart next) {
    if (next == null || next.from() == next.to()) {
      return;
    }
    EdgePart last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (last != null
        && last.edge() == next.edge()
        && last.to() == next.from()
        && last.isForward() == next.isForward()) {
      parts.set(parts.size() - 1, new EdgePart(last.edge(), last.from(), next.to()));
    } else {
      parts.add(next);
    }
  }

  /** The length in metres, or NaN if some edge has none. */
  public double lengthM() {
    double sum = network.edges().hasLengths() ? 0 : Double.NaN;
    for (EdgePart part : parts()) {
      sum += lengthM(part);
    }
    return sum;
  }

  /** The length of a part in metres, or NaN if its edge has none. */
  public double lengthM(EdgePart part) {
    int edge = part.edge();
    if (!network.edges().hasLengths()) {
      return Double.NaN;
    }
    double whole = network.edges().lengthM(edge);
    boolean joinsCopies = network.sourceJunction(edge) == network.targetJunction(edge);
    return joinsCopies && Double.isNaN(whole) ? 0 : part.share() * whole;
  }

  /** Follows the roads' shapes. Junctions with no position are skipped; points may repeat. */
  public void draw(Pen pen) {
    List<EdgePart> parts = parts();
    // A trip that does not move is drawn where it stands: inside a road, or at a junction.
    for (EdgePart part : parts.isEmpty() && opening != null ? List.of(opening) : parts) {
      double[] line = indexed.slice(part);
      for (int i = 0; i < line.length; i += 2) {
        if (!Double.isNaN(line[i])) {
          pen.to(line[i], line[i + 1]);
        }
      }
    }
    if (parts.isEmpty() && opening == null) {
      int junction = network.junction(legs.get(0).walk.vertex(0));
      if (network.geometry().isPlaced(junction)) {
        pen.to(network.geometry().x(junction), network.geometry().y(junction));
      }
    }
  }
}
