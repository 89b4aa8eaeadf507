package org.beerpath.io.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One store.
 *
 * @param id what answers call it, which no other store of its table has
 * @param approach how a store at a point is entered
 * @param site null for a point that has no road in reach, or is yet to be snapped
 */
public record StoreRecord(
    ImportKey key,
    String id,
    boolean open,
    Details details,
    Approach approach,
    @Nullable Site site) {
  /**
   * What a store was imported as. It never changes, and a later row with an equal key means the
   * same store. Only stores with no given id can share a key; their order tells them apart.
   *
   * @param givenId what its file called it, if anything; for a store at a junction, the junction's
   *     id
   * @param x the point's longitude or x; NaN for a store at a junction
   */
  public record ImportKey(@Nullable String givenId, double x, double y) {
    /** The key of a row that has the same point and no id. */
    ImportKey point() {
      return new ImportKey(null, x, y);
    }
  }

  /**
   * What a later row may change. Blank texts are dropped.
   *
   * @param cost what a stop adds; NaN in a row for a {@link StoreEditor} that gives no cost
   * @param hours its opening hours in OpenStreetMap's syntax, as they were given
   */
  public record Details(
      @Nullable String name,
      List<String> categories,
      double cost,
      @Nullable String hours,
      Attributes attributes) {
    private static final Details NONE =
        new Details(null, List.of(), Double.NaN, null, Attributes.NONE);

    public Details {
      name = name == null || name.isBlank() ? null : name;
      categories =
          categories.size() == 1 && !categories.get(0).isBlank() // as usual, and far quicker
              ? List.copyOf(categories)
              : categories.stream().filter(category -> !category.isBlank()).distinct().toList();
      hours = hours == null || hours.isBlank() ? null : hours.strip();
    }
  }

  /** An open store at a junction, which lends it its id. */
  public static StoreRecord atJunction(String id, int junction) {
    ImportKey key = new ImportKey(id, Double.NaN, Double.NaN);
    return new StoreRecord(key, id, true, Details.NONE, Approach.PLAIN, Site.at(junction));
  }

  /** An open store at a point, with or without an id. */
  public static StoreRecord atPoint(@Nullable String id, double x, double y) {
    NetworkBuilder.checkPoint(x, y);
    ImportKey key = new ImportKey(id, x + 0.0, y + 0.0); // turns -0.0 into 0.0
    return new StoreRecord(key, id == null ? "" : id, true, Details.NONE, Approach.PLAIN, null);
  }

  public @Nullable String name() {
    return details.name;
  }

  public List<String> categories() {
    return details.categories;
  }

  public double cost() {
    return details.cost;
  }

  public @Nullable String hours() {
    return details.hours;
  }

  public Attributes attributes() {
    return details.attributes;
  }

  public double x() {
    return key.x;
  }

  public double y() {
    return key.y;
  }

  public boolean isPoint() {
    return !Double.isNaN(key.x);
  }

  /** The junction that it was given at, or {@link Ids#ABSENT} for a store at a point. */
  public int junction() {
    return isPoint() || site == null ? Ids.ABSENT : site.junction();
  }

  /** Whether a trip can stop here. */
  public boolean isUsable() {
    return open && site != null;
  }

  public StoreRecord with(@Nullable String name, List<String> categories, double cost) {
    return with(new Details(name, categories, cost, hours(), attributes()));
  }

  StoreRecord with(Details newDetails) {
    return new StoreRecord(key, id, open, newDetails, approach, site);
  }

  public StoreRecord withHours(@Nullable String hours) {
    return with(new Details(name(), categories(), cost(), hours, attributes()));
  }

  public StoreRecord withAttributes(Attributes attributes) {
    return with(new Details(name(), categories(), cost(), hours(), attributes));
  }

  /** The same store with this approach. If that differs, the store is yet to be snapped. */
  public StoreRecord withApproach(Approach other) {
    return other.equals(approach) ? this : new StoreRecord(key, id, open, details, other, null);
  }

  StoreRecord withState(String newId, boolean isOpen) {
    return new StoreRecord(key, newId, isOpen, details, approach, site);
  }

  public StoreRecord withSite(@Nullable Site newSite) {
    return new StoreRecord(key, id, open, details, approach, newSite);
  }
}
