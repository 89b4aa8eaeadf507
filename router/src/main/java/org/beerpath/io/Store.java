package org.beerpath.io;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beerpath.io.internal.hours.Departure;
import org.beerpath.io.internal.model.Site;
import org.beerpath.io.internal.model.StoreRecord;
import org.beerpath.io.internal.query.IndexedNetwork;
import org.beerpath.io.internal.query.StoreSnapping;

/** A place at which a trip can stop. Immutable. */
public final class Store {
  private final IndexedNetwork indexed;
  private final int number;
  private final StoreRecord store;

  Store(IndexedNetwork indexed, int number) {
    this.indexed = indexed;
    this.number = number;
    store = indexed.network().stores().get(number);
  }

  /** Returns its id, which for a store at a vertex is the vertex's. */
  public String id() {
    return store.id();
  }

  /** Returns its name, if it has one. */
  public Optional<String> name() {
    return Optional.ofNullable(store.name());
  }

  /**
   * Returns what to call it for people: its name, or else its operator or its kind, and its street.
   * That is its id only if none of those is known.
   */
  public String label() {
    return indexed.storeLabels().of(number);
  }

  /** Returns its categories, which may be none. */
  public List<String> categories() {
    return store.categories();
  }

  /**
   * Returns the columns or tags that it keeps, which {@code ReadOptions.withAttributes} chooses.
   */
  public Map<String, String> attributes() {
    return store.attributes().shownMap();
  }

  /** Returns all that a stop here adds to a trip, in the unit of the weights. */
  public double stopCost() {
    return indexed.cuts().step().toUnits(indexed.cuts().stopCost(number));
  }

  /** Returns the part of the stop's cost that is the way from the road to the store and back. */
  public double offRoadCost() {
    return indexed.cuts().step().toUnits(2 * indexed.cuts().walk(number));
  }

  /** Returns its opening hours as they were given, if it has any. */
  public Optional<String> hours() {
    return Optional.ofNullable(store.hours());
  }

  /** Returns whether it has opening hours that can be read. If not, it counts as always open. */
  public boolean hoursAreUnderstood() {
    return indexed.hours().of(number).isUnderstood();
  }

  /**
   * Returns whether its opening hours let a stop begin at a local time.
   *
   * @param holidays the dates that {@code PH} means
   * @throws IllegalArgumentException if the year is not from 1900 to 9999
   */
  public boolean isOpenAt(LocalDateTime time, Collection<LocalDate> holidays) {
    return new Departure(time, holidays).start(indexed.hours().of(number), 0) == 0;
  }

  /** Returns whether it is in business. One that an update closed is kept, but does not count. */
  public boolean isOpen() {
    return store.open();
  }

  /** Returns where the store itself is, which may be beside the road, if that is known. */
  public Optional<Point> point() {
    if (store.isPoint()) {
      return Optional.of(new Point(store.x(), store.y()));
    }
    return NetworkMap.position(indexed.network(), store.junction());
  }

  /** Returns how far it is from its road: 0 at a vertex, and infinity if no road is in reach. */
  public double snapDistance() {
    Site site = store.site();
    return site == null ? Double.POSITIVE_INFINITY : site.distance();
  }

  /** Returns whether it is on no road, or on a fragment that is cut off from the network. */
  public boolean isStranded() {
    Site site = store.site();
    return site == null || StoreSnapping.isStray(site, indexed.snapper().get());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Store that && store.withSite(null).equals(that.store.withSite(null));
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  @Override
  public String toString() {
    return name().map(name -> name + " (" + id() + ")").orElse(id());
  }
}
