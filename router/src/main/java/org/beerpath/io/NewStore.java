package org.beerpath.io;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.beerpath.io.input.Coordinates;
import org.beerpath.io.internal.model.Attributes;
import org.beerpath.io.internal.model.Ids;
import org.beerpath.io.internal.model.StopCost;
import org.beerpath.io.internal.model.StoreEditor;
import org.beerpath.io.internal.model.StoreRecord;
import org.jspecify.annotations.Nullable;

/**
 * A store to be added to a {@link NetworkData} or by {@link Changes}, as a row of a stores file
 * would give it. Immutable: each {@code with} gives a copy.
 */
public final class NewStore {
  private final String id;
  private final @Nullable Point point;
  private final @Nullable String name;
  private final List<String> categories;
  private final double cost;
  private final @Nullable String hours;
  private final Map<String, String> attributes;

  private NewStore(
      String id,
      @Nullable Point point,
      @Nullable String name,
      List<String> categories,
      double cost,
      @Nullable String hours,
      Map<String, String> attributes) {
    this.id = id;
    this.point = point;
    this.name = name;
    this.categories = categories;
    this.cost = cost;
    this.hours = hours;
    this.attributes = attributes;
  }

  /** Returns a store at the vertex with this id, which is the store's id too. */
  public static NewStore atVertex(String id) {
    return new NewStore(Ids.composed(id), null, null, List.of(), Double.NaN, null, Map.of());
  }

  /**
   * Returns a store that is reached at the nearest point along a road.
   *
   * @throws IllegalArgumentException if the id is empty
   */
  public static NewStore atPoint(String id, Point point) {
    if (id.isEmpty()) {
      throw new IllegalArgumentException("the id of a store is not empty");
    }
    return new NewStore(
        Ids.composed(id),
        Objects.requireNonNull(point),
        null,
        List.of(),
        Double.NaN,
        null,
        Map.of());
  }

  /** Names it. */
  public NewStore withName(String newName) {
    return new NewStore(
        id, point, Objects.requireNonNull(newName), categories, cost, hours, attributes);
  }

  /** Puts it in these categories, and no others. */
  public NewStore withCategories(String... names) {
    return new NewStore(
        id, point, name, Stream.of(names).map(Ids::composed).toList(), cost, hours, attributes);
  }

  /**
   * Says what a stop there adds to a trip, in the unit of the weights.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public NewStore withStopCost(double stopCost) {
    return new NewStore(id, point, name, categories, StopCost.check(stopCost), hours, attributes);
  }

  /** Gives it opening hours, such as {@code Mo-Fr 09:00-18:00} or {@code 9am-6pm daily}. */
  public NewStore withHours(String openingHours) {
    return new NewStore(
        id, point, name, categories, cost, Objects.requireNonNull(openingHours), attributes);
  }

  /** Gives it these attributes, which conditions can name and answers show. */
  public NewStore withAttributes(Map<String, String> values) {
    return new NewStore(id, point, name, categories, cost, hours, new TreeMap<>(values));
  }

  void openIn(StoreEditor stores, Coordinates kind, ToIntFunction<String> junctions) {
    StoreRecord store;
    if (point != null) {
      NetworkData.check(point, kind);
      store = StoreRecord.atPoint(id, point.x(), point.y());
    } else if (junctions.applyAsInt(id) != Ids.ABSENT) {
      store = StoreRecord.atJunction(id, junctions.applyAsInt(id));
    } else {
      throw new IllegalArgumentException("no vertex has the id \"" + id + '"');
    }
    stores.open(
        store
            .with(name, categories, cost)
            .withHours(hours)
            .withAttributes(Attributes.of(attributes, Map.of())));
  }
}
