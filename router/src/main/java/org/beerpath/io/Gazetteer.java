package org.beerpath.io;

import java.util.List;
import java.util.Optional;
import org.beerpath.io.internal.names.Named;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.NamedPlaces;

/**
 * The towns, streets and stores of a network, by name. Case, accents and punctuation do not count.
 * The names are indexed on first use, or by {@link Router#warmUp}, in time linear in the network;
 * routers made by {@link Router#update} share that index. Safe for any number of threads.
 */
public final class Gazetteer {
  private static final int MOST_SUGGESTIONS = 100;

  private final IndexedNetwork indexed;
  private final NamedPlaces places;

  Gazetteer(IndexedNetwork indexed) {
    this.indexed = indexed;
    places = indexed.places().named();
  }

  /**
   * Returns the places that best fit what has been typed so far, the best first. Each word must
   * start a word of the name or of its town, or else the text must stand inside the name.
   *
   * @throws IllegalArgumentException unless the limit is from 1 to 100
   */
  public List<NamedPlace> suggest(String typed, int limit) {
    return suggest(typed, limit, new Point(Double.NaN, Double.NaN));
  }

  /** Like {@link #suggest(String, int)}. Of places that fit equally well, the nearest are first. */
  public List<NamedPlace> suggest(String typed, int limit, Point near) {
    return wrap(places.names().suggest(typed, checked(limit), near.x(), near.y()));
  }

  /** Like {@link #suggest(String, int, Point)}, among the stores alone. */
  public List<NamedPlace> suggestStores(String typed, int limit, Point near) {
    return wrap(places.names().suggestStores(typed, checked(limit), near.x(), near.y()));
  }

  private static int checked(int limit) {
    if (limit < 1 || limit > MOST_SUGGESTIONS) {
      throw new IllegalArgumentException("the limit is from 1 to " + MOST_SUGGESTIONS);
    }
    return limit;
  }

  /** Returns the town, street or store that a place means; nothing for a vertex or a coordinate. */
  public Optional<NamedPlace> find(String place) {
    return Optional.ofNullable(
            indexed.places().isVertexOrPoint(place) ? null : places.meaning(place))
        .map(named -> new NamedPlace(indexed, named));
  }

  /** Returns where a place of any form is, before it snaps, if that is known. */
  public Optional<Point> position(String place) {
    return Optional.ofNullable(indexed.places().position(place)).map(at -> new Point(at[0], at[1]));
  }

  /** Returns the name of the nearest road that has one, if any lies within 150 m. */
  public Optional<String> streetAt(Point point) {
    return Optional.of(places.streetAt(point.x(), point.y())).filter(name -> !name.isEmpty());
  }

  /** Returns the town of a point. It is judged by distance, so it may be wrong near a border. */
  public Optional<String> townAt(Point point) {
    return Optional.ofNullable(places.names().towns().at(point.x(), point.y())).map(Named::name);
  }

  /** Returns all towns and their parts, in the order of their {@link NamedPlace#kind}. */
  public List<NamedPlace> towns() {
    return wrap(places.names().towns().all());
  }

  private List<NamedPlace> wrap(List<Named> found) {
    return found.stream().map(named -> new NamedPlace(indexed, named)).toList();
  }
}
