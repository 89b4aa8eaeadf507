package org.beerpath.io.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beerpath.internal.graph.AccessLists;
import org.beerpath.internal.graph.PlaceTree;
import org.beerpath.internal.graph.QueryEngine;
import org.beerpath.internal.graph.Walk;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Geometry;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.Network;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.query.PlaceLinks.Side;
import org.jspecify.annotations.Nullable;

/**
 * Legs with a stop or a waypoint between each two, told in the network's terms: ids, edges, a line,
 * a length.
 */
public final class Itinerary {
  /**
   * The positions of a walk from {@code first} to {@code last}, with the ways to and from it.
   *
   * @param start the place at which it starts, as {@code end} is that at which it ends
   * @param opening from a place to the first vertex, or all of a leg that stays within one edge
   * @param walk null for a leg that stays within one edge
   * @param store at which it ends, or {@link Answers#NO_STORE}
   */
  private record Leg(
      long start,
      long end,
      @Nullable EdgePart opening,
      @Nullable Walk walk,
      int first,
      int last,
      @Nullable EdgePart closing,
      int store) {}

  /** Takes the points of a line in turn. */
  public interface Pen {
    void to(double x, double y);
  }

  private final IndexedNetwork indexed;
  private final Network network;
  private final List<Leg> legs = new ArrayList<>();

  /** One with no leg yet. Only the planner adds some, and from then on it is immutable. */
  Itinerary(IndexedNetwork indexed) {
    this.indexed = indexed;
    network = indexed.network();
  }

  /** Adds the best way between two places that stops at these stores in turn. There must be one. */
  Itinerary add(long from, int[] stores, long to) {
    PlaceLinks links = indexed.links();
    AccessLists here = links.of(from, Side.LEAVING);
    AccessLists end = links.of(to, Side.ARRIVING);
    QueryEngine engine = indexed.index().engine();
    EdgePart within = stores.length == 0 ? links.withinEdge(from, to) : null;
    if (within != null && indexed.cuts().weight(within) <= engine.distance(here, end)) {
      legs.add(new Leg(from, to, within, null, 0, 0, null, Answers.NO_STORE));
      return this;
    }
    for (int leg = 0; leg <= stores.length; leg++) {
      int store = leg < stores.length ? stores[leg] : Answers.NO_STORE;
      AccessLists next =
          leg < stores.length ? AccessLists.of(indexed.cuts().verticesAt(store)) : end;
      Walk walk = engine.path(here, next).orElseThrow();
      add(leg == 0 ? from : placeOf(stores[leg - 1]), walk, 0, walk.size() - 1, store, to);
      here = next;
    }
    return this;
  }

  private long placeOf(int store) {
    return Place.of(network.stores().get(store).site());
  }

  /** Adds a leg that starts at a place, and ends at a store or else a place. */
  private void add(long from, Walk walk, int first, int last, int store, long to) {
    PlaceLinks links = indexed.links();
    EdgePart opening = links.between(from, walk.vertex(first), Side.LEAVING);
    EdgePart closing =
        store == Answers.NO_STORE ? links.between(to, walk.vertex(last), Side.ARRIVING) : null;
    legs.add(
        new Leg(
            from,
            store == Answers.NO_STORE ? to : placeOf(store),
            opening,
            walk,
            first,
            last,
            closing,
            store));
  }

  /** The beer path that a tree has to a place, and that stops at this store. */
  static Itinerary along(IndexedNetwork indexed, long from, int store, long to, PlaceTree tree) {
    Walk walk = tree.beerPath(indexed.links().of(to, Side.ARRIVING));
    int stop = 0;
    while (walk.vertex(stop) != indexed.cuts().storeVertex(store)) {
      stop++;
    }
    Itinerary path = new Itinerary(indexed);
    path.add(from, walk, 0, stop, store, to);
    path.add(path.placeOf(store), walk, stop, walk.size() - 1, Answers.NO_STORE, to);
    return path;
  }

