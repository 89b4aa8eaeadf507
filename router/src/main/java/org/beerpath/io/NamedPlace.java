package org.beerpath.io;

import java.util.Optional;
import org.beerpath.io.internal.model.Landmark;
import org.beerpath.io.internal.names.Named;
import org.beerpath.io.internal.query.IndexedNetwork;

/** A town, a store, or the part of a street that lies in one town. Immutable. */
public final class NamedPlace {
  /** Settlements from the largest to the smallest, then their parts, streets and stores. */
  public enum Kind {
    CITY,
    TOWN,
    VILLAGE,
    HAMLET,
    SUBURB,
    NEIGHBOURHOOD,
    STREET,
    STORE
  }

  private final IndexedNetwork indexed;
  private final Named named;

  NamedPlace(IndexedNetwork indexed, Named named) {
    this.indexed = indexed;
    this.named = named;
  }

  /** Returns its name as the data spells it; for a store that has none, its id. */
  public String name() {
    return named.name();
  }

  /** Returns what it is. */
  public Kind kind() {
    Landmark.Kind kind = named.kind();
    return kind == null ? Kind.STORE : Kind.valueOf(kind.name());
  }

  /** Returns the store that it is, if it is one. */
  public Optional<Store> store() {
    return named.isStore() ? Optional.of(new Store(indexed, named.store())) : Optional.empty();
  }

  /**
   * Returns a store's street: that of its address, or else as {@link Gazetteer#streetAt} has it.
   */
  public Optional<String> street() {
    return Optional.of(indexed.places().named().streetOf(named)).filter(name -> !name.isEmpty());
  }

  /** Returns the town that it lies in; for a hamlet or a suburb, the one that it is part of. */
  public Optional<String> town() {
    return Optional.ofNullable(named.town()).map(Named::name);
  }

  /** Returns where it is: for a street, a point on it near its middle. */
  public Optional<Point> point() {
    return Double.isNaN(named.x())
        ? Optional.empty()
        : Optional.of(new Point(named.x(), named.y()));
  }

  /**
   * Returns a text that means just this place as a trip's end: its name if that is enough, else
   * with its town, else {@code store:ID} or its coordinates.
   */
  public String text() {
    return indexed.places().named().textOf(named);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NamedPlace that && named.equals(that.named);
  }

  @Override
  public int hashCode() {
    return named.hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