  /**
   * Replaces each leg that is longer than it was measured to be, by the shortest of the best ways.
   * An engine's path is any of those.
   */
  Itinerary keptTo(List<Double> legTicks) {
    Lengths lengths = indexed.lengths();
    for (int number = 0; lengths.areOwn() && number < legTicks.size(); number++) {
      Leg old = legs.get(number);
      if (leg(number).ticks() > legTicks.get(number)) {
        Walk walk =
            lengths
                .odometers()
                .shortestPath(
                    lengths.places(Side.LEAVING, old.start),
                    lengths.places(Side.ARRIVING, old.end),
                    legTicks.get(number));
        add(old.start, walk, 0, walk.size() - 1, old.store, old.end);
        legs.set(number, legs.remove(legs.size() - 1));
      }
    }
    return this;
  }

  /** One of its legs alone. */
  public Itinerary leg(int number) {
    Itinerary one = new Itinerary(indexed);
    one.legs.add(legs.get(number));
    return one;
  }

  /** The ids of the junctions passed, with a store's id in its place if it is inside a road. */
  public List<String> ids() {
    List<String> ids = new ArrayList<>();
    int last = Ids.ABSENT;
    for (Leg leg : legs) {
      for (int i = leg.first; leg.walk != null && i <= leg.last; i++) {
        int vertex = leg.walk.vertex(i);
        if (vertex < network.vertexCount() && network.junction(vertex) != last) {
          last = network.junction(vertex);
          ids.add(network.ids().get(last));
        }
      }
      StoreRecord store = leg.store == Answers.NO_STORE ? null : network.stores().get(leg.store);
      if (store != null && !Objects.requireNonNull(store.site()).isJunction()) {
        ids.add(store.id());
        last = Ids.ABSENT;
      }
      // A trip that turns round at a waypoint inside a road passes the junction before it twice.
      last = leg.closing == null ? last : Ids.ABSENT;
    }
    return ids;
  }

  /** What is travelled, in order. An edge is split only where a leg ends. */
  public List<EdgePart> parts() {
    List<EdgePart> all = new ArrayList<>();
    for (int leg = 0; leg < legCount(); leg++) {
      all.addAll(parts(leg));
    }
    return all;
  }

  public int legCount() {
    return legs.size();
  }

  /** What one leg travels. */
  public List<EdgePart> parts(int number) {
    List<EdgePart> parts = new ArrayList<>();
    Leg leg = legs.get(number);
    extend(parts, leg.opening);
    for (int i = leg.first + 1; leg.walk != null && i <= leg.last; i++) {
      extend(parts, indexed.cuts().piece(leg.walk.edge(i), leg.walk.vertex(i - 1)));
    }
    extend(parts, leg.closing);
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

  /** Its length, as {@link Lengths} counts it. */
  double ticks() {
    double sum = 0;
    for (EdgePart part : parts()) {
      sum += indexed.lengths().of(part);
    }
    return sum;
  }

  /** The length in metres, or NaN if some edge has none. */
  public double lengthM() {
    return network.edges().hasLengths() ? indexed.lengths().toUnits(ticks()) : Double.NaN;
  }

  /** The length of a part in metres, or NaN if its edge has none. */
  public double lengthM(EdgePart part) {
    Lengths lengths = indexed.lengths();
    return lengths.areOwn() ? lengths.toUnits(lengths.of(part)) : Double.NaN;
  }

  /** Follows the roads' shapes. Junctions with no position are skipped; points may repeat. */
  public void draw(Pen pen) {
    if (network.geometry().kind() == Coordinates.NONE) {
      return;
    }
    List<EdgePart> parts = parts();
    for (EdgePart part : parts) {
      draw(indexed.slice(part), pen);
    }
    if (parts.isEmpty()) { // a trip that does not move is drawn where it stands
      drawPlace(indexed, legs.get(0).start, pen);
    }
  }

  /** Draws the one point of a place, if it has a position. */
  public static void drawPlace(IndexedNetwork indexed, long place, Pen pen) {
    Geometry geometry = indexed.network().geometry();
    if (Place.isInside(place)) {
      int at = Place.position(place);
      draw(indexed.slice(new EdgePart(Place.edge(place), at, at)), pen);
    } else if (geometry.kind() != Coordinates.NONE && geometry.isPlaced(Place.junction(place))) {
      pen.to(geometry.x(Place.junction(place)), geometry.y(Place.junction(place)));
    }
  }

  private static void draw(double[] line, Pen pen) {
    for (int i = 0; i < line.length; i += 2) {
      if (!Double.isNaN(line[i])) {
        pen.to(line[i], line[i + 1]);
      }
    }
  }
}
